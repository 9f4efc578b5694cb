package viexplorer.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.experiment.History;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.PerturbationOptions;
import viexplorer.experiment.Run;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.internal.IterationRange;
import viexplorer.experiment.internal.PlaneOptions;
import viexplorer.figures.internal.draw.Glide;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.Point;
import viexplorer.problems.Region;
import viexplorer.problems.SolutionSet;

/** Chooses the part of the plane to show. */
final class Framing {
    private static final double MARGIN = 0.14;
    private static final int ITERATES_AHEAD = 6;
    private static final int MOST_STEPS_HELD = 12;
    /** A step is shown whole unless that would be this many times as wide as its close-up. */
    private static final double CLOSE_UP = 2.5;
    /** A view stops short of this, so that it can still be saved and zoomed. */
    private static final double FARTHEST = 1e29;

    private Framing() {}

    static Region of(Outcome outcome, Optional<StepView> scene) {
        Setup setup = outcome.setup();
        if (follows(setup) && scene.isPresent()) {
            return aroundStep(scene.get());
        }
        if (follows(setup) && outcome.focus().isPresent()) {
            History history = outcome.focus().get().history();
            int row = history.rowOf(outcome.k());
            return Glide.between(ahead(history, row), ahead(history, row + 1), outcome.position() - outcome.k());
        }
        return setup.find(ViewOptions.REGION)
                .or(() -> setup.find(PlaneOptions.HOLD).flatMap(range -> held(outcome, range)))
                .orElseGet(() -> whole(outcome, scene));
    }

    /** There is nothing to follow under a tool, or where the paths are hidden. */
    static boolean follows(Setup setup) {
        return setup.get(ViewOptions.FOLLOW)
                && setup.get(PlaneOptions.TOOL) == PlaneOptions.Tool.NONE
                && (!setup.get(PlaneOptions.HIDE_ANSWER)
                        || setup.isSet(ViewOptions.K)
                        || setup.get(ViewOptions.MODE) == ViewOptions.Mode.STEP);
    }

    /** A view that also holds the paths as far as they are drawn; empty if the problem's own view does. */
    static Optional<Region> withEveryPath(Outcome outcome, Optional<StepView> scene) {
        Region whole = whole(outcome, scene);
        List<Point> beyond = new RunsLayer(outcome)
                .drawn().stream()
                        .map(lane -> lane.run().orElseThrow().history())
                        .flatMap(history -> IntStream.rangeClosed(0, history.rowOf(outcome.k()))
                                .mapToObj(history::point))
                        .filter(point -> point.length() < FARTHEST && !whole.contains(point))
                        .toList();
        return beyond.isEmpty()
                ? Optional.empty()
                : Optional.of(padded(
                        Stream.concat(beyond.stream(), whole.corners().stream()).toList()));
    }

    /** A step's points, of which the first is the iterate, with the solution unless that would dwarf them. */
    static List<Point> withSolutionIfNear(List<Point> points, Optional<Point> solution) {
        double reach = 2 * Region.around(points).size();
        return Stream.concat(points.stream(), solution.filter(point -> point.distance(points.get(0)) < reach).stream())
                .toList();
    }

    static boolean isCloseUp(StepView view) {
        return dwarfs(view.points(), view.nearPoints());
    }

    private static boolean dwarfs(List<Point> all, List<Point> near) {
        double size = Region.around(near).size();
        return size > 0 && Region.around(all).size() > CLOSE_UP * size;
    }

    static Region padded(List<Point> points) {
        Region tight = Region.around(points);
        double least = tight.size() == 0 ? 0.5 : 1e-11 * tight.centre().length() + 1e-30;
        return tight.grown(Math.max(MARGIN * tight.size(), least));
    }

    private static Region whole(Outcome outcome, Optional<StepView> scene) {
        Setup setup = outcome.setup();
        PlaneProblem problem = (PlaneProblem) outcome.problem();
        List<Point> points = new ArrayList<>(problem.landscape().shape().landmarks());
        setup.get(PlaneOptions.MARKS)
                .all()
                .forEach(mark -> mark.place().in(problem).ifPresent(points::add));
        SolutionSet solutions = problem.landscape().solutions();
        if (!setup.get(PlaneOptions.TOOL).projects()) {
            points.addAll(
                    solutions.joined()
                            ? solutions.nearest(problem.from()).stream().toList()
                            : solutions.points());
        }
        Optional<ToolLayer> tool = ToolLayer.of(setup, problem);
        if (tool.isPresent()) {
            points.addAll(tool.get().points());
            // The probe's arrows and cone stand out from the edge of C.
            Region view = padded(points);
            return setup.get(PlaneOptions.TOOL) == PlaneOptions.Tool.INEQUALITY ? view.grown(0.13 * view.size()) : view;
        }
        points.add(problem.from());
        if (PerturbationOptions.isInPlay(PerturbationOptions.TARGET, setup)) {
            points.add(setup.get(PerturbationOptions.TARGET));
        }
        scene.ifPresent(step -> points.addAll(step.points()));
        Region core = Region.around(points);
        Region reach = core.grown(core.size() > 0 ? core.size() : 1);
        // A map keeps its view while the sliders move the paths.
        for (Run run : setup.get(PlaneOptions.TOOL).mapsStarts() ? List.<Run>of() : outcome.runs()) {
            IntStream.range(0, Math.min(50, run.history().rows()))
                    .mapToObj(run.history()::point)
                    .filter(reach::contains)
                    .forEach(points::add);
        }
        return padded(core.size() > 0 ? points : reach.corners());
    }

    /** The iterates of a range, and in step mode the moves of its first steps. */
    private static Optional<Region> held(Outcome outcome, IterationRange range) {
        return outcome.focus().map(Run::history).flatMap(history -> {
            int last = Math.min(history.lastK(), range.last() + (outcome.isStepwise() ? 1 : 0));
            List<StepView> steps = IntStream.range(range.first(), last)
                    .limit(MOST_STEPS_HELD)
                    .mapToObj(k -> outcome.viewedAs(outcome.setup().with(ViewOptions.K, (double) k)))
                    .flatMap(view -> StepView.shownIn(view).stream())
                    .toList();
            List<Point> near = Stream.concat(
                            IntStream.rangeClosed(history.rowOf(Math.min(range.first(), last)), history.rowOf(last))
                                    .mapToObj(history::point),
                            steps.stream().flatMap(step -> step.nearPoints().stream()))
                    .filter(point -> point.length() < FARTHEST)
                    .toList();
            List<Point> all = Stream.concat(near.stream(), steps.stream().flatMap(step -> step.points().stream()))
                    .filter(point -> point.length() < FARTHEST)
                    .toList();
            return near.isEmpty() ? Optional.empty() : Optional.of(padded(dwarfs(all, near) ? near : all));
        });
    }

    /**
     * One view serves all the parts of a step, and widens a little for the circles. Near a solution on the rim the moves
     * along −F stay long while the iterates close in, so the view leaves those moves to {@link StepInset}.
     */
    private static Region aroundStep(StepView view) {
        boolean closeUp = isCloseUp(view);
        Region parts = padded(closeUp ? view.nearPoints() : view.points());
        if (!(view instanceof StepScene scene) || scene.solution().isEmpty()) {
            return parts;
        }
        Point centre = scene.solution().get();
        double radius = Math.max(
                centre.distance(Point.of(scene.step().w())),
                centre.distance(Point.of(scene.step().next())));
        Region circles = padded(
                Stream.concat(Region.about(centre, radius, radius).corners().stream(), view.nearPoints().stream())
                        .toList());
        return closeUp && radius > 0 && circles.size() > parts.size() && circles.size() < CLOSE_UP * parts.size()
                ? Glide.between(parts, circles, scene.shown(StepPart.CIRCLE))
                : parts;
    }

    private static Region ahead(History history, int row) {
        int first = Math.max(0, Math.min(row, history.rows() - 2) - 1);
        return padded(IntStream.range(first, Math.min(history.rows(), first + ITERATES_AHEAD))
                .mapToObj(history::point)
                .toList());
    }
}
