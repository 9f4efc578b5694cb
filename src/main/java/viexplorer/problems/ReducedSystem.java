package viexplorer.problems;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.qr.QRDecompositionHouseholderColumn_DDRM;
import viexplorer.base.Cancellation;

/** An A and b with as few rows as will do, and the same ‖Ax − b‖ at every x as those that it was made from. */
record ReducedSystem(Matrix a, double[] b) {
    /** Rows taken in at once, so that a tall A is never copied whole and the work can be cancelled. */
    private static final int BLOCK = 2048;

    /** A tall [A b] gives way to the R of its QR factorisation, which is as accurate in any units of the columns. */
    static ReducedSystem of(Matrix a, double[] b) {
        int n = a.columns();
        if (a.rows() <= 2 * n) {
            return new ReducedSystem(a, b);
        }
        DMatrixRMaj r = new DMatrixRMaj(n + 1, n + 1);
        for (int from = 0; from < a.rows(); from += BLOCK) {
            Cancellation.check();
            int count = Math.min(BLOCK, a.rows() - from);
            DMatrixRMaj stacked = new DMatrixRMaj(n + 1 + count, n + 1);
            CommonOps_DDRM.insert(r, stacked, 0, 0);
            for (int j = 0; j <= n; j++) {
                double[] part = j < n ? a.column(j, from, from + count) : Arrays.copyOfRange(b, from, from + count);
                for (int i = 0; i < count; i++) {
                    stacked.unsafe_set(n + 1 + i, j, part[i]);
                }
            }
            QRDecompositionHouseholderColumn_DDRM qr = new QRDecompositionHouseholderColumn_DDRM();
            // It reports a column of zeros as a failure, and factorises it rightly all the same.
            qr.decompose(stacked);
            r = qr.getR(null, true);
        }
        DMatrixRMaj triangle = r;
        double[][] columns = IntStream.rangeClosed(0, n)
                .mapToObj(j -> CommonOps_DDRM.extractColumn(triangle, j, null).data)
                .toArray(double[][]::new);
        return new ReducedSystem(Matrix.ofColumns(Arrays.copyOf(columns, n)), columns[n]);
    }
}
