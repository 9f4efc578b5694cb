package viexplorer.solver;

/** When a stop is proposed, for a tolerance ε. {@link VariationalInequality#doubt} must then confirm it. */
public enum StopRule implements Choice {
    /** Absolute: ‖xᵏ⁺¹ − xᵏ‖ ≤ ε. */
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
