package viexplorer.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import viexplorer.base.Numbers;
import viexplorer.io.ArrayFile;
import viexplorer.io.ArrayReference;
import viexplorer.io.NamedArray;
import viexplorer.io.Role;

@Command(name = "inspect", description = "Lists the arrays in a file, and guesses which are A, b and the truth.")
final class InspectCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description = "CSV, text, .xlsx, .mat, .npy, .npz or .mtx. FILE#NAME picks an array.")
    private String file = "";

    @Option(names = "--json", description = "Print one JSON object and nothing else.")
    private boolean json;

    @Override
    public Integer call() {
        ArrayReference reference = ArrayReference.parse(file);
        ArrayFile contents = ArrayFile.read(reference.file());
        List<NamedArray> arrays =
                reference.name().isEmpty() ? contents.arrays() : List.of(contents.array(reference.name()));
        contents.notes().forEach(err()::println);
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        ArrayNode list = root.putArray("arrays");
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
        contents.skipped().forEach(root.putArray("skipped")::add);
        out().println(
                        json
                                ? root.toString()
                                : Stream.concat(Stream.of(SolveText.aligned(rows)), contents.skipped().stream())
                                        .collect(Collectors.joining("\n")));
        return Commands.DONE;
    }
}
