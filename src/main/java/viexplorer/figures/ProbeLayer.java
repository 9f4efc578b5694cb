package viexplorer.figures;

import java.util.List;
import java.util.stream.Stream;
import viexplorer.base.Numbers;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.HalfPlane;
import viexplorer.problems.Point;
import viexplorer.problems.internal.Probe;

/** The inequality at a point x of C, or {@code withStep} the step from x, its return to C and the residual. */
record ProbeLayer(Probe probe, boolean withStep) implements ToolLayer {
    private static final double LONGEST_ARROW = 74;
    private static final double CONE = 104;

    @Override
    public List<Point> points() {
        return withStep && probe.value().isFinite()
                ? List.of(probe.x(), probe.stepped(), probe.returned())
                : List.of(probe.x());
    }

    @Override
    public Readout readout() {
        String at = "x = " + probe.x().brief(3);
        if (!probe.value().isFinite()) {
            return new Readout("F is undefined at x.", Ink.ALERT, at);
        }
        boolean holds = probe.holds();
        String residual = holds ? "0" : Numbers.brief(probe.residual());
        Ink ink = holds ? Ink.GREEN : Ink.ALERT;
        if (withStep) {
            return new Readout(
                    holds
                            ? "The step returns to x, so x is a solution."
                            : "The step does not return to x: no solution here.",
                    ink,
                    at + ",  residual ‖x − P(x − F(x))‖ = " + residual);
        }
        return new Readout(
                holds
                        ? "A solution: ⟨F(x), z − x⟩ ≥ 0 for every z in C."
                        : "Not a solution: ⟨F(x), z − x⟩ < 0 in the red part of C.",
                ink,
                at + ",  F(x) = " + (holds && isInside() ? "0" : probe.value().brief(3)) + ",  residual " + residual);
    }

    @Override
    public void draw(PlaneSketch sketch) {
        boolean defined = probe.value().isFinite();
        if (defined && withStep) {
            drawStep(sketch);
        } else if (defined) {
            drawInequality(sketch);
        }
        sketch.grip(probe.x(), Ink.BLUE, "x");
    }

    /** Inside C a solution is a zero of F, whatever rounding leaves of its value. */
    private boolean isInside() {
        return probe.normals().isEmpty();
    }

    private void drawStep(PlaneSketch sketch) {
        sketch.arrow(probe.x(), probe.stepped(), 1, Pen.of(Ink.MUTED, 2.6), "−F(x)");
        sketch.projection(probe.stepped(), probe.returned(), 1);
        if (probe.x().distance(probe.returned()) > 3 * sketch.axes().perPoint()) {
            sketch.line(probe.x(), probe.returned(), Pen.of(Ink.ALERT, 3.6));
            sketch.label("residual", probe.x().toward(probe.returned(), 0.5), Ink.ALERT);
        }
        sketch.dot(probe.stepped(), Ink.MUTED, "x − F(x)");
        sketch.dot(probe.holds() ? probe.x() : probe.returned(), Ink.GREEN, "P(x − F(x))");
    }

    private void drawInequality(PlaneSketch sketch) {
        Painter painter = sketch.painter();
        Point x = probe.x();
        Point along = probe.value().unit();
        double unit = sketch.axes().perPoint();
        boolean vanishes = along.length() == 0 || (probe.holds() && isInside());
        if (!vanishes) {
            List<Point> allowed =
                    new HalfPlane(along.times(-1), x).clip(sketch.surroundings().corners());
            painter.fill(sketch.polygon(allowed), Ink.GREEN, 0.1);
            sketch.outline(allowed, Pen.of(Ink.GREEN, 1.6));
            sketch.labelInside("⟨F(x), z − x⟩ ≥ 0", allowed, Ink.GREEN);
        }
        List<Point> violated = probe.violated(sketch.surroundings());
        painter.fill(sketch.polygon(violated), Ink.ALERT, 0.3);
        // The outline keeps a sliver in sight.
        sketch.outline(violated, Pen.of(Ink.ALERT, 2.4));
        if (violated.size() > 2) {
            sketch.labelInside("violated", violated, Ink.ALERT);
        }
        drawCone(sketch);
        if (!vanishes) {
            double length = Math.min(probe.value().length(), LONGEST_ARROW * unit);
            sketch.arrow(x, x.plus(length, along), 1, Pen.of(Ink.TEXT, 2.8), "F(x)");
            sketch.arrow(x, x.plus(-length, along), 1, Pen.of(Ink.MUTED, 2).dashed(4, 2), "−F(x)");
        }
    }

    private void drawCone(PlaneSketch sketch) {
        double length = CONE * sketch.axes().perPoint();
        List<Point> normals = probe.normals();
        for (Point normal : normals) {
            sketch.line(
                    probe.x(),
                    probe.x().plus(length, normal),
                    Pen.of(Ink.VIOLET, 7).faded(0.45));
            normals.stream()
                    .filter(other -> normal.cross(other) > 1e-9)
                    .forEach(other ->
                            sketch.painter().fill(sketch.polygon(sector(normal, other, length)), Ink.VIOLET, 0.22));
        }
        if (!normals.isEmpty()) {
            Point middle = normals.stream().reduce(Point.ORIGIN, (sum, normal) -> sum.plus(1, normal));
            Stream.of(0.93, 0.7, 0.45, 0.2)
                    .map(share -> probe.x().plus(share * length, middle.unit()))
                    .filter(sketch.axes().region()::contains)
                    .findFirst()
                    .ifPresent(at -> sketch.label("normal cone", at, Ink.VIOLET));
        }
    }

    private List<Point> sector(Point from, Point to, double radius) {
        return Stream.concat(Stream.of(probe.x()), PlaneSketch.arc(probe.x(), radius, from, to).stream())
                .toList();
    }
}
