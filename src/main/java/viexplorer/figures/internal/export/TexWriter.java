package viexplorer.figures.internal.export;

import viexplorer.figures.Figure;
import viexplorer.figures.PageSize;
import viexplorer.figures.Style;
import viexplorer.figures.internal.chart.ChartFigure;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.io.internal.latex.LatexFile;

/** A figure for LaTeX, in the document's own font: a chart as pgfplots, a table as booktabs, and any other as TikZ. */
public final class TexWriter {
    private TexWriter() {}

    public static String text(Figure figure, PageSize size, Style style) {
        Tikz tikz = new Tikz(size, style);
        if (figure instanceof Tabular table) {
            String width = tikz.length(tikz.width());
            return LatexFile.of(
                    "booktabs,graphicx",
                    "{" + tikz.font(Painter.NORMAL)
                            + "\\setlength{\\tabcolsep}{0.4em}\\providecommand{\\resizebox}[3]{#3}%\n"
                            + "\\resizebox{\\ifdim\\width>" + width + " " + width + "\\else\\width\\fi}{!}{%\n"
                            + LatexFile.table(style.formatting().title(), table.cells(style)) + "}}");
        }
        if (figure instanceof ChartFigure chart) {
            return LatexFile.of("pgfplots", new PgfplotsWriter(chart, tikz).picture());
        }
        TikzGraphics g = new TikzGraphics(tikz);
        figure.drawOnGround(g, tikz.width(), tikz.height(), style);
        return LatexFile.of("tikz", g.picture());
    }
}
