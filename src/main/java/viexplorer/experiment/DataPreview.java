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
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.io.ArrayFile;
import viexplorer.io.ArrayReference;
import viexplorer.io.DataTable;
import viexplorer.io.NamedArray;
import viexplorer.io.Role;

/** What some data files hold, with a guess at the problem that they pose, for the user to confirm. */
public record DataPreview(List<Entry> arrays, Optional<Columns> table, Map<Role, Entry> guesses, List<String> notes) {
    private static final int VALUES_SHOWN = 4;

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
     * A table with a header.
     *
     * @param firstValues how each column of numbers begins
     * @param unwanted the columns that look like no predictors: text, or row numbers
     */
    public record Columns(
            ArrayReference reference,
            int rows,
            List<String> names,
            Map<String, String> firstValues,
            List<String> unwanted) {
        public List<String> numeric() {
            return names.stream().filter(firstValues::containsKey).toList();
        }

        /** A column named like a response, or else the last. */
        public String likelyResponse() {
            List<String> numeric = numeric();
            return numeric.stream()
                    .filter(name -> name.matches("(?i)y|b|response|target|outcome"))
                    .findFirst()
                    .orElse(numeric.get(numeric.size() - 1));
        }
    }

    public static DataPreview read(List<Path> files) {
        Map<NamedArray, Entry> entries = new LinkedHashMap<>();
        List<String> notes = new ArrayList<>();
        Optional<Columns> table = files.size() == 1 ? columns(files.get(0), notes) : Optional.empty();
        for (Path file : files) {
            try {
                ArrayFile contents = ArrayFile.read(file);
                for (NamedArray array : contents.arrays()) {
                    // An array that is alone in its file is best known by the file's name.
                    boolean alone =
                            contents.arrays().size() == 1 && contents.skipped().equals(contents.notes());
                    NamedArray known = alone
                            ? new NamedArray(
                                    String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""), array.values())
                            : array;
                    entries.put(
                            known, entry(new ArrayReference(file.toAbsolutePath(), alone ? "" : array.name()), array));
                }
                notes.addAll(table.isPresent() ? List.of() : contents.skipped());
            } catch (BadInputException e) {
                if (table.isEmpty()) {
                    throw e;
                }
            }
        }
        Map<Role, Entry> guesses = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            ArrayFile.guess(List.copyOf(entries.keySet()), role)
                    .map(entries::get)
                    .ifPresent(entry -> guesses.put(role, entry));
        }
        return new DataPreview(List.copyOf(entries.values()), table, guesses, List.copyOf(notes));
    }

    /** The kinds of problem that the files could pose, the likeliest first. */
    public List<Source> sources() {
        List<Source> sources = new ArrayList<>();
        table.ifPresent(any -> sources.add(Source.TABLE));
        boolean hasMatrix = arrays.stream().anyMatch(entry -> !entry.isVector());
        if (hasMatrix) {
            sources.add(Source.ARRAYS);
        }
        if (arrays.stream().anyMatch(Entry::isVector)) {
            sources.addAll(hasMatrix ? List.of(Source.SIGNAL) : List.of(Source.SIGNAL, Source.ARRAYS));
        }
        return sources;
    }

    private static Entry entry(ArrayReference reference, NamedArray array) {
        String values = array.columns() == 1
                ? firstValues(array.rows(), i -> array.values().get(i, 0))
                : firstValues(array.columns(), i -> array.values().get(0, i));
        return new Entry(reference, array.name(), array.rows(), array.columns(), array.isSparse(), array.sum(), values);
    }

    private static String firstValues(double[] column) {
        return firstValues(column.length, i -> column[i]);
    }

    private static String firstValues(int count, IntToDoubleFunction value) {
        return IntStream.range(0, Math.min(VALUES_SHOWN, count))
                .mapToObj(i -> Numbers.brief(value.applyAsDouble(i), 4))
                .collect(Collectors.joining("  ", "", count > VALUES_SHOWN ? "  …" : ""));
    }

    /** Empty where the file is not a table with a header and two numeric columns. */
    private static Optional<Columns> columns(Path file, List<String> notes) {
        ArrayReference reference = new ArrayReference(file.toAbsolutePath(), "");
        try {
            DataTable table = DataTable.read(reference);
            Map<String, String> numeric = table.names().stream()
                    .filter(table::isNumeric)
                    .collect(Collectors.toMap(name -> name, name -> firstValues(table.column(name))));
            if (numeric.size() < 2) {
                return Optional.empty();
            }
            notes.addAll(table.notes());
            table.names().stream()
                    .filter(name -> !table.isNumeric(name))
                    .forEach(name -> notes.add(faultOf(table, name)));
            return Optional.of(new Columns(
                    reference,
                    table.rows(),
                    table.names(),
                    numeric,
                    table.names().stream()
                            .filter(name -> !table.isNumeric(name) || table.looksLikeRowNumbers(name))
                            .toList()));
        } catch (BadInputException notATable) {
            return Optional.empty();
        }
    }

    private static String faultOf(DataTable table, String name) {
        try {
            table.column(name);
            return "";
        } catch (BadInputException e) {
            return e.sentence();
        }
    }
}
