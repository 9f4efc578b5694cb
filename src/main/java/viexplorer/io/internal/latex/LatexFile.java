package viexplorer.io.internal.latex;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file that compiles alone, to a page of its content's size, and that a paper can also {@code \\input}. */
public final class LatexFile {
    private LatexFile() {}

    /** {@code body} is one box, such as a tikzpicture or a tabular, and needs no package but {@code needs}. */
    public static String of(String needs, String body) {
        return """
                %% Written by VI Explorer. Compile it alone, or \\input it into a document with \\usepackage{%1$s}.
                \\ifdefined\\section\\else
                \\documentclass{article}
                \\IfFileExists{lmodern.sty}{\\usepackage[T1]{fontenc}\\usepackage{lmodern}}{}
                \\usepackage{%1$s}
                \\def\\viexploreralone{}
                \\begin{document}
                \\setbox0\\hbox\\bgroup
                \\fi
                %2$s%%
                \\ifdefined\\viexploreralone
                \\egroup
                \\ifdefined\\pdfpagewidth\\else\\let\\pdfpagewidth\\pagewidth\\let\\pdfpageheight\\pageheight\\fi
                \\pdfpagewidth\\wd0 \\pdfpageheight\\dimexpr\\ht0+\\dp0\\relax\\hoffset-1in\\voffset-1in
                \\shipout\\box0
                \\end{document}
                \\fi
                """.formatted(needs, body.strip());
    }

    /** A booktabs table, with a title over it unless that is empty. The first row is the header. */
    public static String table(String title, List<List<String>> rows) {
        int columns = rows.get(0).size();
        List<String> lines = rows.stream().map(LatexFile::row).toList();
        return "\\begin{tabular}{@{}l" + "r".repeat(columns - 1) + "@{}}\n"
                + (title.isEmpty() ? "" : "\\multicolumn{" + columns + "}{c}{" + LatexText.of(title) + "} \\\\\n")
                + "\\toprule\n" + lines.get(0) + "\\midrule\n" + String.join("", lines.subList(1, lines.size()))
                + "\\bottomrule\n\\end{tabular}";
    }

    /** A row of a tabular, whose first cell is a name. */
    public static String row(List<String> cells) {
        return Stream.concat(
                        Stream.of(LatexText.of(cells.get(0))),
                        cells.stream().skip(1).map(LatexText::cell))
                .collect(Collectors.joining(" & ", "", " \\\\\n"));
    }
}
