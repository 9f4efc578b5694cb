package viexplorer.problems;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import viexplorer.base.Cancellation;
import viexplorer.solver.Method;
import viexplorer.solver.Settings;
import viexplorer.solver.Solver;
import viexplorer.solver.StopRule;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;
import viexplorer.solver.internal.NewtonDistance;
import viexplorer.solver.internal.ResidualMap;

/**
 * The solutions of a problem in the plane, found by solving from many starts.
 *
 * @param joined whether the points are the corners of one convex set, as for a monotone F, or stand alone
 */
public record SolutionSet(List<Point> points, boolean joined) {
    private static final Settings SEARCH = Settings.of(Method.PC2)
            .with(Settings.GAMMA, 1.5)
            .with(StopRule.RESIDUAL)
            .with(Settings.TOLERANCE, 0)
            .with(Settings.MAX_ITERATIONS, 250);
    private static final int NEWTON_STEPS = 60;
    /** Starts this many times farther out find where an unbounded set of solutions runs to. */
    private static final double FAR = 50;

    private static final double FARTHEST = 1e30;

    static SolutionSet find(VariationalInequality problem, Region region, FieldFacts facts) {
        double slope = facts.lipschitzConstant();
        Finder finder = new Finder(problem, region.size(), slope == 0 ? 1e6 : 1 / slope);
        List<Point> starts = new ArrayList<>(region.grid(1));
        starts.addAll(region.corners());
        List<Point> found = finder.from(starts, true);
        double slack = 1e-5 * region.size()
                + 1e-9 * found.stream().mapToDouble(Point::length).max().orElse(0);
        if (facts.monotone().grounds() == FieldFacts.Grounds.FAILS) {
            // No method settles on a solution that repels, but Newton's does.
            found.addAll(finder.from(region.grid(7), false));
            return new SolutionSet(distinct(found, 100 * slack), false);
        }
        if (distinct(found, slack).size() > 1) {
            found.addAll(finder.from(region.grown(FAR * region.size()).corners(), true));
        }
        return new SolutionSet(
                found.isEmpty() ? List.of() : ConvexPolygon.hull(found, slack).corners(), !found.isEmpty());
    }

    public Optional<Point> nearest(Point point) {
        if (joined) {
            return Optional.of(new ConvexPolygon(points).nearest(point));
        }
        return points.stream().min(Comparator.comparingDouble(point::distance));
    }

    private static List<Point> distinct(List<Point> points, double slack) {
        List<Point> kept = new ArrayList<>();
        for (Point point : points) {
            if (kept.stream().allMatch(other -> other.distance(point) > slack)) {
                kept.add(point);
            }
        }
        return kept;
    }

    /** Looks for zeros of z − P(z − βF(z)). */
    private record Finder(VariationalInequality problem, double size, double beta) {
        List<Point> from(List<Point> starts, boolean approach) {
            List<Point> found = new ArrayList<>();
            for (Point start : starts) {
                Point near = approach
                        ? Point.of(new Solver(problem, SEARCH)
                                .solve(start.toArray())
                                .answer())
                        : start;
                Cancellation.check();
                Point end = Point.of(problem.set().project(polish(near).toArray()));
                if (end.length() < FARTHEST * size && passes(end)) {
                    found.add(end);
                }
            }
            return found;
        }

        /** A small residual alone would also pass where F is flat, or dies away like exp(x). */
        private boolean passes(Point z) {
            if (!(residual(z).length() <= 1e-12 * (size + z.length()))) {
                return false;
            }
            ResidualMap map = new ResidualMap(problem, z.toArray(), 1e-4 * size);
            return NewtonDistance.of(map) <= map.reach();
        }

        /** Newton's method, for as long as it gains. */
        private Point polish(Point start) {
            Point z = start;
            for (int step = 0; step < NEWTON_STEPS; step++) {
                Point r = residual(z);
                double h = 1e-7 * (z.length() + 1e-6 * size);
                Point alongX = residual(z.plus(h, new Point(1, 0))).minus(r).times(1 / h);
                Point alongY = residual(z.plus(h, new Point(0, 1))).minus(r).times(1 / h);
                double determinant = alongX.cross(alongY);
                Point next = z.plus(-1 / determinant, new Point(r.cross(alongY), alongX.cross(r)));
                if (Math.abs(determinant) < 1e-7 * alongX.length() * alongY.length()
                        || !(residual(next).length() < r.length())) {
                    break;
                }
                z = next;
            }
            return z;
        }

        private Point residual(Point z) {
            double[] x = z.toArray();
            return z.minus(Point.of(problem.set().project(Vectors.plus(x, -beta, problem.evaluate(x)))));
        }
    }
}
