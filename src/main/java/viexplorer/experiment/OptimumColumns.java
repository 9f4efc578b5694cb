package viexplorer.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import viexplorer.base.Cancellation;
import viexplorer.problems.Problem;
import viexplorer.problems.Recovery;
import viexplorer.solver.Vectors;

/**
 * The columns of a history that need x*. A run does not record them: they are worked out when first read, by replaying
 * it, which can be slow. The snapshots of a growing run share one, so no row is worked out twice.
 */
final class OptimumColumns {
    private volatile @Nullable Run newest;
    private double[] distances = new double[0];
    private int known;

    /** For the quantities that {@link Quantity#needsOptimum}; NaN where the problem has no optimum to offer. */
    static double measure(Problem problem, Quantity quantity, double[] x) {
        if (!(problem instanceof Recovery recovery)) {
            return Double.NaN;
        }
        return quantity == Quantity.EXCESS
                ? excess(recovery, problem.objective(x))
                : Vectors.distance(x, recovery.optimum().x());
    }

    void follow(Run run) {
        newest = run;
    }

    double value(Quantity quantity, int row) {
        Run run = requireNonNull(newest);
        return quantity == Quantity.EXCESS && run.problem() instanceof Recovery recovery
                ? excess(recovery, run.history().value(Quantity.OBJECTIVE, row))
                : distance(run, row);
    }

    private synchronized double distance(Run run, int row) {
        for (; known <= row; known++) {
            Cancellation.check();
            distances = known < distances.length ? distances : Arrays.copyOf(distances, 2 * known + 256);
            distances[known] = measure(
                    run.problem(), Quantity.DISTANCE, run.iterate(run.history().k(known)));
        }
        return distances[row];
    }

    /** An iterate outside the ball can lie below f*. */
    private static double excess(Recovery recovery, double objective) {
        return Math.abs(objective - recovery.optimum().objective());
    }
}
