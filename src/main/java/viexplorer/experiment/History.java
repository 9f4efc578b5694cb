package viexplorer.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import viexplorer.problems.Point;

/** The scalars of a run, a row an iterate. Rows of very long runs are thinned, so look an iterate up by its k. */
public final class History {
    private final Map<Quantity, double[]> columns;
    private final int rows;

    /** The arrays may go on growing past {@code rows}, but must not change before it. */
    History(Map<Quantity, double[]> columns, int rows) {
        this.columns = new EnumMap<>(columns);
        this.rows = rows;
    }

    public int rows() {
        return rows;
    }

    /** NaN where the quantity does not apply. */
    public double value(Quantity quantity, int row) {
        double[] column = columns.get(quantity);
        return column == null ? Double.NaN : column[row];
    }

    public double[] column(Quantity quantity) {
        return IntStream.range(0, rows).mapToDouble(row -> value(quantity, row)).toArray();
    }

    public int k(int row) {
        return (int) value(Quantity.ITERATION, row);
    }

    public int lastK() {
        return k(rows - 1);
    }

    /** The last row whose iterate is not after k. */
    public int rowOf(int k) {
        int found = Arrays.binarySearch(requireNonNull(columns.get(Quantity.ITERATION)), 0, rows, k);
        return found >= 0 ? found : -found - 2;
    }

    /** The iterate of a run in the plane. */
    public Point point(int row) {
        return new Point(value(Quantity.X, row), value(Quantity.Y, row));
    }
}
