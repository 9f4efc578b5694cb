package viexplorer.language.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.mult.MatrixVectorMult_DSCC;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;
import viexplorer.language.Shape;
import viexplorer.language.Value;
import viexplorer.language.internal.Node.Degree;
import viexplorer.solver.Vectors;

/** Products and parts of matrices, whose entries lie row by row. */
final class Matrices {
    /** A product is made in bands of rows of about this much work, and can be cancelled between them. */
    private static final long BAND = 10_000_000;

    private final Graph graph;
    private final Map<Node, Integer> sparseNumbers = new HashMap<>();

    Matrices(Graph graph) {
        this.graph = graph;
    }

    /** A row times a vector is a number, so that x' M x is one. */
    Node product(Node left, Node right) {
        Shape a = left.shape();
        Shape b = right.shape();
        if (a.columns() != b.rows()) {
            throw new BadInputException("The shapes do not fit: " + a + " cannot multiply " + b + ".");
        }
        Shape shape = b.isMatrix()
                ? Shape.matrix(a.rows(), b.columns())
                : a.rows() == 1 ? Shape.NUMBER : Shape.vector(a.rows());
        if (b.isVector() && left.value != null && left.value.matrix() instanceof DMatrixSparseCSC sparse) {
            // As an operand the matrix would be made dense, so its number goes into the operation's name.
            int number = sparseNumbers.computeIfAbsent(left, key -> sparseNumbers.size());
            return graph.operation(
                    "sparse " + number,
                    List.of(right),
                    shape,
                    right.degree(),
                    sparse.nz_length,
                    (in, out) -> MatrixVectorMult_DSCC.mult(sparse, in[0], 0, out, 0));
        }
        Kernel kernel = b.isVector()
                ? (in, out) -> timesVector(in[0], in[1], out)
                : (in, out) -> multiply(a, in[0], b, in[1], out);
        return graph.operation(
                "product", List.of(left, right), shape, Degree.product(left, right), a.entries() * b.columns(), kernel);
    }

    /** A vector's transpose is a row, and a row's is a vector. */
    Node transposed(Node node) {
        Shape from = node.shape();
        if (from.isNumber()) {
            return node;
        }
        if (from.rows() > 1 && node.value != null && node.value.matrix() instanceof DMatrixSparseCSC sparse) {
            return graph.constant(Value.of(CommonOps_DSCC.transpose(sparse, null, null)));
        }
        Shape to = from.isMatrix() && from.rows() == 1
                ? Shape.vector(from.columns())
                : Shape.matrix(from.columns(), from.rows());
        Kernel kernel = from.rows() == 1 || from.columns() == 1
                ? (in, out) -> Vectors.copy(in[0], out)
                : (in, out) -> CommonOps_DDRM.transpose(wrap(from, in[0]), wrap(to, out));
        return graph.linear("transpose", List.of(node), to, kernel);
    }

    /** The diagonal matrix of a vector, or the diagonal of a matrix. */
    Node diagonal(Node node) {
        Shape from = node.shape();
        int n = from.isMatrix() ? Math.min(from.rows(), from.columns()) : from.rows();
        if (from.isMatrix()) {
            return graph.linear(
                    "diag",
                    List.of(node),
                    Shape.vector(n),
                    (in, out) -> Arrays.setAll(out, i -> in[0][i * from.columns() + i]));
        }
        return graph.linear("diag", List.of(node), Shape.matrix(n, n), (in, out) -> {
            Arrays.fill(out, 0);
            for (int i = 0; i < n; i++) {
                out[i * n + i] = in[0][i];
            }
        });
    }

    /** The entries on and above the diagonal that lies {@code above} the main one. */
    Node upper(Node node, int above) {
        Shape shape = node.shape();
        if (!shape.isMatrix()) {
            throw new BadInputException("This needs a matrix, not " + shape + ".");
        }
        int n = shape.columns();
        return graph.linear(
                "triu " + above,
                List.of(node),
                shape,
                (in, out) -> Arrays.setAll(out, i -> i % n - i / n >= above ? in[0][i] : 0));
    }

    private static DMatrixRMaj wrap(Shape shape, double[] entries) {
        return DMatrixRMaj.wrap(shape.rows(), shape.columns(), entries);
    }

    private static void multiply(Shape a, double[] left, Shape b, double[] right, double[] out) {
        int band = (int) Math.max(1, BAND / b.entries());
        for (int row = 0; row < a.rows(); row += band) {
            Cancellation.check();
            int end = Math.min(a.rows(), row + band);
            DMatrixRMaj rows = CommonOps_DDRM.extract(wrap(a, left), row, end, 0, a.columns());
            double[] product = CommonOps_DDRM.mult(rows, wrap(b, right), null).data;
            System.arraycopy(product, 0, out, row * b.columns(), product.length);
        }
    }

    /** Four rows at a time: in EJML's loop, each addition waits for the one before it. */
    private static void timesVector(double[] matrix, double[] x, double[] out) {
        int n = x.length;
        int row = 0;
        for (; row < out.length - 3; row += 4) {
            fourRows(matrix, row, x, out);
        }
        for (; row < out.length; row++) {
            double sum = 0;
            for (int j = 0; j < n; j++) {
                sum += matrix[row * n + j] * x[j];
            }
            out[row] = sum;
        }
    }

    private static void fourRows(double[] matrix, int row, double[] x, double[] out) {
        int first = row * x.length;
        int second = first + x.length;
        int third = second + x.length;
        int fourth = third + x.length;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        double sum4 = 0;
        for (int j = 0; j < x.length; j++) {
            sum1 += matrix[first + j] * x[j];
            sum2 += matrix[second + j] * x[j];
            sum3 += matrix[third + j] * x[j];
            sum4 += matrix[fourth + j] * x[j];
        }
        out[row] = sum1;
        out[row + 1] = sum2;
        out[row + 2] = sum3;
        out[row + 3] = sum4;
    }
}
