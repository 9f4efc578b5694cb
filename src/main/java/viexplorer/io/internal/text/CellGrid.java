package viexplorer.io.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** The cells of a table's rows of data: every number, and the text of the others. */
final class CellGrid {
    /** Stands for each new text of a column that already has more different ones than any category. */
    static final String OTHER_TEXT = "…";

    private static final int MOST_TEXTS = 1000;

    private final int columns;
    private final NumberBlocks values = new NumberBlocks();
    private final NumberBlocks lines = new NumberBlocks();
    private final Map<Integer, Texts> texts = new HashMap<>();
    private int rows;
    private int dropped;

    /** One column's texts by row, with equal ones shared. */
    private record Texts(List<String> byRow, Map<String, String> known) {
        void put(int row, String text) {
            if (known.size() < MOST_TEXTS) {
                known.putIfAbsent(text, text);
            }
            String shared = known.get(text);
            byRow.addAll(Collections.nCopies(row - byRow.size(), ""));
            byRow.add(shared != null ? shared : Cells.isMissing(text) ? "" : OTHER_TEXT);
        }
    }

    CellGrid(int columns) {
        this.columns = columns;
    }

    /** Adds a row, from its column {@code left} on. */
    void add(Row row, int left) {
        for (int column = 0; column < columns; column++) {
            String cell = row.cell(left + column);
            double value = Cells.number(cell);
            values.add(value);
            if (Double.isNaN(value)) {
                texts.computeIfAbsent(column, any -> new Texts(new ArrayList<>(), new HashMap<>()))
                        .put(dropped + rows, cell);
            }
        }
        lines.add(row.line());
        rows++;
    }

    void dropFirst(int count) {
        dropped += count;
        rows -= count;
    }

    int rows() {
        return rows;
    }

    int columns() {
        return columns;
    }

    int line(int row) {
        return (int) lines.get(dropped + row);
    }

    /** NaN where the cell is no number. */
    double number(int row, int column) {
        return values.get((dropped + row) * columns + column);
    }

    double[] numbers(int column, int fromRow) {
        return IntStream.range(fromRow, rows)
                .mapToDouble(row -> number(row, column))
                .toArray();
    }

    /** Empty where the cell is a number. */
    String text(int row, int column) {
        Texts found = texts.get(column);
        return found != null && dropped + row < found.byRow().size()
                ? found.byRow().get(dropped + row)
                : "";
    }

    boolean holds(int column, String text) {
        Texts found = texts.get(column);
        return found != null && found.known().containsKey(text);
    }

    DMatrixRMaj matrix() {
        double[] all = values.toArray();
        return DMatrixRMaj.wrap(
                rows, columns, dropped == 0 ? all : Arrays.copyOfRange(all, dropped * columns, all.length));
    }
}
