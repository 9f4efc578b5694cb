package viexplorer.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import viexplorer.solver.Vectors;

/** The thin QR factors of unit columns that join and leave one at a time. EJML updates a QR by rows only. */
final class GrowingQr {
    /** A unit column this near the span of the others lies in it, as far as doubles can tell. */
    private static final double DEPENDENT = 1e-12;

    private final int rows;
    private final List<double[]> q = new ArrayList<>();
    /** R by rows, {@code capacity} apart. */
    private final double[] r;

    private final int capacity;

    /** A vector as Q·inside + outside. */
    record Split(double[] inside, double[] outside) {}

    GrowingQr(int rows, int capacity) {
        this.rows = rows;
        this.capacity = capacity;
        r = new double[capacity * capacity];
    }

    /** Gram and Schmidt's method, twice over, which is enough to be orthogonal to rounding. */
    Split split(double[] vector) {
        double[] inside = new double[q.size()];
        double[] outside = vector.clone();
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < inside.length; i++) {
                double along = Vectors.dot(q.get(i), outside);
                inside[i] += along;
                Vectors.combine(outside, -along, q.get(i), outside);
            }
        }
        return new Split(inside, outside);
    }

    boolean isIndependent(Split column) {
        return q.size() < capacity
                && Vectors.norm(column.outside()) > DEPENDENT * (1 + Vectors.norm(solve(column.inside())));
    }

    void append(Split column) {
        int k = q.size();
        double length = Vectors.norm(column.outside());
        for (int i = 0; i < k; i++) {
            r[i * capacity + k] = column.inside()[i];
        }
        r[k * capacity + k] = length;
        double[] unit = new double[rows];
        Vectors.scale(1 / length, column.outside(), unit);
        q.add(unit);
    }

    /** Closes the gap, and makes R triangular again by Givens rotations. */
    void remove(int place) {
        int last = q.size() - 1;
        for (int i = 0; i <= last; i++) {
            System.arraycopy(r, i * capacity + place + 1, r, i * capacity + place, last - place);
        }
        for (int i = place; i < last; i++) {
            int diagonal = i * capacity + i;
            double length = Math.hypot(r[diagonal], r[diagonal + capacity]);
            double cos = r[diagonal] / length;
            double sin = r[diagonal + capacity] / length;
            rotate(cos, sin, r, diagonal, r, diagonal + capacity, last - i);
            rotate(cos, sin, q.get(i), 0, q.get(i + 1), 0, rows);
            r[diagonal + capacity] = 0;
        }
        q.remove(last);
    }

    /** Qy. */
    double[] times(double[] y) {
        double[] out = new double[rows];
        Kernels.addCombination(y, q::get, out);
        return out;
    }

    /** R⁻¹y. */
    double[] solve(double[] y) {
        double[] out = y.clone();
        TriangularSolver_DDRM.solveU(r, 0, capacity, out.length, out, 0, 1, 1);
        return out;
    }

    /** R⁻ᵀy. */
    double[] solveTransposed(double[] y) {
        double[] out = Arrays.copyOf(y, q.size());
        for (int i = 0; i < out.length; i++) {
            int row = i * capacity;
            out[i] /= r[row + i];
            for (int j = i + 1; j < out.length; j++) {
                out[j] -= out[i] * r[row + j];
            }
        }
        return out;
    }

    private static void rotate(double cos, double sin, double[] u, int uFrom, double[] v, int vFrom, int count) {
        for (int i = 0; i < count; i++) {
            double first = u[uFrom + i];
            double second = v[vFrom + i];
            u[uFrom + i] = cos * first + sin * second;
            v[vFrom + i] = cos * second - sin * first;
        }
    }
}
