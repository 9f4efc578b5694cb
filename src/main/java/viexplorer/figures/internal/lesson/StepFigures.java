package viexplorer.figures.internal.lesson;

import java.util.List;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.FigureKind;
import viexplorer.figures.FigureType;
import viexplorer.figures.Typeset;
import viexplorer.figures.internal.results.ResultsType;
import viexplorer.lessons.Lesson;

/** Which figures a step shows, on the stage and in a handout alike. */
public final class StepFigures {
    /** The share of the room that the first of two figures takes. */
    public static final double FIRST_SHARE = 0.57;

    private static final FigureType TEXT = new TypedTextType();

    private StepFigures() {}

    /** Refuses a lesson with a formula that cannot be typeset, or a figure that its step does not have. */
    public static Lesson check(Lesson lesson) {
        for (Lesson.Step step : Typeset.check(lesson).steps()) {
            try {
                of(step, false);
                of(step, true);
            } catch (BadInputException e) {
                throw new BadInputException(
                        "In the step " + BadInputException.quote(step.heading()) + ": " + e.sentence(), e);
            }
        }
        return lesson;
    }

    /** While its question is open, only those that do not tell how the runs end. */
    public static List<FigureType> of(Lesson.Step step, boolean asking) {
        Setup answered = step.staging().revealed();
        List<FigureType> chosen = step.staging().figures().isEmpty()
                ? usual(answered)
                : step.staging().figures().stream()
                        .map(id -> id.equals(TEXT.id()) ? text(answered) : FigureType.named(id, answered))
                        .distinct()
                        .toList();
        if (chosen.size() > 1 && chosen.contains(FigureKind.STEP)) {
            throw new BadInputException("The step figure has its formulas beside it, and no room for a second figure.");
        }
        if (chosen.contains(FigureKind.STEP) && answered.get(ViewOptions.MODE) != ViewOptions.Mode.STEP) {
            throw new BadInputException("The step figure needs --mode step.");
        }
        if (!asking) {
            return chosen;
        }
        Setup setup = step.setup();
        List<FigureType> discreet = chosen.stream()
                .filter(type -> type.equals(TEXT)
                        ? type.suits(setup)
                        : setup.kind().figures(setup).contains(type.id()))
                .toList();
        return discreet.isEmpty() ? usual(setup).subList(0, 1) : discreet;
    }

    /** The problem's own picture, with the chart where there is room for it. */
    public static List<FigureType> usual(Setup setup) {
        if (setup.get(ViewOptions.MODE) == ViewOptions.Mode.STEP) {
            return List.of(FigureKind.STEP);
        }
        FigureType own = FigureType.offeredFor(setup).get(0);
        boolean isGrid = setup.get(ViewOptions.LAYOUT) == ViewOptions.Layout.GRID
                && setup.shownVariants().size() > 1;
        return isGrid || own == FigureKind.CONVERGENCE ? List.of(own) : List.of(own, FigureKind.CONVERGENCE);
    }

    /** A signal or a table needs the whole width, so the figure that goes with it lies under it. */
    public static boolean areStacked(List<FigureType> figures) {
        return figures.contains(FigureKind.SIGNAL) || figures.stream().anyMatch(ResultsType.class::isInstance);
    }

    private static FigureType text(Setup setup) {
        if (!TEXT.suits(setup)) {
            throw new BadInputException("The text figure needs a .method or .problem file among the options.");
        }
        return TEXT;
    }
}
