package viexplorer.problems;

import java.util.Arrays;
import viexplorer.base.BadInputException;
import viexplorer.solver.ConvexSet;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** Minimise f(x) = ½‖Ax − b‖² over ‖x‖₁ ≤ t, as the VI with F(x) = Aᵀ(Ax − b). Threads may share one. */
public final class LeastSquares implements VariationalInequality {
    private final Matrix a;
    private final double[] b;
    private final ConvexSet set;
    /** F(0) = −Aᵀb. */
    private final double[] atOrigin;

    /** An infinite radius makes C the whole space. */
    public LeastSquares(Matrix a, double[] b, double radius) {
        if (b.length != a.rows()) {
            throw new BadInputException("A is " + a.rows() + "×" + a.columns() + ", so b must have length " + a.rows()
                    + ", not " + b.length + ".");
        }
        this.a = a;
        this.b = b.clone();
        set = ConvexSet.l1Ball(radius);
        atOrigin = a.transposeTimes(misfit(new double[a.columns()]));
    }

    /** Always from Ax − b: expanding the square through AᵀA would lose every digit near f = 0. */
    public double objective(double[] x) {
        double[] misfit = misfit(x);
        return Vectors.dot(misfit, misfit) / 2;
    }

    @Override
    public ConvexSet set() {
        return set;
    }

    @Override
    public void evaluate(double[] x, double[] out) {
        GramColumns gram = a.gram();
        if (gram != null && gram.isCheaperFor(x)) {
            Vectors.copy(atOrigin, out);
            gram.addTimes(x, out);
        } else {
            a.transposeTimes(misfit(x), out);
        }
    }

    /** For a unit vector v and g = AᵀAv, ⟨g, x − y⟩ = ⟨v, F(x) − F(y)⟩, which is at most ‖F(x) − F(y)‖. */
    @Override
    public boolean slopeWitness(double[] change, double[] out) {
        Vectors.scale(1 / Vectors.norm(change), change, out);
        GramColumns gram = a.gram();
        if (gram != null && gram.isCheaperFor(out)) {
            double[] unit = out.clone();
            Arrays.fill(out, 0);
            gram.addTimes(unit, out);
        } else {
            a.transposeTimes(a.times(out), out);
        }
        return Vectors.isFinite(out);
    }

    @Override
    public boolean isGradient() {
        return true;
    }

    @Override
    public double gapScale() {
        return Vectors.dot(b, b) / 2;
    }

    private double[] misfit(double[] x) {
        double[] misfit = a.times(x);
        Vectors.combine(misfit, -1, b, misfit);
        return misfit;
    }
}
