package viexplorer.figures.internal.chart;

import java.awt.BasicStroke;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYBarDataset;
import viexplorer.experiment.FigureOptions.LegendPlace;
import viexplorer.figures.Ink;
import viexplorer.figures.Pen;
import viexplorer.figures.Style;
import viexplorer.figures.internal.draw.Markers;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/** Makes the JFreeChart that a {@link ChartSpec} describes. */
final class ChartBuilder {
    private final ChartSpec spec;
    private final Style style;

    ChartBuilder(ChartSpec spec) {
        this.spec = spec;
        style = spec.page().style();
    }

    JFreeChart build() {
        List<XYPlot> plots = spec.panels().stream().map(this::plot).toList();
        XYPlot first = plots.get(0);
        JFreeChart chart = new JFreeChart(
                null,
                style.font(Painter.NORMAL),
                spec.entries().isPresent() ? new PanelGrid(spec, plots) : titled(first),
                false);
        chart.setBackgroundPaint(style.colour(Ink.GROUND));
        ChartLegend legend = new ChartLegend(first, spec.legend(), style);
        if (spec.legendPlace() == LegendPlace.INSIDE) {
            first.addAnnotation(legend.inside(spec.emptiestPlace()));
        } else {
            legend.setPosition(spec.legendPlace() == LegendPlace.RIGHT ? RectangleEdge.RIGHT : RectangleEdge.TOP);
            chart.addLegend(legend);
        }
        return chart;
    }

    private XYPlot titled(XYPlot plot) {
        title(plot.getDomainAxis(), spec.x().label(), spec.page().width() - 80);
        title(plot.getRangeAxis(), spec.y().label(), spec.page().height() - 30);
        plot.setInsets(new RectangleInsets(6, 4, 2, 20));
        return plot;
    }

    private void title(Axis axis, String text, double room) {
        axis.setLabel(Painter.ruler(style).fitted(text, Painter.NORMAL, room));
        axis.setLabelFont(Painter.fontFor(text, Painter.NORMAL));
        axis.setLabelPaint(style.colour(Ink.TEXT));
        axis.setLabelInsets(new RectangleInsets(1, 1, 1, 1));
    }

    private XYPlot plot(ChartSpec.Panel panel) {
        Region view = spec.view();
        XYPlot plot = new XYPlot(
                null,
                new TickedAxis(view.left(), view.right(), spec::xTicks, style),
                new TickedAxis(view.bottom(), view.top(), spec::yTicks, style),
                null);
        DefaultXYDataset dataset = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDefaultCreateEntities(false);
        plot.setRenderer(renderer);
        for (Series series : panel.note().isEmpty() ? panel.series() : List.<Series>of()) {
            if (series.form() == Series.Form.BARS) {
                addBars(plot, series);
            } else if (series.form() == Series.Form.AREA) {
                double[] corners = new double[2 * series.x().length];
                Arrays.setAll(corners, i -> (i % 2 == 0 ? series.x() : series.y())[i / 2]);
                renderer.addAnnotation(
                        new XYPolygonAnnotation(
                                corners, null, null, series.pen().colour(style)),
                        Layer.BACKGROUND);
            } else {
                add(series, dataset, renderer);
            }
        }
        plot.setDataset(dataset);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        if (Double.isFinite(panel.cursor())) {
            plot.addDomainMarker(new ValueMarker(
                    panel.cursor(),
                    style.colour(Ink.MUTED),
                    Pen.of(Ink.MUTED, 1).stroke(style)));
        }
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDomainGridlinePaint(style.colour(Ink.GRID));
        plot.setRangeGridlinePaint(style.colour(Ink.GRID));
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setNoDataMessage(panel.note().isEmpty() ? null : panel.note());
        plot.setNoDataMessageFont(style.font(Painter.NORMAL));
        plot.setNoDataMessagePaint(style.colour(Ink.MUTED));
        return plot;
    }

    private void add(Series series, DefaultXYDataset dataset, XYLineAndShapeRenderer renderer) {
        int index = dataset.getSeriesCount();
        Pen pen = series.pen();
        boolean marks = series.form() == Series.Form.MARKS;
        boolean filled = Markers.isFilled(pen.marker());
        dataset.addSeries(
                index, series.form() == Series.Form.STEMS ? stems(series) : new double[][] {series.x(), series.y()});
        renderer.setSeriesPaint(index, pen.colour(style), false);
        renderer.setSeriesStroke(index, pen.stroke(style), false);
        renderer.setSeriesLinesVisible(index, !marks);
        renderer.setSeriesShapesVisible(index, marks);
        renderer.setSeriesShapesFilled(index, filled);
        renderer.setSeriesOutlineStroke(index, pen.stroke(style), false);
        renderer.setSeriesShape(index, Markers.shape(pen.marker(), Point.ORIGIN, series.size()), false);
    }

    private void addBars(XYPlot plot, Series series) {
        DefaultXYDataset heights = new DefaultXYDataset();
        heights.addSeries(0, new double[][] {series.x(), series.y()});
        XYBarRenderer renderer = new XYBarRenderer();
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setDefaultCreateEntities(false);
        renderer.setSeriesPaint(0, series.pen().colour(style));
        int index = plot.getRendererCount();
        plot.setRenderer(index, renderer);
        plot.setDataset(index, new XYBarDataset(heights, series.size()));
    }

    /** One line that rises from 0 to each point, and then breaks off. */
    private static double[][] stems(Series series) {
        double[][] points = new double[2][3 * series.x().length];
        Arrays.setAll(points[0], i -> series.x()[i / 3]);
        Arrays.setAll(points[1], i -> i % 3 == 0 ? 0 : i % 3 == 1 ? series.y()[i / 3] : Double.NaN);
        return points;
    }
}
