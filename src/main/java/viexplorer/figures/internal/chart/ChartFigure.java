package viexplorer.figures.internal.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import viexplorer.figures.Axes;
import viexplorer.figures.Figure;
import viexplorer.figures.Style;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/** A figure that JFreeChart draws. The window can zoom, pan and read it, and TeX gets it as pgfplots. */
public interface ChartFigure extends Figure {
    /** What is said of the point under the mouse. */
    record Hover(Point at, String text) {}

    /** The part that is shown, in {@linkplain ChartAxis#place places} along the axes. */
    Region view();

    ChartFigure showing(Region region);

    /** Whether a view of the other chart means the same in this one. */
    default boolean sharesAxesWith(ChartFigure other) {
        return false;
    }

    /** All that is drawn at this size. */
    ChartSpec spec(double width, double height, Style style);

    /** The values near a place on the screen, in the panel with this index and these axes. */
    Optional<Hover> hover(Point screen, int panel, Axes axes);

    @Override
    default Optional<String> curveAt(Point point, double width, double height) {
        ChartSpec spec = spec(width, height, Style.PAPER);
        return spec.curveAt(point, spec.layOut());
    }

    @Override
    default void draw(Graphics2D g, double width, double height, Style style) {
        spec(width, height, style).chart().draw(g, new Rectangle2D.Double(0, 0, width, height));
    }
}
