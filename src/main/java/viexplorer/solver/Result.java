package viexplorer.solver;

/**
 * How a run ended.
 *
 * @param message a sentence on why the run diverged or failed; otherwise empty
 * @param answer P(xᵏ), since correction I can leave C
 * @param seconds the solve alone, without the time that an observer took
 */
public record Result(Status status, String message, int iterations, long evaluations, double[] answer, double seconds) {
    public boolean converged() {
        return status == Status.CONVERGED;
    }
}
