package viexplorer.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.base.Numbers;
import viexplorer.experiment.Kinds;
import viexplorer.experiment.Reading;
import viexplorer.experiment.ResultColumn;
import viexplorer.experiment.Setup;
import viexplorer.io.Sheet;
import viexplorer.problems.Problem;

/** What {@code solve} prints for a reader. */
final class SolveText {
    private SolveText() {}

    static String of(Setup setup, Problem problem, List<Solved> runs) {
        List<ResultColumn> columns = ResultColumn.of(setup);
        List<List<String>> rows = new ArrayList<>(List.of(prefixed(
                "method",
                Stream.concat(
                        columns.stream().map(ResultColumn::label),
                        Kinds.readings(problem).stream().map(Reading::label)))));
        runs.forEach(run -> rows.add(prefixed(
                run.label(),
                Stream.concat(
                        columns.stream().map(column -> column.text(run.report())),
                        run.report().readings().stream().map(reading -> Numbers.brief(reading.value(), 6))))));
        List<String> blocks = new ArrayList<>(List.of(aligned(rows)));
        blocks.add(runs.stream()
                .filter(run -> !run.report().message().isEmpty())
                .collect(Collectors.groupingBy(
                        run -> run.report().message(),
                        LinkedHashMap::new,
                        Collectors.mapping(Solved::label, Collectors.joining(", "))))
                .entrySet()
                .stream()
                .map(labelsByMessage -> labelsByMessage.getValue() + ": " + labelsByMessage.getKey())
                .collect(Collectors.joining("\n")));
        if (Outputs.regression(problem).isPresent()) {
            blocks.add("The same fit minimises ½‖Ax − b‖² + λ‖x‖₁, with the scaled columns as A.");
            blocks.add("Coefficients in the table's units:\n" + aligned(Outputs.solutions(problem, runs)));
        }
        runs.forEach(run -> run.check()
                .ifPresent(check -> blocks.add((run.entry().lane().variant().isPlain() ? "" : run.label() + ": ")
                        + check.verdict() + "\n"
                        + aligned(check.findings().stream()
                                .map(finding -> List.of(
                                        "  " + finding.name(), finding.verdict().label(), finding.detail()))
                                .toList()))));
        return blocks.stream().filter(block -> !block.isEmpty()).collect(Collectors.joining("\n\n"));
    }

    static String aligned(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(i ->
                                row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .collect(Collectors.joining("\n"));
    }

    private static String aligned(Sheet sheet) {
        Stream<List<String>> body = sheet.rows().stream()
                .map(row -> row.stream()
                        .map(cell -> cell instanceof Double number ? Numbers.brief(number, 7) : cell.toString())
                        .toList());
        return aligned(Stream.concat(Stream.of(sheet.header()), body).toList());
    }

    private static List<String> prefixed(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }
}
