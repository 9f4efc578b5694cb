package viexplorer.figures;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Outcome;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.io.Sheet;

/**
 * A method's formulas with this step's numbers, the current line lit, and if wanted a sentence on it below.
 *
 * @param note what to say where there is no step
 */
public record StepSheet(Optional<StepView> step, boolean withSentence, String note) implements Figure {
    static final String NO_STEP = "This run takes no step.";

    /** A long text shows only the lines about the current one, at this height or more. */
    private static final double LOWEST_LINE = 20;

    private static final int MOST_TYPESET = 500;
    private static final double TYPE = 17;
    private static final double LEAST_TYPE = 12;
    private static final double LINE = 42;
    private static final double MARGIN = 10;
    private static final double LEADING = 17;
    /** The same formulas serve every step, since the numbers are set as plain text. */
    private static final Map<String, Typeset> TYPESET = new ConcurrentHashMap<>();

    /** The step that an outcome shows. This replays the run. */
    public static StepSheet of(Outcome outcome, boolean withSentence) {
        return new StepSheet(StepView.shownIn(outcome), withSentence, StepView.whyNone(outcome));
    }

    @Override
    public void draw(Graphics2D g, double width, double height, Style style) {
        Painter painter = new Painter(g, style);
        step.ifPresentOrElse(
                shown -> draw(painter, shown, width, height),
                () -> write(painter, painter.wrapped(note, Painter.NORMAL, width - 2 * MARGIN), 6, Ink.MUTED));
    }

    @Override
    public Sheet data() {
        List<List<String>> rows = step.stream()
                .flatMap(shown -> IntStream.range(0, shown.partCount()).mapToObj(shown::words))
                .map(words -> List.of(words.latex(), words.numbers()))
                .toList();
        return new Sheet(List.of("formula", "numbers"), rows);
    }

    private void draw(Painter painter, StepView shown, double width, double height) {
        double room = width - 2 * MARGIN;
        double high = height - (withSentence ? LEADING * Math.ceil(1150 / room) + MARGIN : 4);
        int count = (int) Math.max(1, Math.min(shown.partCount(), high / LOWEST_LINE));
        int first = Math.max(0, Math.min(shown.partCount() - count, shown.currentPart() - count / 2));
        double[] lines = IntStream.range(first, first + count)
                .mapToObj(part -> typeset(shown.words(part).latex()))
                .mapToDouble(formula -> Math.max(1, Math.min(2.5, (formula.ascent() + formula.descent()) / 1.6)))
                .toArray();
        double usual =
                Math.max(1, Math.min(1.25 * LINE, high / Arrays.stream(lines).sum()));
        double top = 2;
        for (int part = first; part < first + count; part++) {
            double line = usual * lines[part - first];
            boolean current = part == shown.currentPart();
            if (current) {
                painter.fill(new RoundRectangle2D.Double(2, top, width - 4, line, 8, 8), Ink.LIT);
                painter.fill(new Rectangle2D.Double(2, top + 3, 3, line - 6), Ink.TEXT);
            }
            drawLine(
                    painter,
                    shown.words(part),
                    new Rectangle2D.Double(MARGIN + 2, top, room - 2, line),
                    current || shown.shown(part) > 0);
            top += line;
        }
        write(
                painter,
                painter.wrapped(withSentence ? shown.words(shown.currentPart()).sentence() : "", Painter.NORMAL, room),
                top,
                Ink.TEXT);
    }

    private static void write(Painter painter, List<String> lines, double top, Ink ink) {
        for (int i = 0; i < lines.size(); i++) {
            painter.text(lines.get(i), MARGIN, top + LEADING * (i + 1) - 3, 0, Painter.NORMAL, ink);
        }
    }

    private static Typeset typeset(String latex) {
        if (TYPESET.size() > MOST_TYPESET) {
            TYPESET.clear();
        }
        try {
            return TYPESET.computeIfAbsent(latex, Typeset::ofScript);
        } catch (BadInputException e) {
            return typeset("\\text{(this line cannot be typeset)}");
        }
    }

    /** The numbers go under the formula, or beside it where lines are low. With room for neither, they give way. */
    private static void drawLine(Painter painter, StepWords words, Rectangle2D box, boolean revealed) {
        Typeset formula = typeset(words.latex());
        boolean fitsBeside =
                LEAST_TYPE * formula.width() + painter.width(words.numbers(), Painter.SMALL) + 8 <= box.getWidth();
        boolean stacked = box.getHeight() >= (fitsBeside ? 0.7 : 0.58) * LINE;
        boolean withNumbers = stacked || fitsBeside;
        double squeeze = Math.min(1.1, box.getHeight() / (stacked ? LINE : 24));
        double small = Math.max(9.5, Painter.SMALL * squeeze);
        double beside = stacked || !withNumbers ? 0 : painter.width(words.numbers(), small) + 8;
        // A typed line may hold fractions, which are taller than the built-in formulas.
        double tallest = (stacked ? 0.64 : 0.95) * box.getHeight() / (formula.ascent() + formula.descent());
        double size = Math.min(
                Math.min(tallest, TYPE * Math.max(squeeze, stacked ? 0.74 : 0.8)),
                Math.max(40, box.getWidth() - beside) / formula.width());
        double middle = box.getY() + (stacked ? 0.34 : 0.5) * box.getHeight();
        double baseline = middle + size * Math.max(0.2, Math.min(0.3, (formula.ascent() - formula.descent()) / 2));
        formula.draw(painter.g(), box.getX(), baseline, size, painter.style().colour(revealed ? Ink.TEXT : Ink.QUIET));
        if (revealed && withNumbers) {
            painter.text(
                    painter.fitted(words.numbers(), small, box.getWidth()),
                    box.getMaxX(),
                    box.getY()
                            + (stacked
                                    ? Math.max(0.78 * box.getHeight(), box.getHeight() - 12)
                                    : 0.52 * box.getHeight()),
                    1,
                    small,
                    Ink.MUTED);
        }
    }
}
