package viexplorer.figures.internal.draw;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import viexplorer.figures.Ink;
import viexplorer.figures.Pen;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/** A legend that has been arranged. Its places are measured from its own upper left corner. */
public final class LegendLayout {
    /** The room between a framed legend's entries and its frame, and between that and the axes. */
    public static final double PADDING = 5;

    private final List<Item> items;
    private final double size;

    record Item(Legend.Entry entry, Rectangle2D box) {}

    LegendLayout(List<Item> items, double size) {
        this.items = items;
        this.size = size;
    }

    public double width() {
        return items.stream().mapToDouble(item -> item.box().getMaxX()).max().orElse(0);
    }

    public double height() {
        return items.stream().mapToDouble(item -> item.box().getMaxY()).max().orElse(0);
    }

    public double typeSize() {
        return size;
    }

    /** {@code framed} sets it on a ground of its own, for a legend that lies over the drawing. */
    public void draw(Painter painter, double left, double top, boolean framed) {
        if (framed && !items.isEmpty()) {
            Rectangle2D box = new Rectangle2D.Double(left - PADDING, top - 2, width() + 2 * PADDING, height() + 4);
            painter.fill(box, Ink.GROUND, 0.9);
            painter.stroke(box, Pen.of(Ink.QUIET, 0.7));
        }
        String lit = painter.style().lit();
        for (Item item : items) {
            Legend.Entry entry = item.entry();
            Rectangle2D box = reach(item, left, top);
            if (!lit.isEmpty() && entry.key().equals(lit)) {
                painter.fill(box, Ink.LIT);
            }
            double x = left + item.box().getX();
            entry.mark().accept(painter, new Point(x + entry.markWidth() / 2, box.getCenterY()));
            painter.text(entry.name(), x + entry.indent(), box.getCenterY(), 0, size, Ink.TEXT);
        }
    }

    /** Hands over each curve's key with the box of its entry. */
    public void forEachCurve(double left, double top, BiConsumer<String, Rectangle2D> action) {
        items.stream()
                .filter(item -> !item.entry().key().isEmpty())
                .forEach(item -> action.accept(item.entry().key(), reach(item, left, top)));
    }

    /**
     * Where the legend hides the fewest of the points that are drawn. The points and the answer are shares of the
     * frame's width and height from its lower left: (1, 1) is the upper right corner, and (0.5, 1) the top's middle.
     */
    public Point emptiestPlace(List<Point> drawn, double frameWidth, double frameHeight) {
        double across = (width() + 4 * PADDING) / frameWidth;
        double up = (height() + 4 * PADDING) / frameHeight;
        return Stream.of(
                        new Point(1, 1),
                        new Point(0, 0),
                        new Point(1, 0),
                        new Point(0, 1),
                        new Point(0.5, 1),
                        new Point(1, 0.5),
                        new Point(0.5, 0))
                .min(Comparator.comparingLong(place -> {
                    Point corner = new Point(place.x() * (1 - across), place.y() * (1 - up));
                    return drawn.stream()
                            .filter(new Region(corner.x(), corner.x() + across, corner.y(), corner.y() + up)::contains)
                            .count();
                }))
                .orElseThrow();
    }

    /** The upper left corner of the entries, when the legend lies at a place inside a frame. */
    public Point cornerIn(Rectangle2D frame, Point place) {
        return new Point(
                frame.getX() + 2 * PADDING + place.x() * (frame.getWidth() - width() - 4 * PADDING),
                frame.getY() + 1.5 * PADDING + (1 - place.y()) * (frame.getHeight() - height() - 3 * PADDING));
    }

    private static Rectangle2D reach(Item item, double left, double top) {
        Rectangle2D box = item.box();
        return new Rectangle2D.Double(left + box.getX() - 3, top + box.getY(), box.getWidth() + 6, box.getHeight());
    }
}
