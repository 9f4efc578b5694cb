package viexplorer.problems;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import viexplorer.solver.Vectors;

/** A by columns, so that Ax skips the zeros of x. Where there is room it also keeps its rows, and the columns of AᵀA. */
final class DenseMatrix extends Matrix {
    /** The share of the heap that both layouts may take together. Either gives the same bits. */
    private static final double HEAP_SHARE_FOR_ROWS = 0.4;

    /** Shorter rows end before a vectorised loop gets going. */
    private static final int SHORTEST_ROW = 128;

    private static final int ARRAY_OVERHEAD = 24;

    private final double[][] columns;
    private final @Nullable RowBands rows;
    private final @Nullable GramColumns gram;
    private final boolean gaussian;

    DenseMatrix(double[][] columns, boolean gaussian) {
        this.gaussian = gaussian;
        this.columns = columns;
        int m = columns[0].length;
        int n = columns.length;
        rows = keepsRows(m, n) ? new RowBands(columns) : null;
        gram = GramColumns.suits(m, n) ? new GramColumns(m, n, this::gramColumns) : null;
    }

    /** The most that an m×n matrix comes to hold. */
    static double bytes(int m, int n) {
        double entries = (keepsRows(m, n) ? 2.0 : 1.0) * m * n + (GramColumns.suits(m, n) ? (double) n * n : 0);
        return Double.BYTES * entries + (double) ARRAY_OVERHEAD * n;
    }

    @Override
    public int rows() {
        return columns[0].length;
    }

    @Override
    public int columns() {
        return columns.length;
    }

    @Override
    public double[] times(double[] x) {
        double[] out = new double[rows()];
        Kernels.addCombination(x, j -> columns[j], out);
        return out;
    }

    @Override
    public double[] transposeTimes(double[] r) {
        double[] out = new double[columns.length];
        transposeTimes(r, out);
        return out;
    }

    @Override
    void transposeTimes(double[] r, double[] out) {
        transposeTimes(new double[][] {r}, new double[][] {out});
    }

    @Override
    void transposeTimes(double[][] vectors, double[][] outs) {
        if (rows != null) {
            rows.transposeTimes(vectors, outs);
            return;
        }
        for (int t = 0; t < vectors.length; t++) {
            Kernels.dots(columns, vectors[t], outs[t]);
        }
    }

    @Override
    boolean gainsFromOnePass() {
        return rows != null;
    }

    @Override
    public double columnNorm(int column) {
        return Vectors.norm(columns[column]);
    }

    @Override
    double[] column(int column, int from, int to) {
        return Arrays.copyOfRange(columns[column], from, to);
    }

    @Override
    boolean isGaussian() {
        return gaussian;
    }

    @Override
    @Nullable
    GramColumns gram() {
        return gram;
    }

    private double[][] gramColumns(int[] which) {
        double[][] chosen = Arrays.stream(which).mapToObj(j -> columns[j]).toArray(double[][]::new);

        double[][] products = new double[which.length][columns.length];
        transposeTimes(chosen, products);
        return products;
    }

    private static boolean keepsRows(int m, int n) {
        return n >= SHORTEST_ROW
                && 2.0 * Double.BYTES * m * n
                        <= HEAP_SHARE_FOR_ROWS * Runtime.getRuntime().maxMemory();
    }
}
