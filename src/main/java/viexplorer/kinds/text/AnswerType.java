package viexplorer.kinds.text;

import java.util.List;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.Figure;
import viexplorer.figures.FigureType;
import viexplorer.solver.Vectors;

/** The two pictures of a typed problem's answers. */
public abstract class AnswerType implements FigureType {
    /** What the text's {@code show} lines ask for: bars, curves or triangles. */
    public static final class Shown extends AnswerType {
        static final String ID = "answer";

        @Override
        public String id() {
            return ID;
        }

        @Override
        public String label() {
            return "Picture of the answer";
        }

        @Override
        List<Panel> panels(TextProblem problem) {
            return problem.panels();
        }
    }

    /** The entries of x, against the known solutions. */
    public static final class Entries extends AnswerType {
        static final String ID = "entries";

        @Override
        public String id() {
            return ID;
        }

        @Override
        public String label() {
            return "Entries of x";
        }

        @Override
        List<Panel> panels(TextProblem problem) {
            return List.of(problem.entries());
        }
    }

    AnswerType() {}

    abstract List<Panel> panels(TextProblem problem);

    @Override
    public Figure of(Outcome outcome) {
        return new AnswerFigure(outcome, this::panels, true);
    }

    /** The figure's first plot with no words or axes, to stand on a card. */
    public Figure sketch(Outcome outcome) {
        double[] start = outcome.problem().start();
        // An answer of 0 is a bare line, so the way there is shown in its place.
        boolean bare = outcome.focus()
                .filter(run -> Vectors.norm(run.latest()) < 1e-3 * Vectors.norm(start))
                .isPresent();
        return new AnswerFigure(
                bare ? outcome.viewedAs(outcome.setup().with(ViewOptions.K, 2.0)) : outcome, this::panels, false);
    }
}
