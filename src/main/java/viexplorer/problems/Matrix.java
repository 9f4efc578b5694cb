package viexplorer.problems;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;
import viexplorer.solver.Vectors;

/** The A of a least-squares problem, laid out for the products that the methods need. Threads may share one. */
public abstract class Matrix {
    /** The rest of the heap is for the source of A, or the A before it, and for histories and charts. */
    private static final double HEAP_SHARE = 0.5;

    // About how many vectors of each length one run holds.
    private static final int VECTORS_OF_N = 32;
    private static final int VECTORS_OF_M = 4;

    private static final int COLUMNS_COPIED_AT_ONCE = 32;
    private static final double MEGABYTE = 1 << 20;

    private volatile double @Nullable [] columnNorms;
    private volatile double norm = Double.NaN;

    Matrix() {}

    /** Sparse stays sparse. The caller must not change {@code values} afterwards. */
    public static Matrix of(DMatrix values) {
        int m = values.getNumRows();
        int n = values.getNumCols();
        if (m == 0 || n == 0) {
            throw new BadInputException("The matrix is empty: it is " + m + "×" + n + ".");
        }
        if (values instanceof DMatrixSparseCSC sparse) {
            requireRoom(m, n, SparseMatrix.bytes(sparse.col_idx[n], n));
            return new SparseMatrix(sparse);
        }
        requireRoom(m, n);
        try {
            return ofColumns(columnsOf(values));
        } catch (OutOfMemoryError e) {
            throw new BadInputException(
                    "A " + m + "×" + n + " matrix does not fit the memory that is left: start Java with a larger -Xmx.",
                    e);
        }
    }

    /** Keeps the arrays, so the caller must not change them afterwards. */
    static Matrix ofColumns(double[][] columns) {
        return new DenseMatrix(columns, false);
    }

    /** The same for columns that were drawn from a standard Gaussian. */
    static Matrix ofGaussian(double[][] columns) {
        return new DenseMatrix(columns, true);
    }

    /** Refuses a dense m×n problem that would not fit the heap, before any of it is built. */
    public static void requireRoom(int m, int n) {
        requireRoom(m, n, DenseMatrix.bytes(m, n));
    }

    private static void requireRoom(int m, int n, double matrixBytes) {
        double vectorBytes = Double.BYTES * ((double) VECTORS_OF_N * n + (double) VECTORS_OF_M * m);
        double needed = (matrixBytes + vectorBytes) / HEAP_SHARE;
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            throw new BadInputException("A " + m + "×" + n + " problem is too large: it needs about "
                    + (long) Math.ceil(needed / MEGABYTE) + " MB of memory, and Java has " + (long) (heap / MEGABYTE)
                    + " MB unless it is started with a larger -Xmx.");
        }
    }

    public abstract int rows();

    public abstract int columns();

    /** Ax, as a new array. */
    public abstract double[] times(double[] x);

    /** Aᵀr, as a new array. */
    public abstract double[] transposeTimes(double[] r);

    void transposeTimes(double[] r, double[] out) {
        Vectors.copy(transposeTimes(r), out);
    }

    /** outs[t] = Aᵀ·vectors[t]. */
    void transposeTimes(double[][] vectors, double[][] outs) {
        for (int t = 0; t < vectors.length; t++) {
            transposeTimes(vectors[t], outs[t]);
        }
    }

    /** Whether several products Aᵀr cost less together than one after the other. */
    boolean gainsFromOnePass() {
        return false;
    }

    public abstract double columnNorm(int column);

    /** A copy of the rows {@code from} up to {@code to} of a column. */
    double[] column(int column, int from, int to) {
        double[] unit = new double[columns()];
        unit[column] = 1;
        return Arrays.copyOfRange(times(unit), from, to);
    }

    /** Every column's length, in an array that the caller must not change. */
    double[] columnNorms() {
        double[] norms = columnNorms;
        if (norms == null) {
            norms = IntStream.range(0, columns()).mapToDouble(this::columnNorm).toArray();
            columnNorms = norms;
        }
        return norms;
    }

    /** ‖A‖₂, which is slow the first time. */
    double norm() {
        if (Double.isNaN(norm)) {
            norm = Spectrum.norm(this);
        }
        return norm;
    }

    /** Whether A was drawn from a standard Gaussian, so that it is neither badly scaled nor has near twins. */
    boolean isGaussian() {
        return false;
    }

    /** AᵀA, where this matrix finds it worth keeping. */
    @Nullable
    GramColumns gram() {
        return null;
    }

    /** Copies a band of columns at a time, since the source is usually stored by rows. */
    private static double[][] columnsOf(DMatrix values) {
        double[][] columns = new double[values.getNumCols()][values.getNumRows()];
        for (int from = 0; from < columns.length; from += COLUMNS_COPIED_AT_ONCE) {
            Cancellation.check();
            int to = Math.min(from + COLUMNS_COPIED_AT_ONCE, columns.length);
            for (int i = 0; i < values.getNumRows(); i++) {
                for (int j = from; j < to; j++) {
                    columns[j][i] = values.unsafe_get(i, j);
                }
            }
        }
        return columns;
    }
}
