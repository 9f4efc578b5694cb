package viexplorer.figures.internal.export;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import viexplorer.experiment.FigureOptions.LegendPlace;
import viexplorer.figures.Axes;
import viexplorer.figures.Ink;
import viexplorer.figures.internal.chart.ChartSpec;
import viexplorer.figures.internal.chart.PanelGrid;
import viexplorer.figures.internal.draw.Legend;
import viexplorer.figures.internal.draw.Markers;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.io.internal.latex.LatexText;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/** A chart's legend in pgfplots' words. */
final class PgfLegend {
    /** TeX's small letters are a little wider than the figures' own. */
    private static final double WIDER = 1.1;

    /** The height of a row, in sizes of its type. */
    private static final double ROW = 1.2;

    private final ChartSpec spec;
    private final Tikz tikz;
    private final LegendPlace place;
    private final double size;
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(String name, String look, double sampleWidth) {}

    PgfLegend(ChartSpec spec, Tikz tikz) {
        this.spec = spec;
        this.tikz = tikz;
        place = spec.legendPlace();
        size = spec.legend().typeSize();
        // pgfplots sets a legend as a table, so a heading makes sense only in a column.
        for (Legend.Group group : place == LegendPlace.TOP
                ? List.of(new Legend.Group("", spec.curves()))
                : Legend.groups(spec.curves())) {
            if (!group.heading().isEmpty()) {
                entries.add(new Entry(group.heading(), "empty legend", 0));
            }
            group.curves()
                    .forEach(look -> entries.add(new Entry(
                            group.nameOf(look),
                            tikz.pen(look.pen()) + tikz.mark(Markers.along(look.pen()), Markers.RADIUS),
                            42)));
        }
        spec.symbols()
                .forEach(symbol -> entries.add(new Entry(
                        symbol.name(),
                        "only marks, " + tikz.pen(symbol.pen()) + tikz.mark(symbol.pen(), symbol.radius()),
                        26)));
    }

    /** How much more of the page's width it needs than JFreeChart's does. */
    double extraWidth() {
        int rows = rows();
        return place == LegendPlace.RIGHT
                ? Math.max(
                        0,
                        width(i -> i / rows, (entries.size() + rows - 1) / rows)
                                - spec.legend().width()
                                - 10)
                : 0;
    }

    /** How much more of the page's height it needs, where fewer entries fit a row. */
    double extraHeight() {
        return place == LegendPlace.TOP
                ? Math.max(
                        0,
                        Math.ceil((double) entries.size() / columns()) * ROW * size
                                + 4
                                - spec.legend().height())
                : 0;
    }

    String entries() {
        return entries.stream()
                .filter(any -> place != LegendPlace.NONE)
                .map(entry -> "\\addlegendimage{" + entry.look() + "}\n\\addlegendentry{"
                        + (entry.sampleWidth() == 0 ? "\\hspace{-0.6cm}" : "") + LatexText.of(entry.name()) + "}\n")
                .collect(Collectors.joining());
    }

    /** The options of the first panel's axis, which carries the legend. */
    String style(List<Rectangle2D> frames) {
        Rectangle2D frame = frames.get(0);
        Point at = switch (place) {
            case TOP, NONE ->
                new Point(
                        spec.page().width() / 2, frame.getY() - (spec.entries().isPresent() ? PanelGrid.HEADING : 3));
            case RIGHT ->
                new Point(
                        frames.stream().mapToDouble(Rectangle2D::getMaxX).max().orElseThrow() + 8, frame.getY());
            case INSIDE -> new Axes(new Region(-0.02, 1.02, -0.02, 1.02), frame).toScreen(spec.emptiestPlace());
        };
        String anchor = switch (place) {
            case TOP, NONE -> "south";
            case RIGHT -> "north west";
            case INSIDE -> compass(spec.emptiestPlace());
        };
        Point share = new Axes(new Region(0, 1, 0, 1), frame).fromScreen(at);
        return (place == LegendPlace.TOP ? "legend columns=" + columns() : "transpose legend, legend columns=" + rows())
                + ", legend cell align=left,\n  legend style={at={(" + Tikz.number(share.x()) + ","
                + Tikz.number(share.y()) + ")}, anchor=" + anchor
                + ", font=" + tikz.font(size)
                + ", inner sep=1pt, nodes={inner ysep=0.5pt}, /tikz/every even column/.append style={column sep="
                + tikz.length(5) + "}, "
                + (place == LegendPlace.INSIDE
                        ? "draw=" + tikz.colour(Ink.QUIET) + ", fill=" + tikz.colour(Ink.GROUND)
                        : "draw=none, fill=none")
                + "}";
    }

    /** As many as fit over the chart. */
    private int columns() {
        return IntStream.iterate(Math.max(1, entries.size()), count -> count - 1)
                .filter(count ->
                        count == 1 || width(i -> i % count, count) < spec.page().width() - 8)
                .findFirst()
                .orElseThrow();
    }

    /** As many as fit beside or inside the chart, in columns of one length. */
    private int rows() {
        double room = spec.page().height() - (place == LegendPlace.INSIDE ? 60 : 12);
        double columns = Math.ceil(entries.size() * 1.35 * size / Math.max(20, room));
        return (int) Math.max(1, Math.ceil(entries.size() / Math.max(1, columns)));
    }

    private double width(IntUnaryOperator columnOf, int columns) {
        return IntStream.range(0, columns)
                .mapToDouble(column -> IntStream.range(0, entries.size())
                        .filter(i -> columnOf.applyAsInt(i) == column)
                        .mapToObj(entries::get)
                        .mapToDouble(entry ->
                                Math.max(12, entry.sampleWidth()) + WIDER * Painter.widthOf(entry.name(), size))
                        .max()
                        .orElse(0))
                .sum();
    }

    private static String compass(Point place) {
        return ((place.y() == 1 ? "north " : place.y() == 0 ? "south " : "")
                        + (place.x() == 1 ? "east" : place.x() == 0 ? "west" : ""))
                .strip();
    }
}
