package viexplorer.theory;

import java.util.Optional;
import viexplorer.base.Cancellation;
import viexplorer.problems.Problem;
import viexplorer.solver.Checkpoint;
import viexplorer.solver.Iteration;
import viexplorer.solver.Settings;
import viexplorer.solver.Vectors;
import viexplorer.solver.internal.NewtonDistance;
import viexplorer.solver.internal.ResidualMap;

/** Whether each step of any algorithm came nearer to x*. No theorem promises that; it is only observed. */
final class Approach {
    /** x* is taken to be right to this share of the lengths at hand at worst, and to its square at best. */
    private static final double ROUGHEST = 1e-6;
    /** A step counts only this many times farther from x* than x* is in doubt. */
    private static final double CLEAR = 100;

    private Approach() {}

    static Promise of(Problem problem, Settings settings, int iterations, Optional<double[]> solution) {
        Promise.Builder ratios = new Promise.Builder(Promise.Kind.DISTANCE);
        if (solution.isEmpty()) {
            return ratios.build(Promises.NO_SOLUTION);
        }
        double[] target = solution.get();
        double size = Vectors.norm(target) + Vectors.norm(problem.start());
        double inexact = NewtonDistance.of(new ResidualMap(problem.inequality(), target, CLEAR * ROUGHEST * size));
        double doubt = (Double.isFinite(inexact) ? inexact : ROUGHEST * size) + ROUGHEST * ROUGHEST * size;
        Iteration iteration =
                settings.algorithm().iterate(problem.inequality(), settings, Checkpoint.start(problem.start()));
        for (int k = 0; k < iterations; k++) {
            Cancellation.check();
            double before = Vectors.distance(iteration.x(), target);
            iteration.advance();
            double after = Vectors.distance(iteration.x(), target);
            if (before > CLEAR * doubt) {
                ratios.add(k, after / before, 1, after <= before + 2 * doubt);
            }
        }
        return ratios.build("No step began clear of x*.");
    }
}
