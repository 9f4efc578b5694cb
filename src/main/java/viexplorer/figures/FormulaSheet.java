package viexplorer.figures;

import java.awt.Graphics2D;
import java.util.Optional;
import viexplorer.io.Sheet;

/**
 * A method's formulas with this step's numbers, the current line lit, and if wanted a sentence on it below.
 *
 * @deprecated use {@link StepSheet}, which also shows typed methods
 */
@Deprecated
public record FormulaSheet(Optional<StepScene> scene, boolean withSentence) implements Figure {
    @Override
    public void draw(Graphics2D g, double width, double height, Style style) {
        sheet().draw(g, width, height, style);
    }

    @Override
    public Sheet data() {
        return sheet().data();
    }

    private StepSheet sheet() {
        return new StepSheet(scene.map(StepView.class::cast), withSentence, StepSheet.NO_STEP);
    }
}
