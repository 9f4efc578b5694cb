package viexplorer.ui.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.base.Numbers;
import viexplorer.experiment.Kick;
import viexplorer.experiment.Option;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.PerturbationOptions;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Run;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.internal.Place;
import viexplorer.experiment.internal.PlaneOptions;
import viexplorer.experiment.internal.PlaneOptions.Tool;
import viexplorer.experiment.internal.ToolPoints;
import viexplorer.figures.Axes;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.PlaneSet;
import viexplorer.problems.Point;
import viexplorer.problems.internal.Probe;

/**
 * Something in the plane that the mouse or the keys can move.
 *
 * @param move the setup that follows from putting it somewhere
 * @param extent the points that should be in sight after it was moved
 */
record Grip(
        String name,
        Point at,
        boolean isKick,
        BiFunction<Setup, Point, Setup> move,
        Function<Setup, List<Point>> extent) {
    /** Within this many points the probe jumps to a solution, which no hand could hit exactly. */
    private static final double SNAP = 6;

    /** All of them. Of grips at one place, the first wins. */
    static List<Grip> in(Outcome outcome, Axes axes, boolean playing) {
        Setup shown = outcome.setup();
        PlaneProblem problem = (PlaneProblem) outcome.problem();
        Tool tool = shown.get(PlaneOptions.TOOL);
        List<Grip> grips = new ArrayList<>();
        new ToolPoints(shown, problem).all().forEach(handle -> grips.add(ofTool(handle, tool, problem, axes)));
        if (!tool.hasPoints()) {
            grips.add(ofOption("the start x⁰", ProblemOptions.START, shown));
        }
        if (!tool.hasPoints() && PerturbationOptions.isInPlay(PerturbationOptions.TARGET, shown)) {
            grips.add(ofOption("the target", PerturbationOptions.TARGET, shown));
        }
        outcome.focus()
                .filter(run -> !tool.hasPoints() && !playing && outcome.showsAnIterate() && outcome.k() > 0)
                .filter(run -> !outcome.focused().variant().pinned())
                .ifPresent(run -> grips.addAll(kicks(outcome, run)));
        PlaneSet set = shown.get(ProblemOptions.SET);
        int place = (int) grips.stream().filter(grip -> !grip.isKick).count();
        grips.addAll(
                place,
                IntStream.range(0, set.handles().size())
                        .mapToObj(i -> ofSet(set, i, axes))
                        .toList());
        return grips;
    }

    /** The setup with this at a place on the screen, to as many decimals as the screen can tell apart. */
    Setup movedTo(Point screen, Axes axes, Setup setup) {
        Point point = axes.fromScreen(screen);
        double step = Math.pow(10, Math.floor(Math.log10(2 * axes.perPoint())));
        return move.apply(
                setup,
                new Point(
                        Numbers.round(step * Math.rint(point.x() / step), 14),
                        Numbers.round(step * Math.rint(point.y() / step), 14)));
    }

    private static Grip ofOption(String name, Option<Point> option, Setup shown) {
        return new Grip(
                name,
                shown.get(option),
                false,
                (setup, to) -> setup.with(option, to),
                setup -> List.of(setup.get(option)));
    }

    /** A set that was all in sight stays so. */
    private static Grip ofSet(PlaneSet set, int handle, Axes axes) {
        boolean inSight = set.landmarks().stream().allMatch(axes.region()::contains);
        return new Grip(
                "handle " + (handle + 1) + " of C",
                set.handles().get(handle),
                false,
                (setup, to) -> setup.with(ProblemOptions.SET, set.withHandle(handle, to)),
                setup -> inSight
                        ? setup.get(ProblemOptions.SET).landmarks()
                        : setup.get(ProblemOptions.SET).handles().stream()
                                .skip(handle)
                                .limit(1)
                                .toList());
    }

    private static Grip ofTool(ToolPoints.Handle handle, Tool tool, PlaneProblem problem, Axes axes) {
        BiFunction<Setup, Point, Setup> move = (setup, to) -> {
            Point at = handle.inSet() ? problem.landscape().shape().project(to) : to;
            Point snapped = problem.landscape()
                    .solutions()
                    .nearest(at)
                    .filter(solution -> tool.probes() && solution.distance(at) < SNAP * axes.perPoint())
                    // A fine move must be able to leave a solution.
                    .filter(solution -> solution.distance(at) <= solution.distance(handle.at())
                            || to.distance(handle.at()) > 3 * axes.perPoint())
                    .orElse(at);
            return setup.with(handle.option(), new Place.Fixed(snapped));
        };
        return new Grip(handle.name(), handle.at(), false, move, setup -> {
            List<Point> points = new ToolPoints(setup, problem)
                    .all().stream().map(ToolPoints.Handle::at).toList();
            return tool == Tool.RESIDUAL
                    ? List.of(points.get(0), new Probe(problem.landscape(), points.get(0)).stepped())
                    : points;
        });
    }

    /** The tip of a kick that is there already, and the iterate. A new kick replaces those of its curve from then on. */
    private static List<Grip> kicks(Outcome outcome, Run run) {
        Variant curve = outcome.focused().variant();
        int row = run.history().rowOf(outcome.k());
        int k = run.history().k(row);
        Point iterate = run.history().point(row);
        Function<Setup, List<Point>> tips = setup -> setup.get(PerturbationOptions.KICKS).stream()
                .filter(kick -> kick.curve().equals(curve.key()) && kick.k() == k)
                .map(kick -> iterate.plus(1, kick.by()))
                .toList();
        BiFunction<Setup, Point, Setup> move = (setup, to) -> {
            Stream<Kick> kept = setup.get(PerturbationOptions.KICKS).stream()
                    .filter(kick -> !kick.curve().equals(curve.key()) || kick.k() < k)
                    .limit(Kick.MOST - 1);
            Point by = new Point(Numbers.round(to.x() - iterate.x(), 4), Numbers.round(to.y() - iterate.y(), 4));
            return setup.with(
                            PerturbationOptions.KICKS,
                            Stream.concat(kept, Stream.of(new Kick(curve.key(), k, by)))
                                    .toList())
                    .with(ViewOptions.K, (double) k);
        };
        return Stream.concat(tips.apply(outcome.setup()).stream(), Stream.of(iterate))
                .map(at -> new Grip("the iterate x" + Numbers.superscript(k), at, true, move, tips))
                .toList();
    }
}
