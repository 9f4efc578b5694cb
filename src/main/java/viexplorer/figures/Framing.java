package viexplorer.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import viexplorer.experiment.History;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.PerturbationOptions;
import viexplorer.experiment.Run;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.Point;
import viexplorer.problems.Region;
import viexplorer.problems.SolutionSet;

/** Chooses the part of the plane to show. */
final class Framing {
    private static final double MARGIN = 0.14;
    private static final int ITERATES_AHEAD = 6;
    private static final double CLOSE_UP = 0.1;

    private Framing() {}

    static Region of(Outcome outcome, Optional<StepView> scene) {
        Setup setup = outcome.setup();
        if (setup.get(ViewOptions.FOLLOW) && scene.isPresent()) {
            return aroundStep(outcome, scene.get());
        }
        if (setup.get(ViewOptions.FOLLOW) && outcome.focus().isPresent()) {
            History history = outcome.focus().get().history();
            int row = history.rowOf(outcome.k());
            return between(ahead(history, row), ahead(history, row + 1), outcome.position() - outcome.k());
        }
        return setup.find(ViewOptions.REGION).orElseGet(() -> whole(outcome, scene));
    }

    private static Region whole(Outcome outcome, Optional<StepView> scene) {
        PlaneProblem problem = (PlaneProblem) outcome.problem();
        List<Point> points = new ArrayList<>(problem.landscape().shape().landmarks());
        points.add(problem.from());
        SolutionSet solutions = problem.landscape().solutions();
        points.addAll(
                solutions.joined() ? solutions.nearest(problem.from()).stream().toList() : solutions.points());
        if (PerturbationOptions.isInPlay(PerturbationOptions.TARGET, outcome.setup())) {
            points.add(outcome.setup().get(PerturbationOptions.TARGET));
        }
        scene.ifPresent(step -> points.addAll(step.points()));
        Region core = Region.around(points);
        Region reach = core.grown(core.size() > 0 ? core.size() : 1);
        for (Run run : outcome.runs()) {
            IntStream.range(0, Math.min(50, run.history().rows()))
                    .mapToObj(run.history()::point)
                    .filter(reach::contains)
                    .forEach(points::add);
        }
        return padded(core.size() > 0 ? points : reach.corners());
    }

    /** While the first part is drawn, the view glides over from the step before. */
    private static Region aroundStep(Outcome outcome, StepView scene) {
        Region here = padded(scene.points());
        if (scene.reached() >= 1 || scene.k() == 0) {
            return between(
                    here, closing(scene), scene instanceof StepScene builtIn ? builtIn.shown(StepPart.CIRCLE) : 0);
        }
        Outcome before = outcome.viewedAs(outcome.setup().with(ViewOptions.K, scene.k() - 1.0));
        return between(closing(StepView.shownIn(before).orElse(scene)), here, scene.shown(1));
    }

    /** Near a solution on the rim the move along −F stays long while the circles shrink, so they get a close-up. */
    private static Region closing(StepView view) {
        Region whole = padded(view.points());
        if (!(view instanceof StepScene scene)) {
            return whole;
        }
        return scene.solution()
                .map(centre -> {
                    double radius = Math.max(
                            centre.distance(Point.of(scene.step().w())),
                            centre.distance(Point.of(scene.step().next())));
                    return padded(Region.about(centre, radius, radius).corners());
                })
                .filter(circles -> circles.size() < CLOSE_UP * whole.size())
                .orElse(whole);
    }

    private static Region ahead(History history, int row) {
        int first = Math.max(0, Math.min(row, history.rows() - 2) - 1);
        return padded(IntStream.range(first, Math.min(history.rows(), first + ITERATES_AHEAD))
                .mapToObj(history::point)
                .toList());
    }

    private static Region between(Region from, Region to, double share) {
        return Region.about(
                from.centre().toward(to.centre(), share),
                (from.width() + share * (to.width() - from.width())) / 2,
                (from.height() + share * (to.height() - from.height())) / 2);
    }

    private static Region padded(List<Point> points) {
        Region tight = Region.around(points);
        double least = tight.size() == 0 ? 0.5 : 1e-11 * tight.centre().length() + 1e-30;
        return tight.grown(Math.max(MARGIN * tight.size(), least));
    }
}
