package viexplorer.problems;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.solver.Vectors;

/** The data of a recovery problem, before a radius is chosen: A, b, and how to read an x. */
public final class Measurements {
    /** Past this or its inverse, ½‖b‖² leaves the doubles, and the gap test would pass at the start. */
    private static final double LARGEST_B = 1e140;

    private final Matrix a;
    private final double[] b;
    private final double @Nullable [] truth;
    private final Basis basis;
    private final @Nullable Regression regression;
    private final LassoPath path;
    private final List<String> notes;
    /** NaN until it is first needed. */
    private volatile double reach;

    private Measurements(
            Matrix a,
            double[] b,
            double @Nullable [] truth,
            Basis basis,
            @Nullable Regression regression,
            List<String> notes) {

        checkShapes(a.rows(), a.columns(), b.length, truth == null ? a.columns() : truth.length);
        double size = Vectors.normMax(b);
        if (size != 0 && !(size <= LARGEST_B && size >= 1 / LARGEST_B)) {
            throw new BadInputException("The largest value of b must be between 1e-140 and 1e140 in size, not "
                    + Numbers.exact(Numbers.round(size, 3)) + ": change its units.");
        }

        this.a = a;
        this.b = b;
        this.truth = truth;
        this.basis = basis;
        this.regression = regression;
        this.notes = List.copyOf(notes);
        path = new LassoPath(a, b);
        reach = truth == null ? Double.NaN : Vectors.norm1(truth);
    }

    public static void checkShapes(int rows, int columns, int bLength, int truthLength) {
        if (bLength != rows) {
            throw new BadInputException("A has " + rows + " rows but b has " + bLength + " values; they must match.");
        }
        if (truthLength != columns) {
            throw new BadInputException(
                    "A has " + columns + " columns but the truth has " + truthLength + " values; they must match.");
        }
    }

    public static Measurements of(Matrix a, double[] b, double @Nullable [] truth, List<String> notes) {
        return new Measurements(a, b, truth, Basis.IDENTITY, null, notes);
    }

    /** Measures a signal through {@code a}, which acts on its coefficients in {@code basis}. */
    public static Measurements ofSignal(
            Matrix a, double[] signal, Basis basis, Generator generator, double noise, List<String> notes) {
        double[] coefficients = basis.analyse(signal);
        return new Measurements(a, generator.measure(a, coefficients, noise), coefficients, basis, null, notes);
    }

    static Measurements ofRegression(
            Matrix a, double[] b, double @Nullable [] truth, Regression regression, List<String> notes) {
        return new Measurements(a, b, truth, Basis.IDENTITY, regression, notes);
    }

    /** A sentence for each thing that was left out or assumed in reading the user's files. */
    public List<String> notes() {
        return notes;
    }

    public Matrix a() {
        return a;
    }

    public double[] b() {
        return b;
    }

    public Optional<double[]> truth() {
        return Optional.ofNullable(truth);
    }

    public Basis basis() {
        return basis;
    }

    public Optional<Regression> regression() {
        return Optional.ofNullable(regression);
    }

    /** The exact solutions for every radius. Nothing is computed until the path is asked. */
    public LassoPath path() {
        return path;
    }

    /**
     * The radius that a user's radius is a share of: ‖truth‖₁, or without a truth the radius at which the ball stops
     * binding. That is an estimate where the path is too large to follow. This can be slow until {@link #knowsReach}.
     */
    public double reach() {
        if (!knowsReach()) {
            reach = path.end().map(LassoPath.End::radius).orElseGet(() -> Vectors.norm1(Estimates.fit(a, b)));
        }
        return reach;
    }

    public boolean knowsReach() {
        return !Double.isNaN(reach);
    }
}
