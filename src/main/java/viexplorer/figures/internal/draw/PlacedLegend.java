package viexplorer.figures.internal.draw;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import viexplorer.experiment.FigureOptions.LegendPlace;
import viexplorer.figures.Axes;
import viexplorer.figures.Style;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/**
 * A legend at the place that the style asks for, and the axes in the room that it leaves.
 *
 * @param corner the legend's upper left
 * @param framed whether it lies over the drawing
 */
public record PlacedLegend(Axes axes, LegendLayout layout, Point corner, boolean framed) {
    /**
     * Shares a figure's room between its legend and its axes.
     *
     * @param room the axes' frame if there were no legend
     * @param axesIn makes the axes for a frame
     * @param busy the points, in the axes' region, that a legend inside them should not hide
     */
    public static PlacedLegend of(
            Legend legend,
            Style style,
            Rectangle2D room,
            Function<Rectangle2D, Axes> axesIn,
            Supplier<Stream<Point>> busy) {
        LegendPlace place = style.formatting().legend();
        LegendLayout layout =
                legend.arrange(place, room.getWidth(), room.getHeight() + (place == LegendPlace.TOP ? 30 : -18));
        double above = place == LegendPlace.TOP ? layout.height() : 0;
        double beside = place == LegendPlace.RIGHT ? layout.width() + 4 : 0;
        Rectangle2D frame = new Rectangle2D.Double(
                room.getX(),
                room.getY() + above,
                Math.max(10, room.getWidth() - beside),
                Math.max(10, room.getHeight() - above));
        Axes axes = axesIn.apply(frame);
        Point corner = switch (place) {
            case TOP, NONE -> new Point(room.getX(), 2);
            case RIGHT -> new Point(frame.getMaxX() + 8, frame.getY());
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
        return new PlacedLegend(axes, layout, corner, place == LegendPlace.INSIDE);
    }

    public void draw(Painter painter) {
        layout.draw(painter, corner.x(), corner.y(), framed);
    }

    /** The key of the curve whose entry is at a place on the screen. */
    public Optional<String> curveAt(Point screen) {
        List<String> found = new ArrayList<>();
        layout.forEachCurve(corner.x(), corner.y(), (key, box) -> {
            if (box.contains(screen.x(), screen.y())) {
                found.add(key);
            }
        });
        return found.stream().findFirst();
    }
}
