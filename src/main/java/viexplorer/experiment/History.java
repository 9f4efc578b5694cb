package viexplorer.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import viexplorer.problems.Point;

/** The scalars of a run, a row an iterate. Rows of very long runs are thinned, so look an iterate up by its k. */
public final class History {
    private static final double ROUNDING = 1e-13;

    private final Map<Quantity, double[]> columns;

    /** The problem's own readings, by id. */
    private final Map<String, double[]> readings;

    private final int rows;
    private final @Nullable DeferredColumns deferred;

    /** The arrays may go on growing past {@code rows}, but must not change before it. */
    History(
            Map<Quantity, double[]> columns,
            Map<String, double[]> readings,
            int rows,
            @Nullable DeferredColumns deferred) {
        this.columns = new EnumMap<>(columns);
        this.readings = Map.copyOf(readings);
        this.rows = rows;
        this.deferred = deferred;
    }

    /** Only what was recorded, which does not keep the problem in memory. */
    History recorded() {
        return new History(columns, readings, rows, null);
    }

    History with(Quantity quantity, double[] column) {
        Map<Quantity, double[]> changed = new EnumMap<>(columns);
        changed.put(quantity, column);
        return new History(changed, readings, rows, deferred);
    }

    public int rows() {
        return rows;
    }

    /** NaN where the quantity does not apply. One that the run did not record is worked out now, which can be slow. */
    public double value(Quantity quantity, int row) {
        if (deferred != null && deferred.has(quantity)) {
            return deferred.value(quantity, row);
        }
        double[] column = columns.get(quantity);
        return column == null ? Double.NaN : column[row];
    }

    public double[] column(Quantity quantity) {
        return IntStream.range(0, rows).mapToDouble(row -> value(quantity, row)).toArray();
    }

    /** NaN throughout where the scalar does not apply. */
    public double[] column(Scalar scalar) {
        if (scalar instanceof Quantity quantity) {
            return column(quantity);
        }
        double[] column = readings.get(scalar.id());
        return IntStream.range(0, rows)
                .mapToDouble(row -> column == null ? Double.NaN : column[row])
                .toArray();
    }

    /** A value of a problem's own reading as people are shown it: 0 where it is only rounding beside its first value. */
    public double withoutRounding(Scalar reading, double value) {
        double[] column = readings.get(reading.id());
        return column != null
                        && rows > 0
                        && Double.isFinite(column[0])
                        && Math.abs(value) < ROUNDING * Math.abs(column[0])
                ? 0
                : value;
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
