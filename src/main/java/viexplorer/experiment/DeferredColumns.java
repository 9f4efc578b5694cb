package viexplorer.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import viexplorer.problems.Problem;
import viexplorer.problems.Recovery;
import viexplorer.solver.Vectors;

/**
 * The columns of a history that need x*, or would cost a good part of the run. A run does not record them: they are worked out when first read, by replaying
 * it, which can be slow. The snapshots of a growing run share one, so no row is worked out twice.
 */
final class DeferredColumns {
    private final List<Quantity> costly;
    private volatile @Nullable Run newest;
    private final Map<Quantity, Column> columns =
            Map.of(Quantity.DISTANCE, new Column(), Quantity.GAP, new Column(), Quantity.OBJECTIVE, new Column());

    /** {@code costly} may hold the gap and the objective. */
    DeferredColumns(List<Quantity> costly) {
        this.costly = costly;
    }

    boolean has(Quantity quantity) {
        return quantity.needsOptimum() || costly.contains(quantity);
    }

    /** For the quantities that can be deferred; NaN where the problem has no optimum to offer. */
    static double measure(Problem problem, Quantity quantity, double[] x) {
        if (quantity == Quantity.GAP) {
            return problem.inequality().gap(problem.inequality().set().project(x));
        }
        if (quantity == Quantity.OBJECTIVE) {
            return problem.objective(x);
        }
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

    /** Keeps a value that was at hand, so that reading it needs no replay. */
    void keep(Quantity quantity, int row, double value) {
        requireNonNull(columns.get(quantity)).put(row, value);
    }

    double value(Quantity quantity, int row) {
        Run run = requireNonNull(newest);
        if (quantity == Quantity.EXCESS) {
            return run.problem() instanceof Recovery recovery
                    ? excess(recovery, run.history().value(Quantity.OBJECTIVE, row))
                    : Double.NaN;
        }
        return requireNonNull(columns.get(quantity)).get(row).orElseGet(() -> {
            double value =
                    measure(run.problem(), quantity, run.iterate(run.history().k(row)));
            keep(quantity, row, value);
            return value;
        });
    }

    /** An iterate outside the ball can lie below f*. */
    private static double excess(Recovery recovery, double objective) {
        return Math.abs(objective - recovery.optimum().objective());
    }

    /** The rows that are known so far. */
    private static final class Column {
        private final BitSet known = new BitSet();
        private double[] values = new double[0];

        synchronized OptionalDouble get(int row) {
            return known.get(row) ? OptionalDouble.of(values[row]) : OptionalDouble.empty();
        }

        synchronized void put(int row, double value) {
            values = row < values.length ? values : Arrays.copyOf(values, 2 * row + 256);
            values[row] = value;
            known.set(row);
        }
    }
}
