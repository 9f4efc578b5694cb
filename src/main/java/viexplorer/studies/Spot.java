package viexplorer.studies;

import viexplorer.experiment.Variant;
import viexplorer.solver.Method;

/** One cell of a sweep: a curve, and the index of a value along x and along y. Without a y, the row is 0. */
public record Spot(Variant curve, int column, int row) {
    public Spot(Method method, int column, int row) {
        this(Variant.of(method), column, row);
    }

    /**
     * The curve's algorithm, which must be a built-in method.
     *
     * @deprecated use {@link #curve}
     */
    @Deprecated
    public Method method() {
        return Method.of(curve.algorithm());
    }
}
