package viexplorer.io.internal.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;
import viexplorer.base.Numbers;
import viexplorer.io.DataColumn;
import viexplorer.io.DataColumn.Kind;

/** Decides what kind of column one is, and turns its cells into numbers. */
public final class ColumnReader {
    private static final int MOST_LEVELS = 100;
    /** Text is a label once more than this share of its cells differ. */
    private static final double LABEL_SHARE = 0.8;

    private static final int CELLS_SHOWN = 4;
    private static final Pattern TRUE = Pattern.compile("(?i)true|wahr|vrai|verdadero");
    private static final Pattern FALSE = Pattern.compile("(?i)false|falsch|faux|falso");
    /** A number with a currency, a per cent sign, brackets or a unit, which is the group. */
    private static final Pattern WITH_UNIT =
            Pattern.compile("[+−(-]?\\p{Sc}? ?[+−-]?\\d[\\d., ]*+([%‰)\\p{Sc}-]?|[°\\p{L}/²³]{1,6})");

    /** A value beyond what could be measured, such as &lt;0.1. */
    private static final Pattern BOUND = Pattern.compile("^[<>≤≥~≈]=? ?[+−-]?[\\d.,]++$");

    private final Table table;
    private final CellGrid cells;
    private final int column;
    /** How often each text occurs, in sorted order; missing values are not among them. */
    private final SortedMap<String, Integer> texts = new TreeMap<>();

    private int numbers;

    public ColumnReader(Table table, int column) {
        this.table = table;
        this.column = column;
        cells = table.cells();
        Cancellation.check();
        Map<String, Integer> counts = new HashMap<>();
        for (int row = 0; row < cells.rows(); row++) {
            if (Double.isNaN(cells.number(row, column))) {
                counts.merge(cells.text(row, column), 1, Integer::sum);
            } else {
                numbers++;
            }
        }
        texts.putAll(counts);
        texts.keySet().removeIf(Cells::isMissing);
        // Beside Mild and Severe, None is a level, and so is a minus beside a plus.
        if (numbers == 0 && !texts.isEmpty() && !isLogical()) {
            counts.forEach((text, count) -> {
                if (text.equalsIgnoreCase("none") || (text.equals("-") && counts.containsKey("+"))) {
                    texts.put(text, count);
                }
            });
        }
    }

    public DataColumn describe() {
        Kind kind = kind();
        String beginning = IntStream.range(0, Math.min(CELLS_SHOWN, cells.rows()))
                .mapToObj(this::shown)
                .collect(Collectors.joining("  ", "", cells.rows() > CELLS_SHOWN ? "  …" : ""));
        return new DataColumn(
                table.names().get(column),
                kind,
                cells.rows() - numbers - words(),
                kind == Kind.CATEGORY ? List.copyOf(texts.keySet()) : List.of(),
                beginning);
    }

    /** Numbers, 1 and 0 for True and False, or the index of each row's level; NaN where a value is missing. */
    public double[] values() {
        if (texts.isEmpty()) {
            return cells.numbers(column, 0);
        }
        boolean logical = isLogical();
        Map<String, Double> codes = new HashMap<>();
        texts.keySet()
                .forEach(text -> codes.put(text, logical ? (TRUE.matcher(text).matches() ? 1.0 : 0.0) : codes.size()));
        return IntStream.range(0, cells.rows())
                .mapToDouble(row -> codes.getOrDefault(cells.text(row, column), Double.NaN))
                .toArray();
    }

    private Kind kind() {
        int words = words();
        if (numbers + words == 0) {
            return Kind.EMPTY;
        }
        boolean sparse = 2 * (numbers + words) < cells.rows();
        boolean nameless = table.hasHeader() && isNameless(column);
        if ((sparse && nameless)
                || ((sparse || endsEarly() || (nameless && numbers < cells.rows())) && followsEmptyColumn())) {
            return Kind.REMARKS;
        }
        if (words == 0) {
            return table.firstText(column).isEmpty() ? Kind.NUMBERS : Kind.FAULTY;
        }
        if (numbers == 0 && isLogical()) {
            return Kind.LOGICAL;
        }
        if (numbers >= words
                || areMistypedValues()
                || (numbers > 0 && texts.keySet().stream().anyMatch(BOUND.asPredicate()))) {
            return Kind.FAULTY;
        }
        if (sparse) {
            return Kind.REMARKS;
        }
        if (texts.size() > MOST_LEVELS || texts.size() > LABEL_SHARE * words) {
            return Kind.LABELS;
        }
        return numbers == 0 ? Kind.CATEGORY : Kind.FAULTY;
    }

    /** Whether a nameless empty column parts this one from the table. */
    private boolean followsEmptyColumn() {
        return IntStream.range(1, column).anyMatch(before -> isNameless(before) && isEmptyFrom(0, before));
    }

    /** Whether the cells stop well above the table's end, as those of a smaller table beside it do. */
    private boolean endsEarly() {
        return isEmptyFrom(Math.min(numbers + words(), Math.max(0, cells.rows() - 2)), column);
    }

    private boolean isEmptyFrom(int first, int at) {
        return IntStream.range(first, cells.rows())
                .allMatch(row -> Double.isNaN(cells.number(row, at))
                        && cells.text(row, at).isEmpty());
    }

    private boolean isNameless(int at) {
        return table.names().get(at).matches("column \\d+");
    }

    private boolean isLogical() {
        return texts.keySet().stream().allMatch(ColumnReader::isTruthValue);
    }

    private static boolean isTruthValue(String text) {
        return TRUE.matcher(text).matches() || FALSE.matcher(text).matches();
    }

    /** Whether most texts are values after all: True and False with a stray word, formulas, or numbers with one unit. */
    private boolean areMistypedValues() {
        Map<String, Integer> byForm = new HashMap<>();
        texts.forEach((text, count) -> {
            Matcher quantity = WITH_UNIT.matcher(text);
            if (isTruthValue(text) || text.startsWith("=") || Cells.isInfinite(text) || Cells.isComplex(text)) {
                byForm.merge("", count, Integer::sum);
            } else if (quantity.matches() && !quantity.group(1).matches("st|nd|rd|th")) {
                byForm.merge(quantity.group(1), count, Integer::sum);
            }
        });
        int known = words() - texts.getOrDefault(CellGrid.OTHER_TEXT, 0);
        return byForm.values().stream().anyMatch(count -> count > LABEL_SHARE * known);
    }

    private int words() {
        return texts.values().stream().mapToInt(Integer::intValue).sum();
    }

    private String shown(int row) {
        double value = cells.number(row, column);
        if (!Double.isNaN(value)) {
            return Numbers.brief(value, 4);
        }
        String quoted = BadInputException.quote(cells.text(row, column));
        return cells.text(row, column).isEmpty() ? "–" : quoted.substring(1, quoted.length() - 1);
    }
}
