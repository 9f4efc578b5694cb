package viexplorer.figures.internal.draw;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import viexplorer.figures.Ink;
import viexplorer.figures.Pen;
import viexplorer.problems.Point;

/** Sets names beside points, clear of each other and, where it can, of the marks that were drawn. */
public final class Labels {
    private static final double SIZE = 14;
    private static final double ROUNDING = 1e-14;
    private static final int DIRECTIONS = 12;
    private static final double[] DISTANCES = {11, 20, 36, 58, 90};
    private static final double LETTER = 20;
    private static final int GRID = 20;
    private static final double AIR = 8;
    /** A label would rather stand at any of the distances than on a line. */
    private static final double ON_A_LINE = DISTANCES.length;

    private final double size;
    private final List<Area> areas = new ArrayList<>();
    private final List<Rectangle2D> reserved = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private final List<Line2D> lines = new ArrayList<>();

    /** {@code of} is the point of the plane that is named, and is empty where the name is of something else. */
    private record Label(String text, Point at, Ink ink, Optional<Point> of) {}

    /** A name to be set within a shape. A {@code letter} is larger, and is left out where it does not fit. */
    private record Area(String text, Shape shape, Ink ink, boolean letter) {}

    public Labels() {
        this(SIZE);
    }

    public Labels(double size) {
        this.size = size;
    }

    /** Names a convex shape: within it where there is room, and otherwise beside it. */
    public void inside(String text, Shape shape, Ink ink) {
        areas.add(new Area(text, shape, ink, false));
    }

    /** Names a shape by a large letter within it, if there is room. */
    public void letter(String text, Shape shape, Ink ink) {
        areas.add(new Area(text, shape, ink, true));
    }

    /** No label is set on this box, and nothing under it is named. */
    public void keepOff(Rectangle2D box) {
        reserved.add(box);
    }

    public void add(String text, Point at, Ink ink) {
        labels.add(new Label(text, at, ink, Optional.empty()));
    }

    /** Names of one point share a label. Points that only fall on one pixel, as in a diverging run, do not. */
    public void name(Point point, String text, Point at, Ink ink) {
        for (int i = 0; i < labels.size(); i++) {
            Label other = labels.get(i);
            if (other.at().distance(at) < 1
                    && other.of()
                            .filter(named -> named.distance(point) <= ROUNDING * Math.hypot(point.x(), point.y()))
                            .isPresent()) {
                labels.set(i, new Label(other.text() + " = " + text, at, other.ink(), other.of()));
                return;
            }
        }
        labels.add(new Label(text, at, ink, Optional.of(point)));
    }

    public void avoid(Point from, Point to) {
        lines.add(new Line2D.Double(from.x(), from.y(), to.x(), to.y()));
    }

    /** Returns the boxes that the labels took. */
    public List<Rectangle2D> draw(Painter painter, Rectangle2D frame) {
        List<Rectangle2D> taken = new ArrayList<>(reserved);
        labels.stream()
                .filter(label -> frame.contains(label.at().x(), label.at().y()))
                .filter(label -> reserved.stream()
                        .noneMatch(
                                box -> box.contains(label.at().x(), label.at().y())))
                .forEach(label -> taken.add(drawBeside(painter, label, frame, taken)));
        for (Area area : areas) {
            double type = area.letter() ? LETTER : size;
            Rectangle2D seen = area.shape().getBounds2D().createIntersection(frame);
            Optional<Rectangle2D> place =
                    placeWithin(area.shape(), seen, painter.width(area.text(), type) + 8, type + 8, taken);
            if (place.isPresent()) {
                taken.add(place.get());
                if (area.letter()) {
                    painter.text(
                            area.text(), place.get().getCenterX(), place.get().getCenterY(), 0.5, type, area.ink());
                } else {
                    write(painter, area.text(), place.get(), area.ink());
                }
            } else if (!area.letter() && !seen.isEmpty()) {
                Point middle = new Point(seen.getCenterX(), seen.getCenterY());
                taken.add(drawBeside(
                        painter, new Label(area.text(), middle, area.ink(), Optional.empty()), frame, taken));
            }
        }
        return taken.subList(reserved.size(), taken.size());
    }

    private Rectangle2D drawBeside(Painter painter, Label label, Rectangle2D frame, List<Rectangle2D> taken) {
        Rectangle2D box = bestPlace(label.at(), painter.width(label.text(), size) + 4, frame, taken);
        box.setRect(
                Math.min(box.getX(), frame.getMaxX() - box.getWidth()), box.getY(), box.getWidth(), box.getHeight());
        Point edge = new Point(
                Math.max(box.getMinX(), Math.min(box.getMaxX(), label.at().x())),
                Math.max(box.getMinY(), Math.min(box.getMaxY(), label.at().y())));
        if (edge.distance(label.at()) > DISTANCES[1] - 2) {
            painter.line(label.at(), edge, Pen.of(Ink.MUTED, 0.6));
        }
        write(painter, label.text(), box, label.ink());
        return box;
    }

    private void write(Painter painter, String text, Rectangle2D box, Ink ink) {
        painter.fill(
                new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 6, 6),
                Ink.GROUND,
                0.72);
        painter.text(text, box.getCenterX(), box.getCenterY(), 0.5, size, ink);
    }

    /** The free place that is nearest to the upper left. */
    private Optional<Rectangle2D> placeWithin(
            Shape shape, Rectangle2D seen, double width, double height, List<Rectangle2D> taken) {
        return IntStream.range(0, GRID * GRID)
                .<Rectangle2D>mapToObj(i -> new Rectangle2D.Double(
                        seen.getX() + AIR + (seen.getWidth() - width - 2 * AIR) * (i % GRID) / (GRID - 1),
                        seen.getY() + AIR + (seen.getHeight() - height - 2 * AIR) * Math.floorDiv(i, GRID) / (GRID - 1),
                        width,
                        height))
                .sorted(Comparator.comparingDouble(box -> 0.5 * box.getX() + box.getY()))
                .filter(box -> seen.contains(box) && shape.contains(box))
                .filter(box -> taken.stream().noneMatch(box::intersects) && pointsUnder(box) == 0)
                .filter(box -> lines.stream().noneMatch(box::intersectsLine))
                .findFirst();
    }

    private long pointsUnder(Rectangle2D box) {
        return labels.stream()
                .filter(label -> box.intersects(Painter.square(label.at(), 7)))
                .count();
    }

    private Rectangle2D bestPlace(Point at, double width, Rectangle2D frame, List<Rectangle2D> taken) {
        double height = size + 4;
        Rectangle2D around = Painter.square(at, DISTANCES[DISTANCES.length - 1] + width + height);
        List<Line2D> near = lines.stream().filter(around::intersectsLine).toList();
        List<Rectangle2D> places = new ArrayList<>();
        for (double distance : DISTANCES) {
            for (int i = 0; i < DIRECTIONS; i++) {
                Point way = Point.polar(1, 2 * Math.PI * (i - 2) / DIRECTIONS);
                Point centre = at.plus(distance, way)
                        .plus(
                                1 / Math.max(Math.abs(way.x()), Math.abs(way.y())),
                                new Point(way.x() * width / 2, way.y() * height / 2));
                places.add(new Rectangle2D.Double(centre.x() - width / 2, centre.y() - height / 2, width, height));
            }
        }
        ToDoubleFunction<Rectangle2D> cost =
                box -> 1000 * taken.stream().filter(box::intersects).count()
                        + (frame.contains(box) ? 0 : 300)
                        + 20 * pointsUnder(box)
                        + (near.stream().anyMatch(box::intersectsLine) ? ON_A_LINE : 0)
                        + Math.floorDiv(places.indexOf(box), DIRECTIONS);
        double[] costs = places.stream().mapToDouble(cost).toArray();
        return places.get(IntStream.range(0, costs.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> costs[i]))
                .orElseThrow());
    }
}
