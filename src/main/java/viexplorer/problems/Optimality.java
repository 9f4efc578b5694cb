package viexplorer.problems;

import java.util.Optional;
import java.util.stream.IntStream;
import viexplorer.base.Cancellation;
import viexplorer.base.Numbers;
import viexplorer.solver.Vectors;

/** Tells whether a point minimises ½‖Ax − b‖² over an ℓ1 ball, in a way that no column's units can change. */
final class Optimality {
    /** The share of f by which the gap may put it above the minimum. */
    private static final double GAP = 1e-5;
    /** A misfit under this share of ‖b‖ is an exact fit, and a cosine under it is a right angle. */
    private static final double NEGLIGIBLE = 1e-8;

    private static final double ROUNDING = 8 * Math.ulp(1.0);
    private static final int MOST_SEARCH_STEPS = 60;

    private final Matrix a;
    private final double radius;
    private final double[] z;
    private final double[] misfit;
    private final double bLength;
    private final double looseness;

    /** {@code misfit} is Az − b, and {@code looseness} widens each threshold. */
    Optimality(Matrix a, double[] b, double radius, double[] z, double[] misfit, double looseness) {
        this.a = a;
        this.radius = radius;
        this.z = z;
        this.misfit = misfit;
        bLength = Vectors.norm(b);
        this.looseness = looseness;
    }

    /** What is in doubt, as a clause; empty if z is a minimiser. */
    Optional<String> doubt() {
        double length = Vectors.norm(misfit);
        if (length <= looseness * NEGLIGIBLE * bLength) {
            return Optional.empty();
        }
        double[] slope = a.transposeTimes(misfit);
        double gapShare = (Vectors.dot(slope, z) + radius * Vectors.normMax(slope)) / length / (length / 2);
        if (gapShare <= looseness * GAP) {
            return Optional.empty();
        }
        double allowed = looseness * NEGLIGIBLE * length + rounding(z);
        double[] norms = a.columnNorms();
        if (IntStream.range(0, z.length).allMatch(j -> Math.abs(slope[j]) <= norms[j] * allowed)) {
            return hasBetterNeighbour(length)
                    ? Optional.of("the objective can still fall, along columns that are nearly dependent")
                    : Optional.empty();
        }
        return Optional.of(
                gapShare < 1
                        ? "the objective may still be " + Numbers.brief(100 * gapShare, 2) + "% above its minimum"
                        : "the misfit is not yet at right angles to the columns, so the objective may be far above its minimum");
    }

    /** What rounding can add to ‖Ax − b‖. */
    private double rounding(double[] x) {
        double[] norms = a.columnNorms();
        return ROUNDING
                * (bLength
                        + IntStream.range(0, x.length)
                                .mapToDouble(j -> norms[j] * Math.abs(x[j]))
                                .sum());
    }

    /**
     * The misfit can be at right angles to two near twins and not to their difference. Conjugate gradients, on columns
     * scaled to length 1, find such a direction.
     */
    private boolean hasBetterNeighbour(double length) {
        double[] move = new double[z.length];
        double[] rest = misfit.clone();
        Vectors.scale(1 / length, rest, rest);
        double[] slope = scaled(a.transposeTimes(rest));
        double[] direction = slope;
        for (int step = 0; step < Math.min(MOST_SEARCH_STEPS, 4 * z.length); step++) {
            Cancellation.check();
            double[] image = a.times(scaled(direction));
            double distance = Vectors.dot(rest, image) / Vectors.dot(image, image);
            if (!Double.isFinite(distance)) {
                break;
            }
            Vectors.combine(move, -distance * length, scaled(direction), move);
            Vectors.combine(rest, -distance, image, rest);
            if (Vectors.dot(rest, rest) < 1 - 10 * looseness * GAP) {
                return isBetter(move, length);
            }
            double before = Vectors.norm(slope);
            slope = scaled(a.transposeTimes(rest));
            direction = Vectors.plus(slope, Math.pow(Vectors.norm(slope) / before, 2), direction);
        }
        return false;
    }

    /** Whether as much of the move as is sure to stay in the ball lowers the misfit, clear of rounding. */
    private boolean isBetter(double[] move, double length) {
        double share = Math.max(0, Math.min(1, (radius - Vectors.norm1(z)) / Vectors.norm1(move)));
        double after = Vectors.norm(Vectors.plus(misfit, share, a.times(move)));
        return after + rounding(Vectors.plus(z, share, move)) < (1 - looseness * GAP) * length;
    }

    private double[] scaled(double[] values) {
        double[] norms = a.columnNorms();
        return IntStream.range(0, values.length)
                .mapToDouble(j -> norms[j] > 0 ? values[j] / norms[j] : 0)
                .toArray();
    }
}
