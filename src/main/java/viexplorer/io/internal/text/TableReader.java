package viexplorer.io.internal.text;

import static viexplorer.base.BadInputException.quote;
import static viexplorer.io.internal.Messages.count;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import viexplorer.base.Cancellation;
import viexplorer.io.internal.MemoryBudget;

/** Turns rows of cells into a table of numbers, keeping of the other cells only the first in each column. */
final class TableReader {
    private static final int SAMPLE_ROWS = 200;
    private static final int SAMPLE_CELLS = 200_000;
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt|mean|average):?");

    private final RowSource source;
    private final TableLayout layout;
    private final MemoryBudget budget;
    private final List<String> names;
    private final NumberBlocks values = new NumberBlocks();
    private final DecimalMarks marks;
    private final Map<Integer, Table.Fault> faults = new HashMap<>();
    private int rows;

    private TableReader(RowSource source, TableLayout layout, MemoryBudget budget) {
        this.source = source;
        this.layout = layout;
        this.budget = budget;
        names = distinct(layout.names(), layout.left());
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
        return new TableReader(source, layout, budget).readRows(sample.listIterator(layout.firstData()));
    }

    private Table readRows(Iterator<Row> sampled) throws IOException {
        List<String> notes = new ArrayList<>(layout.notes());
        Row row = sampled.next();
        boolean gapNoted = false;
        while (row != null) {
            Row following = sampled.hasNext() ? sampled.next() : source.next();
            if (following == null
                    && rows > 1
                    && TOTAL.matcher(row.cell(row.indent())).matches()) {
                notes.add(source.sentence(source.lineName(row.line()) + " was left out as a row of totals"));
            } else {
                checkWidth(row);
                add(row);
            }
            // A blank row may have been a missing value, and closing it up moves the rows below.
            if (!gapNoted && following != null && following.line() > source.lastLine(row) + 1) {
                gapNoted = true;
                notes.add(source.sentence(source.lineName(source.lastLine(row) + 1)
                        + " is blank or a comment and was skipped, as were any others like it"));
            }
            row = following;
        }
        for (int column = 0; column < layout.width(); column++) {
            DecimalMarks.Ambiguity ambiguity = marks.unsettled(column);
            if (ambiguity != null) {
                faults.putIfAbsent(
                        column,
                        fault(
                                ambiguity.line(),
                                column,
                                "the ambiguous " + quote(ambiguity.cell())
                                        + ", which may be a fraction or thousands; "
                                        + "save it without thousands separators, or with a fourth decimal"));
            }
        }
        notes.addAll(source.notes());
        return new Table(rows, layout.width(), names, values, faults, List.copyOf(notes));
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
        rows++;
        for (int column = 0; column < layout.width(); column++) {
            String cell = row.cell(layout.left() + column);
            double value = Cells.number(cell);
            values.add(value);
            if (Double.isNaN(value)) {
                faults.computeIfAbsent(column, at -> fault(row.line(), at, Cells.describe(cell)));
            } else if (!row.typed().get(layout.left() + column)) {
                marks.observe(row.line(), column, cell);
            }
        }
    }

    private Table.Fault fault(int line, int column, String content) {
        String name = names.isEmpty() ? "" : " (" + quote(names.get(column)) + ")";
        return new Table.Fault(
                line,
                column,
                source.sentence(source.cellName(line, layout.left() + column) + name + " holds " + content));
    }

    /** Names that can be typed and told apart; a name that the file has once is never changed to make room. */
    private static List<String> distinct(List<String> cells, int left) {
        List<String> plain = cells.stream()
                .map(cell -> Normalizer.normalize(cell, Normalizer.Form.NFC).replaceAll("[\\p{Cntrl}]+", " "))
                .toList();
        Set<String> reserved = new HashSet<>(plain);
        Set<String> used = new HashSet<>();
        List<String> names = new ArrayList<>();
        for (String cell : plain) {
            String name = cell;
            if (cell.isEmpty() || !used.add(cell)) {
                String place = "column " + (left + names.size() + 1);
                name = cell.isEmpty() ? place : cell + " (" + place + ")";
                while (!reserved.add(name)) {
                    name += "'";
                }
            }
            names.add(name);
        }
        return List.copyOf(names);
    }
}
