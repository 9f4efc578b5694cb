package viexplorer.problems;

import java.util.Arrays;
import java.util.stream.IntStream;
import viexplorer.solver.Vectors;

/** A sparse A with each column centred and then multiplied by a factor. It is never formed, as it would be dense. */
final class CentredMatrix extends Matrix {
    private final Matrix a;
    private final double[] means;
    private final double[] factors;
    private final double[] norms;

    CentredMatrix(Matrix a, double[] means, double[] factors, double[] norms) {
        this.a = a;
        this.means = means;
        this.factors = factors;
        this.norms = norms;
    }

    @Override
    public int rows() {
        return a.rows();
    }

    @Override
    public int columns() {
        return a.columns();
    }

    @Override
    public double[] times(double[] x) {
        double[] weights =
                IntStream.range(0, x.length).mapToDouble(j -> factors[j] * x[j]).toArray();
        double shift = Vectors.dot(means, weights);
        double[] out = a.times(weights);
        Arrays.setAll(out, i -> out[i] - shift);
        return out;
    }

    @Override
    public double[] transposeTimes(double[] r) {
        double sum = Arrays.stream(r).sum();
        double[] out = a.transposeTimes(r);
        Arrays.setAll(out, j -> factors[j] * (out[j] - means[j] * sum));
        return out;
    }

    @Override
    public double columnNorm(int column) {
        return norms[column];
    }

    @Override
    double[] column(int column, int from, int to) {
        double[] part = a.column(column, from, to);
        Arrays.setAll(part, i -> factors[column] * (part[i] - means[column]));
        return part;
    }
}
