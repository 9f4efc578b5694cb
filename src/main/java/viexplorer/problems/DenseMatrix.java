package viexplorer.problems;

import java.util.Arrays;
import viexplorer.solver.Vectors;

final class DenseMatrix extends Matrix {
    private final double[][] columns;

    DenseMatrix(double[][] columns) {
        this.columns = columns;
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
        for (int j = 0; j < x.length; j++) {
            if (x[j] != 0) {
                Vectors.combine(out, x[j], columns[j], out);
            }
        }
        return out;
    }

    @Override
    public double[] transposeTimes(double[] r) {
        double[] out = new double[columns.length];
        Arrays.setAll(out, j -> Vectors.dot(columns[j], r));
        return out;
    }

    @Override
    public double columnNorm(int column) {
        return Vectors.norm(columns[column]);
    }
}
