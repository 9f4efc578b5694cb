package viexplorer.problems;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.base.Workers;
import viexplorer.solver.ConvexSet;
import viexplorer.solver.Lipschitz;
import viexplorer.solver.ProposedStop;
import viexplorer.solver.StopRule;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** Minimise f(x) = ½‖Ax − b‖² over ‖x‖₁ ≤ t, as the VI with F(x) = Aᵀ(Ax − b). Threads may share one. */
public final class LeastSquares implements VariationalInequality {

    /** A history takes f(xᵏ), and a method with no inertia then takes F(xᵏ), which needs the same Axᵏ − b. */
    private static final ThreadLocal<Misfit> LAST_MEASURED = new ThreadLocal<>();

    /** The problem is known by its b, so that an idle thread does not keep its matrix alive. */
    private record Misfit(double[] b, double[] x, double[] value) {}

    private final Matrix a;
    private final double[] b;
    private final double radius;
    private final ConvexSet set;
    /** F(0) = −Aᵀb. */
    private final double[] atOrigin;

    /**
     * An infinite radius makes C the whole space.
     *
     * @throws BadInputException if b is not as long as A is tall, either holds a NaN, or the radius is negative or NaN
     */
    public LeastSquares(Matrix a, double[] b, double radius) {
        if (b.length != a.rows()) {
            throw new BadInputException("A is " + a.rows() + "×" + a.columns() + ", so b must have length " + a.rows()
                    + ", not " + b.length + ".");
        }
        if (!Vectors.isFinite(b) || Double.isNaN(Vectors.normMax(a.columnNorms()))) {
            throw new BadInputException(
                    (Vectors.isFinite(b) ? "A" : "b") + " holds a value that is not a finite number.");
        }
        this.a = a;
        this.radius = radius;
        this.b = b.clone();
        set = ConvexSet.l1Ball(radius);
        atOrigin = a.transposeTimes(misfit(new double[a.columns()]));
    }

    /** Always from Ax − b: expanding the square through AᵀA would lose every digit near f = 0. */
    @Override
    public double objective(double[] x) {
        double[] misfit = misfit(x);
        LAST_MEASURED.set(new Misfit(b, x.clone(), misfit));
        return Vectors.dot(misfit, misfit) / 2;
    }

    @Override
    public ConvexSet set() {
        return set;
    }

    @Override
    public void evaluate(double[] x, double[] out) {
        if (x.length != a.columns()) {
            throw new BadInputException(
                    "A has " + a.columns() + " columns, but the point has " + x.length + " entries.");
        }
        GramColumns gram = a.gram();
        if (x == out) {
            evaluate(x.clone(), out);
        } else if (gram != null && gram.isCheaperFor(x)) {
            Vectors.copy(atOrigin, out);
            gram.addTimes(x, out);
        } else {
            a.transposeTimes(misfit(x), out);
        }
    }

    @Override
    public boolean gainsFromBatches() {
        return a.gram() == null && a.gainsFromOnePass();
    }

    @Override
    public void evaluateAll(double[][] points, double[][] values) {
        if (!gainsFromBatches()) {
            VariationalInequality.super.evaluateAll(points, values);
            return;
        }
        Stream<double[]> each = Arrays.stream(points);
        a.transposeTimes(
                (Workers.cores() > 1 ? each.parallel() : each).map(this::misfit).toArray(double[][]::new), values);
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
    public boolean hasObjective() {
        return true;
    }

    @Override
    public Optional<Lipschitz> lipschitz() {
        return FieldFacts.ofLeastSquares(a.norm()).asLipschitz();
    }

    @Override
    public double gapScale() {
        return Vectors.dot(b, b) / 2;
    }

    /**
     * The objective must be shown to be at its minimum. A rule that is about x and not f is also confirmed by a point
     * near a solution, where the ball is bounded and the columns have the same units. With a matrix like the paper's,
     * one step shows that.
     */
    @Override
    public Optional<String> doubt(ProposedStop stop) {
        boolean aboutX = stop.rule() != StopRule.GAP;
        boolean even = aboutX && Double.isFinite(radius) && Conditioning.hasEvenColumns(a);
        if ((aboutX && a.isGaussian()) || (even && Conditioning.isWideAndUncorrelated(a))) {
            return stop.doubtByOneStep();
        }
        Optional<String> doubt =
                new Optimality(a, b, radius, stop.point(), misfit(stop.point()), stop.looseness()).doubt();
        return doubt.isPresent() && even ? stop.doubtByNewton() : doubt;
    }

    /** Ax − b, which the caller must not change. */
    @SuppressWarnings("ReferenceEquality")
    private double[] misfit(double[] x) {
        Misfit last = LAST_MEASURED.get();
        if (last != null && last.b == b && Arrays.equals(last.x, x)) {
            return last.value;
        }
        double[] misfit = a.times(x);
        Vectors.combine(misfit, -1, b, misfit);
        return misfit;
    }
}
