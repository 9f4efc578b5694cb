package viexplorer.io;

import static viexplorer.base.BadInputException.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import viexplorer.base.BadInputException;
import viexplorer.io.internal.FileFormat;
import viexplorer.io.internal.MemoryBudget;
import viexplorer.io.internal.Messages;
import viexplorer.io.internal.ReadErrors;
import viexplorer.io.internal.text.Table;
import viexplorer.io.internal.text.TableLayout;
import viexplorer.io.internal.text.TextTable;
import viexplorer.io.internal.text.Workbook;

/** A table with a header, from text or a sheet. Text or a gap in a column matters only when that column is asked for. */
public final class DataTable {
    private static final Pattern INDEX_NAME =
            Pattern.compile("(?i)#|id|idx|index|row|rownames|no\\.?|nr\\.?|unnamed: 0");

    private final ArrayReference source;
    private final Table table;
    private final Map<String, Integer> positions = new HashMap<>();

    private DataTable(ArrayReference source, Table table) {
        this.source = source;
        this.table = table;
        table.names().forEach(name -> positions.put(name, positions.size()));
    }

    /** The reference's name picks a sheet. Refuses a file without a header. */
    public static DataTable read(ArrayReference reference) {
        return new DataTable(reference, ReadErrors.read(reference.file(), () -> readTable(reference)));
    }

    public List<String> names() {
        return table.names();
    }

    public int rows() {
        return table.rows();
    }

    /** Whether every cell is a number, so that {@link #column} succeeds. */
    public boolean isNumeric(String name) {
        return !table.faults().containsKey(position(name));
    }

    /** Whether a column counts from 0 or 1, or is named like an index and holds rising whole numbers. */
    public boolean looksLikeRowNumbers(String name) {
        if (!isNumeric(name)) {
            return false;
        }
        double[] values = column(name);
        if (INDEX_NAME.matcher(name).matches()) {
            return IntStream.range(0, rows())
                    .allMatch(i -> values[i] % 1 == 0 && (i == 0 || values[i] > values[i - 1]));
        }
        return rows() > 2
                && (values[0] == 0 || values[0] == 1)
                && IntStream.range(0, rows()).allMatch(i -> values[i] == values[0] + i);
    }

    /** Refuses, with the place and the value, a column that holds text or a missing value. */
    public double[] column(String name) {
        return table.column(position(name));
    }

    /** A sentence for each thing that was left out or assumed. */
    public List<String> notes() {
        return table.notes();
    }

    private int position(String name) {
        Integer position = positions.get(name);
        if (position == null) {
            throw new BadInputException(
                    source + " has no column named " + quote(name) + "; it has " + Messages.list(names()) + ".");
        }
        return position;
    }

    private static Table readTable(ArrayReference reference) throws IOException {
        Path file = reference.file();
        FileFormat format = FileFormat.of(file);
        if (format == FileFormat.XLSX) {
            return Workbook.readTable(file, reference.name());
        }
        if (format != FileFormat.TEXT) {
            throw new BadInputException(
                    file + " holds arrays, not a table with a header, which must be text or .xlsx.");
        }
        if (!reference.name().isEmpty() && !reference.name().equals(FileFormat.stem(file))) {
            throw new BadInputException(file + " is text and has no sheet named " + quote(reference.name()) + ".");
        }
        return TextTable.read(file, TableLayout.Header.REQUIRED, new MemoryBudget());
    }
}
