package viexplorer.solver;

/** How β is chosen. Both searches accept a β with β‖F(w) − F(p)‖ ≤ ν‖w − p‖. */
public enum StepRule implements Choice {
    /** The ladder 5·0.9ʲ with no top, entered one rung above the last accepted β. */
    ADAPTIVE,
    /** The paper's rule: the first of 5, 5·0.9, 5·0.9², … that passes, afresh at every iteration. */
    ARMIJO,
    /** The user's β, unchecked. */
    FIXED
}
