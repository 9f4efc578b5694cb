package viexplorer.studies;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import viexplorer.io.Sheet;
import viexplorer.solver.Method;

/** The comparison as CSV, as Markdown and as a LaTeX document. */
public final class PaperTables {
    private static final String TITLE = "The paper's experiment, redone";
    private static final List<Double> TOLERANCES = List.of(PaperStudy.TIGHT, PaperStudy.LOOSE);

    private static final Map<String, String> LATEX = Map.of(
            "α⁽¹⁾", "$\\alpha^{(1)}$",
            "α⁽²⁾", "$\\alpha^{(2)}$",
            "α", "$\\alpha$",
            "β", "$\\beta$",
            "ε", "$\\varepsilon$",
            "ζ", "$\\zeta$",
            "×", "$\\times$",
            "–", "--");
    private static final Pattern NOT_PLAIN = Pattern.compile("α⁽.⁾|[αβεζ×–]|(\\d[\\d.]*)e(-?\\d+)");

    private final Comparison comparison;

    public PaperTables(Comparison comparison) {
        this.comparison = comparison;
    }

    public Sheet sheet() {
        List<String> header =
                new ArrayList<>(List.of("table", "sparsity", "noise", "method", "tolerance", "seeds", "converged"));
        for (PaperColumn column : PaperColumn.values()) {
            Stream.of("median", "min", "max", "published").forEach(part -> header.add(column.id() + "_" + part));
        }
        return new Sheet(
                header, comparison.lines().stream().map(PaperTables::numbers).toList());
    }

    public String markdown() {
        StringBuilder text = new StringBuilder("# " + TITLE + "\n\n" + PaperWords.method(comparison.study())
                + "\n\n## Conclusions\n\n" + PaperWords.HOW_JUDGED + "\n\n");
        for (Verdict verdict : comparison.verdicts()) {
            text.append("- **" + verdict.claim() + ": " + verdict.outcome() + ".** " + verdict.evidence() + "\n");
        }
        PaperWords.remarks(comparison).forEach(remark -> text.append("\n" + remark + "\n"));
        forEachTable((table, tolerance) -> {
            text.append("\n## " + PaperWords.caption(table, tolerance) + "\n\n| " + PaperWords.varied(table)
                    + " | Method |");
            Arrays.stream(PaperColumn.values()).forEach(column -> text.append(" " + column.label() + " | published |"));
            text.append("\n|---|---|" + "--:|--:|".repeat(PaperColumn.values().length) + "\n");
            comparison
                    .lines(table, tolerance)
                    .forEach(line -> text.append("| " + String.join(" | ", cells(line)) + " |\n"));
        });
        return text.toString();
    }

    /** A whole document. Its tables need only booktabs, so they can be lifted out. */
    public String latex() {
        StringBuilder text = new StringBuilder("""
                \\documentclass{article}
                \\usepackage[a4paper,landscape,margin=15mm]{geometry}
                \\usepackage{booktabs}
                \\begin{document}
                """);
        text.append("\\section*{" + TITLE + "}\n" + latex(PaperWords.method(comparison.study())) + "\n\n"
                + latex(PaperWords.HOW_JUDGED) + "\n\n");
        for (Verdict verdict : comparison.verdicts()) {
            text.append("\\paragraph{" + verdict.claim() + ": " + verdict.outcome() + ".} " + latex(verdict.evidence())
                    + "\n\n");
        }
        PaperWords.remarks(comparison).forEach(remark -> text.append("\\bigskip\\noindent " + latex(remark) + "\n\n"));
        forEachTable((table, tolerance) -> text.append(latexTable(table, tolerance)));
        return text.append("\\end{document}\n").toString();
    }

    private String latexTable(int table, double tolerance) {
        StringBuilder groups = new StringBuilder("&");
        StringBuilder rules = new StringBuilder();
        int first = 3;
        for (PaperColumn column : PaperColumn.values()) {
            groups.append(" & \\multicolumn{2}{c}{" + column.label() + "}");
            rules.append("\\cmidrule(lr){" + first + "-" + (first + 1) + "}");
            first += 2;
        }
        int figures = PaperColumn.values().length;
        StringBuilder text =
                new StringBuilder("\\begin{table}[p]\n\\centering\\footnotesize\\setlength{\\tabcolsep}{4pt}\n\\textbf{"
                        + latex(PaperWords.caption(table, tolerance)) + "}\\par\\medskip\n\\begin{tabular}{ll"
                        + "rr".repeat(figures) + "}\n\\toprule\n"
                        + groups + " \\\\\n" + rules + "\n" + PaperWords.varied(table) + " & Method"
                        + " & ours & published".repeat(figures) + " \\\\\n");
        for (Comparison.Line line : comparison.lines(table, tolerance)) {
            text.append(line.published().method() == Method.PC1 ? "\\midrule\n" : "")
                    .append(latex(String.join(" & ", cells(line))) + " \\\\\n");
        }
        return text.append("\\bottomrule\n\\end{tabular}\n\\end{table}\n\n").toString();
    }

    private static void forEachTable(BiConsumer<Integer, Double> write) {
        List.of(1, 2).forEach(table -> TOLERANCES.forEach(tolerance -> write.accept(table, tolerance)));
    }

    private static List<String> cells(Comparison.Line line) {
        List<String> cells = new ArrayList<>(List.of(
                line.published().setting().varied(), line.published().method().label()));
        Arrays.stream(PaperColumn.values())
                .forEach(column -> cells.addAll(List.of(column.ours(line), column.published(line))));
        return cells;
    }

    private static List<Object> numbers(Comparison.Line line) {
        Published.Setting setting = line.published().setting();
        List<Object> row = new ArrayList<>(List.of(
                setting.table(),
                setting.sparsity(),
                setting.noise(),
                line.published().method().id(),
                setting.tolerance(),
                line.runs().trials().size(),
                line.converged()));
        for (PaperColumn column : PaperColumn.values()) {
            Spread spread = column.spread(line);
            row.addAll(List.of(spread.median(), spread.low(), spread.high(), column.publishedValue(line)));
        }
        return row;
    }

    /** Our own sentences and numbers in plain ASCII LaTeX. No text of the user's comes this way. */
    private static String latex(String text) {
        return NOT_PLAIN
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) == null
                                ? requireNonNull(LATEX.get(found.group()))
                                : "$" + (found.group(1).equals("1") ? "" : found.group(1) + "{\\cdot}") + "10^{"
                                        + found.group(2) + "}$"));
    }
}
