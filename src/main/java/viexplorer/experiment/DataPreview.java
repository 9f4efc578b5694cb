package viexplorer.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.io.ArrayFile;
import viexplorer.io.ArrayReference;
import viexplorer.io.DataColumn;
import viexplorer.io.DataTable;
import viexplorer.io.NamedArray;
import viexplorer.io.Role;
import viexplorer.io.internal.InputFile;
import viexplorer.io.internal.RoleFinder;

/** What some data files hold, with a guess at the problem that they pose, for the user to confirm. */
public record DataPreview(List<Entry> arrays, Optional<Columns> table, Map<Role, Entry> guesses, List<String> notes) {
    private static final int VALUES_SHOWN = 4;
    private static final int MOST_SIGNAL_COLUMNS = 100;
    private static final int MOST_CELLS_KEPT_TWICE = 2_000_000;

    /** An array, without its values. */
    public record Entry(
            ArrayReference reference,
            String name,
            int rows,
            int columns,
            boolean sparse,
            double sum,
            String firstValues) {
        public boolean isVector() {
            return rows == 1 || columns == 1;
        }

        public int length() {
            return Math.max(rows, columns);
        }

        public String shape() {
            return rows + "×" + columns + (sparse ? " sparse" : "");
        }
    }

    /**
     * A table.
     *
     * @param firstValues how each column of numbers begins
     * @param unwanted the columns that look like no predictors: text that is no category, or row numbers
     * @param contents the table itself, which tells how each column is read
     */
    public record Columns(
            ArrayReference reference,
            int rows,
            List<String> names,
            Map<String, String> firstValues,
            List<String> unwanted,
            Optional<DataTable> contents) {
        public Columns(
                ArrayReference reference,
                int rows,
                List<String> names,
                Map<String, String> firstValues,
                List<String> unwanted) {
            this(reference, rows, names, firstValues, unwanted, Optional.empty());
        }

        public List<String> numeric() {
            return names.stream().filter(firstValues::containsKey).toList();
        }

        /** The numeric columns and those with a stray word, so that a faulty response is refused and not passed over. */
        public List<String> responses() {
            return contents.map(table -> table.columns().stream()
                            .filter(column -> column.isQuantity() || column.kind() == DataColumn.Kind.FAULTY)
                            .map(DataColumn::name)
                            .toList())
                    .orElseGet(this::numeric);
        }

        /** A column named like a response, or else the last that is not True and False. */
        public String likelyResponse() {
            List<String> responses = responses();
            List<String> flags = contents.stream()
                    .flatMap(table -> table.columns().stream())
                    .filter(column -> column.kind() == DataColumn.Kind.LOGICAL)
                    .map(DataColumn::name)
                    .toList();
            return Stream.of("(?i)y|response|target|outcome", "(?i)b")
                    .flatMap(pattern -> responses.stream().filter(name -> name.matches(pattern)))
                    .findFirst()
                    .or(() -> responses.stream()
                            .filter(name -> !flags.contains(name))
                            .reduce((earlier, later) -> later))
                    .orElse(responses.get(responses.size() - 1));
        }
    }

    public static DataPreview read(List<Path> files) {
        Optional<DataTable> table = files.size() == 1 ? table(files.get(0)) : Optional.empty();
        Map<NamedArray, Entry> entries = new LinkedHashMap<>();
        List<String> unusable = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (Path file : files) {
            try {
                ArrayFile contents = ArrayFile.read(file);
                // An array that is alone in its file is best known by the file's name.
                boolean alone =
                        contents.arrays().size() == 1 && contents.unusable().isEmpty();
                for (NamedArray array : contents.arrays()) {
                    entries.put(
                            alone ? new NamedArray(InputFile.stem(file), array.values()) : array,
                            entry(new ArrayReference(file.toAbsolutePath(), alone ? "" : array.name()), array));
                }
                unusable.addAll(contents.unusable());
                notes.addAll(contents.skipped());
            } catch (BadInputException e) {
                // Without a header and with a stray word, it is more likely a faulty matrix than a table.
                if (table.filter(found -> found.hasHeader() || !hasFault(found)).isEmpty()) {
                    throw e;
                }
            }
        }
        Map<Role, Entry> guesses = new EnumMap<>(Role.class);
        RoleFinder finder = new RoleFinder(List.copyOf(entries.keySet()), unusable);
        for (Role role : Role.values()) {
            finder.guess(role).map(entries::get).ifPresent(entry -> guesses.put(role, entry));
        }
        List<Entry> arrays = new ArrayList<>(entries.values());
        Optional<Columns> columns = table.map(found -> columns(files.get(0), found));
        table.filter(DataTable::hasHeader).ifPresent(found -> {
            List<Entry> signals = signals(files.get(0), found);
            arrays.addAll(signals);
            String likeliest = columns.orElseThrow().likelyResponse();
            signals.stream()
                    .filter(entry -> entry.name().equals(likeliest))
                    .forEach(entry -> guesses.putIfAbsent(Role.SIGNAL, entry));
        });
        return new DataPreview(
                List.copyOf(arrays),
                columns,
                guesses,
                entries.isEmpty() ? table.map(DataTable::notes).orElse(List.of()) : List.copyOf(notes));
    }

    /** The kinds of problem that the files could pose, the likeliest first. */
    public List<Source> sources() {
        List<Source> sources = new ArrayList<>();

        boolean hasMatrix = arrays.stream().anyMatch(entry -> !entry.isVector());
        if (hasMatrix) {
            sources.add(Source.ARRAYS);
        }
        if (arrays.stream().anyMatch(Entry::isVector)) {
            sources.addAll(hasMatrix ? List.of(Source.SIGNAL) : List.of(Source.SIGNAL, Source.ARRAYS));
        }

        table.ifPresent(columns -> sources.add(
                columns.contents().map(DataPreview::isLikelyRegression).orElse(true) ? 0 : sources.size(),
                Source.TABLE));
        return sources;
    }

    private static Entry entry(ArrayReference reference, NamedArray array) {
        String values = array.columns() == 1
                ? firstValues(array.rows(), i -> array.values().get(i, 0))
                : firstValues(array.columns(), i -> array.values().get(0, i));
        return new Entry(reference, array.name(), array.rows(), array.columns(), array.isSparse(), array.sum(), values);
    }

    private static String firstValues(int count, IntToDoubleFunction value) {
        return IntStream.range(0, Math.min(VALUES_SHOWN, count))
                .mapToObj(i -> Numbers.brief(value.applyAsDouble(i), 4))
                .collect(Collectors.joining("  ", "", count > VALUES_SHOWN ? "  …" : ""));
    }

    /** Empty where the file is not a table with a column of numbers and another beside it. */
    private static Optional<DataTable> table(Path file) {
        try {
            return Optional.of(DataTable.read(new ArrayReference(file.toAbsolutePath(), "")))
                    .filter(table -> table.names().size() > 1
                            && table.rows() > 1
                            && table.columns().stream().anyMatch(DataColumn::isQuantity))
                    .filter(table -> !isLargeMatrix(table));
        } catch (BadInputException notATable) {
            return Optional.empty();
        }
    }

    /** Numbers without a header are more often a matrix, and one column beside its time stamps is a signal. */
    private static boolean isLikelyRegression(DataTable table) {
        return table.hasHeader()
                && (hasFault(table)
                        || table.columns().stream()
                                        .filter(DataColumn::canPredict)
                                        .count()
                                > 1);
    }

    /** Keeping it as a table too would take the memory that it needs as an array. */
    private static boolean isLargeMatrix(DataTable table) {
        return !table.hasHeader()
                && (long) table.rows() * table.names().size() > MOST_CELLS_KEPT_TWICE
                && table.names().stream().allMatch(table::isNumeric);
    }

    private static boolean hasFault(DataTable table) {
        return table.columns().stream().anyMatch(column -> column.kind() == DataColumn.Kind.FAULTY);
    }

    private static Columns columns(Path file, DataTable table) {
        return new Columns(
                new ArrayReference(file.toAbsolutePath(), ""),
                table.rows(),
                table.names(),
                table.columns().stream()
                        .filter(DataColumn::isQuantity)
                        .collect(Collectors.toMap(DataColumn::name, DataColumn::beginning)),
                table.columns().stream()
                        .filter(column -> !column.canPredict() || table.looksLikeRowNumbers(column.name()))
                        .map(DataColumn::name)
                        .toList(),
                Optional.of(table));
    }

    /** The columns that are numbers without a gap, each as a vector of its own. */
    private static List<Entry> signals(Path file, DataTable table) {
        return table.names().stream()
                .filter(table::isNumeric)
                .limit(MOST_SIGNAL_COLUMNS)
                .map(name -> entry(
                        new ArrayReference(file.toAbsolutePath(), name),
                        new NamedArray(name, DMatrixRMaj.wrap(table.rows(), 1, table.column(name)))))
                .toList();
    }
}
