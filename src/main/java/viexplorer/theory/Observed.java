package viexplorer.theory;

import viexplorer.solver.Step;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/**
 * A step with the lengths that the checks share.
 *
 * @param move ‖w − p‖
 * @param change F(w) − F(p)
 * @param rounding how far rounding may have moved any of the step's points
 */
record Observed(Step step, double move, double[] change, double rounding) {
    private static final double ROUNDING = 500 * Math.ulp(1.0);
    private static final double DECISIVE = 1000;

    static Observed of(Step step, VariationalInequality problem, double startLength) {
        double[] fp = Vectors.isFinite(step.fp()) ? step.fp() : problem.evaluate(step.p());
        double size =
                startLength + Vectors.norm(step.w()) + Vectors.norm(step.p()) + step.beta() * Vectors.norm(step.fw());
        return new Observed(
                step,
                Vectors.distance(step.w(), step.p()),
                Vectors.difference(step.fw(), fp),
                ROUNDING * size + 1e-150);
    }

    /** Whether the step is so short that rounding decides its inequalities. */
    boolean isLostInRounding() {
        return !(move > DECISIVE * rounding);
    }

    boolean passesTheTest(double nu) {
        return step.beta() * Vectors.norm(change) <= nu * move + rounding;
    }

    /** The least μ with ‖c‖ ≤ μ‖w − p‖. */
    double mu() {
        return step.e1InPrediction() / move;
    }
}
