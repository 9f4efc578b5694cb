package viexplorer.figures;

import java.util.List;
import java.util.stream.IntStream;
import viexplorer.base.Numbers;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.PlaneSet;
import viexplorer.problems.Point;

/**
 * A point u and its projection on C.
 *
 * @param other a second point to project if {@code both}, and otherwise the point z of C that makes the angle
 */
record ProjectionLayer(PlaneSet set, Point u, Point other, boolean both) implements ToolLayer {
    private static final int RAYS = 28;
    private static final double ARC = 30;

    @Override
    public List<Point> points() {
        return List.of(u, other, set.project(u), set.project(other));
    }

    @Override
    public Readout readout() {
        Point foot = set.project(u);
        if (both) {
            return new Readout(
                    "P never lengthens a distance.",
                    Ink.TEXT,
                    "‖P(u) − P(v)‖ = " + Numbers.brief(foot.distance(set.project(other))) + "  ≤  ‖u − v‖ = "
                            + Numbers.brief(u.distance(other)));
        }
        if (coincide(u, foot)) {
            return new Readout("u is in C, so P(u) = u.", Ink.TEXT, "Move u out of C to see the angle.");
        }
        // What rounding leaves of a right angle may be positive.
        double product = u.minus(foot).dot(other.minus(foot));
        boolean right = coincide(other, foot) || Math.abs(degrees() - 90) < 1e-6;
        return new Readout(
                "At P(u), the angle from u to any z in C is 90° or more.",
                Ink.TEXT,
                "⟨u − P(u), z − P(u)⟩ = " + (right ? "0" : Numbers.brief(product)) + "  ≤  0");
    }

    @Override
    public void draw(PlaneSketch sketch) {
        Point foot = set.project(u);
        if (both) {
            drawDistances(sketch);
        } else if (!coincide(u, foot)) {
            drawAngle(sketch, foot);
        }
        sketch.grip(u, Ink.BLUE, "u");
        sketch.dot(foot, Ink.GREEN, "P(u)");
        sketch.grip(other, both ? Ink.BLUE : Ink.VERMILION, both ? "v" : "z");
        if (both) {
            sketch.dot(set.project(other), Ink.GREEN, "P(v)");
        }
    }

    private void drawDistances(PlaneSketch sketch) {
        List.of(u, other).forEach(point -> sketch.projection(point, set.project(point), 1));
        measure(sketch, u, other, Pen.of(Ink.BLUE, 3.2));
        measure(sketch, set.project(u), set.project(other), Pen.of(Ink.GREEN, 3.2));
    }

    private static void measure(PlaneSketch sketch, Point from, Point to, Pen pen) {
        sketch.line(from, to, pen);
        sketch.label(Numbers.brief(from.distance(to)), from.toward(to, 0.5), pen.ink());
    }

    private void drawAngle(PlaneSketch sketch, Point foot) {
        Painter painter = sketch.painter();
        Point out = u.minus(foot).unit();
        double far = 3 * sketch.axes().region().size();
        // The rays to the rest of C all leave on the far side of the line that supports it.
        IntStream.range(0, RAYS)
                .mapToObj(i -> set.project(foot.plus(1, Point.polar(far, 2 * Math.PI * i / RAYS))))
                .distinct()
                .flatMap(z -> sketch.axes().visible(foot, z).stream())
                .forEach(ends -> painter.line(
                        ends.get(0), ends.get(1), Pen.of(Ink.VERMILION, 0.8).faded(0.3)));
        sketch.line(
                foot.plus(-far, out.turned()),
                foot.plus(far, out.turned()),
                Pen.of(Ink.MUTED, 1.2).dashed(6, 4));
        sketch.arrow(foot, u, 1, Pen.of(Ink.BLUE, 2.8), "");
        if (!coincide(other, foot)) {
            sketch.arrow(foot, other, 1, Pen.of(Ink.VERMILION, 2.8), "");
            List<Point> arc = PlaneSketch.arc(foot, ARC * sketch.axes().perPoint(), out, other.minus(foot));
            sketch.curve(arc, Pen.of(Ink.VERMILION, 2));
            sketch.label(Math.round(degrees()) + "°", arc.get(arc.size() / 2), Ink.VERMILION);
        }
    }

    private double degrees() {
        Point out = u.minus(set.project(u));
        Point in = other.minus(set.project(u));
        return Math.toDegrees(Math.atan2(Math.abs(out.cross(in)), out.dot(in)));
    }

    private static boolean coincide(Point one, Point another) {
        return one.distance(another) <= 1e-12 * (one.length() + another.length());
    }
}
