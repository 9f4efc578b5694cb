package viexplorer.figures.internal.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.LegendItemEntity;
import org.jfree.chart.plot.PlotRenderingInfo;
import viexplorer.experiment.FigureOptions.LegendPlace;
import viexplorer.figures.Axes;
import viexplorer.figures.ChartAxis;
import viexplorer.figures.Pen;
import viexplorer.figures.Style;
import viexplorer.figures.internal.draw.AxisGrid;
import viexplorer.figures.internal.draw.CurveLook;
import viexplorer.figures.internal.draw.Legend;
import viexplorer.figures.internal.draw.LegendLayout;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/**
 * A chart of one size and style, as plain data that both JFreeChart and pgfplots can draw. Its panels share a view.
 *
 * @param columns how many panels stand side by side
 * @param curves the lines of the legend
 * @param symbols the legend's other entries
 * @param entries what stands at 1, 2, … along the x axis, where those are the entries of a vector
 */
public record ChartSpec(
        Page page,
        ChartAxis x,
        ChartAxis y,
        Region view,
        List<Panel> panels,
        int columns,
        List<CurveLook> curves,
        List<Symbol> symbols,
        Optional<Entries> entries) {
    /** How near the mouse must come to a line, to be over it. */
    public static final double REACH = 7;

    /** A label that reaches further past its panel would run into the first of the next. */
    private static final double MOST_OVERHANG = 2;

    public record Page(double width, double height, Style style) {}

    /**
     * One plot of the chart.
     *
     * @param heading over the panel's left end; a chart of curves has none
     * @param facts over its right end, as many as fit
     * @param cursor where a vertical line stands; NaN for none
     * @param note what to say in place of series that have no points; empty for nothing
     */
    public record Panel(
            String key, String heading, List<String> facts, List<Series> series, double cursor, String note) {
        /** The facts that fit beside the heading. */
        public String factsIn(double width) {
            double room = width - Painter.widthOf(heading, Painter.NORMAL) - 8;
            List<String> shown = new ArrayList<>(facts);
            while (!shown.isEmpty() && Painter.widthOf(String.join(" · ", shown), Painter.SMALL) > room) {
                shown.remove(shown.size() - 1);
            }
            return String.join(" · ", shown);
        }
    }

    /** A legend's entry that shows the pen's marker. */
    public record Symbol(String name, Pen pen, double radius) {}

    /**
     * The entries of a vector, along the x axis.
     *
     * @param names empty where the entries are only counted
     * @param values to set under the names; may be empty
     * @param sizes where not every name fits, those of the largest entries are shown
     */
    public record Entries(List<String> names, double[] values, double[] sizes) {}

    /** Takes the axes' titles from the style, where it has some. */
    public ChartSpec {
        x = new ChartAxis(page.style().formatting().xLabel(x.label()), x.logarithmic());
        y = new ChartAxis(page.style().formatting().yLabel(y.label()), y.logarithmic());
    }

    public JFreeChart chart() {
        return new ChartBuilder(this).build();
    }

    /** Where the chart's parts lie on the page. */
    public ChartRenderingInfo layOut() {
        ChartRenderingInfo info = new ChartRenderingInfo();
        chart().draw(Painter.ruler(page.style()).g(), new Rectangle2D.Double(0, 0, page.width(), page.height()), info);
        return info;
    }

    /** Where the panels of a chart were drawn. */
    public static List<Rectangle2D> frames(ChartRenderingInfo info) {
        PlotRenderingInfo plot = info.getPlotInfo();
        return plot.getSubplotCount() == 0
                ? List.of(plot.getDataArea())
                : IntStream.range(0, plot.getSubplotCount())
                        .mapToObj(i -> plot.getSubplotInfo(i).getDataArea())
                        .toList();
    }

    /** The key of the curve whose legend entry, line or panel of a grid is at a place, in the chart as it was drawn. */
    public Optional<String> curveAt(Point screen, ChartRenderingInfo info) {
        for (Object entity : info.getEntityCollection().getEntities()) {
            if (entity instanceof LegendItemEntity entry && entry.getArea().contains(screen.x(), screen.y())) {
                return Optional.of(entry.getSeriesKey().toString());
            }
        }
        List<Rectangle2D> frames = frames(info);
        return IntStream.range(0, frames.size())
                .filter(i -> frames.get(i).contains(screen.x(), screen.y()))
                .boxed()
                .findFirst()
                .flatMap(i -> panels.size() > 1
                        ? Optional.of(panels.get(i).key())
                        : lineAt(screen, new Axes(view, frames.get(i))));
    }

    /** A grid has no room for a legend inside it. */
    public LegendPlace legendPlace() {
        LegendPlace wanted = page.style().formatting().legend();
        return wanted == LegendPlace.INSIDE && panels.size() > 1 ? LegendPlace.TOP : wanted;
    }

    public LegendLayout legend() {
        Legend legend = new Legend(Painter.ruler(page.style())).curves(curves);
        symbols.forEach(symbol ->
                legend.symbol(symbol.name(), (painter, at) -> painter.marker(at, symbol.radius(), symbol.pen())));
        return legend.arrange(
                legendPlace(), page.width() - 16, page.height() - (legendPlace() == LegendPlace.INSIDE ? 75 : 12));
    }

    /** Where a legend inside the chart hides least, as {@link LegendLayout#emptiestPlace} gives it. */
    public Point emptiestPlace() {
        return legend().emptiestPlace(
                        panels.get(0).series().stream()
                                .flatMap(series -> series.covered(view))
                                .toList(),
                        page.width() - 80,
                        page.height() - 55);
    }

    public List<AxisGrid.Tick> xTicks(double length) {
        double most = length / (panels.size() > 1 ? 48 : 66);
        return AxisGrid.ticks(x, view.left(), view.right(), most).stream()
                .filter(tick -> entries.isEmpty() || Math.abs(tick.place() - Math.rint(tick.place())) < 1e-6)
                .filter(tick -> columns == 1 || overhang(tick, length) <= MOST_OVERHANG)
                .toList();
    }

    private double overhang(AxisGrid.Tick tick, double length) {
        return Painter.widthOf(tick.label(), Painter.SMALL) / 2 - (view.right() - tick.place()) / view.width() * length;
    }

    public List<AxisGrid.Tick> yTicks(double length) {
        return AxisGrid.ticks(
                y, view.bottom(), view.top(), entries.isPresent() ? Math.min(10, length / 16) : length / 24);
    }

    private Optional<String> lineAt(Point screen, Axes axes) {
        return panels.get(0).series().stream()
                .filter(series -> !series.key().isEmpty())
                .map(series -> Map.entry(series.key(), series.distance(screen, axes)))
                .filter(line -> line.getValue() < REACH)
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }
}
