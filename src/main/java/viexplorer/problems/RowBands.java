package viexplorer.problems;

import java.util.Arrays;
import java.util.stream.IntStream;
import viexplorer.base.Cancellation;
import viexplorer.base.Workers;

/**
 * A by rows, cut into bands of columns, for Aᵀr. Adding rows is a loop that the JIT vectorises, which a dot product is
 * not. A band's sums fit the nearest cache, and each is added up by one thread in one order, so the number of threads
 * changes no bit.
 */
final class RowBands {
    /** Narrower bands would read memory in pieces too short to prefetch. */
    private static final int WIDEST = 1280;

    /** Below this, waking another thread takes longer than its share of the work. */
    private static final long LEAST_ENTRIES_TO_SHARE = 1 << 20;

    /** Row i of band b is bands[b][i]. */
    private final double[][][] bands;

    private final int width;
    private final boolean shared;

    RowBands(double[][] columns) {
        int m = columns[0].length;
        int n = columns.length;
        boolean large = (long) m * n >= LEAST_ENTRIES_TO_SHARE;
        // Whole pairs of bands keep two cores equally busy.
        int count = large ? 2 * ceilDiv(n, 2 * WIDEST) : ceilDiv(n, WIDEST);
        width = ceilDiv(n, count);
        shared = large && Workers.cores() > 1;
        bands = IntStream.range(0, ceilDiv(n, width))
                .mapToObj(band -> rowsOf(columns, band * width, Math.min(n, (band + 1) * width)))
                .toArray(double[][][]::new);
    }

    /** outs[t] = Aᵀ·vectors[t], in one pass over A. */
    void transposeTimes(double[][] vectors, double[][] outs) {
        if (bands.length == 1) {
            for (double[] out : outs) {
                Arrays.fill(out, 0);
            }
            Kernels.addCombinations(vectors, bands[0], outs);
            return;
        }
        IntStream all = IntStream.range(0, bands.length);
        (shared ? all.parallel() : all).forEach(band -> {
            double[][] sums = new double[vectors.length][bands[band][0].length];
            Kernels.addCombinations(vectors, bands[band], sums);
            for (int t = 0; t < outs.length; t++) {
                System.arraycopy(sums[t], 0, outs[t], band * width, sums[t].length);
            }
        });
    }

    private static double[][] rowsOf(double[][] columns, int from, int to) {
        double[][] rows = new double[columns[0].length][];
        for (int i = 0; i < rows.length; i++) {
            Cancellation.check();
            rows[i] = new double[to - from];
            for (int j = from; j < to; j++) {
                rows[i][j - from] = columns[j][i];
            }
        }
        return rows;
    }

    private static int ceilDiv(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
