package viexplorer.kinds.text;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.base.Cancellation;
import viexplorer.figures.Ink;
import viexplorer.figures.Pen;
import viexplorer.figures.internal.draw.CurveLook;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.kinds.text.Plot.Trace;
import viexplorer.problems.Point;
import viexplorer.solver.Vectors;

/** Draws a mixed strategy of three choices as a point of a triangle, with the path that led there. */
final class TrianglePlot {
    private static final double HEIGHT_TO_SIDE = Math.sqrt(3) / 2;
    private static final int GRID_LINES = 6;

    /** Past this many strokes a path is a tangle, which is quicker to draw and no harder to read as a hairline. */
    private static final int MOST_STROKES = 400;

    private final Painter painter;
    private final Plot plot;
    private final UnaryOperator<CurveLook> styled;
    private final Rectangle2D cell;
    private final boolean labelled;
    private final Point centre;
    private final double side;

    /** What the three values add up to in C. */
    private final double total;

    TrianglePlot(Painter painter, Plot plot, UnaryOperator<CurveLook> styled, Rectangle2D cell, boolean labelled) {
        this.painter = painter;
        this.plot = plot;
        this.styled = styled;
        this.cell = cell;
        this.labelled = labelled;
        double words = labelled ? 58 : 10;
        side = Math.max(
                1, Math.min(cell.getWidth() - (labelled ? 44 : 10), (cell.getHeight() - words) / HEIGHT_TO_SIDE));
        centre = new Point(cell.getCenterX(), cell.getCenterY() + side * HEIGHT_TO_SIDE / 6 - (labelled ? 7 : 0));
        total = Stream.concat(plot.solutions().stream(), plot.traces().stream().map(Trace::answer))
                .mapToDouble(values -> Arrays.stream(values).sum())
                .filter(sum -> sum > 0 && Double.isFinite(sum))
                .findFirst()
                .orElse(1);
    }

    static void drawSolution(Painter painter, Point at) {
        painter.fill(Painter.star(at, 8), Ink.TEXT);
    }

    void draw() {
        List<Point> corners = IntStream.range(0, 3).mapToObj(this::corner).toList();
        painter.fill(Painter.polygon(corners), Ink.SET);
        for (int i = 0; i < 3 && labelled; i++) {
            for (int line = 1; line < GRID_LINES; line++) {
                double share = (double) line / GRID_LINES;
                painter.line(
                        corners.get(i).toward(corners.get((i + 1) % 3), share),
                        corners.get(i).toward(corners.get((i + 2) % 3), share),
                        Pen.of(Ink.SET_EDGE, 0.6).faded(0.25));
            }
        }
        painter.stroke(Painter.polygon(corners), Pen.of(Ink.SET_EDGE, 1.5));
        painter.clipped(cell, () -> {
            plot.traces().forEach(this::drawPath);
            plot.traces().stream()
                    .filter(trace -> Vectors.isFinite(trace.values()))
                    .forEach(this::drawHead);
            if (labelled) {
                plot.solutions().forEach(solution -> drawSolution(painter, at(solution)));
            }
        });
        if (labelled) {
            drawNames(corners);
        }
    }

    private void drawPath(Trace trace) {
        Pen pen = styled.apply(trace.look()).pen();
        List<Point> path = new ArrayList<>();
        trace.trail().path().stream()
                .limit((long) trace.position() + 1)
                .map(this::at)
                .forEach(point -> {
                    if (path.isEmpty() || path.get(path.size() - 1).distance(point) > 0.75) {
                        path.add(point);
                    }
                });
        boolean tangled = path.size() > MOST_STROKES;
        for (int first = 0; first < path.size(); first += MOST_STROKES) {
            Cancellation.check();
            painter.stroke(
                    Painter.polyline(path.subList(first, Math.min(path.size(), first + MOST_STROKES + 1))),
                    tangled ? pen.solid().wide(0.6) : pen.wide((trace.inFocus() ? 1.2 : 0.7) * pen.width()));
        }
        for (int i = 1; trace.inFocus() && labelled && !tangled && i < path.size(); i++) {
            if (path.get(i - 1).distance(path.get(i)) > 6) {
                painter.fill(Painter.circle(path.get(i - 1), 2.6), pen.ink(), pen.opacity());
            }
        }
        if (trace.inFocus() && labelled && !path.isEmpty()) {
            painter.stroke(Painter.circle(path.get(0), 6.5), Pen.of(Ink.TEXT, 1.5));
        }
    }

    private void drawHead(Trace trace) {
        Ink ink = styled.apply(trace.look()).pen().ink();
        painter.dot(at(trace.values()), (trace.inFocus() ? 5.5 : 4) * (labelled ? 1 : 0.6), ink);
    }

    /** Each corner says how often the curve in focus plays it. */
    private void drawNames(List<Point> corners) {
        Optional<double[]> played =
                plot.traces().stream().filter(Trace::inFocus).map(Trace::values).findFirst();
        for (int i = 0; i < 3; i++) {
            int choice = i;
            String name = plot.panel().names().isEmpty()
                    ? "choice " + (i + 1)
                    : plot.panel().names().get(i);
            String share = played.filter(values -> Math.abs(values[choice]) < 1e3 * total)
                    .map(values -> " " + AnswerFigure.signed(Math.rint(1000 * values[choice] / total) / 10, 6) + "%")
                    .orElse("");
            double room = (i == 0 ? side : side / 2 + 8) - painter.width(share, Painter.SMALL);
            painter.text(
                    painter.fitted(name, Painter.SMALL, room) + share,
                    corners.get(i).x() + (i == 0 ? 0 : i == 1 ? -12 : 12),
                    corners.get(i).y() + (i == 0 ? -15 : 14),
                    i == 0 ? 0.5 : i - 1,
                    Painter.SMALL,
                    Ink.TEXT);
        }
        painter.text(
                painter.fitted(plot.panel().title(), Painter.NORMAL, cell.getWidth()),
                centre.x(),
                corners.get(1).y() + 30,
                0.5,
                Painter.NORMAL,
                Ink.MUTED);
    }

    /** The top, the left and the right. */
    private Point corner(int i) {
        return centre.plus(side / Math.sqrt(3), way(i));
    }

    private static Point way(int i) {
        return Point.polar(1, -Math.PI / 2 - 2 * Math.PI * i / 3);
    }

    /** An iterate off the simplex's plane is seen from straight above it. One far outside is drawn nearer. */
    private Point at(double[] values) {
        Point offset = Point.ORIGIN;
        for (int i = 0; i < 3; i++) {
            offset = offset.plus(values[i] / total, way(i));
        }
        return centre.plus(side / Math.sqrt(3) / Math.max(1, offset.distance(Point.ORIGIN) / 10), offset);
    }
}
