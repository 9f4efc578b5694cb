package viexplorer.io.internal.text;

import static viexplorer.base.BadInputException.quote;
import static viexplorer.io.internal.Messages.count;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import viexplorer.base.Cancellation;
import viexplorer.io.internal.MemoryBudget;

/** Turns rows of cells into a table, leaving out summaries and remarks, and noting each column's first fault. */
final class TableReader {
    private static final int SAMPLE_ROWS = 200;
    private static final int SAMPLE_CELLS = 200_000;
    /** The most rows at either end that can be summaries or footnotes. */
    private static final int END_ROWS = 16;

    private final RowSource source;
    private final TableLayout layout;
    private final MemoryBudget budget;
    private final boolean isArray;
    private final List<String> names;
    private final CellGrid cells;
    private final SummaryRows summaries;
    private final DecimalMarks marks;
    private final Table.Faults faults = new Table.Faults(new HashMap<>(), new HashMap<>());
    private final Tally skipped = new Tally();
    private final Tally leftOut = new Tally();
    private final Tally remarks = new Tally();
    private final List<Row> first = new ArrayList<>();
    /** By line, why a row of data might be a summary. */
    private final Map<Integer, String> doubts = new TreeMap<>();

    private @Nullable Row previous;
    private int afterSubtotal;
    private boolean previousDetached;

    private TableReader(RowSource source, TableLayout layout, TableLayout.Header need, MemoryBudget budget) {
        this.source = source;
        this.layout = layout;
        this.budget = budget;
        isArray = need == TableLayout.Header.OPTIONAL;
        names = layout.names().isEmpty() && !isArray
                ? ColumnNames.distinct(Collections.nCopies(layout.width(), ""), 0)
                : ColumnNames.distinct(layout.names(), layout.left());
        cells = new CellGrid(layout.width());
        summaries = new SummaryRows(cells, layout.left(), isArray);
        marks = new DecimalMarks(source.separator()
                .filter(separator -> separator == Separator.SEMICOLON || separator == Separator.NONE)
                .isPresent());
    }

    static Table read(RowSource source, TableLayout.Header need, MemoryBudget budget) throws IOException {
        List<Row> sample = new ArrayList<>();
        long cells = 0;
        Row row;
        while (sample.size() < SAMPLE_ROWS
                && (cells < SAMPLE_CELLS || sample.size() < 2)
                && (row = source.next()) != null) {
            sample.add(row);
            cells += row.cells().size();
        }
        TableLayout layout = new LayoutDetector(source, sample, need).find();
        return new TableReader(source, layout, need, budget).readRows(sample.listIterator(layout.firstData()));
    }

    private Table readRows(Iterator<Row> sampled) throws IOException {
        Deque<Row> last = new ArrayDeque<>();

        for (Row row = sampled.next(); row != null; row = sampled.hasNext() ? sampled.next() : source.next()) {
            last.add(row);
            if (last.size() > heldRows()) {
                take(last.remove(), false);
            }
        }
        while (!last.isEmpty() && !leaveOut(List.copyOf(last))) {
            take(last.remove(), last.isEmpty());
        }
        leaveOutFirstRows();
        findAmbiguousNumbers();
        Tally doubtful = new Tally();
        doubts.forEach((line, why) -> doubtful.add(source.lineName(line) + " " + why));
        List<String> notes = new ArrayList<>(layout.notes());
        Stream.of(
                        leftOut.clause("row", "left out as a summary or footnote"),
                        doubtful.clause(
                                "row",
                                "kept " + (isArray ? "in the array" : "as data") + ", but may be a summary to delete"),
                        remarks.clause("remark", "left out beside the table"),
                        skipped.clause(source.lineNoun(), "skipped as blank or a comment"))
                .flatMap(Optional::stream)
                .forEach(clause -> notes.add(source.sentence(clause)));
        notes.addAll(source.notes());
        return new Table(cells, names, !layout.names().isEmpty(), faults, source.lineNoun(), notes);
    }

    private int heldRows() {
        return Math.min(END_ROWS, 1 + SAMPLE_CELLS / Math.max(1, layout.width()));
    }

    private void leaveOutFirstRows() {
        int count = summaries.countLeading(first);
        for (Row row : first.subList(0, count)) {
            leftOut.add(source.lineName(row.line()) + " (" + quote(row.cell(row.indent())) + ")");
            doubts.remove(row.line());
        }
        cells.dropFirst(count);
    }

    /** Returns whether these rows, which end the table, are all summaries or footnotes. */
    private boolean leaveOut(List<Row> last) {
        List<String> found = summaries.describe(last, linesBefore(last.get(0)) > 0 && !previousDetached);
        for (int i = 0; i < found.size(); i++) {
            leftOut.add(source.lineName(last.get(i).line()) + " (" + found.get(i) + ")");
        }
        return !found.isEmpty();
    }

    private void take(Row row, boolean isLast) {
        // A blank row may have been a missing value, and closing it up moves the rows below.
        int gap = linesBefore(row);
        for (int line = row.line() - gap; line < row.line(); line++) {
            if (!source.isCommentedOut(line)) {
                skipped.add(source.lineName(line));
            }
        }
        previousDetached = gap > 0;
        Optional<String> subtotal = summaries.subtotal(row, afterSubtotal);
        if (subtotal.isPresent()) {
            leftOut.add(source.lineName(row.line()) + " (" + subtotal.get() + ")");
            afterSubtotal = cells.rows();
        } else {
            Row data = withoutRemark(row);
            if (data.extent() > 0 || row.extent() == 0) {
                summaries.doubt(data, isLast).ifPresent(why -> doubts.put(row.line(), why));
                checkWidth(data);
                add(data);
                if (cells.rows() <= heldRows()) {
                    first.add(data);
                }
            }
        }
        previous = row;
    }

    private int linesBefore(Row row) {
        return previous == null ? 0 : row.line() - source.lastLine(previous) - 1;
    }

    /** A cell that touches the table's edge is a remark only if it is a word, and no stray separator put it there. */
    private Row withoutRemark(Row row) {
        int right = layout.right();
        if (row.extent() <= right) {
            return row;
        }
        String next = row.cell(right);
        boolean padded = source.separator().isEmpty() || layout.cellsPerLine() >= row.extent();
        if (!next.isEmpty() && !((padded || next.startsWith("#")) && (Cells.isWord(next) || next.equals("#")))) {
            return row;
        }
        int column = right + new Row(0, row.cells().subList(right, row.extent())).indent();
        remarks.add(quote(row.cell(column)) + " at " + source.cellName(row.line(), column));
        return new Row(row.line(), row.cells().subList(0, right), row.typed());
    }

    private void findAmbiguousNumbers() {
        for (int column = 0; column < layout.width(); column++) {
            DecimalMarks.Ambiguity ambiguity = marks.unsettled(column);
            if (ambiguity != null) {
                Table.Fault fault = fault(
                        ambiguity.line(),
                        column,
                        "the ambiguous " + quote(ambiguity.cell()) + ", which may be a fraction or thousands; "
                                + "save it without thousands separators, or with a fourth decimal");
                faults.first().putIfAbsent(column, fault);
                faults.firstText().putIfAbsent(column, fault);
            }
        }
    }

    private void checkWidth(Row row) {
        boolean isText = source.separator().isPresent();
        int margin = layout.labelled() ? layout.left() - 1 : layout.left();
        if (row.indent() < margin || (!isText && row.extent() > layout.right())) {
            int column = row.indent() < margin ? row.indent() : row.extent() - 1;
            throw source.refusal(source.cellName(row.line(), column) + " holds " + quote(row.cell(column))
                    + " outside the table's columns");
        }
        if (isText && (row.extent() > layout.right() || row.cells().size() < layout.right())) {
            boolean maybeDecimal = source.separator().equals(Optional.of(Separator.COMMA))
                    && Math.max(layout.right(), row.extent()) == 2;
            throw source.refusal(source.lineName(row.line()) + " has " + count(row.extent(), "value") + ", starting "
                    + quote(row.cell(row.indent())) + ", but the table has " + count(layout.right(), "column")
                    + (maybeDecimal ? " (if the commas are decimal commas, put a name above the column)" : ""));
        }
    }

    private void add(Row row) {
        Cancellation.check();
        budget.claim(layout.width());
        cells.add(row, layout.left());
        for (int column = 0; column < layout.width(); column++) {
            String cell = row.cell(layout.left() + column);
            if (Double.isNaN(cells.number(cells.rows() - 1, column))) {
                faults.first().computeIfAbsent(column, at -> fault(row.line(), at, Cells.describe(cell)));
                if (!faults.firstText().containsKey(column) && !Cells.isMissing(cell)) {
                    faults.firstText().put(column, fault(row.line(), column, Cells.describe(cell)));
                }
            } else if (!row.typed().get(layout.left() + column)) {
                marks.observe(row.line(), column, cell);
            }
        }
    }

    private Table.Fault fault(int line, int column, String content) {
        String name = layout.names().isEmpty() ? "" : " (" + quote(names.get(column)) + ")";
        return new Table.Fault(
                line,
                column,
                source.sentence(source.cellName(line, layout.left() + column) + name + " holds " + content));
    }
}
