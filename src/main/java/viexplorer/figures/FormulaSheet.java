package viexplorer.figures;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.io.Sheet;

/** A method's formulas with this step's numbers, the current line lit, and if wanted a sentence on it below. */
public record FormulaSheet(Optional<StepScene> scene, boolean withSentence) implements Figure {
    private static final double TYPE = 17;
    private static final double LEAST_TYPE = 12;
    private static final double LINE = 42;
    private static final double MARGIN = 10;
    private static final double LEADING = 17;
    /** There are only a few dozen formulas, since the numbers are set as plain text. */
    private static final Map<String, Typeset> TYPESET = new ConcurrentHashMap<>();

    @Override
    public void draw(Graphics2D g, double width, double height, Style style) {
        Painter painter = new Painter(g, style);
        scene.ifPresentOrElse(
                shown -> draw(painter, shown, width, height),
                () -> painter.text("This run takes no step.", MARGIN, 20, 0, Painter.NORMAL, Ink.MUTED));
    }

    @Override
    public Sheet data() {
        List<List<String>> rows = scene.stream()
                .flatMap(shown -> shown.parts().stream().map(part -> StepWords.of(shown, part)))
                .map(words -> List.of(words.latex(), words.numbers()))
                .toList();
        return new Sheet(List.of("formula", "numbers"), rows);
    }

    private void draw(Painter painter, StepScene scene, double width, double height) {
        double room = width - 2 * MARGIN;
        double captionHeight = withSentence ? LEADING * Math.ceil(1150 / room) + MARGIN : 4;
        double line = Math.max(
                1,
                Math.min(1.25 * LINE, (height - captionHeight) / scene.parts().size()));
        double top = 2;
        for (StepPart part : scene.parts()) {
            boolean current = part == scene.current();
            if (current) {
                painter.fill(new RoundRectangle2D.Double(2, top, width - 4, line, 8, 8), Ink.LIT);
                painter.fill(new Rectangle2D.Double(2, top + 3, 3, line - 6), Ink.TEXT);
            }
            drawLine(
                    painter,
                    StepWords.of(scene, part),
                    new Rectangle2D.Double(MARGIN + 2, top, room - 2, line),
                    current || scene.shown(part) > 0);
            top += line;
        }
        for (String words : painter.wrapped(
                withSentence ? StepWords.of(scene, scene.current()).sentence() : "", Painter.NORMAL, room)) {
            top += LEADING;
            painter.text(words, MARGIN, top - 3, 0, Painter.NORMAL, Ink.TEXT);
        }
    }

    /** The numbers go under the formula, or beside it where lines are low. With room for neither, they give way. */
    private static void drawLine(Painter painter, StepWords words, Rectangle2D box, boolean revealed) {
        Typeset formula = TYPESET.computeIfAbsent(words.latex(), Typeset::of);
        boolean fitsBeside =
                LEAST_TYPE * formula.width() + painter.width(words.numbers(), Painter.SMALL) + 8 <= box.getWidth();
        boolean stacked = box.getHeight() >= (fitsBeside ? 0.7 : 0.58) * LINE;
        boolean withNumbers = stacked || fitsBeside;
        double squeeze = Math.min(1.1, box.getHeight() / (stacked ? LINE : 24));
        double small = Math.max(9.5, Painter.SMALL * squeeze);
        double beside = stacked || !withNumbers ? 0 : painter.width(words.numbers(), small) + 8;
        double size = Math.min(
                TYPE * Math.max(squeeze, stacked ? 0.74 : 0.8),
                Math.max(40, box.getWidth() - beside) / formula.width());
        double baseline = box.getY() + (stacked ? 0.44 : 0.68) * box.getHeight();
        formula.draw(painter.g(), box.getX(), baseline, size, painter.style().colour(revealed ? Ink.TEXT : Ink.QUIET));
        if (revealed && withNumbers) {
            painter.text(
                    painter.fitted(words.numbers(), small, box.getWidth()),
                    box.getMaxX(),
                    box.getY() + (stacked ? 0.78 : 0.52) * box.getHeight(),
                    1,
                    small,
                    Ink.MUTED);
        }
    }
}
