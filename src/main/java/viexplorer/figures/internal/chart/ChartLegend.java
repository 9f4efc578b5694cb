package viexplorer.figures.internal.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.annotations.XYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockResult;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.entity.LegendItemEntity;
import org.jfree.chart.entity.StandardEntityCollection;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.Size2D;
import org.jspecify.annotations.Nullable;
import viexplorer.figures.Style;
import viexplorer.figures.internal.draw.LegendLayout;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.Point;

/** The figures' own legend, as part of a JFreeChart. Each curve's entry becomes an entity with the curve's key. */
final class ChartLegend extends LegendTitle {
    private static final long serialVersionUID = 1L;

    private final transient LegendLayout layout;
    private final transient Style style;

    ChartLegend(XYPlot plot, LegendLayout layout, Style style) {
        super(plot);
        this.layout = layout;
        this.style = style;
    }

    @Override
    public Size2D arrange(Graphics2D g, RectangleConstraint constraint) {
        return new Size2D(layout.width() + 10, layout.height() + 2);
    }

    @Override
    public Object draw(Graphics2D g, Rectangle2D area, @Nullable Object parameters) {
        BlockResult result = new BlockResult();
        result.setEntityCollection(drawAt(g, new Point(area.getX() + 2, area.getY() + 2), false));
        return result;
    }

    /** The legend at a place inside the plot, in the terms of {@link LegendLayout#emptiestPlace}. */
    XYAnnotation inside(Point place) {
        return new AbstractXYAnnotation() {
            private static final long serialVersionUID = 1L;

            @Override
            public void draw(
                    Graphics2D g,
                    XYPlot plot,
                    Rectangle2D frame,
                    ValueAxis x,
                    ValueAxis y,
                    int renderer,
                    @Nullable PlotRenderingInfo info) {
                EntityCollection entries = drawAt(g, layout.cornerIn(frame, place), true);
                if (info != null && info.getOwner().getEntityCollection() != null) {
                    info.getOwner().getEntityCollection().addAll(entries);
                }
            }
        };
    }

    private EntityCollection drawAt(Graphics2D g, Point corner, boolean framed) {
        layout.draw(new Painter(g, style), corner.x(), corner.y(), framed);
        EntityCollection entries = new StandardEntityCollection();
        layout.forEachCurve(corner.x(), corner.y(), (key, box) -> {
            LegendItemEntity entry = new LegendItemEntity(box);
            entry.setSeriesKey(key);
            entries.add(entry);
        });
        return entries;
    }
}
