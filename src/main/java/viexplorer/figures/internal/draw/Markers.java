package viexplorer.figures.internal.draw;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import viexplorer.experiment.FigureOptions.Marker;
import viexplorer.figures.Pen;
import viexplorer.problems.Point;

/** The shapes of markers, and where they stand along a curve. */
public final class Markers {
    /** The radius of a marker on a curve. */
    public static final double RADIUS = 3.4;

    private static final List<Marker> DRAWN = Arrays.stream(Marker.values())
            .filter(marker -> marker != Marker.NONE)
            .toList();

    static final int COUNT = DRAWN.size();

    private Markers() {}

    /** The markers in turn, and then again. */
    public static Marker nth(int place) {
        return DRAWN.get(Math.floorMod(place, COUNT));
    }

    public static boolean isFilled(Marker marker) {
        return marker.compareTo(Marker.DOT) >= 0;
    }

    /** The pen of the markers along a line. */
    public static Pen along(Pen line) {
        return line.solid().wide(Math.min(1.2, line.width()));
    }

    public static Shape shape(Marker marker, Point centre, double radius) {
        return switch (marker) {
            case NONE, CIRCLE, DOT -> Painter.circle(centre, radius);
            case SQUARE, FILLED_SQUARE -> Painter.square(centre, 0.9 * radius);
            case TRIANGLE, FILLED_TRIANGLE -> Painter.polygon(corners(centre, 1.3 * radius, 3, -90));
            case NABLA, FILLED_NABLA -> Painter.polygon(corners(centre, 1.3 * radius, 3, 90));
            case DIAMOND, FILLED_DIAMOND -> Painter.polygon(corners(centre, 1.25 * radius, 4, 0));
            case CROSS -> diagonals(corners(centre, 1.35 * radius, 4, 45));
            case PLUS -> diagonals(corners(centre, 1.35 * radius, 4, 0));
        };
    }

    private static List<Point> corners(Point centre, double radius, int count, double firstDegrees) {
        return IntStream.range(0, count)
                .mapToObj(i -> centre.plus(1, Point.polar(radius, Math.toRadians(firstDegrees + 360.0 * i / count))))
                .toList();
    }

    private static Shape diagonals(List<Point> corners) {
        Path2D lines = Painter.polyline(List.of(corners.get(0), corners.get(2)));
        lines.append(Painter.polyline(List.of(corners.get(1), corners.get(3))), false);
        return lines;
    }
}
