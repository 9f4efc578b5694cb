package viexplorer.io.internal;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import viexplorer.base.Cancellation;

/** Turns entries in any order into compressed columns. Duplicates add up, as in MATLAB and SciPy. */
public final class SparseBuilder {
    /** An entry's two indices, value and sort key take the room of three numbers. */
    private static final int ROOM_PER_ENTRY = 3;

    private final int rows;
    private final int columns;
    private final int[] rowOf;
    private final int[] columnOf;
    private final double[] valueOf;
    private int count;

    public SparseBuilder(long rows, long columns, long capacity, MemoryBudget budget) throws DamagedFileException {
        MemoryBudget.checkShape(rows, columns);
        budget.claim(ROOM_PER_ENTRY * Math.min(capacity, Integer.MAX_VALUE) + columns);
        this.rows = (int) rows;
        this.columns = (int) columns;
        rowOf = new int[(int) capacity];
        columnOf = new int[(int) capacity];
        valueOf = new double[(int) capacity];
    }

    @FunctionalInterface
    public interface EntryVisitor {
        void visit(int line, int entry) throws DamagedFileException;
    }

    /** Walks the entries of a compressed layout, in which row or column i begins at entry {@code starts[i]}. */
    public static void walk(double[] starts, long lines, int entries, EntryVisitor visitor)
            throws DamagedFileException {
        if (starts.length != lines + 1 || starts[0] != 0) {
            throw inconsistent();
        }
        for (int line = 0; line < lines; line++) {
            int end = index(starts[line + 1], entries + 1);
            if (end < starts[line]) {
                throw inconsistent();
            }
            for (int entry = (int) starts[line]; entry < end; entry++) {
                visitor.visit(line, entry);
            }
        }
    }

    public static DMatrixSparseCSC ofColumns(
            long rows, double[] starts, double[] rowIndices, double[] values, MemoryBudget budget)
            throws DamagedFileException {
        int entries = Math.min(rowIndices.length, values.length);
        SparseBuilder builder = new SparseBuilder(rows, starts.length - 1L, entries, budget);
        walk(
                starts,
                builder.columns,
                entries,
                (column, entry) -> builder.add(rowIndices[entry], column, values[entry]));
        return builder.build();
    }

    public static DamagedFileException inconsistent() {
        return new DamagedFileException("the indices of a sparse matrix do not fit its size");
    }

    /** Indices count from 0, and are doubles because files store them in every type. */
    public void add(double row, double column, double value) throws DamagedFileException {
        Cancellation.check();
        rowOf[count] = index(row, rows);
        columnOf[count] = index(column, columns);
        valueOf[count++] = value;
    }

    public DMatrixSparseCSC build() {
        int[] ends = new int[columns + 1];
        for (int entry = 0; entry < count; entry++) {
            ends[columnOf[entry] + 1]++;
        }
        for (int column = 0; column < columns; column++) {
            ends[column + 1] += ends[column];
        }
        // A key is the row above the entry's number, so sorting a column's keys orders it by row.
        long[] keys = new long[count];
        for (int entry = 0; entry < count; entry++) {
            keys[ends[columnOf[entry]]++] = ((long) rowOf[entry] << Integer.SIZE) | entry;
        }
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(rows, columns, count);
        for (int column = 0; column < columns; column++) {
            Cancellation.check();
            appendColumn(matrix, column, keys, column == 0 ? 0 : ends[column - 1], ends[column]);
        }
        matrix.indicesSorted = true;
        return matrix;
    }

    private void appendColumn(DMatrixSparseCSC matrix, int column, long[] keys, int from, int to) {
        Arrays.sort(keys, from, to);
        int next = from;
        while (next < to) {
            int row = rowOf[(int) keys[next]];
            double sum = 0;
            while (next < to && rowOf[(int) keys[next]] == row) {
                sum += valueOf[(int) keys[next++]];
            }
            if (!Double.isFinite(sum)) {
                throw UnusableArrayException.notFinite(sum, row, column);
            }
            if (sum != 0) {
                matrix.nz_rows[matrix.nz_length] = row;
                matrix.nz_values[matrix.nz_length++] = sum;
            }
        }
        matrix.col_idx[column + 1] = matrix.nz_length;
    }

    private static int index(double value, int limit) throws DamagedFileException {
        if (value != Math.rint(value) || value < 0 || value >= limit) {
            throw inconsistent();
        }
        return (int) value;
    }
}
