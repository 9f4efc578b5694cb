package viexplorer.solver;

/**
 * How a run ended.
 *
 * @param message a sentence on why the run diverged or failed, or on what was missing at the limit; otherwise empty
 * @param evaluations the values of F that the method asked for, without those that the stopping tests took
 * @param answer P(xᵏ), since correction I can leave C
 * @param projections how many the method asked for; −1 where it does not count them
 * @param seconds the solve alone, without the time that an observer took
 */
public record Result(
        Status status,
        String message,
        int iterations,
        long evaluations,
        double[] answer,
        double seconds,
        long projections) {
    public Result(Status status, String message, int iterations, long evaluations, double[] answer, double seconds) {
        this(status, message, iterations, evaluations, answer, seconds, -1);
    }

    /** Whether the run did what was asked: it converged, or ran its fixed budget. */
    public boolean succeeded() {
        return converged() || status == Status.DONE;
    }

    /** The same end with another time. */
    public Result taking(double otherSeconds) {
        return new Result(status, message, iterations, evaluations, answer, otherSeconds, projections);
    }

    public boolean converged() {
        return status == Status.CONVERGED;
    }
}
