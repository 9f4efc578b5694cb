package viexplorer.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.internal.PlaneOptions;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.Point;
import viexplorer.solver.Method;
import viexplorer.solver.Settings;
import viexplorer.solver.Step;

/**
 * One of the solver's own steps, and how much of it the timeline has revealed.
 *
 * @param reached the last part that is shown, counted from 0; between whole numbers, the next part is on its way
 */
public record StepScene(
        Step step,
        Settings settings,
        PlaneProblem problem,
        Optional<Point> solution,
        List<StepPart> parts,
        double reached)
        implements StepView {
    /** Empty outside step mode, and where the run in focus took no step or is of no built-in method. This replays the run. */
    public static Optional<StepScene> of(Outcome outcome) {
        return outcome.focus()
                .filter(run -> outcome.isStepwise()
                        && run.iterations() > 0
                        && run.job().algorithm() instanceof Method)
                .map(run -> {
                    Step step = run.step(outcome.k());
                    PlaneProblem problem = (PlaneProblem) run.problem();
                    Optional<Point> solution = problem.landscape()
                            .solutions()
                            .nearest(Point.of(run.latest()))
                            .filter(any -> !outcome.setup().get(PlaneOptions.HIDE_ANSWER));
                    List<StepPart> parts = StepPart.of(step, solution.isPresent());
                    double reached = Math.min(
                            parts.size() - 1,
                            outcome.setup().find(ViewOptions.PART).orElse(Double.POSITIVE_INFINITY));
                    return new StepScene(step, run.job().settings(), problem, solution, parts, reached);
                });
    }

    @Override
    public int k() {
        return step.k();
    }

    @Override
    public int partCount() {
        return parts.size();
    }

    @Override
    public StepWords words(int part) {
        return StepWords.of(this, parts.get(part));
    }

    public StepPart current() {
        return parts.get(currentPart());
    }

    /** How much of a part is drawn, from 0 to 1. */
    double shown(StepPart part) {
        return parts.contains(part) ? shown(parts.indexOf(part)) : 0;
    }

    /** Where w − βF(w) lands, before e₁ is added. */
    Point moved() {
        return Point.of(step.w()).plus(-step.beta(), Point.of(step.fw()));
    }

    @Override
    public List<Point> points() {
        List<Point> points = new ArrayList<>(nearPoints());
        points.addAll(List.of(Point.of(step.accepted().target()), moved(), Point.of(step.corrected())));
        return Framing.withSolutionIfNear(points, solution);
    }

    @Override
    public List<Point> nearPoints() {
        List<Point> points = Stream.of(step.x(), step.w(), step.p(), step.y(), step.next())
                .map(Point::of)
                .collect(Collectors.toCollection(ArrayList::new));
        if (parts.contains(StepPart.DIRECTION)) {
            points.add(Point.of(step.p()).plus(1, Point.of(step.d())));
        }
        return Framing.withSolutionIfNear(points, solution);
    }
}
