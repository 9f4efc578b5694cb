package viexplorer.solver;

import java.util.Optional;
import viexplorer.base.Numbers;
import viexplorer.solver.internal.NewtonDistance;
import viexplorer.solver.internal.ResidualMap;

/**
 * A point at which the stopping rule holds, and the tests that can confirm it for any problem. None of them depends on
 * the units of F or on the method's parameters. Each returns what is in doubt, as a clause, or nothing if it confirms.
 *
 * @param point P(xᵏ), which the caller must not change
 * @param looseness how many times its default the tolerance is, and at least 1
 * @param reach how near a solution must be
 * @see VariationalInequality#doubt
 */
public record ProposedStop(
        VariationalInequality problem, double[] point, StopRule rule, double looseness, double reach) {

    /** Newton's method on the residual must end within reach. This takes up to about 130 values of F in many dimensions. */
    public Optional<String> doubtByNewton() {
        ResidualMap map = new ResidualMap(problem, point, reach);
        double distance = NewtonDistance.of(map);
        if (distance <= map.reach()) {
            return Optional.empty();
        }
        return Optional.of(
                Double.isFinite(distance)
                        ? "Newton's method would still move the point by about " + Numbers.brief(distance, 2)
                        : "Newton's method finds no solution near the point");
    }

    /**
     * A projected step of the length that F's slope allows must be within reach. This takes two values of F, and is
     * enough only where F is not nearly flat in any direction.
     */
    public Optional<String> doubtByOneStep() {
        ResidualMap map = new ResidualMap(problem, point, reach);
        return map.isShort()
                ? Optional.empty()
                : Optional.of("a full step would still move the point by about " + Numbers.brief(map.length(), 2));
    }
}
