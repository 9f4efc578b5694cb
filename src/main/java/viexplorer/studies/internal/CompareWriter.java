package viexplorer.studies.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.experiment.Variant;
import viexplorer.io.Sheet;
import viexplorer.io.internal.latex.LatexFile;
import viexplorer.io.internal.latex.LatexText;
import viexplorer.studies.Trial;
import viexplorer.studies.internal.CompareTable.Column;

/** A comparison's table as CSV, as Markdown, as booktabs and for the terminal. */
public record CompareWriter(CompareTable table) {
    private static final List<Column> COLUMNS = List.of(Column.values());

    /** Further cases go into further blocks, under the first. */
    private static final int CASES_ABREAST = 4;

    /** Unrounded, and with the count of runs that converged. A cost is empty where half of the runs or more did not finish. */
    public Sheet sheet() {
        List<String> header = new ArrayList<>(List.of("label"));
        table.places()
                .forEach(place -> Stream.of(
                                "iterations",
                                "evaluations",
                                table.heading(place, Column.ANSWER).toLowerCase(Locale.ROOT),
                                "seconds",
                                "runs",
                                "converged")
                        .forEach(name -> header.add(within(place, name))));
        List<List<Object>> rows = new ArrayList<>();
        for (Variant curve : table.plan().curves()) {
            List<Object> row = new ArrayList<>(List.of(curve.label()));
            table.places().forEach(place -> {
                COLUMNS.forEach(column -> row.add(table.value(curve, place, column)));
                Collection<Trial> trials =
                        table.result().cell(curve, place).trials().values();
                row.addAll(List.of(
                        trials.size(), trials.stream().filter(Trial::converged).count()));
            });
            rows.add(row);
        }
        return new Sheet(header, rows);
    }

    public String markdown() {
        StringBuilder text = new StringBuilder();
        for (List<Integer> block : blocks(CASES_ABREAST)) {
            text.append(markdownRow(
                            row("method", block, (place, column) -> within(place, table.heading(place, column)))))
                    .append("|---|" + "--:|".repeat(block.size() * COLUMNS.size()) + "\n");
            bodyOf(block).forEach(row -> text.append(markdownRow(row)));
            text.append('\n');
        }
        return text + table.notes().stream().map(CompareWriter::escaped).collect(Collectors.joining("\n\n", "", "\n"));
    }

    /** Compiles alone, and shrinks to the line where a paper takes it in. */
    public String latex() {
        List<List<Integer>> blocks = blocks(CASES_ABREAST);
        int columns = blocks.get(0).size() * COLUMNS.size();
        String notes = table.notes().stream().map(LatexText::of).collect(Collectors.joining(" "));
        return LatexFile.of("booktabs,graphicx", """
{\\setlength{\\tabcolsep}{0.45em}\\sbox0{%%
\\begin{tabular}{@{}l%s@{}}
\\toprule
%s\\bottomrule
\\end{tabular}}%%
\\sbox2{\\parbox{\\wd0}{\\usebox0\\par\\smallskip\\footnotesize\\raggedright %s\\strut}}%%
\\ifdefined\\viexploreralone\\fboxrule0pt\\fbox{\\usebox2}\\else
\\resizebox{\\ifdim\\wd2>\\linewidth\\linewidth\\else\\wd2\\fi}{!}{\\usebox2}\\fi}
""".formatted(
                        "r".repeat(columns),
                        blocks.stream().map(this::latexBlock).collect(Collectors.joining("\\midrule\n")),
                        notes));
    }

    /** A block for each case, in columns that line up. */
    public String plain() {
        StringBuilder text = new StringBuilder();
        for (List<Integer> block : blocks(1)) {
            String label = table.plan().cases().label(block.get(0));
            List<List<String>> rows = new ArrayList<>(bodyOf(block));
            rows.add(0, row(label.isEmpty() ? "method" : label, block, table::heading));
            int names = rows.stream().mapToInt(row -> row.get(0).length()).max().orElseThrow();
            for (List<String> row : rows) {
                text.append(String.format(
                                        Locale.ROOT, "%-" + names + "s" + " %10s".repeat(COLUMNS.size()), row.toArray())
                                .stripTrailing())
                        .append('\n');
            }
            text.append('\n');
        }
        return text + String.join("\n", table.notes());
    }

    private String latexBlock(List<Integer> block) {
        StringBuilder text = new StringBuilder();
        if (!table.plan().cases().equals(Cases.ONE)) {
            block.forEach(place -> text.append(" & \\multicolumn{" + COLUMNS.size() + "}{c}{"
                    + LatexText.of(table.plan().cases().label(place)) + "}"));
            text.append(" \\\\\n");
            IntStream.range(0, block.size())
                    .forEach(i -> text.append(
                            "\\cmidrule(l){" + (2 + i * COLUMNS.size()) + "-" + (1 + (i + 1) * COLUMNS.size()) + "}"));
            text.append('\n');
        }
        text.append(LatexFile.row(row("method", block, table::heading))).append("\\midrule\n");
        bodyOf(block).forEach(row -> text.append(LatexFile.row(row)));
        return text.toString();
    }

    private List<List<Integer>> blocks(int abreast) {
        return List.copyOf(table.places()
                .boxed()
                .collect(Collectors.groupingBy(place -> place / abreast, TreeMap::new, Collectors.toList()))
                .values());
    }

    private List<List<String>> bodyOf(List<Integer> block) {
        return table.plan().curves().stream()
                .map(curve -> row(curve.label(), block, (place, column) -> table.text(curve, place, column)))
                .toList();
    }

    private static List<String> row(String name, List<Integer> block, BiFunction<Integer, Column, String> cell) {
        return Stream.concat(
                        Stream.of(name),
                        block.stream().flatMap(place -> COLUMNS.stream().map(column -> cell.apply(place, column))))
                .toList();
    }

    private String within(int place, String heading) {
        String label = table.plan().cases().label(place);
        return label.isEmpty() ? heading : label + ": " + heading;
    }

    private static String markdownRow(List<String> cells) {
        return cells.stream().map(CompareWriter::escaped).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0").replaceAll("\\R", " ");
    }
}
