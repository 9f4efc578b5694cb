package viexplorer.solver;

/** When a run has converged, for a tolerance ε. */
public enum StopRule implements Choice {
    /** Absolute: ‖xᵏ⁺¹ − xᵏ‖ ≤ ε, and ‖x − P(x − βF(x))‖ ≤ 100ε because a short step alone can lie. */
    STEP(1e-6),
    /** Absolute: ‖x − P(x − F(x))‖ ≤ ε. */
    RESIDUAL(1e-6),
    /** Relative: the gap at P(x) is at most ε times the problem's gap scale. */
    GAP(1e-8);

    private final double defaultTolerance;

    StopRule(double defaultTolerance) {
        this.defaultTolerance = defaultTolerance;
    }

    public double defaultTolerance() {
        return defaultTolerance;
    }
}
