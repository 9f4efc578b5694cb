package viexplorer.figures;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.figures.internal.draw.Ticks;
import viexplorer.problems.FieldSurvey;
import viexplorer.problems.Landscape;
import viexplorer.problems.Point;

/** What stands still in the plane: C, the field, level curves, and where monotonicity fails. */
record FieldLayer(PlaneSketch sketch, Landscape landscape) {
    private static final double ARROW_GAP = 42;
    private static final double HATCH_CELL = 9;
    private static final double LEVEL_NAME_GAP = 130;
    private static final Pen EDGE = Pen.of(Ink.SET_EDGE, 1.5);

    /** C alone. */
    void drawSet() {
        sketch.painter().fill(sketch.polygon(outline()), Ink.SET);
        drawEdge();
    }

    /** C as an outline that shows on any colour. */
    void drawSetOverMap() {
        List<Point> outline = outline();
        sketch.outline(outline, Pen.of(Ink.GROUND, 4));
        sketch.outline(outline, EDGE);
        sketch.labelInside("C", outline, Ink.TEXT);
    }

    /** C and F, with the level curve through a solution if one is given and F has level curves. */
    void draw(Optional<Point> solution) {
        Painter painter = sketch.painter();
        painter.fill(sketch.polygon(outline()), Ink.SET);
        if (landscape.isGradient()) {
            LevelCurves levels = new LevelCurves(landscape.field(), sketch.axes());
            painter.stroke(levels.path(), Pen.of(Ink.QUIET, 0.7).faded(0.6));
            solution.ifPresent(
                    point -> drawLevel(levels.through(point), sketch.axes().toScreen(point)));
        }
        hatchWhereNotMonotone();
        drawArrows();
        drawEdge();
    }

    private void drawLevel(List<List<Point>> pieces, Point solution) {
        for (List<Point> ends : pieces) {
            sketch.painter().line(ends.get(0), ends.get(1), Pen.of(Ink.VIOLET, 2.4));
            sketch.labels().avoid(ends.get(0), ends.get(1));
        }
        pieces.stream()
                .map(ends -> ends.get(0))
                .filter(at -> sketch.axes().frame().contains(Painter.square(at, 12)))
                .min(Comparator.comparingDouble(at -> Math.abs(at.distance(solution) - LEVEL_NAME_GAP)))
                .ifPresent(at -> sketch.labels().add("f = f(x*)", at, Ink.VIOLET));
    }

    private void drawEdge() {
        List<Point> outline = outline();
        sketch.outline(outline, EDGE);
        if (outline.size() > 2) {
            sketch.labels().letter("C", sketch.polygon(outline), Ink.SET_EDGE);
        }
    }

    private List<Point> outline() {
        return landscape.shape().outline(sketch.surroundings());
    }

    private void drawArrows() {
        Axes axes = sketch.axes();
        // The grid is fixed in the plane, so that arrows move with a pan.
        double gap = Math.pow(2, Math.rint(2 * Math.log(ARROW_GAP * axes.perPoint()) / Math.log(2)) / 2);
        Map<Point, Point> field = new LinkedHashMap<>();
        for (double x : Ticks.within(axes.region().left(), axes.region().right(), gap)) {
            for (double y : Ticks.within(axes.region().bottom(), axes.region().top(), gap)) {
                field.put(new Point(x, y), landscape.field().at(new Point(x, y)));
            }
        }
        field.values().removeIf(value -> !value.isFinite());
        double[] lengths =
                field.values().stream().mapToDouble(Point::length).sorted().toArray();
        Pen pen = Pen.of(Ink.QUIET, 0.8);
        field.forEach((at, value) -> {
            double half = 0.3 * gap * Math.sqrt(Math.min(1, value.length() / lengths[lengths.length * 4 / 5]));
            sketch.painter()
                    .arrow(
                            axes.toScreen(at.plus(half, value.unit())),
                            axes.toScreen(at.plus(-half, value.unit())),
                            pen);
        });
    }

    private void hatchWhereNotMonotone() {
        if (landscape.survey().isMonotone()
                && FieldSurvey.of(landscape.field(), sketch.axes().region()).isMonotone()) {
            return;
        }
        Rectangle2D frame = sketch.axes().frame();
        Path2D hatching = new Path2D.Double();
        for (int column = 0; column * HATCH_CELL < frame.getWidth(); column++) {
            for (int row = 0; row * HATCH_CELL < frame.getHeight(); row++) {
                Point centre =
                        new Point(frame.getX() + (column + 0.5) * HATCH_CELL, frame.getY() + (row + 0.5) * HATCH_CELL);
                if (landscape.field().slope(sketch.axes().fromScreen(centre)).monotonicity() < 0) {
                    hatching.moveTo(centre.x() - HATCH_CELL / 2, centre.y() + HATCH_CELL / 2);
                    hatching.lineTo(centre.x() + HATCH_CELL / 2, centre.y() - HATCH_CELL / 2);
                }
            }
        }
        sketch.painter().stroke(hatching, Pen.of(Ink.ALERT, 0.7).faded(0.35));
    }
}
