package viexplorer.problems;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import viexplorer.base.Cancellation;
import viexplorer.solver.Vectors;

/**
 * The columns of AᵀA, each computed when first needed. Whether they are used depends on A's shape and on x, never on
 * which are ready, so a result is the same whatever ran before it or runs beside it.
 */
final class GramColumns {
    /** 64 MB. */
    private static final long MOST_ENTRIES = 1 << 23;

    /** So few columns cost no more than a short run, however tall A is. */
    private static final int FEW_COLUMNS = 256;

    /** Multiplications for all of AᵀA: about a second's worth, and about the least that a person notices. */
    private static final double MOST_WORK = 4e9;

    private static final double NOTICEABLE_WORK = 3e8;

    /** Beside the sum of the magnitudes, an entry this small is lost in rounding. */
    private static final double NEGLIGIBLE = 0x1p-60;

    /** Columns computed in one pass over A. */
    private static final int BATCH = 16;

    private final int rows;
    private final boolean slowToFill;
    private final Function<int[], double[][]> compute;
    private final AtomicReferenceArray<double[]> ready;

    GramColumns(int rows, int columns, Function<int[], double[][]> compute) {
        this.rows = rows;
        this.compute = compute;
        slowToFill = work(rows, columns) > NOTICEABLE_WORK;
        ready = new AtomicReferenceArray<>(columns);
    }

    static boolean suits(int rows, int columns) {
        return columns <= FEW_COLUMNS || ((long) columns * columns <= MOST_ENTRIES && work(rows, columns) <= MOST_WORK);
    }

    /** Whether x has at most m non-zeros, so that its columns of AᵀA are together no larger than A. */
    boolean isCheaperFor(double[] x) {
        // The two formulas round differently. If negligible entries counted, F would jump beside a sparse solution,
        // and the search for β would fail there however short its step.
        return x.length <= rows || countAbove(NEGLIGIBLE * Vectors.norm1(x), x) <= rows;
    }

    /** out += AᵀAx. */
    void addTimes(double[] x, double[] out) {
        Kernels.addCombination(x, j -> column(j, x), out);
    }

    private double[] column(int j, double[] x) {
        if (ready.get(j) == null) {
            fillFrom(j, x);
        }
        return ready.get(j);
    }

    /** Computes the next few columns that x needs. Threads that race here compute the same numbers. */
    private void fillFrom(int first, double[] x) {
        if (slowToFill) {
            Cancellation.check();
        }
        int[] missing = IntStream.range(first, x.length)
                .filter(j -> x[j] != 0 && ready.get(j) == null)
                .limit(BATCH)
                .toArray();
        double[][] columns = compute.apply(missing);
        for (int i = 0; i < missing.length; i++) {
            ready.set(missing[i], columns[i]);
        }
    }

    private static int countAbove(double floor, double[] x) {
        int count = 0;
        for (double value : x) {
            count += Math.abs(value) > floor ? 1 : 0;
        }
        return count;
    }

    private static double work(double rows, double columns) {
        return rows * columns * columns;
    }
}
