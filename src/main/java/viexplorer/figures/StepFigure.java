package viexplorer.figures;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.util.List;
import viexplorer.experiment.Outcome;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.io.Sheet;

/** A step in the plane with its formulas beside it, as one picture. */
final class StepFigure implements Figure {
    private static final double PLANE_SHARE = 0.62;
    /** A narrower sheet has no room for the sentence, which then goes under the plane. */
    private static final double NARROWEST_SHEET = 280;

    private static final double LEADING = 14;

    private final Figure plane;
    private final StepSheet sheet;

    StepFigure(Outcome outcome) {
        plane = new PlaneFigure(outcome, false);
        sheet = StepSheet.of(outcome, true);
    }

    @Override
    public void draw(Graphics2D g, double width, double height, Style style) {
        boolean narrow = (1 - PLANE_SHARE) * width < NARROWEST_SHEET;
        double split = Math.rint(narrow ? Math.max(0.48 * width, width - NARROWEST_SHEET) : PLANE_SHARE * width);
        Painter painter = new Painter(g, style);
        List<String> sentence = sheet.step()
                .filter(any -> narrow)
                .map(shown -> painter.wrapped(shown.words(shown.currentPart()).sentence(), Painter.SMALL, split - 12))
                .orElse(List.of());
        double above = height - LEADING * sentence.size();
        plane.draw(g, split, above, style);
        for (int i = 0; i < sentence.size(); i++) {
            painter.text(sentence.get(i), 6, above + LEADING * i + 4, 0, Painter.SMALL, Ink.TEXT);
        }
        AffineTransform before = g.getTransform();
        g.translate(split, 2);
        new StepSheet(sheet.step(), !narrow, sheet.note()).draw(g, width - split - 2, height - 4, style);
        g.setTransform(before);
    }

    @Override
    public Sheet data() {
        return sheet.data();
    }
}
