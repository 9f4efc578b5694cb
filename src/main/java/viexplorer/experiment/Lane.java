package viexplorer.experiment;

import java.util.Optional;
import viexplorer.solver.Status;

/**
 * A curve on the screen: its job, and the run that stands for it.
 *
 * @param run while the job waits, this is the run before it, if there was one
 * @param otherProblem how the curve's problem differs from the setup's, such as "σ = 0.01"; empty if it does not
 */
public record Lane(Job job, Optional<Run> run, State state, Variant variant, String otherProblem) {
    public Lane(Job job, Optional<Run> run, State state) {
        this(job, run, state, Variant.of(job.algorithm()), "");
    }

    public enum State {
        WAITING,
        GROWING,
        ENDED,
        CANCELLED
    }

    /** The curve's name in legends and tables. */
    public String label() {
        String mark = isPinnedElsewhere() ? " (other problem: " + otherProblem + ")" : "";
        return variant.label() + (job.twin() ? ", unperturbed" : "") + mark;
    }

    public boolean isOnAnotherProblem() {
        return !otherProblem.isEmpty();
    }

    /** Whether it is a pin on another problem, which its name does not tell. */
    public boolean isPinnedElsewhere() {
        return variant.pinned() && isOnAnotherProblem();
    }

    /** Where a cancelled run had come to: NaN if that was not recorded, and empty for any other run. */
    public Optional<Double> lastValue(Scalar scalar) {
        return run.filter(any -> state == State.CANCELLED)
                .map(reached ->
                        reached.history().column(scalar)[reached.history().rows() - 1]);
    }

    /** The same curve at another stage. */
    Lane at(State stage, Optional<Run> reached) {
        return new Lane(job, reached, stage, variant, otherProblem);
    }

    /** Whether a run of one may stand in for a run of the other until that is ready. */
    boolean isTheCurveOf(Lane other) {
        return variant.key().equals(other.variant.key()) && job.twin() == other.job.twin();
    }

    public boolean isBusy() {
        return state == State.WAITING || state == State.GROWING;
    }

    /** The report of this very job. */
    public Optional<Report> report() {
        return state == State.ENDED ? run.flatMap(Run::report) : Optional.empty();
    }

    public String status() {
        return report().map(report -> report.result().status().label())
                .orElse(isBusy() ? "solving…" : Status.CANCELLED.label());
    }
}
