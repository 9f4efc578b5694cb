package viexplorer.experiment;

import java.util.Optional;
import viexplorer.solver.Status;

/**
 * A job and the run that stands for it on the screen.
 *
 * @param run while the job waits, this is the run before it, if there was one
 */
public record Lane(Job job, Optional<Run> run, State state) {
    public enum State {
        WAITING,
        GROWING,
        ENDED,
        CANCELLED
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
