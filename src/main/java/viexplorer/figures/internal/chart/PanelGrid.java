package viexplorer.figures.internal.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import viexplorer.figures.Axes;
import viexplorer.figures.Ink;
import viexplorer.figures.internal.draw.Painter;

/** Plots of a vector's entries in rows and columns, each under its heading. They share their axes' labels. */
public final class PanelGrid extends Plot {
    public static final double HEADING = 17;

    private static final long serialVersionUID = 1L;
    private static final double TITLE = 16;
    private static final double GAP = 12;

    private final transient ChartSpec spec;
    private final transient List<XYPlot> plots;

    PanelGrid(ChartSpec spec, List<XYPlot> plots) {
        this.spec = spec;
        this.plots = plots;
        for (XYPlot plot : plots) {
            // With no room kept for its axes, a plot fills the frame that it is given.
            plot.setFixedDomainAxisSpace(new AxisSpace());
            plot.setFixedRangeAxisSpace(new AxisSpace());
            plot.setInsets(RectangleInsets.ZERO_INSETS);
            plot.setDomainGridlinesVisible(false);
            plot.setRangeGridlinesVisible(false);
            plot.setOutlineVisible(true);
            plot.setOutlinePaint(spec.page().style().colour(Ink.GRID));
            plot.setOutlineStroke(new BasicStroke(1));
        }
    }

    /** Whether a panel is in the last row, which alone has labels under it. */
    public static boolean isInLastRow(ChartSpec spec, int panel) {
        return panel / spec.columns() == (spec.panels().size() - 1) / spec.columns();
    }

    @Override
    public String getPlotType() {
        return "Panels";
    }

    @Override
    public void draw(
            Graphics2D g,
            Rectangle2D area,
            @Nullable Point2D anchor,
            @Nullable PlotState parent,
            @Nullable PlotRenderingInfo info) {
        Painter painter = new Painter(g, spec.page().style());
        int columns = spec.columns();
        int rows = (plots.size() + columns - 1) / columns;
        double ticks = spec.yTicks(area.getHeight() / rows).stream()
                .mapToDouble(tick -> Painter.widthOf(tick.label(), Painter.SMALL))
                .max()
                .orElse(0);
        double margin = (spec.y().label().isEmpty() ? 0 : TITLE) + Math.max(26, ticks) + 10;
        double left = Math.max(
                margin,
                EntryLabels.of(spec, (area.getWidth() - margin) / columns - GAP).overhang(spec.view()));
        double cellWidth = (area.getWidth() - left) / columns;
        EntryLabels names = EntryLabels.of(spec, cellWidth - GAP);
        double high = area.getHeight() - names.height() - (spec.x().label().isEmpty() ? 0 : TITLE - 2);
        for (int i = 0; i < plots.size(); i++) {
            Rectangle2D frame = new Rectangle2D.Double(
                    Math.rint(area.getX() + left + i % columns * cellWidth),
                    Math.rint(area.getY() + Math.floorDiv(i, columns) * high / rows + HEADING),
                    Math.max(12, Math.floor(cellWidth - GAP)),
                    Math.max(12, Math.floor(high / rows - HEADING - 2)));
            drawPanel(painter, i, frame, names, info);
        }
        painter.text(
                painter.fitted(spec.x().label(), Painter.NORMAL, area.getWidth() - left),
                area.getX() + (left + area.getWidth() - GAP) / 2,
                area.getMaxY() - 9,
                0.5,
                Painter.NORMAL,
                Ink.TEXT);
        painter.uprightText(
                painter.fitted(spec.y().label(), Painter.NORMAL, high),
                area.getX() + 10,
                area.getY() + (HEADING + high) / 2,
                Painter.NORMAL,
                Ink.TEXT);
    }

    private void drawPanel(
            Painter painter, int index, Rectangle2D frame, EntryLabels names, @Nullable PlotRenderingInfo info) {
        ChartSpec.Panel panel = spec.panels().get(index);
        XYPlot plot = plots.get(index);
        plot.getRangeAxis().setVisible(index % spec.columns() == 0);
        plot.getDomainAxis()
                .setVisible(isInLastRow(spec, index) && names.ticks().isEmpty());
        PlotRenderingInfo drawn = info == null ? null : new PlotRenderingInfo(info.getOwner());
        plot.draw(painter.g(), (Rectangle2D) frame.clone(), null, null, drawn);
        if (info != null) {
            info.addSubplotInfo(drawn);
        }
        if (isInLastRow(spec, index)) {
            names.draw(painter, new Axes(spec.view(), frame));
        }
        String heading = painter.fitted(panel.heading(), Painter.NORMAL, frame.getWidth());
        if (plots.size() > 1 && panel.key().equals(painter.style().lit())) {
            painter.fill(
                    new Rectangle2D.Double(
                            frame.getX() - 2, frame.getY() - HEADING + 1, frame.getWidth() + 4, HEADING - 2),
                    Ink.LIT);
        }
        painter.text(heading, frame.getX(), frame.getY() - 8, 0, Painter.NORMAL, Ink.TEXT);
        painter.text(panel.factsIn(frame.getWidth()), frame.getMaxX(), frame.getY() - 8, 1, Painter.SMALL, Ink.MUTED);
    }
}
