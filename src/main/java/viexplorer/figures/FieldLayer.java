package viexplorer.figures;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.figures.internal.draw.Ticks;
import viexplorer.problems.FieldSurvey;
import viexplorer.problems.Landscape;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/** What stands still in the plane: C, the field, level curves, and where monotonicity fails. */
record FieldLayer(PlaneSketch sketch, Landscape landscape) {
    private static final double ARROW_GAP = 42;
    private static final double HATCH_CELL = 9;

    void draw() {
        Painter painter = sketch.painter();
        List<Point> outline = landscape.shape().outline(sketch.surroundings());
        painter.fill(sketch.polygon(outline), Ink.SET);
        if (landscape.isGradient()) {
            painter.stroke(
                    new LevelCurves(landscape.field(), sketch.axes()).path(),
                    Pen.of(Ink.QUIET, 0.7).faded(0.6));
        }
        hatchWhereNotMonotone();
        drawArrows();
        painter.stroke(sketch.polygon(outline), Pen.of(Ink.SET_EDGE, 1.5));
        nameTheSet(outline);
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

    private void nameTheSet(List<Point> outline) {
        List<Point> inView = landscape
                .shape()
                .outline(sketch.axes().region().grown(-16 * sketch.axes().perPoint()));
        if (inView.size() > 2
                && Region.around(outline).size() > 60 * sketch.axes().perPoint()) {
            Point middle = Region.around(inView).centre();
            Point upperLeft = Collections.max(inView, Comparator.comparingDouble(new Point(-0.5, 1)::dot));
            Point at = sketch.axes()
                    .toScreen(upperLeft.plus(
                            24 * sketch.axes().perPoint(),
                            middle.minus(upperLeft).unit()));
            sketch.painter().text("C", at.x(), at.y(), 0.5, 19, Ink.SET_EDGE);
            sketch.labels().avoid(at.plus(-6, new Point(1, 1)), at.plus(6, new Point(1, 1)));
        }
    }
}
