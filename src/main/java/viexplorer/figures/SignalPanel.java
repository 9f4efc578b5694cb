package viexplorer.figures;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import viexplorer.base.Numbers;
import viexplorer.experiment.Job;
import viexplorer.figures.internal.draw.Legend;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.Point;
import viexplorer.problems.Region;
import viexplorer.problems.Support;
import viexplorer.solver.Vectors;

/**
 * One method's signal in a {@link SignalFigure}. An array that is absent is empty.
 *
 * @param inOwnUnits a regression's coefficients in the units of its table
 */
record SignalPanel(Job job, String state, double[] x, double[] truth, double[] ghost, double[] inOwnUnits) {
    private static final Pen TRUE = Pen.of(Ink.MUTED, 1);
    private static final Pen FLAG = Pen.of(Ink.ALERT, 1.6);

    enum Form {
        STEMS,
        LINE,
        BARS
    }

    Legend legend(Painter painter, Form form, boolean alone, boolean withValues) {
        Legend legend = new Legend(painter);
        Ink ink = alone ? ink() : Ink.TEXT;
        if (form == Form.BARS) {
            legend.mark(
                    "coefficients of the scaled columns" + (withValues ? "; below, in the table's units" : ""),
                    at -> painter.fill(Painter.square(at, 5), ink));
        } else if (form == Form.LINE) {
            legend.line("true", Pen.of(Ink.QUIET, 3)).line("recovered", Pen.of(ink, 1.3));
        } else if (truth.length > 0) {
            legend.mark("true", at -> painter.stroke(Painter.circle(at, 4.5), TRUE))
                    .mark("recovered", at -> painter.dot(at, 2.8, ink))
                    .mark("missed", at -> painter.stroke(Painter.square(at, 5), FLAG))
                    .mark("false", at -> painter.cross(at, 3.5, FLAG));
        }
        return ghost.length > 0 ? legend.mark("pinned", at -> painter.fill(Painter.circle(at, 6), ink, 0.2)) : legend;
    }

    void draw(Painter painter, Axes axes, Form form) {
        Rectangle2D frame = axes.frame();
        painter.stroke(frame, Pen.of(Ink.GRID, 1));
        Support support = Support.of(x, truth);
        painter.clipped(frame, () -> {
            painter.line(at(axes, -1e4, 0), at(axes, axes.region().right(), 0), Pen.of(Ink.QUIET, 1));
            switch (form) {
                case STEMS -> drawStems(painter, axes, support);
                case LINE -> drawLines(painter, axes);
                case BARS -> drawBars(painter, axes);
            }
        });
        String name = painter.fitted(job.label(), Painter.NORMAL, frame.getWidth());
        painter.text(name, frame.getX(), frame.getY() - 8, 0, Painter.NORMAL, Ink.TEXT);
        double used = painter.width(name, Painter.NORMAL) + 10;
        List<String> facts = new ArrayList<>(facts(form, support));
        while (!facts.isEmpty() && painter.width(String.join(" · ", facts), Painter.SMALL) > frame.getWidth() - used) {
            facts.remove(facts.size() - 1);
        }
        painter.text(String.join(" · ", facts), frame.getMaxX(), frame.getY() - 8, 1, Painter.SMALL, Ink.MUTED);
    }

    private List<String> facts(Form form, Support support) {
        List<String> facts = new ArrayList<>(state.isEmpty() ? List.of() : List.of(state));
        if (x.length > 0 && truth.length == x.length) {
            if (form == Form.STEMS) {
                facts.add(support.missed().length + " missed, " + support.spurious().length + " false");
            }
            if (Vectors.norm(truth) > 0) {
                facts.add("relative error " + Numbers.brief(Vectors.distance(x, truth) / Vectors.norm(truth), 2));
            }
        }
        return facts;
    }

    private void drawStems(Painter painter, Axes axes, Support support) {
        double size = Math.max(
                0.55,
                Math.min(
                        1, Math.min(axes.frame().getHeight() / 130, axes.frame().getWidth() / 600)));
        visible(axes, ghost).forEach(i -> painter.fill(Painter.circle(at(axes, i, ghost[i]), 6.5 * size), ink(), 0.2));
        painter.stroke(stems(axes, truth), Pen.of(Ink.QUIET, 1));
        painter.stroke(stems(axes, x), Pen.of(ink(), 1.3 * size));
        IntStream.range(0, truth.length)
                .filter(i -> Math.abs(truth[i]) > least(axes))
                .forEach(i -> painter.stroke(Painter.circle(at(axes, i, truth[i]), 4.5 * size), TRUE));
        visible(axes, x).forEach(i -> painter.dot(at(axes, i, x[i]), 2.8 * size, ink()));
        Arrays.stream(support.missed())
                .forEach(i -> painter.stroke(Painter.square(at(axes, i, truth[i]), 5.5 * size), FLAG.wide(1.6 * size)));
        Arrays.stream(support.spurious())
                .forEach(i -> painter.cross(at(axes, i, x[i]), 3.5 * size, FLAG.wide(1.4 * size)));
    }

    private void drawLines(Painter painter, Axes axes) {
        painter.stroke(line(axes, ghost), Pen.ghost(job.method()));
        painter.stroke(line(axes, truth), Pen.of(Ink.QUIET, 3));
        painter.stroke(line(axes, x), Pen.of(ink(), 1.3));
    }

    private void drawBars(Painter painter, Axes axes) {
        visible(axes, ghost).forEach(i -> painter.fill(bar(axes, i, ghost[i], 0.42), ink(), 0.2));
        visible(axes, x).forEach(i -> painter.fill(bar(axes, i, x[i], 0.3), ink()));
    }

    private Ink ink() {
        return Pen.of(job).ink();
    }

    private static Shape bar(Axes axes, int i, double value, double half) {
        return Painter.polygon(List.of(
                at(axes, i - half, 0), at(axes, i + half, 0), at(axes, i + half, value), at(axes, i - half, value)));
    }

    private static Shape stems(Axes axes, double[] values) {
        Path2D stems = new Path2D.Double();
        visible(axes, values)
                .forEach(i -> stems.append(Painter.polyline(List.of(at(axes, i, 0), at(axes, i, values[i]))), false));
        return stems;
    }

    private static Shape line(Axes axes, double[] values) {
        return Painter.polyline(IntStream.range(0, values.length)
                .mapToObj(i -> at(axes, i, values[i]))
                .toList());
    }

    private static IntStream visible(Axes axes, double[] values) {
        return IntStream.range(0, values.length).filter(i -> Math.abs(values[i]) > least(axes));
    }

    /** A value under this would not rise clear of the axis. */
    private static double least(Axes axes) {
        return axes.region().height() / 500;
    }

    /** Entries count from 1, and a value off the scale is drawn at its edge. */
    private static Point at(Axes axes, double index, double value) {
        Region region = axes.region();
        return axes.toScreen(new Point(
                Math.max(region.left(), index + 1), Math.max(region.bottom(), Math.min(region.top(), value))));
    }
}
