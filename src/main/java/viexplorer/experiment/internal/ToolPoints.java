package viexplorer.experiment.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import viexplorer.experiment.Option;
import viexplorer.experiment.Setup;
import viexplorer.experiment.internal.PlaneOptions.Tool;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.PlaneSet;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/** Where the points of a setup's tool are. One that was not placed stands where it shows the tool well. */
public record ToolPoints(Setup setup, PlaneProblem problem) {
    /**
     * A point that can be moved.
     *
     * @param inSet whether it has to stay in C
     */
    public record Handle(String name, Option<Place> option, Point at, boolean inSet) {}

    public List<Handle> all() {
        Tool tool = setup.get(PlaneOptions.TOOL);
        if (tool.probes()) {
            Point inside = extent().centre().plus(size(), new Point(0.15, -0.2));
            return List.of(handle("x", PlaneOptions.POINT, inside, true));
        }
        if (!tool.projects()) {
            return List.of();
        }
        List<Point> outside = outside();
        Handle u = handle("u", PlaneOptions.POINT, outside.get(0), false);
        if (tool == Tool.TWO_PROJECTIONS) {
            return List.of(u, handle("v", PlaneOptions.SECOND_POINT, outside.get(1), false));
        }
        Point inward = set().project(outside.get(0)).minus(outside.get(0)).unit();
        Point inside = set().project(outside.get(0)).plus(0.4 * size(), inward).plus(0.3 * size(), inward.turned());
        return List.of(u, handle("z", PlaneOptions.SECOND_POINT, inside, true));
    }

    private Handle handle(String name, Option<Place> option, Point usual, boolean inSet) {
        Optional<Point> placed = setup.find(option).flatMap(place -> place.in(problem));
        return new Handle(name, option, inSet ? set().project(placed.orElse(usual)) : placed.orElse(usual), inSet);
    }

    /** Points on a circle about C, with those that are well outside it first. */
    private List<Point> outside() {
        return IntStream.range(0, 8)
                .mapToObj(i -> extent().centre().plus(1, Point.polar(0.95 * size(), 0.5 - i * Math.PI / 4)))
                .sorted(Comparator.comparing(point -> point.distance(set().project(point)) < 0.2 * size()))
                .toList();
    }

    private PlaneSet set() {
        return problem.landscape().shape();
    }

    private Region extent() {
        return Region.around(set().landmarks());
    }

    private double size() {
        return extent().size() > 0 ? extent().size() : 2;
    }
}
