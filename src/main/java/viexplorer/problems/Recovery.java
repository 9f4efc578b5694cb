package viexplorer.problems;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import viexplorer.base.Numbers;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** Find a sparse x from b ≈ Ax: least squares over an ℓ1 ball, with what is known of the answer. */
public final class Recovery implements Problem {
    private static final long LARGE = 4_000_000;
    private static final double BADLY_SCALED = 30;

    private final Measurements data;
    private final double radius;
    private final LeastSquares inequality;

    public Recovery(Measurements data, double radius) {
        this.data = data;
        this.radius = radius;
        inequality = new LeastSquares(data.a(), data.b(), radius);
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

    @Override
    public boolean isLarge() {
        return (long) data.a().rows() * data.a().columns() > LARGE;
    }

    @Override
    public List<String> notes() {
        return data.notes();
    }

    @Override
    public String advice() {
        DoubleSummaryStatistics norms = IntStream.range(0, data.a().columns())
                .mapToDouble(data.a()::columnNorm)
                .filter(norm -> norm > 0)
                .summaryStatistics();
        double spread = norms.getMax() / norms.getMin();
        if (!(spread > BADLY_SCALED)) {
            return "";
        }
        String cure = data.regression().isPresent() ? "scale them by sd or norm" : "scale them to equal length";
        return "The columns of A are badly scaled (the longest is " + Numbers.brief(spread, 2)
                + " times the shortest), which slows every method: " + cure + ".";
    }
}
