package viexplorer.problems;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import viexplorer.solver.Vectors;

/** Quick signs that a matrix is as benign as a Gaussian one. */
final class Conditioning {
    /** Columns whose lengths are within this factor are in the same units. */
    private static final double EVEN = 4;

    private static final double MARGIN = 1.25;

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
}
