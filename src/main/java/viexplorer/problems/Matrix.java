package viexplorer.problems;

import org.ejml.data.DMatrix;

/** The A of a least-squares problem, laid out for the products that the methods need. Threads may share one. */
public abstract class Matrix {
    Matrix() {}

    /** Sparse stays sparse. The caller must not change {@code values} afterwards. */
    public static Matrix of(DMatrix values) {
        double[][] columns = new double[values.getNumCols()][values.getNumRows()];
        for (int j = 0; j < columns.length; j++) {
            for (int i = 0; i < columns[j].length; i++) {
                columns[j][i] = values.get(i, j);
            }
        }
        return ofColumns(columns);
    }

    /** Keeps the arrays, so the caller must not change them afterwards. */
    static Matrix ofColumns(double[][] columns) {
        return new DenseMatrix(columns);
    }

    public abstract int rows();

    public abstract int columns();

    /** Ax. */
    public abstract double[] times(double[] x);

    /** Aᵀr. */
    public abstract double[] transposeTimes(double[] r);

    public abstract double columnNorm(int column);
}
