package viexplorer.figures;

import java.util.Arrays;
import java.util.List;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Quantity;
import viexplorer.experiment.Report;
import viexplorer.experiment.Run;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.solver.Choice;
import viexplorer.theory.Promise;
import viexplorer.theory.TheoryCheck;

/** The figures of a run, by the names that the command line and the export dialog use. */
public enum FigureKind implements Choice, FigureType {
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
    public String id() {
        return Choice.super.id();
    }

    @Override
    public String label() {
        return label;
    }

    /** Those of these that suit a setup. {@link FigureType#offeredFor} also finds the others. */
    public static List<FigureKind> suiting(Setup setup) {
        return Arrays.stream(values()).filter(kind -> kind.suits(setup)).toList();
    }

    @Override
    public boolean suits(Setup setup) {
        return switch (this) {
            case SIGNAL, PLANE, STEP -> FigureType.super.suits(setup);
            case PHI -> setup.charted().contains(Quantity.PHI);
            case CONVERGENCE, RHO, CONTRACTION, RATE -> true;
        };
    }

    @Override
    public boolean moves() {
        return this != RHO && this != CONTRACTION && this != RATE;
    }

    @Override
    public Outcome viewed(Outcome outcome) {
        return this == STEP ? outcome.viewedAs(outcome.setup().with(ViewOptions.MODE, ViewOptions.Mode.STEP)) : outcome;
    }

    @Override
    public int lastK(Outcome outcome) {
        if (this == SIGNAL) {
            return SignalFigure.lanes(outcome).stream()
                    .flatMap(lane -> lane.run().stream())
                    .mapToInt(Run::iterations)
                    .max()
                    .orElse(0);
        }
        boolean alongK = outcome.setup().get(ViewOptions.X_AXIS) == ViewOptions.Abscissa.ITERATION;
        return alongK && of(outcome) instanceof LineChart chart
                ? (int) Math.max(0, Math.min(outcome.lastK(), chart.view().right()))
                : outcome.lastK();
    }

    @Override
    public Figure of(Outcome outcome) {
        return switch (this) {
            case SIGNAL -> new SignalFigure(outcome);
            case PLANE -> new PlaneFigure(outcome, false);
            case STEP -> new StepFigure(viewed(outcome));
            case CONVERGENCE -> Charts.convergence(outcome);
            case PHI -> Charts.history(outcome, Quantity.PHI);
            case RHO, CONTRACTION, RATE -> Charts.promise(theory(outcome), Promise.Kind.valueOf(name()), outcome);
        };
    }

    private static TheoryCheck theory(Outcome outcome) {
        Lane lane = outcome.focused();
        Report report = lane.report()
                .orElseThrow(() -> new BadInputException("The theory can be charted only once the run has ended."));
        return TheoryCheck.of(outcome.problem(), lane.job(), report.result());
    }
}
