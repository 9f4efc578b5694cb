package viexplorer.problems;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;
import viexplorer.base.Numbers;
import viexplorer.solver.Vectors;

/** The data of a recovery problem, before a radius is chosen: A, b, and how to read an x. */
public final class Measurements {
    private static final int MOST_FIT_STEPS = 200;
    /** Past this or its inverse, ½‖b‖² leaves the doubles, and the gap test would pass at the start. */
    private static final double LARGEST_B = 1e140;

    private final Matrix a;
    private final double[] b;
    private final double @Nullable [] truth;
    private final Basis basis;
    private final @Nullable Regression regression;
    private final double reach;
    private final List<String> notes;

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
        reach = Vectors.norm1(truth == null ? unconstrainedFit() : truth);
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

    static Measurements ofTable(Matrix a, double[] b, Regression regression, List<String> notes) {
        return new Measurements(a, b, null, Basis.IDENTITY, regression, notes);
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

    /** The radius that a user's radius is a share of: ‖truth‖₁, or without a truth about where the ball stops binding. */
    public double reach() {
        return reach;
    }

    /** Conjugate gradients on the normal equations. Only the size of the fit matters, so a few steps do. */
    private double[] unconstrainedFit() {
        double[] x = new double[a.columns()];
        double[] misfit = b.clone();
        double[] descent = a.transposeTimes(misfit);
        double[] direction = descent;
        double enough = 1e-8 * Vectors.norm(descent);
        for (int step = 0; step < MOST_FIT_STEPS && Vectors.norm(descent) > enough; step++) {
            Cancellation.check();
            double[] image = a.times(direction);
            double slope = Vectors.norm(descent);
            double length = Math.pow(slope / Vectors.norm(image), 2);
            if (!Double.isFinite(length)) {
                break;
            }
            Vectors.combine(x, length, direction, x);
            Vectors.combine(misfit, -length, image, misfit);
            descent = a.transposeTimes(misfit);
            direction = Vectors.plus(descent, Math.pow(Vectors.norm(descent) / slope, 2), direction);
        }
        return x;
    }
}
