package viexplorer.figures;

import java.util.Arrays;
import java.util.List;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Quantity;
import viexplorer.experiment.Report;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.solver.Choice;
import viexplorer.theory.Promise;
import viexplorer.theory.TheoryCheck;

/** The figures of a run, by the names that the command line and the export dialog use. */
public enum FigureKind implements Choice {
    SIGNAL("Recovered signal"),
    PLANE("The plane"),
    STEP("A step with its formulas"),
    CONVERGENCE("Convergence"),
    PHI("Second objective φ"),
    RHO("Theory: ρ and its bound"),
    CONTRACTION("Theory: contraction"),
    RATE("Theory: the O(1/t) rate");

    private final String label;

    FigureKind(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    public static List<FigureKind> suiting(Setup setup) {
        return Arrays.stream(values()).filter(kind -> kind.suits(setup)).toList();
    }

    public boolean suits(Setup setup) {
        return switch (this) {
            case SIGNAL -> !setup.isPlane();
            case PLANE, STEP -> setup.isPlane();
            case PHI -> Quantity.charted(setup).contains(Quantity.PHI);
            case CONVERGENCE, RHO, CONTRACTION, RATE -> true;
        };
    }

    /** Whether the figure changes along the timeline. */
    public boolean moves() {
        return this != RHO && this != CONTRACTION && this != RATE;
    }

    /** Refuses to animate a figure that stands still. */
    public void requireMotion() {
        if (!moves()) {
            throw new BadInputException("The " + id() + " figure does not move: write it as PNG, SVG, PDF or CSV.");
        }
    }

    /** This can be slow. */
    public Figure of(Outcome outcome) {
        return switch (this) {
            case SIGNAL -> new SignalFigure(outcome);
            case PLANE -> new PlaneFigure(outcome, false);
            case STEP ->
                new StepFigure(outcome.viewedAs(outcome.setup().with(ViewOptions.MODE, ViewOptions.Mode.STEP)));
            case CONVERGENCE -> Charts.convergence(outcome);
            case PHI -> Charts.history(outcome, Quantity.PHI);
            case RHO, CONTRACTION, RATE -> Charts.promise(theory(outcome), Promise.Kind.valueOf(name()));
        };
    }

    private static TheoryCheck theory(Outcome outcome) {
        Lane lane = outcome.lane(outcome.setup().focus());
        Report report = lane.report()
                .orElseThrow(() -> new BadInputException("The theory can be charted only once the run has ended."));
        return TheoryCheck.of(outcome.problem(), lane.job(), report.result());
    }
}
