package viexplorer.problems;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import viexplorer.solver.Vectors;

/** Quick signs of whether a matrix is well conditioned. */
final class Conditioning {
    /** Columns whose lengths are within this factor are in the same units. */
    private static final double EVEN = 4;

    private static final double MARGIN = 1.25;

    // In terms of 1 − |cos| between two columns.
    private static final double TWINS = 1e-3;
    private static final double PARALLEL = 1e-15;

    private static final double MOST_WORK = 2e7;

    private Conditioning() {}

    /** Whether the columns, apart from those of zeros, are about equally long. */
    static boolean hasEvenColumns(Matrix a) {
        DoubleSummaryStatistics norms =
                Arrays.stream(a.columnNorms()).filter(length -> length > 0).summaryStatistics();
        return norms.getMax() <= EVEN * norms.getMin();
    }

    /**
     * Whether A is wide, with singular values no more spread than a Gaussian matrix's. For a random unit vector v, such a
     * matrix has ‖AAᵀv‖² ≈ (1 + m/n)‖Aᵀv‖⁴, and correlated columns make the left side larger.
     */
    static boolean isWideAndUncorrelated(Matrix a) {
        if (a.rows() >= a.columns()) {
            return false;
        }
        double[] back = a.transposeTimes(new Generator(0).direction(0, a.rows()));
        double length = Vectors.norm(back);
        return Math.pow(Vectors.norm(a.times(back)) / length / length, 2)
                <= MARGIN * (1 + (double) a.rows() / a.columns());
    }

    /** The first two columns that are nearly parallel without being so; empty also where A is too large to look. */
    static Optional<int[]> nearTwins(Matrix a) {
        int n = a.columns();
        double[] norms = a.columnNorms();
        for (int j = 0; j < n && (double) a.rows() * n * n <= MOST_WORK; j++) {
            double[] unit = new double[n];
            unit[j] = norms[j] > 0 ? 1 / norms[j] : 0;
            double[] products = a.transposeTimes(a.times(unit));
            for (int i = 0; i < j; i++) {
                double apart = 1 - Math.abs(products[i] / norms[i]);
                if (apart < TWINS && apart > PARALLEL) {
                    return Optional.of(new int[] {i, j});
                }
            }
        }
        return Optional.empty();
    }
}
