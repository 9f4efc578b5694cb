package viexplorer.studies;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import viexplorer.base.Numbers;
import viexplorer.experiment.MethodOptions;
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
    COEFFICIENTS("coefficients"),
    RESIDUAL("residual"),
    PSNR("PSNR (dB)");

    private final String label;

    Measure(String label) {
        this.label = label;
    }

    public static List<Measure> suiting(Setup setup, boolean twoParameters) {
        return Arrays.stream(values())
                .filter(measure -> (measure != ERROR && measure != PSNR) || measure.isChartedIn(setup))
                .filter(measure -> measure != COEFFICIENTS || !twoParameters)
                .toList();
    }

    /** Iterations, or under a budget, where all runs make the same number, how good the answer is. */
    static Measure usualIn(Setup setup) {
        return setup.find(MethodOptions.ITERATIONS).isEmpty() ? ITERATIONS : ofAnswersIn(setup);
    }

    /** The best that is known of an answer: a picture's PSNR, the error where a solution is known, or else the residual. */
    public static Measure ofAnswersIn(Setup setup) {
        return Stream.of(PSNR, ERROR)
                .filter(measure -> measure.isChartedIn(setup))
                .findFirst()
                .orElse(RESIDUAL);
    }

    @Override
    public String label() {
        return label;
    }

    public String labelIn(Setup setup) {
        if (this == SUCCESS) {
            return Trial.judgesRecovery(setup)
                    ? "share recovered to " + Numbers.exact(100 * Recovery.RECOVERED) + "%"
                    : "share converged";
        }
        return this == ERROR ? Quantity.ERROR.labelIn(setup) : label;
    }

    public boolean isLogarithmic() {
        return !isHigherBetter() && this != COEFFICIENTS;
    }

    public boolean isHigherBetter() {
        return this == SUCCESS || this == PSNR;
    }

    /** The digits to show: all of a count, and a few of the rest. */
    int digits() {
        return this == ITERATIONS || this == EVALUATIONS || this == COEFFICIENTS ? 7 : this == PSNR ? 4 : 3;
    }

    /** Infinite where the run has no such figure: one that never converged has no count to compare. */
    public double of(Trial trial) {
        return switch (this) {
            case ITERATIONS, COEFFICIENTS -> trial.finished() ? trial.iterations() : Double.POSITIVE_INFINITY;
            case EVALUATIONS -> trial.finished() ? trial.evaluations() : Double.POSITIVE_INFINITY;
            case ERROR -> ofAnswer(trial, trial.error());
            case RESIDUAL -> ofAnswer(trial, trial.residual());
            case PSNR -> ofAnswer(trial, trial.reading(id()));
            case SUCCESS -> trial.succeeded() ? 1 : 0;
        };
    }

    private static double ofAnswer(Trial trial, double figure) {
        return trial.brokeDown() || Double.isNaN(figure) ? Double.POSITIVE_INFINITY : figure;
    }

    private boolean isChartedIn(Setup setup) {
        return setup.charted().stream().anyMatch(scalar -> scalar.id().equals(id()));
    }
}
