package viexplorer.figures.internal.lesson;

import java.awt.Graphics2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Setup;
import viexplorer.experiment.internal.OwnData;
import viexplorer.figures.Figure;
import viexplorer.figures.FigureType;
import viexplorer.figures.Ink;
import viexplorer.figures.PageSize;
import viexplorer.figures.Style;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.figures.internal.export.PdfWriter;
import viexplorer.io.AtomicFile;
import viexplorer.io.Sheet;
import viexplorer.lessons.Lesson;

/** A lesson on A4 pages: each step's text, figures and question, and the answers at the end. */
public final class Handout {
    private static final PageSize A4 = new PageSize(794, 1123, PageSize.SCREEN_DPI);
    private static final double MARGIN = 64;
    private static final double WIDTH = A4.width() - 2 * MARGIN;
    private static final double HEIGHT = A4.height() - 2 * MARGIN;
    private static final double TYPE = 13;
    private static final double FIGURE_HEIGHT = 300;
    private static final double STACKED_HEIGHT = 350;
    private static final double INDENT = 18;

    private final Problems problems = new Problems();
    private final List<List<Block>> pages = new ArrayList<>();
    private double used;

    private Handout() {}

    /** Solves every step, which can be slow. */
    public static void write(Lesson lesson, Path file) {
        check(lesson, file);
        List<Figure> pages = new Handout().pagesOf(lesson);
        AtomicFile.write(file, out -> PdfWriter.write(pages, A4, Style.PAPER, out));
    }

    /** Refuses a place that a handout cannot be written to. */
    public static void check(Lesson lesson, Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
            throw new BadInputException("A handout is a PDF, so its name must end in .pdf, unlike " + file + ".");
        }
        AtomicFile.checkWritable(file);
        lesson.steps().forEach(step -> OwnData.protect(step.setup(), file));
    }

    private List<Figure> pagesOf(Lesson lesson) {
        turnThePage();
        place(Block.plain(lesson.title(), 24, WIDTH, Ink.TEXT));
        place(Block.plain(lesson.summary(), TYPE, WIDTH, Ink.MUTED));
        List<List<Block>> answers = new ArrayList<>();
        for (int i = 0; i < lesson.steps().size(); i++) {
            Cancellation.check();
            Lesson.Step step = lesson.steps().get(i);
            List<Block> heading = heading((i + 1) + ". " + step.heading());
            Outcome outcome = Outcome.solve(step.setup(), problems);
            place(join(
                    heading,
                    Block.passage(step.text(), TYPE, WIDTH),
                    figures(step, step.question().isPresent(), outcome),
                    step.question().map(Handout::question).orElse(List.of())));
            step.question()
                    .ifPresent(question -> answers.add(join(
                            heading,
                            Block.plain(choice(question, question.right()), TYPE, WIDTH, Ink.TEXT),
                            Block.passage(question.answer(), TYPE, WIDTH),
                            figures(step, false, outcome))));
        }
        if (!answers.isEmpty()) {
            turnThePage();
            place(Block.plain("Answers", 24, WIDTH, Ink.TEXT));
            answers.forEach(this::place);
        }
        return IntStream.range(0, pages.size())
                .<Figure>mapToObj(
                        i -> new Page(Block.stacked(pages.get(i)), lesson.title(), (i + 1) + " of " + pages.size()))
                .toList();
    }

    /** On one page, unless they are longer than one. */
    private void place(List<Block> blocks) {
        Block whole = Block.stacked(blocks);
        for (Block block : whole.height() <= HEIGHT ? List.of(whole) : blocks) {
            if (used > 0 && used + block.height() > HEIGHT) {
                turnThePage();
            }
            pages.get(pages.size() - 1).add(block);
            used += block.height();
        }
    }

    private void turnThePage() {
        pages.add(new ArrayList<>());
        used = 0;
    }

    private List<Block> figures(Lesson.Step step, boolean asking, Outcome solved) {
        Setup setup = asking ? step.whileAsking() : step.atRest();
        Outcome outcome = setup.withoutView().equals(solved.setup().withoutView())
                ? solved.viewedAs(setup)
                : Outcome.solve(setup, problems);
        List<FigureType> types = StepFigures.of(step, asking);
        boolean stacked = StepFigures.areStacked(types);
        double height = stacked && types.size() > 1 ? STACKED_HEIGHT : FIGURE_HEIGHT;
        List<Figure> figures = types.stream().map(type -> type.of(outcome)).toList();
        return List.of(Block.gap(4), new Block(height + 6, painter -> {
            double from = 0;
            for (Figure figure : figures) {
                double share = from == 0 && figures.size() > 1 ? StepFigures.FIRST_SHARE : 1 - from;
                Graphics2D g = (Graphics2D) painter.g().create();
                g.translate(stacked ? 0 : from * WIDTH, stacked ? from * height : 0);
                figure.draw(g, stacked ? WIDTH : share * WIDTH, stacked ? share * height : height, painter.style());
                g.dispose();
                from += share;
            }
        }));
    }

    private static List<Block> heading(String text) {
        return join(List.of(Block.gap(18)), Block.plain(text, 17, WIDTH, Ink.TEXT));
    }

    private static List<Block> question(Lesson.Question question) {
        return join(
                Block.passage("Question: " + question.text(), TYPE, WIDTH),
                IntStream.range(0, question.choices().size())
                        .mapToObj(i -> Block.plain(choice(question, i), TYPE, WIDTH - INDENT, Ink.TEXT))
                        .flatMap(List::stream)
                        .map(line -> line.indented(INDENT))
                        .toList());
    }

    private static String choice(Lesson.Question question, int index) {
        return "(" + (char) ('a' + index) + ") " + question.choices().get(index);
    }

    @SafeVarargs
    private static List<Block> join(List<Block>... parts) {
        List<Block> joined = new ArrayList<>();
        for (List<Block> part : parts) {
            joined.addAll(part);
        }
        return joined;
    }

    private record Page(Block content, String title, String number) implements Figure {
        @Override
        public void draw(Graphics2D g, double width, double height, Style style) {
            Painter painter = new Painter(g, style);
            content.drawAt(painter, MARGIN, MARGIN);
            double foot = height - MARGIN / 2;
            painter.text(painter.fitted(title, Painter.SMALL, 0.8 * WIDTH), MARGIN, foot, 0, Painter.SMALL, Ink.MUTED);
            painter.text(number, width - MARGIN, foot, 1, Painter.SMALL, Ink.MUTED);
        }

        @Override
        public Sheet data() {
            return new Sheet(List.of(), List.of());
        }
    }
}
