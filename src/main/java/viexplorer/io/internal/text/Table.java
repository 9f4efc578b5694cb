package viexplorer.io.internal.text;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.io.internal.ReadResult;

/** The cells of a text file or sheet, with the first fault of each column that has one. */
public final class Table {
    private final CellGrid cells;
    private final List<String> names;
    private final boolean hasHeader;
    private final Faults faults;
    private final String lineNoun;
    private final List<String> notes;

    Table(CellGrid cells, List<String> names, boolean hasHeader, Faults faults, String lineNoun, List<String> notes) {
        this.cells = cells;
        this.names = names;
        this.hasHeader = hasHeader;
        this.faults = faults;
        this.lineNoun = lineNoun;
        this.notes = List.copyOf(notes);
    }

    record Fault(int line, int column, String sentence) {}

    /** By column: the first cell that is not a number, and the first that is not a missing value either. */
    record Faults(Map<Integer, Fault> first, Map<Integer, Fault> firstText) {}

    public int rows() {
        return cells.rows();
    }

    public List<String> names() {
        return names;
    }

    public boolean hasHeader() {
        return hasHeader;
    }

    public List<String> notes() {
        return notes;
    }

    public String place(int row) {
        return lineNoun + " " + cells.line(row);
    }

    public boolean isNumeric(int column) {
        return !faults.first().containsKey(column);
    }

    public double[] column(int column) {
        Fault fault = faults.first().get(column);
        if (fault != null) {
            throw new BadInputException(fault.sentence());
        }
        return cells.numbers(column, 0);
    }

    CellGrid cells() {
        return cells;
    }

    /** The sentence that names a column's first cell that is neither a sure number nor missing. */
    public Optional<String> firstText(int column) {
        return Optional.ofNullable(faults.firstText().get(column)).map(Fault::sentence);
    }

    Table withNotes(List<String> more) {
        return new Table(
                cells,
                names,
                hasHeader,
                faults,
                lineNoun,
                Stream.concat(notes.stream(), more.stream()).toList());
    }

    /** Keeps the table as an array, in which every cell must be a number. */
    void addTo(ReadResult result, String name) {
        Optional<Fault> fault = faults.first().values().stream()
                .min(Comparator.comparingInt(Fault::line).thenComparingInt(Fault::column));
        if (fault.isPresent()) {
            throw new BadInputException(fault.get().sentence());
        }
        result.accept(name, cells.matrix());
        result.notes().addAll(notes);
    }
}
