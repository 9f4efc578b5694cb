package viexplorer.figures.internal.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import viexplorer.figures.Ink;
import viexplorer.figures.Pen;
import viexplorer.problems.Point;

/** A row of keys that wraps onto more rows as it must. */
public final class Legend {
    private static final double ROW = 18;
    private static final double GAP = 14;

    private final Painter painter;
    private final List<Key> keys = new ArrayList<>();

    private record Key(String name, double markWidth, Consumer<Point> mark) {}

    public Legend(Painter painter) {
        this.painter = painter;
    }

    public Legend line(String name, Pen pen) {
        keys.add(new Key(
                name, 30, at -> painter.line(at.plus(-15, new Point(1, 0)), at.plus(15, new Point(1, 0)), pen)));
        return this;
    }

    public Legend mark(String name, Consumer<Point> mark) {
        keys.add(new Key(name, 12, mark));
        return this;
    }

    public double height(double width) {
        return layOut(0, 0, width, (key, at) -> {});
    }

    /** Returns the height that it took. */
    public double draw(double left, double top, double width) {
        return layOut(left, top, width, (key, at) -> {
            key.mark().accept(new Point(at.x() + key.markWidth() / 2, at.y()));
            painter.text(key.name(), at.x() + key.markWidth() + 5, at.y(), 0, Painter.SMALL, Ink.TEXT);
        });
    }

    private double layOut(double left, double top, double width, BiConsumer<Key, Point> place) {
        double x = 0;
        double y = 0;
        for (Key key : keys) {
            double needed = key.markWidth() + 5 + painter.width(key.name(), Painter.SMALL);
            if (x > 0 && x + needed > width) {
                x = 0;
                y += ROW;
            }
            place.accept(key, new Point(left + x, top + y + ROW / 2));
            x += needed + GAP;
        }
        return keys.isEmpty() ? 0 : y + ROW;
    }
}
