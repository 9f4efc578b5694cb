package viexplorer.figures;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import viexplorer.experiment.Outcome;
import viexplorer.io.Sheet;

/** A step in the plane with its formulas beside it, as one picture. */
final class StepFigure implements Figure {
    private static final double PLANE_SHARE = 0.62;
    /** On a narrower sheet the numbers would run into the formulas, so the whole is set smaller. */
    private static final double NARROWEST_SHEET = 280;

    private final Figure plane;
    private final Figure formulas;

    StepFigure(Outcome outcome) {
        plane = new PlaneFigure(outcome, false);
        formulas = new FormulaSheet(StepScene.of(outcome), true);
    }

    @Override
    public void draw(Graphics2D g, double width, double height, Style style) {
        double split = Math.rint(PLANE_SHARE * width);
        plane.draw(g, split, height, style);
        double room = width - split - 6;
        double shrink = Math.min(1, room / NARROWEST_SHEET);
        AffineTransform before = g.getTransform();
        g.translate(split, 6);
        g.scale(shrink, shrink);
        formulas.draw(g, room / shrink, (height - 12) / shrink, style);
        g.setTransform(before);
    }

    @Override
    public Sheet data() {
        return formulas.data();
    }
}
