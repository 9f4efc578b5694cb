package viexplorer.kinds.text;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.experiment.FigureOptions;
import viexplorer.figures.Axes;
import viexplorer.figures.ChartAxis;
import viexplorer.figures.Ink;
import viexplorer.figures.Pen;
import viexplorer.figures.internal.draw.AxisGrid;
import viexplorer.figures.internal.draw.CurveLook;
import viexplorer.figures.internal.draw.Markers;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.figures.internal.draw.Thinning;
import viexplorer.figures.internal.draw.Ticks;
import viexplorer.kinds.text.Panel.Form;
import viexplorer.kinds.text.Plot.Trace;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/** Draws a plot that has two axes: bars, curves, steps or entries. */
final class AxisPlot {
    static final Pen SOLUTION = Pen.of(Ink.QUIET, 5).faded(0.7);

    /** A bar's share of its slot. */
    private static final double BAR = 0.62;

    /** Entries nearer together than this are joined into a line. */
    private static final double LEAST_GAP = 2;

    private final Painter painter;
    private final Plot plot;
    private final Panel panel;
    private final UnaryOperator<CurveLook> styled;
    private final boolean labelled;
    private final Axes axes;

    /** The width of one bar's or entry's slot, on the screen. */
    private final double slot;

    AxisPlot(Painter painter, Plot plot, UnaryOperator<CurveLook> styled, Rectangle2D cell, boolean labelled) {
        this.painter = painter;
        this.plot = plot;
        this.styled = styled;
        this.labelled = labelled;
        panel = plot.panel();
        double[] ends = panel.form() == Form.CURVE && panel.axis().length > 1 ? panel.axis() : edges(panel.axis());
        double air = panel.form() == Form.ENTRIES ? panel.axis().length / 100.0 : 0;
        double[] range = plot.range();
        double left = labelled ? AxisGrid.LEFT - 4 : 6;
        double below = !labelled ? 6 : hasNames() ? 22 : AxisGrid.BELOW;
        axes = new Axes(
                new Region(ends[0] - air, ends[ends.length - 1] + air, range[0], range[1]),
                new Rectangle2D.Double(
                        cell.getX() + left,
                        cell.getY() + 6,
                        Math.max(1, cell.getWidth() - left - (labelled ? 14 : 6)),
                        Math.max(1, cell.getHeight() - 6 - below)));
        slot = axes.frame().getWidth() / axes.region().width();
    }

    void draw() {
        if (labelled) {
            drawAxes();
        }
        painter.clipped(axes.frame(), () -> {
            panel.marks().forEach(this::drawMark);
            painter.line(at(axes.region().left(), 0), at(axes.region().right(), 0), Pen.of(Ink.QUIET, 1));
            for (int i = 0; i < plot.solutions().size(); i++) {
                drawSolution(
                        plot.solutions().get(i),
                        i == 0 ? SOLUTION : SOLUTION.wide(2).dashed(3, 3));
            }
            if (panel.form() == Form.BARS) {
                drawBars();
            } else {
                plot.traces().forEach(hasSlots() ? this::drawEntries : this::drawCurve);
            }
        });
        if (labelled) {
            painter.stroke(axes.frame(), Pen.of(Ink.QUIET, 1));
        }
    }

    private boolean hasNames() {
        return panel.form() == Form.BARS && !panel.names().isEmpty();
    }

    /** Whether each value stands by itself. */
    private boolean hasSlots() {
        return panel.form() == Form.BARS || (panel.form() == Form.ENTRIES && slot >= LEAST_GAP);
    }

    private void drawAxes() {
        AxisGrid grid =
                new AxisGrid(new ChartAxis(panel.axisTitle(), false), new ChartAxis(panel.title(), false), axes);
        grid.drawY(painter, true);
        Rectangle2D frame = axes.frame();
        if (panel.form() == Form.CURVE || panel.form() == Form.STEPS) {
            grid.drawX(painter, true);
            return;
        }
        int count = panel.axis().length;
        double widest = hasNames()
                ? panel.names().stream()
                        .mapToDouble(name -> painter.width(name, Painter.SMALL))
                        .max()
                        .orElse(0)
                : painter.width(Integer.toString(count), Painter.SMALL) + 8;
        double room = Math.min(widest, hasNames() ? Math.max(36, slot - 4) : widest) + 4;
        int every = (int) Math.max(
                1, hasNames() ? Math.ceil(room / slot - 1e-9) : Ticks.roundUp(room * (count > 20 ? 1.6 : 1) / slot));
        for (int i = every; i <= count; i += every) {
            String name = hasNames()
                    ? painter.fitted(panel.names().get(i - 1), Painter.SMALL, every * slot - 2)
                    : Integer.toString(i);
            double last = frame.getMaxX() + 12 - painter.width(name, Painter.SMALL) / 2;
            painter.text(
                    name,
                    Math.min(last, at(i, 0).x()),
                    frame.getMaxY() + 11,
                    0.5,
                    Painter.SMALL,
                    hasNames() ? Ink.TEXT : Ink.MUTED);
        }
        if (!hasNames()) {
            String title = painter.style().formatting().xLabel(panel.axisTitle());
            painter.text(
                    painter.fitted(title, Painter.NORMAL, frame.getWidth()),
                    frame.getCenterX(),
                    frame.getMaxY() + 28,
                    0.5,
                    Painter.NORMAL,
                    Ink.TEXT);
        }
    }

    private void drawMark(Panel.Mark mark) {
        List<Point> line = points(panel.axis(), mark.values(), panel.form() != Form.CURVE);
        if (mark.side() != Panel.Side.LINE && !line.isEmpty()) {
            double beyond = mark.side() == Panel.Side.FLOOR
                    ? axes.frame().getMaxY()
                    : axes.frame().getMinY();
            List<Point> ground = new ArrayList<>(line);
            ground.add(new Point(line.get(line.size() - 1).x(), beyond));
            ground.add(new Point(line.get(0).x(), beyond));
            painter.fill(Painter.polygon(ground), Ink.SET);
        }
        painter.stroke(Painter.polyline(line), Plot.markPen(mark));
    }

    private void drawSolution(double[] values, Pen pen) {
        if (!hasSlots()) {
            painter.stroke(
                    Painter.polyline(points(panel.axis(), values, panel.form() == Form.STEPS)),
                    pen.wide(1.3 * pen.width()));
            return;
        }
        double half = panel.form() == Form.BARS ? 0.44 : 0.5;
        for (int i = 0; i < values.length; i++) {
            painter.line(at(i + 1 - half, values[i]), at(i + 1 + half, values[i]), pen);
        }
    }

    /** The curve in focus has the bars, and each of the others a dot across them. */
    private void drawBars() {
        List<Trace> others =
                plot.traces().stream().filter(trace -> !trace.inFocus()).toList();
        Optional<Trace> focus = plot.traces().stream().filter(Trace::inFocus).findFirst();
        focus.ifPresent(trace -> forEachValue(trace, (i, value) -> {
            Pen pen = penOf(trace);
            Rectangle2D bar = new Rectangle2D.Double();
            Point foot = at(i - BAR / 2, 0);
            Point tip = at(i + BAR / 2, value);
            bar.setFrameFromDiagonal(foot.x(), foot.y(), tip.x(), tip.y());
            painter.fill(bar, pen.ink(), 0.4 * pen.opacity());
            painter.stroke(bar, pen.solid().wide(Math.min(pen.width(), slot / 8)));
        }));
        for (Trace trace : others) {
            double across = BAR * ((others.indexOf(trace) + 0.5) / others.size() - 0.5);
            double radius = Math.max(1.6, Math.min(3.5, 0.45 * BAR * slot / others.size()));
            forEachValue(trace, (i, value) -> drawDot(at(i + across, value), radius, penOf(trace)));
        }
        focus.filter(trace -> labelled).ifPresent(this::drawFigures);
    }

    /** Each bar's value, to the same decimal place, as many digits as fit. */
    private void drawFigures(Trace trace) {
        int coarsest = 1 - (int) Math.floor(Math.log10(axes.region().height()));
        for (int places = coarsest + 1; places >= coarsest; places--) {
            Map<Integer, String> figures = new HashMap<>();
            double unit = Math.pow(10, -places);
            forEachValue(trace, (i, value) -> figures.put(i, Ticks.label(unit * Math.rint(value / unit), unit)));
            if (figures.values().stream().allMatch(text -> painter.width(text, Painter.SMALL) < slot - 2)) {
                figures.forEach((i, text) -> {
                    double value = trace.values()[i - 1];
                    Point tip = at(i, Math.max(0, value));
                    painter.text(
                            text,
                            tip.x(),
                            Math.max(axes.frame().getY() + 8, tip.y() - 12),
                            0.5,
                            Painter.SMALL,
                            Ink.TEXT);
                });
                return;
            }
        }
    }

    private void drawEntries(Trace trace) {
        Pen pen = penOf(trace);
        double radius = Math.max(1.3, Math.min(3.5, 0.45 * slot));
        forEachValue(trace, (i, value) -> {
            if (trace.inFocus()) {
                painter.line(at(i, 0), at(i, value), pen.solid().wide(Math.min(pen.width(), slot / 4)));
            }
            drawDot(at(i, value), trace.inFocus() ? radius : 0.8 * radius, pen);
        });
    }

    private void drawDot(Point centre, double radius, Pen pen) {
        painter.marker(
                centre,
                radius - 0.3,
                pen.solid()
                        .wide(0.6)
                        .marked(pen.marker() == FigureOptions.Marker.NONE ? FigureOptions.Marker.DOT : pen.marker()));
    }

    private void drawCurve(Trace trace) {
        Pen pen = penOf(trace);
        List<Point> line = points(trace.axis(), trace.values(), panel.form() == Form.STEPS);
        if (trace.inFocus() && panel.form() == Form.STEPS && !line.isEmpty()) {
            List<Point> area = new ArrayList<>(line);
            area.add(new Point(line.get(line.size() - 1).x(), at(0, 0).y()));
            area.add(new Point(line.get(0).x(), at(0, 0).y()));
            painter.fill(Painter.polygon(area), pen.ink(), 0.12 * pen.opacity());
        }
        painter.stroke(Painter.polyline(line), pen.wide((trace.inFocus() ? 1.4 : 0.85) * pen.width()));
        for (int i = 1; pen.marker() != FigureOptions.Marker.NONE && !line.isEmpty() && i < 8; i++) {
            painter.marker(line.get(i * line.size() / 8), Markers.RADIUS, Markers.along(pen));
        }
    }

    private Pen penOf(Trace trace) {
        return styled.apply(trace.look()).pen();
    }

    /** Entries count from 1. */
    private void forEachValue(Trace trace, BiConsumer<Integer, Double> action) {
        for (int i = 0; i < Math.min(trace.values().length, panel.axis().length); i++) {
            if (Double.isFinite(trace.values()[i])) {
                action.accept(i + 1, trace.values()[i]);
            }
        }
    }

    /** A curve on the screen, thinned to what that can show. */
    private List<Point> points(double[] axis, double[] values, boolean asSteps) {
        double width = axes.frame().getWidth();
        double[] edges = asSteps && values.length < width ? edges(axis) : new double[0];
        return (edges.length > 0
                        ? IntStream.range(0, values.length)
                        : Thinning.kept(i -> axis[i], values, axes.region(), 3 * width))
                .filter(i -> !Double.isNaN(values[i]))
                .boxed()
                .flatMap(i -> edges.length > 0
                        ? Stream.of(at(edges[i], values[i]), at(edges[i + 1], values[i]))
                        : Stream.of(at(axis[i], values[i])))
                .toList();
    }

    /** The ends of the cells whose middles are given. */
    private static double[] edges(double[] middles) {
        int n = middles.length;
        double[] edges = new double[n + 1];
        Arrays.setAll(edges, i -> i == 0 || i == n ? 0 : (middles[i - 1] + middles[i]) / 2);
        edges[0] = n == 1 ? middles[0] - 0.5 : 2 * middles[0] - edges[1];
        edges[n] = 2 * middles[n - 1] - edges[n - 1];
        return edges;
    }

    /** A value far off the scale is drawn nearer, since dashing a line to it would take ages. */
    private Point at(double place, double value) {
        Region view = axes.region();
        return axes.toScreen(new Point(
                place, Math.max(view.bottom() - 3 * view.height(), Math.min(view.top() + 3 * view.height(), value))));
    }
}
