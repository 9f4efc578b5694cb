package viexplorer.solver;

/** How a run ended. */
public enum Status implements Choice {
    CONVERGED,
    ITERATION_LIMIT,
    DIVERGED,
    FAILED,
    CANCELLED
}
