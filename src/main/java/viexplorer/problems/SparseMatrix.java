package viexplorer.problems;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import viexplorer.solver.Vectors;

/** A in compressed columns, on the arrays that it came in. */
final class SparseMatrix extends Matrix {
    private final int rows;
    private final int columns;
    /** Column j is entries starts[j] up to starts[j + 1] of the next two arrays. */
    private final int[] starts;

    private final int[] rowOf;
    private final double[] values;

    SparseMatrix(DMatrixSparseCSC source) {
        rows = source.numRows;
        columns = source.numCols;
        starts = source.col_idx;
        rowOf = source.nz_rows;
        values = source.nz_values;
    }

    static double bytes(int entries, int columns) {
        return (double) (Double.BYTES + Integer.BYTES) * entries + (double) Integer.BYTES * columns;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public double[] times(double[] x) {
        double[] out = new double[rows];
        for (int j = 0; j < columns; j++) {
            double weight = x[j];
            if (weight != 0) {
                for (int entry = starts[j]; entry < starts[j + 1]; entry++) {
                    out[rowOf[entry]] += weight * values[entry];
                }
            }
        }
        return out;
    }

    @Override
    public double[] transposeTimes(double[] r) {
        double[] out = new double[columns];
        transposeTimes(r, out);
        return out;
    }

    @Override
    void transposeTimes(double[] r, double[] out) {
        for (int j = 0; j < columns; j++) {
            double sum = 0;
            for (int entry = starts[j]; entry < starts[j + 1]; entry++) {
                sum += values[entry] * r[rowOf[entry]];
            }
            out[j] = sum;
        }
    }

    @Override
    double[] column(int column, int from, int to) {
        double[] part = new double[to - from];
        for (int entry = starts[column]; entry < starts[column + 1]; entry++) {
            if (rowOf[entry] >= from && rowOf[entry] < to) {
                part[rowOf[entry] - from] += values[entry];
            }
        }
        return part;
    }

    @Override
    public double columnNorm(int column) {
        return Vectors.norm(Arrays.copyOfRange(values, starts[column], starts[column + 1]));
    }
}
