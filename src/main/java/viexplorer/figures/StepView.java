package viexplorer.figures;

import java.util.List;
import java.util.Optional;
import viexplorer.experiment.Outcome;
import viexplorer.methods.TextMethod;
import viexplorer.problems.Point;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Method;

/** One iteration in the plane, in parts, and how much of it the timeline has revealed. */
public sealed interface StepView permits StepScene, TypedStep {
    /** Empty outside step mode, and where the run in focus has no step that can be shown. This replays the run. */
    static Optional<StepView> shownIn(Outcome outcome) {
        return StepScene.of(outcome).map(StepView.class::cast).or(() -> TypedStep.of(outcome));
    }

    /** Why step mode shows no step, in a sentence. */
    static String whyNone(Outcome outcome) {
        Algorithm algorithm = outcome.focused().variant().algorithm();
        return algorithm instanceof Method || algorithm instanceof TextMethod
                ? StepSheet.NO_STEP
                : "A step of " + algorithm.label()
                        + " cannot be shown in parts, since the method is not written as lines of text.";
    }

    int k();

    int partCount();

    /** The last part that is shown, counted from 0; between whole numbers, the next part is on its way. */
    double reached();

    /** What a part says. */
    StepWords words(int part);

    /** The solution that the run is nearest to in the end, if one is known. */
    Optional<Point> solution();

    /** The points that a view of the step should hold. */
    List<Point> points();

    /** Those of its points that close in as the run converges: not the ones that a projection brings back. */
    default List<Point> nearPoints() {
        return points();
    }

    /** The part that the timeline is on. */
    default int currentPart() {
        return (int) Math.ceil(reached());
    }

    /** How much of a part is drawn, from 0 to 1. */
    default double shown(int part) {
        double share = Math.max(0, Math.min(1, reached() - part + 1));
        return share * share * (3 - 2 * share);
    }
}
