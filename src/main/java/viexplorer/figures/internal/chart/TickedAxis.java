package viexplorer.figures.internal.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import viexplorer.figures.Ink;
import viexplorer.figures.Style;
import viexplorer.figures.internal.draw.AxisGrid;
import viexplorer.figures.internal.draw.Painter;

/** An axis whose ticks are the figures' own, chosen for the length that it is given. */
final class TickedAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;

    private final transient DoubleFunction<List<AxisGrid.Tick>> ticks;

    TickedAxis(double low, double high, DoubleFunction<List<AxisGrid.Tick>> ticks, Style style) {
        this.ticks = ticks;
        setRange(low, high);
        setTickLabelFont(style.font(Painter.SMALL));
        setTickLabelPaint(style.colour(Ink.MUTED));
        setAxisLinePaint(style.colour(Ink.QUIET));
        setTickMarkPaint(style.colour(Ink.QUIET));
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        return ticks.apply(across ? area.getWidth() : area.getHeight()).stream()
                .map(tick -> new NumberTick(tick.place(), tick.label(), anchor, anchor, 0))
                .toList();
    }

    /** The room is measured before the plot's height is known, so it allows for the labels of a few heights. */
    @Override
    protected double findMaximumTickLabelWidth(List unused, Graphics2D g, Rectangle2D area, boolean vertical) {
        return 8
                + DoubleStream.of(area.getHeight(), area.getHeight() - 45)
                        .boxed()
                        .flatMap(height -> ticks.apply(height).stream())
                        .mapToDouble(tick -> Painter.widthOf(tick.label(), Painter.SMALL))
                        .max()
                        .orElse(0);
    }
}
