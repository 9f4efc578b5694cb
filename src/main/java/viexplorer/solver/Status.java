package viexplorer.solver;

/** How a run ended. */
public enum Status implements Choice {
    /** The stopping rule held, and a second test confirmed it. */
    CONVERGED,
    /** The limit came first. The answer may be far from a solution. */
    ITERATION_LIMIT,
    DIVERGED,
    /** F was undefined where it was needed, or no β passed its test. */
    FAILED,
    CANCELLED,
    /** It ran the fixed number of iterations that was asked for, and nothing is claimed of its answer. */
    DONE
}
