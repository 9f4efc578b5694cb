package viexplorer.figures.internal.draw;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.base.Numbers;
import viexplorer.figures.Axes;
import viexplorer.figures.ChartAxis;
import viexplorer.figures.Ink;
import viexplorer.figures.Pen;
import viexplorer.problems.Point;

/** The ticks, names and grid lines of two axes that may be logarithmic. The region is in places along them. */
public record AxisGrid(ChartAxis x, ChartAxis y, Axes axes) {
    public static final double LEFT = 62;
    public static final double BELOW = 40;

    public record Tick(double place, String label) {}

    /** About {@code most} round values between two places. A log axis has whole powers of ten if two of them fit. */
    public static List<Tick> ticks(ChartAxis axis, double low, double high, double most) {
        if (axis.logarithmic() && high - low >= 2) {
            return Arrays.stream(Ticks.within(low, high, Math.max(1, Ticks.roundUp((high - low) / Math.max(2, most)))))
                    .mapToObj(power -> new Tick(power, "10" + Numbers.superscript(Math.round(power))))
                    .toList();
        }
        if (axis.logarithmic() && high - low >= 0.7) {
            return IntStream.rangeClosed((int) Math.floor(low), (int) Math.ceil(high))
                    .boxed()
                    .flatMap(power -> Stream.of(1, 2, 5).map(digit -> digit * Math.pow(10, power)))
                    .map(value -> new Tick(axis.place(value), Numbers.brief(value, 1)))
                    .filter(tick -> tick.place() >= low - 1e-9 && tick.place() <= high + 1e-9)
                    .toList();
        }
        double from = axis.logarithmic() ? Math.pow(10, low) : low;
        double to = axis.logarithmic() ? Math.pow(10, high) : high;
        double step = Ticks.roundUp((to - from) / Math.max(2, most));
        return Arrays.stream(Ticks.within(from, to, step))
                .mapToObj(value -> new Tick(axis.place(value), Ticks.label(value, step)))
                .toList();
    }

    private static List<Tick> ticks(ChartAxis axis, List<Double> wanted, double low, double high, double most) {
        List<Tick> ticks = wanted.stream()
                .map(value -> new Tick(axis.place(value), Numbers.brief(value, 4)))
                .toList();
        boolean readable = !ticks.isEmpty()
                && ticks.size() <= most
                && ticks.stream().map(Tick::label).distinct().count() == ticks.size();
        return readable ? ticks : ticks(axis, low, high, most);
    }

    public Point toScreen(double xValue, double yValue) {
        return axes.toScreen(new Point(x.place(xValue), y.place(yValue)));
    }

    public void drawWithGrid(Painter painter) {
        drawX(painter, true);
        drawY(painter, true);
    }

    public void drawX(Painter painter, boolean withLines) {
        drawX(painter, withLines, List.of());
    }

    /** Ticks stand at the {@code wanted} values if there are some and they have room, and otherwise at round ones. */
    public void drawX(Painter painter, boolean withLines, List<Double> wanted) {
        Rectangle2D frame = axes.frame();
        for (Tick tick : ticks(x, wanted, axes.region().left(), axes.region().right(), frame.getWidth() / 42)) {
            double at = axes.toScreen(new Point(tick.place(), 0)).x();
            if (withLines) {
                painter.line(new Point(at, frame.getY()), new Point(at, frame.getMaxY()), Pen.of(Ink.GRID, 1));
            }
            painter.line(new Point(at, frame.getMaxY()), new Point(at, frame.getMaxY() + 3), Pen.of(Ink.QUIET, 1));
            // Panels without lines stand side by side, so a label must not reach into the next.
            if (withLines || at + painter.width(tick.label(), Painter.SMALL) / 2 < frame.getMaxX() + 2) {
                painter.text(tick.label(), at, frame.getMaxY() + 11, 0.5, Painter.SMALL, Ink.MUTED);
            }
        }
        painter.text(
                painter.fitted(painter.style().formatting().xLabel(x.label()), Painter.NORMAL, frame.getWidth() + 12),
                frame.getCenterX(),
                frame.getMaxY() + 28,
                0.5,
                Painter.NORMAL,
                Ink.TEXT);
    }

    public void drawY(Painter painter, boolean withLines) {
        drawY(painter, withLines, List.of());
    }

    public void drawY(Painter painter, boolean withLines, List<Double> wanted) {
        Rectangle2D frame = axes.frame();
        for (Tick tick : ticks(y, wanted, axes.region().bottom(), axes.region().top(), frame.getHeight() / 30)) {
            double at = axes.toScreen(new Point(0, tick.place())).y();
            if (withLines) {
                painter.line(new Point(frame.getX(), at), new Point(frame.getMaxX(), at), Pen.of(Ink.GRID, 1));
            }
            painter.line(new Point(frame.getX() - 3, at), new Point(frame.getX(), at), Pen.of(Ink.QUIET, 1));
            painter.text(tick.label(), frame.getX() - 6, at, 1, Painter.SMALL, Ink.MUTED);
        }
        painter.uprightText(
                painter.fitted(
                        painter.style().formatting().yLabel(y.label()), Painter.NORMAL, frame.getHeight() + BELOW),
                frame.getX() - LEFT + 11,
                frame.getCenterY(),
                Painter.NORMAL,
                Ink.TEXT);
    }

    /** The frame of axes that fill a figure below {@code top}. */
    public static Rectangle2D room(double top, double width, double height) {
        return new Rectangle2D.Double(LEFT, top, width - LEFT - 20, height - top - BELOW);
    }
}
