package viexplorer.figures;

import java.awt.Shape;
import java.util.List;
import java.util.function.Consumer;
import viexplorer.figures.internal.draw.Labels;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/** Draws in the plane's own coordinates, and tells the labels what to keep clear of. */
record PlaneSketch(Painter painter, Axes axes, Labels labels) {
    void line(Point from, Point to, Pen pen) {
        axes.visible(from, to).ifPresent(ends -> {
            painter.line(ends.get(0), ends.get(1), pen);
            labels.avoid(ends.get(0), ends.get(1));
        });
    }

    /** An arrow that has grown by {@code share}; it gets its name once it is whole and long enough to bear it. */
    void arrow(Point from, Point to, double share, Pen pen, String name) {
        axes.visible(from, from.toward(to, share)).ifPresent(ends -> {
            painter.arrow(ends.get(0), ends.get(1), pen);
            labels.avoid(ends.get(0), ends.get(1));
            if (share == 1 && !name.isEmpty() && ends.get(0).distance(ends.get(1)) > 16) {
                labels.add(name, ends.get(0).toward(ends.get(1), 0.52), pen.ink());
            }
        });
    }

    void dot(Point at, Ink ink, String name) {
        onScreen(at, screen -> {
            painter.dot(screen, 5.5, Ink.GROUND);
            painter.dot(screen, 4.2, ink);
            labels.name(at, name, screen, Ink.TEXT);
        });
    }

    void onScreen(Point at, Consumer<Point> mark) {
        if (axes.region().grown(10 * axes.perPoint()).contains(at)) {
            mark.accept(axes.toScreen(at));
        }
    }

    Shape polygon(List<Point> corners) {
        return Painter.polygon(corners.stream().map(axes::toScreen).toList());
    }

    /** A little more than is in view, so that an outline's cut edges fall outside the frame. */
    Region surroundings() {
        return axes.region().grown(8 * axes.perPoint());
    }
}
