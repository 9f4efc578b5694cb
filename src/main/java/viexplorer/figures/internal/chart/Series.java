package viexplorer.figures.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.experiment.FigureOptions.Marker;
import viexplorer.figures.Axes;
import viexplorer.figures.Pen;
import viexplorer.figures.internal.draw.Markers;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.figures.internal.draw.Thinning;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/**
 * Points of a chart that are drawn in one way, in places along the axes and from left to right.
 *
 * @param key that of the curve which they belong to; empty for none
 * @param size the radius of a marker on the screen, or the width of a bar along the axis
 */
public record Series(String key, Form form, Pen pen, double size, double[] x, double[] y) {
    public enum Form {
        LINE,
        STEMS,
        MARKS,
        BARS,
        /** The inside of an outline, which runs to the right and then back. */
        AREA
    }

    /** The distance between a line's markers, as a share of the chart's side. */
    private static final double MARKER_GAP = 0.14;

    /** A line, and then the markers along it if its pen has some. {@code place} staggers those of several lines. */
    public static List<Series> line(String key, Pen pen, double[][] points, Region view, int place) {
        Series line = new Series(key, Form.LINE, pen, 0, points[0], points[1]);
        if (pen.marker() == Marker.NONE) {
            return List.of(line);
        }
        IntStream.Builder marked = IntStream.builder();
        double travelled = MARKER_GAP * (place * 0.382 % 1);
        for (int i = 1; i < line.x.length; i++) {
            double step = line.share(i, view).distance(line.share(i - 1, view));
            travelled += Double.isFinite(step) && view.contains(line.point(i)) ? step : 0;
            if (travelled >= MARKER_GAP) {
                marked.add(i);
                travelled %= MARKER_GAP;
            }
        }
        return List.of(
                line,
                new Series(key, Form.MARKS, Markers.along(pen), Markers.RADIUS, line.x, line.y).only(marked.build()));
    }

    public Point point(int i) {
        return new Point(x[i], y[i]);
    }

    public Series only(IntStream indices) {
        int[] kept = indices.toArray();
        return new Series(
                key,
                form,
                pen,
                size,
                Arrays.stream(kept).mapToDouble(i -> x[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> y[i]).toArray());
    }

    /** Only the lowest and the highest point in each narrow column of a chart this wide. */
    public Series thinned(Region view, double width) {
        return form == Form.AREA ? this : only(Thinning.kept(i -> x[i], y, view, width));
    }

    /** Without the points that lie within {@code gap} on the screen of one farther from 0. */
    public Series spaced(Axes axes, double gap) {
        Map<Long, List<Point>> columns = new HashMap<>();
        IntStream.Builder kept = IntStream.builder();
        for (int i : IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(y[i])))
                .toList()) {
            Point at = axes.toScreen(point(i));
            long column = Math.round(at.x() / gap);
            boolean clear = true;
            for (long near = column - 1; near <= column + 1 && clear; near++) {
                clear = columns.getOrDefault(near, List.of()).stream().noneMatch(other -> other.distance(at) < gap);
            }
            if (clear) {
                columns.computeIfAbsent(column, any -> new ArrayList<>()).add(at);
                kept.add(i);
            }
        }
        return only(kept.build().sorted());
    }

    /** Points along what is drawn, as shares of the view from its lower left. */
    Stream<Point> covered(Region view) {
        return IntStream.range(0, x.length).boxed().flatMap(i -> {
            Point to = share(i, view);
            Point from = switch (form) {
                case LINE, AREA -> share(Math.max(0, i - 1), view);
                case MARKS -> to;
                case STEMS, BARS -> new Point(to.x(), -view.bottom() / view.height());
            };
            int count = 1 + (int) Math.min(50, 50 * to.distance(from));
            return IntStream.range(0, count).mapToObj(step -> to.toward(from, (double) step / count));
        });
    }

    /** How far a place on the screen is from this line. */
    double distance(Point screen, Axes axes) {
        return IntStream.range(1, form == Form.LINE ? x.length : 0)
                .mapToDouble(i -> Painter.distance(screen, axes.toScreen(point(i - 1)), axes.toScreen(point(i))))
                .filter(Double::isFinite)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Point share(int i, Region view) {
        return new Point((x[i] - view.left()) / view.width(), (y[i] - view.bottom()) / view.height());
    }
}
