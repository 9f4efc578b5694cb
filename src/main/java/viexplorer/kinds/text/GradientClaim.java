package viexplorer.kinds.text;

import java.util.Arrays;
import java.util.List;
import viexplorer.base.Numbers;
import viexplorer.language.Mistake;
import viexplorer.language.Routine;
import viexplorer.language.Statement;
import viexplorer.problems.Generator;
import viexplorer.solver.ConvexSet;
import viexplorer.solver.Vectors;

/** Tests a text's claim that F is the gradient of f: along short segments of C, f must rise by the integral of F. */
final class GradientClaim {
    private static final int SEGMENTS = 12;

    /** A kink of F can spoil a long segment, and rounding a short one, so a claim is false only if every length says so. */
    private static final double[] LENGTHS = {1e-2, 1e-4, 1e-6};

    private static final double TOLERANCE = 1e-6;
    private static final double ROUNDING = 1e-11;
    private static final double GAUSS_OFFSET = 0.5 / Math.sqrt(3);

    /** The slopes of f and of F's integral along a segment, and by how much they may differ. */
    private record Slopes(double ofObjective, double ofField, double tolerance, double rounding) {
        boolean agree() {
            return Math.abs(ofObjective - ofField) <= tolerance;
        }

        boolean differ() {
            return Math.abs(ofObjective - ofField) > tolerance + rounding;
        }
    }

    private GradientClaim() {}

    /** Refuses the claim, at the line of f, if a segment contradicts it. */
    static void test(Statement line, Routine objective, Routine field, ConvexSet set, double[] start) {
        int n = start.length;
        Generator directions = new Generator(0);
        double size = Vectors.norm(start) > 0 ? Vectors.norm(start) : Math.sqrt(n);
        for (int segment = 0; segment < SEGMENTS; segment++) {
            double reach = size * Math.pow(4, segment % 3 - 1);
            double[] from = set.project(Vectors.plus(start, reach, directions.direction(2L * segment, n)));
            double[] toward = set.project(Vectors.plus(start, reach, directions.direction(2L * segment + 1, n)));
            List<Slopes> tried = Arrays.stream(LENGTHS)
                    .mapToObj(share ->
                            slopes(objective, field, from, Vectors.plus(from, share, Vectors.difference(toward, from))))
                    .toList();
            // The longest segment alone could differ for its curvature.
            if (tried.stream().noneMatch(Slopes::agree)
                    && tried.get(0).differ()
                    && tried.get(1).differ()) {
                throw new Mistake(
                        line.place(),
                        "F is not the gradient of f: along a line in C, f has the slope "
                                + Numbers.brief(tried.get(1).ofObjective, 6) + " where F gives "
                                + Numbers.brief(tried.get(1).ofField, 6) + ".");
            }
        }
    }

    /** NaN where the segment is a point, or either function is undefined on it. */
    private static Slopes slopes(Routine objective, Routine field, double[] a, double[] b) {
        double[] along = Vectors.difference(b, a);
        double length = Vectors.norm(along);
        double[] first = field.apply(Vectors.plus(a, 0.5 - GAUSS_OFFSET, along));
        double[] second = field.apply(Vectors.plus(a, 0.5 + GAUSS_OFFSET, along));
        double low = objective.apply(a)[0];
        double high = objective.apply(b)[0];
        return new Slopes(
                (high - low) / length,
                (Vectors.dot(first, along) + Vectors.dot(second, along)) / (2 * length),
                TOLERANCE * Math.max(Vectors.norm(first), Vectors.norm(second)),
                ROUNDING * (Math.abs(low) + Math.abs(high)) / length);
    }
}
