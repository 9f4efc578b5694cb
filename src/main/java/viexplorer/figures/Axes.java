package viexplorer.figures;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.figures.internal.draw.Ticks;
import viexplorer.problems.HalfPlane;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/** A region of the plane shown in a rectangle of the screen. */
public record Axes(Region region, Rectangle2D frame) {
    private static final double TICK_GAP = 62;

    /** Shows at least {@code wanted}, with the same scale on both axes. */
    public static Axes equal(Region wanted, Rectangle2D frame) {
        double perPoint = Math.max(wanted.width() / frame.getWidth(), wanted.height() / frame.getHeight());
        return new Axes(
                Region.about(wanted.centre(), perPoint * frame.getWidth() / 2, perPoint * frame.getHeight() / 2),
                frame);
    }

    public Point toScreen(Point point) {
        return new Point(
                frame.getX() + (point.x() - region.left()) / region.width() * frame.getWidth(),
                frame.getY() + (region.top() - point.y()) / region.height() * frame.getHeight());
    }

    public Point fromScreen(Point screen) {
        return region.at(
                (screen.x() - frame.getX()) / frame.getWidth(), (frame.getMaxY() - screen.y()) / frame.getHeight());
    }

    /** The length along x that one point of the screen stands for. */
    public double perPoint() {
        return region.width() / frame.getWidth();
    }

    /** The region after a drag that takes one place on the screen to another. */
    public Region panned(Point from, Point to) {
        return Region.about(
                region.centre().plus(1, fromScreen(from).minus(fromScreen(to))),
                region.width() / 2,
                region.height() / 2);
    }

    /** The region scaled about a place on the screen, as far as doubles allow. */
    public Region zoomed(Point about, double factor) {
        Region zoomed = Region.about(
                fromScreen(about).toward(region.centre(), factor),
                factor * region.width() / 2,
                factor * region.height() / 2);
        boolean tooSmall = zoomed.width() < 1e-11 * Math.abs(zoomed.left()) + 1e-30
                || zoomed.height() < 1e-11 * Math.abs(zoomed.top()) + 1e-30;
        return (factor < 1 ? tooSmall : zoomed.size() > 1e30) ? region : zoomed;
    }

    /** The part of a segment that is near the frame, on the screen. Dashing a line to a far point would take ages. */
    public Optional<List<Point>> visible(Point from, Point to) {
        Region near = region.grown(region.size() / 10);
        List<Point> ends = List.of(from, to);
        if (!near.contains(from) || !near.contains(to)) {
            List<Point> corners = near.corners();
            for (int i = 0; i < corners.size() && ends.size() == 2; i++) {
                ends = new HalfPlane(
                                corners.get(i)
                                        .minus(corners.get((i + 1) % 4))
                                        .turned()
                                        .unit(),
                                corners.get(i))
                        .cut(ends.get(0), ends.get(1));
            }
        }
        return ends.size() == 2 ? Optional.of(List.of(toScreen(ends.get(0)), toScreen(ends.get(1)))) : Optional.empty();
    }

    void drawXTicks(Painter painter) {
        double step = Ticks.roundUp(TICK_GAP * perPoint());
        double widest = Arrays.stream(Ticks.within(region.left(), region.right(), step))
                .map(tick -> painter.width(Ticks.label(tick, step), Painter.SMALL))
                .max()
                .orElse(0);
        double spaced = Math.max(step, Ticks.roundUp((widest + 14) * perPoint()));
        for (double tick : Ticks.within(region.left(), region.right(), spaced)) {
            double x = toScreen(new Point(tick, 0)).x();
            String label = Ticks.label(tick, spaced);
            painter.line(new Point(x, frame.getMaxY()), new Point(x, frame.getMaxY() + 3), Pen.of(Ink.QUIET, 1));
            if (x + painter.width(label, Painter.SMALL) / 2 < frame.getMaxX() + 3) {
                painter.text(label, x, frame.getMaxY() + 11, 0.5, Painter.SMALL, Ink.MUTED);
            }
        }
    }

    /** Labels wider than {@code room} are turned upright. */
    void drawYTicks(Painter painter, double room) {
        double perPoint = region.height() / frame.getHeight();
        double dense = Ticks.roundUp(TICK_GAP * perPoint);
        double widest = Arrays.stream(Ticks.within(region.bottom(), region.top(), dense))
                .map(tick -> painter.width(Ticks.label(tick, dense), Painter.SMALL))
                .max()
                .orElse(0);
        double step = widest > room ? Math.max(dense, Ticks.roundUp((widest + 14) * perPoint)) : dense;
        for (double tick : Ticks.within(region.bottom(), region.top(), step)) {
            double y = toScreen(new Point(0, tick)).y();
            painter.line(new Point(frame.getX() - 3, y), new Point(frame.getX(), y), Pen.of(Ink.QUIET, 1));
            if (widest > room) {
                painter.uprightText(Ticks.label(tick, step), frame.getX() - 12, y, Painter.SMALL, Ink.MUTED);
            } else {
                painter.text(Ticks.label(tick, step), frame.getX() - 6, y, 1, Painter.SMALL, Ink.MUTED);
            }
        }
    }
}
