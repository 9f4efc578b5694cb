package viexplorer.solver;

import java.util.Arrays;
import viexplorer.base.BadInputException;

/** The points with ⟨unit, x⟩ ≤ offset, for a vector of length 1. */
record HalfSpace(double[] unit, double offset) implements ConvexSet {
    static HalfSpace of(double[] normal, double offset) {
        Contracts.requireFinite(normal, "half-space's normal");
        if (!(offset > Double.NEGATIVE_INFINITY)) {
            throw new BadInputException("The half-space's offset must be a number above −∞, not " + offset + ".");
        }
        double length = Vectors.norm(normal);
        if (length == 0) {
            throw new BadInputException("A half-space needs a normal that is not zero.");
        }
        return new HalfSpace(Arrays.stream(normal).map(value -> value / length).toArray(), offset / length);
    }

    @Override
    public void project(double[] x, double[] out) {
        Contracts.requireDimension("half-space", unit.length, x);
        Vectors.combine(x, -Math.max(0, Vectors.dot(unit, x) - offset), unit, out);
    }
}
