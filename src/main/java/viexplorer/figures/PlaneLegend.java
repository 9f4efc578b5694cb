package viexplorer.figures;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import viexplorer.experiment.FigureOptions.LegendPlace;
import viexplorer.figures.internal.draw.CurveLook;
import viexplorer.figures.internal.draw.Legend;
import viexplorer.figures.internal.draw.LegendLayout;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/**
 * How the plane and its legend share a picture.
 *
 * @param corner the legend's upper left
 * @param framed whether it lies over the plane
 */
record PlaneLegend(Axes axes, LegendLayout layout, Point corner, boolean framed) {
    static final double TICKS = 40;
    static final double TITLE = 16;

    private static final double BELOW = 22;
    private static final double MARGIN = 10;

    /** {@code busy} gives the points of the plane that a legend should not hide. */
    static PlaneLegend of(
            List<CurveLook> looks,
            Region region,
            Supplier<Stream<Point>> busy,
            double width,
            double height,
            Style style) {
        Formatting formatting = style.formatting();
        LegendPlace place = formatting.legend();
        double left = TICKS + (formatting.yLabel("").isEmpty() ? 0 : TITLE);
        double bottom = height - BELOW - (formatting.xLabel("").isEmpty() ? 0 : TITLE);
        LegendLayout layout = new Legend(Painter.ruler(style))
                .curves(looks)
                .arrange(place, width - left - MARGIN, place == LegendPlace.TOP ? height : bottom - 24);
        double top = 6 + (place == LegendPlace.TOP ? layout.height() : 0);
        double right = width - MARGIN - (place == LegendPlace.RIGHT ? layout.width() + 4 : 0);
        Rectangle2D frame = new Rectangle2D.Double(left, top, Math.max(10, right - left), Math.max(10, bottom - top));
        Axes axes = Axes.equal(region, frame);
        Point corner = switch (place) {
            case TOP, NONE -> new Point(left, 2);
            case RIGHT -> new Point(right + 8, top);
            case INSIDE -> {
                Axes shares = new Axes(new Region(0, 1, 0, 1), frame);
                yield layout.cornerIn(
                        frame,
                        layout.emptiestPlace(
                                busy.get()
                                        .map(axes::toScreen)
                                        .map(shares::fromScreen)
                                        .toList(),
                                frame.getWidth(),
                                frame.getHeight()));
            }
        };
        return new PlaneLegend(axes, layout, corner, place == LegendPlace.INSIDE);
    }

    void draw(Painter painter) {
        layout.draw(painter, corner.x(), corner.y(), framed);
    }

    Optional<String> curveAt(Point screen) {
        List<String> found = new ArrayList<>();
        layout.forEachCurve(corner.x(), corner.y(), (key, box) -> {
            if (box.contains(screen.x(), screen.y())) {
                found.add(key);
            }
        });
        return found.stream().findFirst();
    }
}
