package viexplorer.figures;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import viexplorer.base.Numbers;
import viexplorer.problems.HalfPlane;
import viexplorer.problems.Point;
import viexplorer.solver.Method;
import viexplorer.solver.Step;

/** One iteration in the plane, drawn from the solver's own step as far as the timeline has revealed it. */
record StepLayer(PlaneSketch sketch, StepScene scene) {
    private static final Pen KNOCK = Pen.of(Ink.ALERT, 2);

    void draw() {
        // Areas and circles lie under the arrows.
        for (StepPart part : List.of(
                StepPart.HALF_PLANE,
                StepPart.CIRCLE,
                StepPart.TRIALS,
                StepPart.PUSH,
                StepPart.MOVE,
                StepPart.PROJECT,
                StepPart.DIRECTION,
                StepPart.CORRECT,
                StepPart.SECOND_PROJECTION)) {
            if (scene.shown(part) > 0) {
                draw(part, scene.shown(part));
            }
        }
        drawPoints();
    }

    private void draw(StepPart part, double share) {
        Step step = scene.step();
        Point w = Point.of(step.w());
        Point p = Point.of(step.p());
        Point target = Point.of(step.accepted().target());
        double weight = part == scene.current() ? 2.8 : 1.8;
        switch (part) {
            case START -> {}
            case PUSH ->
                twoArrows(
                        Point.of(step.x()), w, Point.of(step.pushed()), share, Pen.of(Ink.VIOLET, weight), "αΔ", "λv");
            case TRIALS -> sketch.trials(step.rejected(), Optional.of(w), share);
            case MOVE ->
                twoArrows(
                        w,
                        target,
                        step.e1InPrediction() > 0 ? Point.of(step.e1()) : Point.ORIGIN,
                        share,
                        Pen.of(Ink.MUTED, weight),
                        "−βF(" + origin() + ")",
                        "e₁");
            case PROJECT -> {
                sketch.projection(target, p, share);
                sketch.arrow(p, Point.of(step.y()), share, KNOCK.wide(1.2), "e₁");
            }
            case DIRECTION -> sketch.arrow(p, p.plus(1, Point.of(step.d())), share, Pen.of(Ink.GREEN, weight), "d");
            case HALF_PLANE -> drawHalfPlane(p, Point.of(step.d()).unit(), share);
            case CORRECT ->
                twoArrows(
                        step.method() == Method.TSENG ? p : w,
                        Point.of(step.corrected()),
                        Point.of(step.e2()),
                        share,
                        Pen.of(Ink.VERMILION, weight),
                        correctionName(),
                        "e₂");
            case SECOND_PROJECTION -> sketch.projection(Point.of(step.corrected()), Point.of(step.next()), share);
            case CIRCLE ->
                scene.solution().ifPresent(solution -> {
                    double before = solution.distance(w);
                    circle(solution, before, w, Pen.of(Ink.MUTED, 1).dashed(2, 3));
                    circle(
                            solution,
                            before + share * (solution.distance(Point.of(step.next())) - before),
                            w,
                            Pen.of(Ink.BLUE, 1.5));
                });
        }
    }

    private void drawPoints() {
        Step step = scene.step();
        sketch.dot(Point.of(step.x()), Ink.TEXT, "x" + Numbers.superscript(step.k()));
        if (scene.shown(StepPart.PUSH) == 1) {
            sketch.dot(Point.of(step.w()), Ink.VIOLET, "w");
        }
        if (scene.shown(StepPart.PROJECT) == 1) {
            sketch.dot(Point.of(step.p()), Ink.GREEN, "p");
        }
        if (scene.shown(StepPart.CORRECT) == 1 && step.method().update().projectsTwice()) {
            sketch.dot(Point.of(step.corrected()), Ink.VERMILION, "u");
        }
        StepPart last = step.method().update().projectsTwice()
                ? StepPart.SECOND_PROJECTION
                : scene.parts().contains(StepPart.CORRECT) ? StepPart.CORRECT : StepPart.PROJECT;
        if (scene.shown(last) == 1) {
            sketch.dot(Point.of(step.next()), Ink.BLUE, "x" + Numbers.superscript(step.k() + 1L));
        }
    }

    /** The method's own move, and then the perturbation that ends it at {@code to}. */
    private void twoArrows(Point from, Point to, Point knock, double share, Pen pen, String name, String knockName) {
        Point bend = to.minus(knock);
        boolean knocked = knock.length() > 0;
        sketch.arrow(from, bend, knocked ? Math.min(1, 2 * share) : share, pen, name);
        if (knocked && share > 0.5) {
            sketch.arrow(bend, to, 2 * share - 1, KNOCK, knockName);
        }
    }

    private void drawHalfPlane(Point p, Point normal, double share) {
        List<Point> area = new HalfPlane(normal, p).clip(sketch.surroundings().corners());
        sketch.painter().fill(sketch.polygon(area), Ink.GREEN, 0.11 * share);
        sketch.outline(area, Pen.of(Ink.GREEN, 1.2).faded(share));
    }

    /** Only the arc near {@code near} is drawn of a circle far larger than the view. */
    private void circle(Point centre, double radius, Point near, Pen pen) {
        double spread = Math.min(Math.PI, 2 * sketch.axes().region().size() / radius);
        double middle = Math.atan2(near.y() - centre.y(), near.x() - centre.x());
        List<Point> arc = IntStream.rangeClosed(-90, 90)
                .mapToObj(i -> centre.plus(1, Point.polar(radius, middle + spread * i / 90)))
                .toList();
        if (sketch.surroundings()
                        .grown(sketch.axes().region().size())
                        .contains(centre.plus(1, Point.polar(radius, middle)))
                || spread == Math.PI) {
            sketch.curve(arc, pen);
        }
    }

    private String origin() {
        return scene.parts().contains(StepPart.PUSH)
                ? "w"
                : "x" + Numbers.superscript(scene.step().k());
    }

    private String correctionName() {
        return switch (scene.step().method().update()) {
            case CORRECTION_I -> "−γρd";
            case CORRECTION_II -> "−γρβF(p)";
            case EXTRAGRADIENT -> "−βF(p)";
            case TSENG, PREDICTION -> "−β(F(p) − F(" + origin() + "))";
        };
    }
}
