package viexplorer.solver;

/** How a run ended. */
public enum Status implements Choice {
    CONVERGED,
    ITERATION_LIMIT,
    DIVERGED,
    FAILED,
    CANCELLED,
    /** It ran the fixed number of iterations that was asked for, and nothing is claimed of its answer. */
    DONE
}
