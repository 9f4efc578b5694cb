package viexplorer.io;

import static viexplorer.base.BadInputException.quote;

import java.io.IOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import viexplorer.base.BadInputException;
import viexplorer.io.internal.FileFormat;
import viexplorer.io.internal.InputFile;
import viexplorer.io.internal.MemoryBudget;
import viexplorer.io.internal.Messages;
import viexplorer.io.internal.text.ColumnReader;
import viexplorer.io.internal.text.LibsvmReader;
import viexplorer.io.internal.text.Table;
import viexplorer.io.internal.text.TableLayout;
import viexplorer.io.internal.text.TextTable;
import viexplorer.io.internal.text.Workbook;

/** A table, from text or a sheet. Text or a gap in a column matters only when that column is asked for. */
public final class DataTable {
    private static final Pattern INDEX_NAME =
            Pattern.compile("(?i)#|id|idx|index|row|rownames|no\\.?|nr\\.?|unnamed: 0");

    private final ArrayReference source;
    private final Table table;
    private final List<DataColumn> columns;
    private final Map<String, Integer> positions = new HashMap<>();

    private DataTable(ArrayReference source, Table table) {
        this.source = source;
        this.table = table;
        columns = IntStream.range(0, table.names().size())
                .mapToObj(column -> new ColumnReader(table, column).describe())
                .toList();
        table.names().forEach(name -> positions.put(name, positions.size()));
    }

    /** The reference's name picks a sheet. Without a header, the columns are named "column 1" and so on. */
    public static DataTable read(ArrayReference reference) {
        return new DataTable(reference, InputFile.read(reference.file(), file -> readTable(file, reference.name())));
    }

    public List<String> names() {
        return table.names();
    }

    public boolean hasHeader() {
        return table.hasHeader();
    }

    /** The name that a user means: this very one, else the only one like it in another case, or "column 4" for 4. */
    public Optional<String> find(String name) {
        if (positions.containsKey(name)) {
            return Optional.of(name);
        }
        String plain = Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
        List<String> alike = names().stream()
                .filter(known -> known.equalsIgnoreCase(plain) || known.equals("column " + plain))
                .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    /** As {@link #find}, but refuses a name that fits no column or several. */
    public String resolve(String name) {
        return names().get(position(find(name).orElse(name)));
    }

    /** How each column is read, in the table's order. */
    public List<DataColumn> columns() {
        return columns;
    }

    /**
     * A column as a regression reads it: its numbers, 1 and 0 for True and False, or for a category the index of each row's level.
     * A missing value is NaN. Refuses a column of another kind, with the place of its first text.
     */
    public double[] values(String name) {
        int position = position(name);
        if (!columns.get(position).canPredict()) {
            throw new BadInputException(firstText(name)
                    .orElse("In " + source + ", the column " + quote(name) + " holds next to no values."));
        }
        return new ColumnReader(table, position).values();
    }

    /** A sentence on a column's first cell that is neither a number nor a missing value. */
    public Optional<String> firstText(String name) {
        return table.firstText(position(name));
    }

    /** Where a row of data, counted from 0, stands in the file, such as "line 5". */
    public String place(int row) {
        return table.place(row);
    }

    public int rows() {
        return table.rows();
    }

    /** Whether every cell is a number, so that {@link #column} succeeds. */
    public boolean isNumeric(String name) {
        return table.isNumeric(position(name));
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

    private static Table readTable(InputFile file, String sheet) throws IOException {
        FileFormat format = FileFormat.of(file);
        if (format == FileFormat.XLSX) {
            return Workbook.readTable(file, sheet);
        }
        if (format != FileFormat.TEXT || LibsvmReader.recognises(file)) {
            throw new BadInputException(
                    file + " holds arrays, not a table, so use it as a matrix and its right-hand side.");
        }
        if (!sheet.isEmpty() && !sheet.equals(file.stem())) {
            throw new BadInputException(file + " is text and has no sheet named " + quote(sheet) + ".");
        }
        return TextTable.read(file, TableLayout.Header.EXPECTED, new MemoryBudget());
    }
}
