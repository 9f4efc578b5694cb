package viexplorer.problems.internal;

import static viexplorer.base.BadInputException.quote;
import static viexplorer.io.internal.Messages.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.io.DataColumn;
import viexplorer.io.DataColumn.Kind;
import viexplorer.io.DataTable;

/** The complete rows of a table as a response and columns of numbers, with a note on all that was left out or recoded. */
public final class DesignMatrix {
    private static final int NAMES_SHOWN = 6;

    private final DataTable table;
    private final String response;
    private final int[] rows;
    private final List<String> names = new ArrayList<>();
    private final List<Supplier<double[]>> columns = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Set<String> takenNames;

    /** Refuses an unknown name, a stray word among numbers, and a choice that leaves nothing to fit. */
    public DesignMatrix(DataTable table, String wantedResponse, List<String> ignored) {
        this.table = table;
        response = table.resolve(wantedResponse);
        takenNames = new HashSet<>(table.names());
        Set<String> unused = ignored.stream()
                .map(name -> table.find(name)
                        .orElseThrow(() ->
                                new BadInputException("The table has no column named " + quote(name) + " to ignore.")))
                .collect(Collectors.toSet());
        List<DataColumn> chosen = table.columns().stream()
                .filter(column -> column.name().equals(response) || !unused.contains(column.name()))
                .toList();
        chosen.forEach(this::check);
        notes.addAll(table.notes());
        if (!response.equals(wantedResponse) && table.hasHeader()) {
            notes.add("The column " + quote(response) + " was taken for the response " + quote(wantedResponse) + ".");
        }
        rows = completeRows(chosen.stream()
                .filter(column -> column.canPredict() && column.missing() > 0)
                .toList());
        chosen.stream()
                .filter(column -> column.canPredict() && !column.name().equals(response))
                .forEach(this::add);
        if (names.isEmpty()) {
            throw new BadInputException("No column is left to predict " + quote(response) + " from.");
        }
        note(
                table.names().stream()
                        .filter(name -> unused.contains(name) && !name.equals(response))
                        .toList(),
                "ignored, as asked");
        note(chosen, Kind.LOGICAL, "read as 1 for True and 0 for False");
        note(chosen, Kind.LABELS, "left out as labels, with too many different texts for a category");
        note(chosen, Kind.REMARKS, "left out as remarks");
        note(chosen, Kind.EMPTY, "left out as empty");
        note(
                chosen.stream()
                        .map(DataColumn::name)
                        .filter(name -> !name.equals(response) && table.looksLikeRowNumbers(name))
                        .toList(),
                "fitted, but may only number the rows");
    }

    public String response() {
        return response;
    }

    public double[] b() {
        return complete(response);
    }

    /** The predictors; a category's are named like {@code group=v}. */
    public List<String> names() {
        return List.copyOf(names);
    }

    public int rows() {
        return rows.length;
    }

    /** A new array each time. */
    public double[] column(int index) {
        return columns.get(index).get();
    }

    /** A {@code centred} fit has an intercept, which leaves a constant column nothing to explain. */
    public List<String> notes(boolean centred) {
        List<String> constant = IntStream.range(0, names.size())
                .filter(j -> centred && isConstant(column(j)))
                .mapToObj(names::get)
                .toList();
        if (constant.size() == names.size()) {
            throw new BadInputException(
                    "Every predictor is constant, so nothing is left to predict " + quote(response) + " from.");
        }
        return Stream.concat(notes.stream(), sentence(constant, "found constant, with a coefficient of 0").stream())
                .toList();
    }

    private static boolean isConstant(double[] column) {
        return Arrays.stream(column).allMatch(value -> value == column[0]);
    }

    private void check(DataColumn column) {
        if (column.kind() == Kind.FAULTY || (column.name().equals(response) && !column.isQuantity())) {
            throw new BadInputException(table.firstText(column.name())
                    .orElse("The response " + quote(response) + " holds next to no values."));
        }
    }

    private int[] completeRows(List<DataColumn> withGaps) {
        BitSet incomplete = new BitSet();
        for (DataColumn column : withGaps) {
            double[] values = table.values(column.name());
            IntStream.range(0, values.length)
                    .filter(row -> Double.isNaN(values[row]))
                    .forEach(incomplete::set);
        }
        int[] complete = IntStream.range(0, table.rows())
                .filter(row -> !incomplete.get(row))
                .toArray();
        if (!incomplete.isEmpty()) {
            String gaps = some(withGaps.stream()
                    .sorted(Comparator.comparingInt(DataColumn::missing).reversed())
                    .map(column -> column.missing() + " in " + quote(column.name()))
                    .toList());
            if (complete.length < 2) {
                throw new BadInputException(
                        "Missing values (" + gaps + ") leave " + count(complete.length, "complete row")
                                + ", too few to fit; ignore the columns with the most gaps.");
            }
            int lost = incomplete.cardinality();
            notes.add(count(lost, "row") + " of " + table.rows() + (lost == 1 ? " was" : " were")
                    + " left out for missing values (" + gaps + "), " + (lost == 1 ? "at " : "the first at ")
                    + table.place(incomplete.nextSetBit(0)) + ".");
        }
        return complete;
    }

    private void add(DataColumn column) {
        if (column.kind() != Kind.CATEGORY) {
            names.add(column.name());
            columns.add(() -> complete(column.name()));
            return;
        }
        // A level that only incomplete rows have gets no column, and is not the baseline either.
        double[] codes = complete(column.name());
        int[] present = Arrays.stream(codes)
                .mapToInt(code -> (int) code)
                .distinct()
                .sorted()
                .toArray();
        for (int level : Arrays.copyOfRange(present, 1, present.length)) {
            String name = column.name() + "=" + column.levels().get(level).replaceAll("\\p{Cntrl}+", " ");
            while (!takenNames.add(name)) {
                name += "'";
            }
            names.add(name);
            columns.add(() ->
                    Arrays.stream(codes).map(code -> code == level ? 1 : 0).toArray());
        }
        List<String> levels = Arrays.stream(present)
                .mapToObj(level -> quote(column.levels().get(level)))
                .toList();
        notes.add("The category " + quote(column.name())
                + (levels.size() == 1
                        ? " was left out, since it has just 1 level, " + levels.get(0) + "."
                        : " has " + levels.size() + " levels and became " + count(levels.size() - 1, "column")
                                + " of 0 and 1, for " + some(levels.subList(1, levels.size())) + " against "
                                + levels.get(0) + "."));
    }

    private double[] complete(String name) {
        double[] all = table.values(name);
        return Arrays.stream(rows).mapToDouble(row -> all[row]).toArray();
    }

    private void note(List<DataColumn> chosen, Kind kind, String fate) {
        note(
                chosen.stream()
                        .filter(column -> column.kind() == kind)
                        .map(DataColumn::name)
                        .toList(),
                fate);
    }

    private void note(List<String> affected, String fate) {
        sentence(affected, fate).ifPresent(notes::add);
    }

    private static Optional<String> sentence(List<String> affected, String fate) {
        return affected.isEmpty()
                ? Optional.empty()
                : Optional.of(count(affected.size(), "column") + (affected.size() == 1 ? " was " : " were ") + fate
                        + ": "
                        + some(affected.stream().map(BadInputException::quote).toList()) + ".");
    }

    private static String some(List<String> items) {
        return items.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
                + (items.size() > NAMES_SHOWN ? " and " + (items.size() - NAMES_SHOWN) + " more" : "");
    }
}
