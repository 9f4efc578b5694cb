package viexplorer.studies.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import viexplorer.base.Cancellation;
import viexplorer.experiment.Gauge;
import viexplorer.experiment.Job;
import viexplorer.experiment.Quantity;
import viexplorer.experiment.Reading;
import viexplorer.experiment.Scalar;
import viexplorer.experiment.Setup;
import viexplorer.problems.Problem;
import viexplorer.solver.Iterate;
import viexplorer.solver.Result;
import viexplorer.solver.Solver;
import viexplorer.studies.Trial;

/**
 * One run of a comparison: how it ended, and what was spent and reached at some of its iterates, the last among them.
 *
 * @param timed whether the seconds are {@linkplain Stopwatch fair}; until they are, they are not given out
 */
public record Trace(Trial trial, int[] k, double[] evaluations, double[] seconds, double[] values, boolean timed) {

    /**
     * Solves the setup's one curve, and follows what its convergence chart shows.
     *
     * @param density the iterates that are kept lie k / density apart
     */
    static Trace solve(Setup single, Problem problem, int density) {
        Job job = Job.of(single, single.focused());
        Follower follower = new Follower(new Gauge(problem, job), single.yAxis(), density);
        Result result = new Solver(problem.inequality(), job.settings()).solve(problem.start(), follower);
        Cancellation.check();
        follower.keepLast();
        return new Trace(
                Trial.of(problem, result),
                Arrays.stream(follower.column(0)).mapToInt(k -> (int) k).toArray(),
                follower.column(1),
                follower.column(2),
                follower.column(3),
                false);
    }

    Trace timed(double[] fairSeconds) {
        return new Trace(trial, k, evaluations, fairSeconds, values, true);
    }

    /** Whether this cost is known. */
    public boolean has(Cost cost) {
        return timed || cost != Cost.TIME;
    }

    /** What was spent up to each kept iterate. */
    public double[] spent(Cost cost) {
        return switch (cost) {
            case ITERATIONS -> Arrays.stream(k).asDoubleStream().toArray();
            case EVALUATIONS -> evaluations;
            case TIME -> seconds;
        };
    }

    /** What the whole run spent; NaN where that is not known. */
    public double total(Cost cost) {
        return switch (cost) {
            case ITERATIONS -> trial.iterations();
            case EVALUATIONS -> (double) trial.evaluations();
            case TIME -> timed ? seconds[seconds.length - 1] : Double.NaN;
        };
    }

    private static final class Follower implements Solver.Observer {

        private final ToDoubleFunction<Iterate> value;
        private final int density;
        private final List<double[]> rows = new ArrayList<>();
        private @Nullable Iterate unkept;
        private int lastK;
        private double lastSeconds;
        private int nextK;

        Follower(Gauge gauge, Scalar scalar, int density) {
            this.density = density;

            Optional<Reading> reading = gauge.readings().stream()
                    .filter(each -> each.id().equals(scalar.id()))
                    .findFirst();
            value = iterate -> scalar instanceof Quantity quantity
                    ? gauge.measure(quantity, iterate, 0)
                    : reading.map(found -> found.of().applyAsDouble(iterate.x()))
                            .orElse(Double.NaN);
        }

        @Override
        public void reached(Iterate iterate, double seconds) {
            unkept = iterate;
            lastK = iterate.k();
            lastSeconds = seconds;
            if (lastK >= nextK) {
                keepLast();
                // An even stride would draw a cycle of two iterates as a flat line.
                nextK = lastK + ((lastK / density) | 1);
            }
        }

        void keepLast() {
            if (unkept != null) {
                rows.add(new double[] {lastK, (double) unkept.evaluations(), lastSeconds, value.applyAsDouble(unkept)});
                unkept = null;
            }
        }

        double[] column(int index) {
            return rows.stream().mapToDouble(row -> row[index]).toArray();
        }
    }
}
