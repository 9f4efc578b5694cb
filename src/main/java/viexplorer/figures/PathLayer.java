package viexplorer.figures;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import viexplorer.base.Cancellation;
import viexplorer.experiment.FigureOptions;
import viexplorer.experiment.History;
import viexplorer.experiment.Kick;
import viexplorer.figures.internal.draw.Markers;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.Point;

/** The path of a run in the plane, up to a place on the timeline. After a kick it goes on from where that led. */
record PathLayer(PlaneSketch sketch, History history, List<Kick> kicks) {
    /** Past this many strokes a path is a tangle, which is quicker to draw and no harder to read as a hairline. */
    private static final int MOST_STROKES = 400;

    /** Where the run is at a place on the timeline, which may lie between two iterates. */
    Point head(double position) {
        int row = history.rowOf((int) position);
        return row == history.rows() - 1 || position == history.k(row)
                ? history.point(row)
                : departure(row)
                        .toward(
                                history.point(row + 1),
                                (position - history.k(row)) / (history.k(row + 1) - history.k(row)));
    }

    void draw(double position, Pen pen, boolean withDots) {
        List<List<Point>> strokes = strokes(position);
        boolean tangled = strokes.size() > MOST_STROKES;
        strokes.stream().limit(MOST_STROKES).forEach(ends -> sketch.labels().avoid(ends.get(0), ends.get(1)));
        for (int first = 0; first < strokes.size(); first += MOST_STROKES) {
            Cancellation.check();
            sketch.painter()
                    .stroke(
                            join(strokes.subList(first, Math.min(strokes.size(), first + MOST_STROKES))),
                            tangled ? pen.solid().wide(0.6) : pen);
        }
        if (withDots && !tangled) {
            boolean marked = pen.marker() != FigureOptions.Marker.NONE;
            strokes.stream()
                    .filter(ends -> ends.get(0).distance(ends.get(1)) > (marked ? 12 : 5))
                    .forEach(ends -> {
                        if (marked) {
                            sketch.painter().marker(ends.get(0), Markers.RADIUS, Markers.along(pen));
                        } else {
                            sketch.painter().fill(Painter.circle(ends.get(0), 2.3), pen.ink(), pen.opacity());
                        }
                    });
        }
    }

    /** How far a place on the screen is from the path. */
    double distance(Point screen, double position) {
        return strokes(position).stream()
                .mapToDouble(ends -> Painter.distance(screen, ends.get(0), ends.get(1)))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The ends, on the screen, of the pieces that can be seen. */
    private List<List<Point>> strokes(double position) {
        Axes axes = sketch.axes();
        int lastRow = history.rowOf((int) position);
        List<List<Point>> strokes = new ArrayList<>();
        Point from = history.point(0);
        for (int row = 1; row <= lastRow + 1; row++) {
            Point to = row <= lastRow ? history.point(row) : head(position);
            if (!kicks.isEmpty()
                    && position > history.k(row - 1)
                    && kicksAt(row - 1).findAny().isPresent()) {
                from = departure(row - 1);
            }
            if (from.distance(to) > 0.75 * axes.perPoint()) {
                axes.visible(from, to).ifPresent(strokes::add);
                from = to;
            }
        }
        return strokes;
    }

    private Point departure(int row) {
        return kicksAt(row).map(Kick::by).reduce(history.point(row), (point, by) -> point.plus(1, by));
    }

    private Stream<Kick> kicksAt(int row) {
        return kicks.stream().filter(kick -> kick.k() == history.k(row));
    }

    private static Path2D join(List<List<Point>> strokes) {
        Path2D path = new Path2D.Double();
        Point end = null;
        for (List<Point> stroke : strokes) {
            if (!stroke.get(0).equals(end)) {
                path.moveTo(stroke.get(0).x(), stroke.get(0).y());
            }
            end = stroke.get(1);
            path.lineTo(end.x(), end.y());
        }
        return path;
    }
}
