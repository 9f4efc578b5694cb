package viexplorer.studies;

import java.util.Arrays;
import java.util.List;
import viexplorer.base.Numbers;
import viexplorer.experiment.Quantity;
import viexplorer.experiment.Setup;
import viexplorer.problems.Recovery;
import viexplorer.solver.Choice;

/** What a sweep shows of its runs. */
public enum Measure implements Choice {
    ITERATIONS("iterations"),
    EVALUATIONS("evaluations of F"),
    ERROR("absolute error"),
    SUCCESS("success rate"),
    /** The answer itself, a curve for each of its entries. */
    COEFFICIENTS("coefficients");

    private final String label;

    Measure(String label) {
        this.label = label;
    }

    public static List<Measure> suiting(Setup setup, boolean twoParameters) {
        return Arrays.stream(values())
                .filter(measure -> measure != ERROR || setup.charted().contains(Quantity.ERROR))
                .filter(measure -> measure != COEFFICIENTS || !twoParameters)
                .toList();
    }

    @Override
    public String label() {
        return label;
    }

    public String labelIn(Setup setup) {
        if (this == SUCCESS) {
            return setup.hasTruth()
                    ? "share recovered to " + Numbers.exact(100 * Recovery.RECOVERED) + "%"
                    : "share converged";
        }
        return this == ERROR ? Quantity.ERROR.labelIn(setup) : label;
    }

    public boolean isLogarithmic() {
        return this != SUCCESS && this != COEFFICIENTS;
    }

    /** Infinite where the run has no such figure: one that never converged has no count to compare. */
    double of(Trial trial) {
        return switch (this) {
            case ITERATIONS, COEFFICIENTS -> trial.finished() ? trial.iterations() : Double.POSITIVE_INFINITY;
            case EVALUATIONS -> trial.finished() ? trial.evaluations() : Double.POSITIVE_INFINITY;
            case ERROR -> trial.brokeDown() || Double.isNaN(trial.error()) ? Double.POSITIVE_INFINITY : trial.error();
            case SUCCESS -> trial.succeeded() ? 1 : 0;
        };
    }
}
