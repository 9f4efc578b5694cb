package viexplorer.problems;

import java.util.Arrays;
import viexplorer.base.Cancellation;
import viexplorer.solver.Vectors;

/** A and b after {@link Regression.Scale}, with the way back. A constant column becomes zeros, with the divisor 1. */
record Standardised(Matrix a, double[] b, double[] means, double[] divisors, double responseMean) {
    /** Up to 32 MB, a centred sparse matrix is kept dense, which is the more accurate. */
    private static final long MOST_FILLED_IN = 1 << 22;

    static Standardised of(Matrix a, double[] b, Regression.Scale scale) {
        int m = a.rows();
        int n = a.columns();
        double[] means = new double[n];
        double[] divisors = new double[n];
        Arrays.fill(divisors, 1);
        if (scale == Regression.Scale.NONE) {
            return new Standardised(a, b, means, divisors, 0);
        }
        boolean dense = !(a instanceof SparseMatrix) || (long) m * n <= MOST_FILLED_IN;
        double length = scale == Regression.Scale.SD ? Math.sqrt(m - 1.0) : 1;
        double[][] columns = new double[dense ? n : 0][];
        double[] factors = new double[n];
        double[] norms = new double[n];
        for (int j = 0; j < n; j++) {
            Cancellation.check();
            double[] column = a.column(j, 0, m);
            means[j] = centre(column);
            if (Vectors.normMax(column) > 0) {
                divisors[j] = Vectors.norm(column) / length;
                factors[j] = 1 / divisors[j];
                norms[j] = length;
            }
            if (dense) {
                Vectors.scale(factors[j], column, column);
                columns[j] = column;
            }
        }
        double[] centred = b.clone();
        double responseMean = centre(centred);
        Matrix scaled = dense ? Matrix.ofColumns(columns) : new CentredMatrix(a, means, factors, norms);
        return new Standardised(scaled, centred, means, divisors, responseMean);
    }

    /** Takes the mean away and returns it. Equal values give exact zeros, which their rounded mean might not. */
    static double centre(double[] values) {
        boolean constant = Arrays.stream(values).allMatch(value -> value == values[0]);
        double mean = constant ? values[0] : Arrays.stream(values).average().orElseThrow();
        Arrays.setAll(values, i -> values[i] - mean);
        return mean;
    }
}
