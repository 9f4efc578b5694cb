package viexplorer.solver;

/** How β is chosen. The two searches accept a β with β‖F(w) − F(p)‖ ≤ ν‖w − p‖. */
public enum StepRule implements Choice {
    /** The ladder 5·0.9ʲ with no top, entered one rung above the last accepted β. */
    ADAPTIVE,
    /** The paper's rule: the first of 5, 5·0.9, 5·0.9², … that passes, afresh at every iteration. */
    ARMIJO,
    /** The user's β, unchecked. */
    FIXED,
    /**
     * Takes βₖ untested, and then βₖ₊₁ = min(βₖ + ξₖ, ν‖w − p‖/‖F(w) − F(p)‖) with ξₖ = βₖ/(k + 1)^1.1. The first β is
     * that of {@link #ADAPTIVE}.
     */
    SELF_ADAPTIVE
}
