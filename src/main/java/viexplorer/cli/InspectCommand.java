package viexplorer.cli;

import static viexplorer.base.BadInputException.quote;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.io.ArrayFile;
import viexplorer.io.ArrayReference;
import viexplorer.io.DataColumn;
import viexplorer.io.DataColumn.Kind;
import viexplorer.io.DataTable;
import viexplorer.io.NamedArray;
import viexplorer.io.Role;
import viexplorer.io.internal.Messages;

@Command(
        name = "inspect",
        description =
                "Lists the arrays in a file with a guess at A, b and the truth, and how a table's columns are read.")
final class InspectCommand extends Subcommand {
    /** Anything wider without a header is taken for a matrix, whose columns nobody wants listed. */
    private static final int MOST_UNNAMED_COLUMNS = 30;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "CSV, text, .xlsx, .mat, .npy, .npz, .mtx or LIBSVM, also as .gz. FILE#NAME picks an array or a sheet.")
    private String file = "";

    @Option(names = "--json", description = "Print one JSON object and nothing else.")
    private boolean json;

    @Override
    public Integer call() {
        ArrayReference reference = ArrayReference.parse(file);
        Optional<DataTable> table = table(reference);
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        List<String> text = new ArrayList<>();
        Set<String> notes = new LinkedHashSet<>();
        try {
            ArrayFile contents = ArrayFile.read(reference.file());
            List<NamedArray> arrays =
                    reference.name().isEmpty() ? contents.arrays() : List.of(contents.array(reference.name()));
            text.add(listArrays(contents, arrays, root.putArray("arrays")));
            contents.skipped().forEach(root.putArray("skipped")::add);
            text.addAll(contents.skipped());
            notes.addAll(contents.notes());
            table = table.filter(found -> found.hasHeader() || found.names().size() <= MOST_UNNAMED_COLUMNS);
            table.filter(DataTable::hasHeader).ifPresent(found -> notes.addAll(found.notes()));
        } catch (BadInputException noArray) {
            notes.addAll(table.filter(InspectCommand::isSurelyTable)
                    .orElseThrow(() -> noArray)
                    .notes());
            root.putArray("arrays");
            root.putArray("skipped").add(noArray.sentence());
        }
        table.ifPresent(found -> text.add((text.isEmpty() ? "" : "\n") + listColumns(found, root)));
        notes.forEach(root.putArray("notes")::add);
        notes.forEach(err()::println);
        out().println(json ? root.toString() : String.join("\n", text));
        return Commands.DONE;
    }

    private static Optional<DataTable> table(ArrayReference reference) {
        try {
            return Optional.of(DataTable.read(reference))
                    .filter(table -> table.names().size() > 1);
        } catch (BadInputException notATable) {
            return Optional.empty();
        }
    }

    /** Bare numbers with a gap or a stray word are a faulty matrix. */
    private static boolean isSurelyTable(DataTable table) {
        return table.hasHeader()
                || table.columns().stream()
                        .anyMatch(column -> !EnumSet.of(Kind.NUMBERS, Kind.EMPTY, Kind.FAULTY)
                                .contains(column.kind()));
    }

    private static String listColumns(DataTable table, ObjectNode root) {
        ArrayNode list =
                root.put("rows", table.rows()).put("header", table.hasHeader()).putArray("columns");
        List<List<String>> rows = new ArrayList<>(List.of(List.of("column", "read as", "in a regression", "begins")));
        List<String> faults = new ArrayList<>();
        for (DataColumn column : table.columns()) {
            Optional<String> fault = table.firstText(column.name()).filter(any -> column.kind() == Kind.FAULTY);
            fault.ifPresent(faults::add);
            ObjectNode node = list.addObject()
                    .put("name", column.name())
                    .put("kind", column.kind().id())
                    .put("missing", column.missing())
                    .put("constant", isConstant(table, column))
                    .put("fault", fault.orElse(null));
            column.levels().forEach(node.putArray("levels")::add);
            rows.add(List.of(column.name(), column.reading(), use(table, column), column.beginning()));
        }
        String title =
                "A table of " + Messages.count(table.rows(), "row") + (table.hasHeader() ? ":" : ", without a header:");
        return Stream.concat(Stream.of(title, SolveText.aligned(rows)), faults.stream())
                .collect(Collectors.joining("\n"));
    }

    private static boolean isConstant(DataTable table, DataColumn column) {
        return column.canPredict()
                && Arrays.stream(table.values(column.name()))
                                .filter(Double::isFinite)
                                .distinct()
                                .limit(2)
                                .count()
                        == 1;
    }

    private static String use(DataTable table, DataColumn column) {
        if (!column.canPredict()) {
            return column.kind() == Kind.FAULTY ? "refused unless ignored" : "left out";
        }
        if (isConstant(table, column)) {
            return "constant";
        }
        if (column.kind() == Kind.CATEGORY) {
            return Messages.count(column.levels().size() - 1L, "column") + " of 0 and 1, against "
                    + quote(column.levels().get(0));
        }
        return table.looksLikeRowNumbers(column.name()) ? "used, but may number the rows" : "used";
    }

    private static String listArrays(ArrayFile contents, List<NamedArray> arrays, ArrayNode list) {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("name", "shape", "storage", "sum", "first row", "guess")));
        for (NamedArray array : arrays) {
            String guess = Stream.of(Role.values())
                    .filter(role -> contents.guess(role)
                            .filter(guessed -> guessed.name().equals(array.name()))
                            .isPresent())
                    .map(role -> role.name().toLowerCase(Locale.ROOT))
                    .findFirst()
                    .orElse("");
            ObjectNode node = list.addObject()
                    .put("name", array.name())
                    .put("rows", array.rows())
                    .put("columns", array.columns());
            node.set("sum", SolveJson.number(array.sum()));
            node.set("firstRowSum", SolveJson.number(array.firstRowSum()));
            node.put("sparse", array.isSparse()).put("guess", guess.isEmpty() ? null : guess);
            rows.add(List.of(
                    array.name(),
                    array.rows() + "×" + array.columns(),
                    array.isSparse() ? "sparse" : "dense",
                    Numbers.brief(array.sum(), 10),
                    Numbers.brief(array.firstRowSum(), 10),
                    guess));
        }
        return SolveText.aligned(rows);
    }
}
