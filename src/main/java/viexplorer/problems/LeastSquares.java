package viexplorer.problems;

import viexplorer.solver.ConvexSet;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** Minimise f(x) = ½‖Ax − b‖² over ‖x‖₁ ≤ t, as the VI with F(x) = Aᵀ(Ax − b). */
public final class LeastSquares implements VariationalInequality {
    private final Matrix a;
    private final double[] b;
    private final ConvexSet set;

    /** An infinite radius makes C the whole space. */
    public LeastSquares(Matrix a, double[] b, double radius) {
        this.a = a;
        this.b = b.clone();
        set = ConvexSet.l1Ball(radius);
    }

    public double objective(double[] x) {
        double[] misfit = Vectors.difference(a.times(x), b);
        return Vectors.dot(misfit, misfit) / 2;
    }

    @Override
    public ConvexSet set() {
        return set;
    }

    @Override
    public void evaluate(double[] x, double[] out) {
        Vectors.copy(a.transposeTimes(Vectors.difference(a.times(x), b)), out);
    }

    @Override
    public boolean isGradient() {
        return true;
    }

    @Override
    public double gapScale() {
        return Vectors.dot(b, b) / 2;
    }
}
