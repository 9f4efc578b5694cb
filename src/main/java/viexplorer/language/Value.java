package viexplorer.language;

import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.ops.DConvertMatrixStruct;
import viexplorer.language.internal.Limits;

/** A number, a vector or a matrix. It keeps the arrays that it is given and hands out its own: change none of them. */
public final class Value {
    private final Shape shape;
    private final DMatrix matrix;

    private Value(Shape shape, DMatrix matrix) {
        this.shape = shape;
        this.matrix = matrix;
    }

    public static Value of(double number) {
        return of(Shape.NUMBER, new double[] {number});
    }

    public static Value of(double[] vector) {
        return of(Shape.vector(vector.length), vector);
    }

    /** A matrix's entries go row by row. */
    public static Value of(Shape shape, double[] entries) {
        if (entries.length != shape.entries()) {
            throw new IllegalArgumentException(entries.length + " entries do not make " + shape);
        }
        return new Value(shape, DMatrixRMaj.wrap(shape.rows(), shape.columns(), entries));
    }

    /** A matrix. A sparse one stays sparse while it is only transposed and multiplied with vectors. */
    public static Value of(DMatrix matrix) {
        return new Value(Shape.matrix(matrix.getNumRows(), matrix.getNumCols()), matrix);
    }

    public Shape shape() {
        return shape;
    }

    /** The first entry, which is the whole of a number. */
    public double number() {
        return matrix.get(0, 0);
    }

    /** The entries, row by row. */
    public double[] entries() {
        if (matrix instanceof DMatrixRMaj dense && dense.data.length == shape.entries()) {
            return dense.data;
        }
        Limits.requireSize(shape);
        DMatrixRMaj dense = new DMatrixRMaj(shape.rows(), shape.columns());
        if (matrix instanceof DMatrixSparseCSC sparse) {
            DConvertMatrixStruct.convert(sparse, dense);
        } else {
            DConvertMatrixStruct.convert(matrix, dense);
        }
        return dense.data;
    }

    /** The value for EJML, with a vector as one column. */
    public DMatrix matrix() {
        return matrix;
    }
}
