package viexplorer.io;

import static viexplorer.base.BadInputException.quote;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import viexplorer.base.BadInputException;

/**
 * An array from a user's file. Its values are all finite, in a {@link DMatrixRMaj} or in a {@link DMatrixSparseCSC}
 * with sorted indices and no duplicates.
 */
public record NamedArray(String name, DMatrix values) {
    public int rows() {
        return values.getNumRows();
    }

    public int columns() {
        return values.getNumCols();
    }

    public boolean isSparse() {
        return values instanceof DMatrixSparseCSC;
    }

    public boolean isVector() {
        return rows() == 1 || columns() == 1;
    }

    /** A copy of the one row or column. */
    public double[] vector() {
        if (!isVector()) {
            String hint = mayBeSplitDecimals() ? " (if its commas are decimal commas, put a name above them)" : "";
            throw new BadInputException(quote(name) + " is a " + rows() + "×" + columns()
                    + " matrix, but a vector, one row or one column, is needed" + hint + ".");
        }
        double[] vector = new double[rows() * columns()];
        Arrays.setAll(vector, i -> rows() == 1 ? values.get(0, i) : values.get(i, 0));
        return vector;
    }

    public double sum() {
        return stored().sum();
    }

    public double firstRowSum() {
        return IntStream.range(0, columns())
                .mapToDouble(column -> values.get(0, column))
                .sum();
    }

    private DoubleStream stored() {
        return values instanceof DMatrixSparseCSC sparse
                ? Arrays.stream(sparse.nz_values, 0, sparse.nz_length)
                : Arrays.stream(((DMatrixRMaj) values).data, 0, rows() * columns());
    }

    private boolean mayBeSplitDecimals() {
        return columns() == 2 && !isSparse() && stored().allMatch(value -> value == Math.rint(value));
    }
}
