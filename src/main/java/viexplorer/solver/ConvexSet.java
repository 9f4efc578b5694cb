package viexplorer.solver;

import java.util.Arrays;
import java.util.List;

/** A closed convex set C, known by its projection. A set of your own is a lambda. Threads may share one. */
@FunctionalInterface
public interface ConvexSet {
    /**
     * Finds the point of C nearest to x.
     *
     * @param x only to be read
     * @param out as long as x, with anything in it; every entry must be written, also where x is in C already. The
     *     solver never passes x itself here, though the sets of this interface allow that.
     * @throws BadInputException if one of those sets has another dimension than x
     */
    void project(double[] x, double[] out);

    /** Returns the point of C nearest to x, as a new array. */
    default double[] project(double[] x) {
        double[] out = new double[x.length];
        project(x, out);
        return out;
    }

    /** Returns the largest ⟨v, z⟩ over z in C, which the gap rule needs; NaN where C is unbounded or does not say. */
    default double support(double[] v) {
        return Double.NaN;
    }

    /** No constraint, in any dimension. */
    static ConvexSet wholeSpace() {
        return Vectors::copy;
    }

    /** The points with no negative entry, in any dimension. */
    static ConvexSet nonNegative() {
        return (x, out) -> Arrays.setAll(out, i -> Math.max(x[i], 0));
    }

    /**
     * The points with ‖x‖₁ ≤ radius, in any dimension. An infinite radius gives the whole space.
     *
     * @throws BadInputException if the radius is negative or NaN
     */
    static ConvexSet l1Ball(double radius) {
        return radius == Double.POSITIVE_INFINITY ? wholeSpace() : new L1Ball(radius);
    }

    /**
     * The points with ‖x − centre‖ ≤ radius.
     *
     * @throws BadInputException if the centre is not finite, or the radius is negative or NaN
     */
    static ConvexSet ball(double[] centre, double radius) {
        return new Ball(centre.clone(), radius);
    }

    /**
     * The points with lower ≤ x ≤ upper, entry by entry. A bound may be infinite.
     *
     * @throws BadInputException if the two differ in length, hold a NaN, or leave no point between them
     */
    static ConvexSet box(double[] lower, double[] upper) {
        return new Box(lower.clone(), upper.clone());
    }

    /**
     * The points with ⟨normal, x⟩ ≤ offset.
     *
     * @throws BadInputException if the normal is zero or not finite, or the offset is NaN or −∞
     */
    static ConvexSet halfSpace(double[] normal, double offset) {
        return HalfSpace.of(normal, offset);
    }

    /**
     * The points with no negative entry whose entries add up to the total, in any dimension.
     *
     * @throws BadInputException if the total is negative or not finite
     */
    static ConvexSet simplex(double total) {
        return new Simplex(total);
    }

    /**
     * The product of sets: the first holds the first {@code dimensions[0]} entries, the second the next, and so on.
     *
     * @throws BadInputException unless each set has a dimension of at least 1
     */
    static ConvexSet product(List<ConvexSet> factors, int... dimensions) {
        return new ProductSet(List.copyOf(factors), dimensions.clone());
    }
}
