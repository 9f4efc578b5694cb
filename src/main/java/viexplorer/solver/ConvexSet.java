package viexplorer.solver;

import java.util.Arrays;
import viexplorer.base.BadInputException;

/** A closed convex set C, known by its projection. */
@FunctionalInterface
public interface ConvexSet {
    /** Writes the point of C nearest to {@code x} into {@code out}, which must be another array. */
    void project(double[] x, double[] out);

    default double[] project(double[] x) {
        double[] out = new double[x.length];
        project(x, out);
        return out;
    }

    /** The largest ⟨v, z⟩ over z in C; NaN where C is unbounded or does not say. */
    default double support(double[] v) {
        return Double.NaN;
    }

    static ConvexSet wholeSpace() {
        return Vectors::copy;
    }

    static ConvexSet nonNegative() {
        return (x, out) -> Arrays.setAll(out, i -> Math.max(x[i], 0));
    }

    static ConvexSet l1Ball(double radius) {
        return radius == Double.POSITIVE_INFINITY ? wholeSpace() : new L1Ball(radius);
    }

    static ConvexSet ball(double[] centre, double radius) {
        return new Ball(centre.clone(), radius);
    }

    static ConvexSet box(double[] lower, double[] upper) {
        return new Box(lower.clone(), upper.clone());
    }

    /** The points with ⟨normal, x⟩ ≤ offset. */
    static ConvexSet halfSpace(double[] normal, double offset) {
        double length = Vectors.norm(normal);
        if (length == 0) {
            throw new BadInputException("A half-space needs a normal that is not zero.");
        }
        double[] unit = Arrays.stream(normal).map(value -> value / length).toArray();
        return (x, out) -> Vectors.combine(x, -Math.max(0, Vectors.dot(unit, x) - offset / length), unit, out);
    }
}
