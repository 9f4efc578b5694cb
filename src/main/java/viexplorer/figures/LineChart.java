package viexplorer.figures;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import viexplorer.base.Numbers;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.figures.internal.draw.Thinning;
import viexplorer.io.Sheet;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/**
 * Curves on two axes, drawn by JFreeChart. Regions are in {@linkplain ChartAxis#place places} along the axes.
 *
 * @param view the part that is shown
 * @param marks points to set a dot on, such as each curve's place on the timeline
 * @param cursor where a vertical line stands; NaN for none
 * @param note what to say if there is nothing to draw
 */
public record LineChart(
        ChartAxis x, ChartAxis y, List<Curve> curves, Region view, List<Curve> marks, double cursor, String note)
        implements Figure {
    private static final double WIDEST_DECADES = 40;

    /** A chart that shows all of its curves. */
    public static LineChart of(ChartAxis x, ChartAxis y, List<Curve> curves) {
        return new LineChart(x, y, curves, extent(x, y, curves), List.of(), Double.NaN, "There is nothing to draw.");
    }

    public LineChart showing(Region region) {
        return new LineChart(x, y, curves, region, marks, cursor, note);
    }

    public LineChart marked(List<Curve> dots, double at) {
        return new LineChart(x, y, curves, view, dots, at, note);
    }

    public LineChart orSaying(String sentence) {
        return new LineChart(x, y, curves, view, marks, cursor, sentence);
    }

    static Region extent(ChartAxis x, ChartAxis y, List<Curve> curves) {
        DoubleSummaryStatistics across = places(x, curves.stream().map(Curve::x));
        DoubleSummaryStatistics up = places(y, curves.stream().map(Curve::y));
        double[] sides = x.roundEnds(
                across.getMin(),
                across.getMax() > across.getMin() ? across.getMax() : across.getMin() + (x.logarithmic() ? 1 : 20));
        double[] ends = y.roundEnds(
                y.logarithmic() ? Math.max(up.getMin(), up.getMax() - WIDEST_DECADES) : up.getMin(), up.getMax());
        double air = y.logarithmic() ? 0 : (ends[1] - ends[0]) / 50;
        return new Region(sides[0], sides[1], ends[0] - air, ends[1] + air);
    }

    /** The point of any curve that is nearest to a place on the screen, with its values in words. */
    public Optional<Reading> readNear(Point screen, Axes axes) {
        Reading best = null;
        double nearest = Reading.REACH;
        for (Curve curve : curves) {
            for (int i = 0; i < curve.x().length; i++) {
                Point at = axes.toScreen(new Point(x.place(curve.x()[i]), y.place(curve.y()[i])));
                if (at.distance(screen) < nearest) {
                    nearest = at.distance(screen);
                    best = new Reading(at, curve, i);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    public String describe(Reading reading) {
        return reading.curve().name() + "\n" + x.label() + ": "
                + Numbers.brief(reading.curve().x()[reading.index()], 7) + "\n" + y.label() + ": "
                + Numbers.brief(reading.curve().y()[reading.index()], 5);
    }

    public record Reading(Point at, Curve curve, int index) {
        private static final double REACH = 30;
    }

    public JFreeChart chart(double width, double height, Style style) {
        DefaultXYDataset dataset = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendLine(new Line2D.Double(-12, 0, 12, 0));
        renderer.setLegendItemLabelGenerator(
                (data, series) -> curves.get(series).name());
        renderer.setDefaultCreateEntities(false);
        for (Curve curve : Stream.concat(curves.stream(), marks.stream()).toList()) {
            int series = dataset.getSeriesCount();
            double[][] points = Thinning.of(curve, x, y, view, width);
            dataset.addSeries(series, points);
            renderer.setSeriesPaint(series, curve.pen().colour(style));
            renderer.setSeriesStroke(series, curve.pen().stroke(style));
            renderer.setSeriesVisibleInLegend(series, series < curves.size() && curve.inLegend());
            renderer.setSeriesShapesVisible(series, curve.x().length == 1);
            renderer.setSeriesShape(series, Painter.circle(Point.ORIGIN, style.lineWidth(3)));
        }
        XYPlot plot = new XYPlot(
                hasValues() ? dataset : null,
                x.build(view.left(), view.right(), (width - 60) / 70, style),
                y.build(view.bottom(), view.top(), (height - 60) / 24, style),
                renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        if (Double.isFinite(cursor)) {
            plot.addDomainMarker(new ValueMarker(
                    x.place(cursor),
                    style.colour(Ink.MUTED),
                    Pen.of(Ink.MUTED, 1).stroke(style)));
        }
        return dress(plot, style);
    }

    @Override
    public void draw(Graphics2D g, double width, double height, Style style) {
        chart(width, height, style).draw(g, new Rectangle2D.Double(0, 0, width, height));
    }

    @Override
    public Sheet data() {
        List<List<Object>> rows = new ArrayList<>();
        for (Curve curve : curves) {
            IntStream.range(0, curve.x().length)
                    .forEach(i -> rows.add(List.of(curve.name(), curve.x()[i], curve.y()[i])));
        }
        return new Sheet(List.of("curve", x.label(), y.label()), rows);
    }

    private boolean hasValues() {
        return places(y, curves.stream().map(Curve::y)).getCount() > 0;
    }

    private JFreeChart dress(XYPlot plot, Style style) {
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(6, 4, 2, 22));
        plot.setDomainGridlinePaint(style.colour(Ink.GRID));
        plot.setRangeGridlinePaint(style.colour(Ink.GRID));
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setNoDataMessage(note);
        plot.setNoDataMessageFont(style.font(Painter.NORMAL));
        plot.setNoDataMessagePaint(style.colour(Ink.MUTED));
        JFreeChart chart = new JFreeChart(null, style.font(Painter.NORMAL), plot, true);
        chart.setBackgroundPaint(style.colour(Ink.GROUND));
        LegendTitle legend = chart.getLegend();
        legend.setPosition(RectangleEdge.TOP);
        legend.setBackgroundPaint(null);
        legend.setItemFont(style.font(Painter.SMALL));
        legend.setItemPaint(style.colour(Ink.TEXT));
        legend.setItemLabelPadding(new RectangleInsets(1, 2, 1, 6));
        return chart;
    }

    private static DoubleSummaryStatistics places(ChartAxis axis, Stream<double[]> values) {
        // A logarithm keeps the order, so only each curve's ends need one.
        return values.map(some -> Arrays.stream(some)
                        .filter(value -> Double.isFinite(value) && (value > 0 || !axis.logarithmic()))
                        .summaryStatistics())
                .filter(ends -> ends.getCount() > 0)
                .flatMapToDouble(ends -> DoubleStream.of(axis.place(ends.getMin()), axis.place(ends.getMax())))
                .summaryStatistics();
    }
}
