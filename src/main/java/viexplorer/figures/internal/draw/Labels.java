package viexplorer.figures.internal.draw;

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
    private static final double[] DISTANCES = {9, 20, 36, 58, 90};

    private final List<Label> labels = new ArrayList<>();
    private final List<Line2D> lines = new ArrayList<>();

    /** {@code of} is the point of the plane that is named, and is empty where the name is of something else. */
    private record Label(String text, Point at, Ink ink, Optional<Point> of) {}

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
        List<Rectangle2D> taken = new ArrayList<>();
        for (Label label : labels) {
            if (!frame.contains(label.at().x(), label.at().y())) {
                continue;
            }
            Rectangle2D box = bestPlace(label.at(), painter.width(label.text(), SIZE) + 4, frame, taken);
            box.setRect(
                    Math.min(box.getX(), frame.getMaxX() - box.getWidth()),
                    box.getY(),
                    box.getWidth(),
                    box.getHeight());
            taken.add(box);
            Point edge = new Point(
                    Math.max(box.getMinX(), Math.min(box.getMaxX(), label.at().x())),
                    Math.max(box.getMinY(), Math.min(box.getMaxY(), label.at().y())));
            if (edge.distance(label.at()) > DISTANCES[1] - 2) {
                painter.line(label.at(), edge, Pen.of(Ink.MUTED, 0.6));
            }
            painter.fill(
                    new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 6, 6),
                    Ink.GROUND,
                    0.72);
            painter.text(label.text(), box.getCenterX(), box.getCenterY(), 0.5, SIZE, label.ink());
        }
        return taken;
    }

    private Rectangle2D bestPlace(Point at, double width, Rectangle2D frame, List<Rectangle2D> taken) {
        double height = SIZE + 4;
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
                        + 20
                                * labels.stream()
                                        .filter(label -> box.intersects(Painter.square(label.at(), 6)))
                                        .count()
                        + 2.5 * lines.stream().filter(box::intersectsLine).count()
                        + Math.floorDiv(places.indexOf(box), DIRECTIONS);
        double[] costs = places.stream().mapToDouble(cost).toArray();
        return places.get(IntStream.range(0, costs.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> costs[i]))
                .orElseThrow());
    }
}
