package viexplorer.problems;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.solver.Result;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** Find a sparse x from b ≈ Ax: least squares over an ℓ1 ball, with what is known of the answer. */
public final class Recovery implements Problem {
    /** The relative error up to which a signal counts as recovered. */
    public static final double RECOVERED = 0.01;

    private static final long LARGE = 4_000_000;
    private static final double BADLY_SCALED = 30;
    private static final double LEFT_OVER = 1e-6;
    private static final double ROUNDING = 1e-13;

    private final Measurements data;
    private final double radius;
    private final LeastSquares inequality;
    private final List<String> notes;
    private volatile @Nullable Optimum optimum;

    /**
     * A solution x* to measure a run against.
     *
     * @param penalty the λ for which it also minimises ½‖Ax − b‖² + λ‖x‖₁
     * @param exact whether it lies on the LASSO path, or is the estimate that a long run gave
     * @param oneOfMany whether other solutions are known to exist; this one then has the least ℓ1 norm
     */
    public record Optimum(double[] x, double objective, double penalty, boolean exact, boolean oneOfMany) {}

    public Recovery(Measurements data, double radius) {
        this(data, radius, data.notes());
    }

    private Recovery(Measurements data, double radius, List<String> notes) {
        this.data = data;
        this.radius = radius;
        this.notes = notes;
        inequality = new LeastSquares(data.a(), data.b(), radius);
    }

    /** With a share of {@link Measurements#reach} as its radius, and a note where that is not the one fit's norm. */
    public static Recovery ofShare(Measurements data, double share) {
        double radius = share * data.reach();
        return new Recovery(
                data,
                radius,
                Stream.concat(data.notes().stream(), RecoveryRemarks.onShare(data).stream())
                        .toList());
    }

    public Measurements data() {
        return data;
    }

    public double radius() {
        return radius;
    }

    @Override
    public VariationalInequality inequality() {
        return inequality;
    }

    @Override
    public double[] start() {
        return new double[data.a().columns()];
    }

    @Override
    public double objective(double[] x) {
        return inequality.objective(x);
    }

    @Override
    public double error(double[] x) {
        return data.truth().map(truth -> Vectors.distance(x, truth)).orElse(Double.NaN);
    }

    /** The error over the truth's length; NaN without a truth. */
    public double relativeError(double[] x) {
        return error(x) / data.truth().map(Vectors::norm).orElse(Double.NaN);
    }

    /** Whether x is within {@link #RECOVERED} of the truth, which solving does not promise. False without a truth. */
    public boolean recovers(double[] x) {
        return data.truth()
                .filter(truth -> error(x) <= RECOVERED * Vectors.norm(truth))
                .isPresent();
    }

    /** Says where a solved problem leaves the signal unrecovered, or has many solutions. This can be slow. */
    public String remarkOn(Result result) {
        return result.converged() ? RecoveryRemarks.onSolved(this, result.answer()) : "";
    }

    /** R²: the share of b's variation about its mean that Ax explains. NaN where b is constant. */
    public double explained(double[] x) {
        double[] centred = data.b().clone();
        Standardised.centre(centred);
        double variation = Vectors.dot(centred, centred);
        return variation > 0 ? 1 - 2 * objective(x) / variation : Double.NaN;
    }

    /** This can be slow the first time. */
    public Optimum optimum() {
        Optimum found = optimum;
        if (found == null) {
            found = data.path()
                    .at(radius)
                    .map(exact -> new Optimum(exact.x(), exact.objective(), exact.penalty(), true, !exact.unique()))
                    .orElseGet(this::estimate);
            optimum = found;
        }
        return found;
    }

    /**
     * An answer as people should read it: an entry is 0 where it adds under a millionth as much to Ax as the largest,
     * and is 0 in the truth or else in the exact solution. Without a truth this can be slow.
     */
    public double[] tidied(double[] x) {
        double[] parts = IntStream.range(0, x.length)
                .mapToDouble(j -> x[j] == 0 ? 0 : Math.abs(x[j]) * data.a().columnNorm(j))
                .toArray();
        double largest = Vectors.normMax(parts);
        int[] small = IntStream.range(0, x.length)
                .filter(j -> x[j] != 0 && parts[j] <= LEFT_OVER * largest)
                .toArray();
        if (small.length == 0) {
            return x;
        }
        Optional<double[]> known = data.truth().or(() -> data.path().at(radius).map(LassoPath.Solution::x));
        double[] tidy = x.clone();
        for (int j : small) {
            tidy[j] = known.map(right -> right[j] == 0).orElse(parts[j] <= ROUNDING * largest) ? 0 : x[j];
        }
        return tidy;
    }

    @Override
    public FieldFacts facts() {
        return FieldFacts.ofLeastSquares(data.a().norm());
    }

    /** A least-squares problem has a minimiser over any ℓ1 ball, and over the whole space. */
    @Override
    public boolean hasSolution() {
        return true;
    }

    /** Where there are many, the one of least ℓ1 norm is the only one known. */
    @Override
    public Optional<double[]> nearestSolution(double[] x) {
        return data.path().at(radius).map(LassoPath.Solution::x);
    }

    @Override
    public boolean isLarge() {
        return (long) data.a().rows() * data.a().columns() > LARGE;
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    @Override
    public String advice() {
        DoubleSummaryStatistics norms = IntStream.range(0, data.a().columns())
                .mapToDouble(data.a()::columnNorm)
                .filter(norm -> norm > 0)
                .summaryStatistics();
        double spread = norms.getMax() / norms.getMin();
        if (!(spread > BADLY_SCALED)) {
            return Conditioning.nearTwins(data.a())
                    .map(pair -> "The columns " + nameOf(pair[0]) + " and " + nameOf(pair[1])
                            + " are nearly parallel, which slows every method: leave one out.")
                    .orElse("");
        }
        return "The columns of A are badly scaled (the longest is " + Numbers.brief(spread, 2)
                + " times the shortest), which slows every method: scale them by sd or norm.";
    }

    private Optimum estimate() {
        double[] x = Estimates.minimiser(inequality, data.a().columns());
        return new Optimum(x, objective(x), Vectors.normMax(inequality.evaluate(x)), false, false);
    }

    private String nameOf(int column) {
        return data.regression()
                .map(table -> BadInputException.quote(table.names().get(column)))
                .orElse(String.valueOf(column + 1));
    }
}
