package viexplorer.solver;

/**
 * An L with ‖F(a) − F(b)‖ ≤ L‖a − b‖.
 *
 * @param computed false for an estimate from samples, which can be too small
 */
public record Lipschitz(double constant, boolean computed) {}
