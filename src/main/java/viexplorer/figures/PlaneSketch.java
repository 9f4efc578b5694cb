package viexplorer.figures;

import java.awt.Shape;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.figures.internal.draw.Labels;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.Point;
import viexplorer.problems.Region;
import viexplorer.solver.Step;

/** Draws in the plane's own coordinates, and tells the labels what to keep clear of. */
record PlaneSketch(Painter painter, Axes axes, Labels labels) {
    private static final Pen DROP = Pen.of(Ink.TEXT, 1.3).dashed(4, 3);
    private static final int MOST_TRIALS = 12;
    private static final int ARC_PIECES = 24;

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

    /** A point that can be dragged. */
    void grip(Point at, Ink ink, String name) {
        onScreen(at, screen -> {
            painter.stroke(Painter.circle(screen, 10), Pen.of(ink, 2));
            painter.dot(screen, 4.5, ink);
            labels.name(at, name, screen, ink);
        });
    }

    void label(String text, Point at, Ink ink) {
        onScreen(at, screen -> labels.add(text, screen, ink));
    }

    /** Names a convex area: within it where there is room, and otherwise beside it. */
    void labelInside(String text, List<Point> area, Ink ink) {
        labels.inside(text, polygon(area), ink);
    }

    void curve(List<Point> points, Pen pen) {
        List<Point> screen = points.stream().map(axes::toScreen).toList();
        painter.stroke(Painter.polyline(screen), pen);
        IntStream.range(1, screen.size()).forEach(i -> labels.avoid(screen.get(i - 1), screen.get(i)));
    }

    void outline(List<Point> corners, Pen pen) {
        curve(Stream.concat(corners.stream(), corners.stream().limit(1)).toList(), pen);
    }

    /** The shorter arc about a centre from one direction to another. */
    static List<Point> arc(Point centre, double radius, Point from, Point to) {
        double first = Math.atan2(from.y(), from.x());
        double turn = Math.atan2(from.cross(to), from.dot(to));
        return IntStream.rangeClosed(0, ARC_PIECES)
                .mapToObj(i -> centre.plus(1, Point.polar(radius, first + turn * i / ARC_PIECES)))
                .toList();
    }

    void step(StepView view) {
        if (view instanceof StepScene builtIn) {
            new StepLayer(this, builtIn).draw();
        } else if (view instanceof TypedStep typed) {
            typed.draw(this);
        }
    }

    /** A projection, with the right angle that it makes with a line that supports C. */
    void projection(Point from, Point foot, double share) {
        double unit = axes.perPoint();
        line(from, from.toward(foot, share), DROP);
        if (share == 1 && from.distance(foot) > 12 * unit) {
            Point out = from.minus(foot).unit().times(unit);
            Point along = out.turned();
            Pen thin = Pen.of(Ink.TEXT, 1);
            line(foot.plus(-26, along), foot.plus(26, along), thin);
            line(foot.plus(9, out), foot.plus(9, out).plus(9, along), thin);
            line(foot.plus(9, along), foot.plus(9, out).plus(9, along), thin);
        }
    }

    /** The last few steps that a search rejected. They grow from the point that it searched from, where that is known. */
    void trials(List<Step.Trial> trials, Optional<Point> from, double share) {
        Pen faint = Pen.of(Ink.MUTED, 1).faded(0.5);
        for (Step.Trial trial : trials.subList(Math.max(0, trials.size() - MOST_TRIALS), trials.size())) {
            Point end = Point.of(trial.target());
            Point target = from.orElse(end).toward(end, share);
            from.ifPresent(start -> line(start, target, faint.faded(0.2)));
            onScreen(target, at -> painter.cross(at, 3.5, faint));
            if (share == 1) {
                line(target, Point.of(trial.p()), faint.dashed(2, 3));
            }
        }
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
