package viexplorer.figures;

import java.awt.Graphics2D;
import viexplorer.experiment.Outcome;
import viexplorer.io.Sheet;

/** A step in the plane with its formulas beside it, as one picture. */
final class StepFigure implements Figure {
    private static final double PLANE_SHARE = 0.62;

    private final Figure plane;
    private final Figure formulas;

    StepFigure(Outcome outcome) {
        plane = new PlaneFigure(outcome, false);
        formulas = new FormulaSheet(StepScene.of(outcome));
    }

    @Override
    public void draw(Graphics2D g, double width, double height, Style style) {
        double split = Math.rint(PLANE_SHARE * width);
        plane.draw(g, split, height, style);
        g.translate(split, 6);
        formulas.draw(g, width - split - 6, height - 12, style);
        g.translate(-split, -6);
    }

    @Override
    public Sheet data() {
        return formulas.data();
    }
}
