package viexplorer.problems;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import viexplorer.base.Cancellation;
import viexplorer.solver.Vectors;

/** Eigenvalues of symmetric matrices. */
final class Spectrum {
    private static final int MOST_STEPS = 200;
    private static final int STEPS_BETWEEN_LOOKS = 8;
    private static final double SETTLED = 1e-9;

    private Spectrum() {}

    /** The range of the eigenvalues, which is NaN if they cannot be found. The matrix may be overwritten. */
    static DoubleSummaryStatistics of(DMatrixRMaj symmetric) {
        // EJML's iteration does not settle on a large cluster of zero eigenvalues, so a second try moves them away from
        // 0.
        return shifted(symmetric.copy(), 0)
                .or(() -> shifted(symmetric, 2 * NormOps_DDRM.normF(symmetric)))
                .orElseGet(() -> DoubleStream.of(Double.NaN).summaryStatistics());
    }

    private static Optional<DoubleSummaryStatistics> shifted(DMatrixRMaj symmetric, double shift) {
        IntStream.range(0, symmetric.numRows).forEach(i -> symmetric.add(i, i, shift));
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(symmetric.numRows, false, true);
        return eigen.decompose(symmetric)
                ? Optional.of(IntStream.range(0, symmetric.numRows)
                        .mapToDouble(i -> eigen.getEigenvalue(i).real - shift)
                        .summaryStatistics())
                : Optional.empty();
    }

    /** ‖A‖₂, by Lanczos's method on AᵀA, which needs only products with A. */
    static double norm(Matrix a) {
        double unit = Vectors.normMax(a.columnNorms());
        if (unit == 0 || !Double.isFinite(unit)) {
            return unit;
        }
        DMatrixRMaj tridiagonal = new DMatrixRMaj(MOST_STEPS + 1, MOST_STEPS + 1);
        double[] last = new double[a.columns()];
        double[] v = new Generator(0).direction(0, a.columns());
        double coupling = 0;
        double largest = 0;
        for (int step = 1; ; step++) {
            Cancellation.check();
            double[] image = a.times(v);
            Vectors.scale(1 / unit, image, image);
            double[] next = a.transposeTimes(image);
            Vectors.scale(1 / unit, next, next);
            double diagonal = Vectors.dot(next, v);
            Vectors.combine(next, -diagonal, v, next);
            Vectors.combine(next, -coupling, last, next);
            coupling = Vectors.norm(next);
            tridiagonal.set(step - 1, step - 1, diagonal);
            tridiagonal.set(step - 1, step, coupling);
            tridiagonal.set(step, step - 1, coupling);
            boolean exhausted = !(coupling > SETTLED) || step == MOST_STEPS;
            if (exhausted || step % STEPS_BETWEEN_LOOKS == 0) {
                double before = largest;
                largest = of(CommonOps_DDRM.extract(tridiagonal, 0, step, 0, step))
                        .getMax();
                if (exhausted || largest - before <= SETTLED * largest) {
                    return unit * Math.sqrt(largest);
                }
            }
            Vectors.scale(1 / coupling, next, next);
            last = v;
            v = next;
        }
    }
}
