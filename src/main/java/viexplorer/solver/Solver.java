package viexplorer.solver;

import java.util.concurrent.CancellationException;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;

/** Runs a method until it ends with a status. Interrupting the thread cancels the run. */
public final class Solver {
    /** Growth by this factor over the first non-zero iterates is a blow-up. Being relative, it ignores units. */
    private static final double BLOW_UP = 1e12;

    private static final double SHORT_STEP_GUARD = 100;

    private final VariationalInequality problem;
    private final Settings settings;
    private final double tolerance;

    /** Sees every iterate from x⁰ on, with the solver's time so far. */
    @FunctionalInterface
    public interface Observer {
        void reached(Iterate iterate, double seconds);
    }

    public Solver(VariationalInequality problem, Settings settings) {
        this.problem = problem;
        this.settings = settings;
        tolerance = settings.get(Settings.TOLERANCE);
    }

    /** Refuses a method or a stopping rule that does not suit the problem. */
    public void check(int dimension) {
        settings.algorithm().objectionTo(problem).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        if (!settings.hasBudget()
                && settings.stopRule() == StopRule.GAP
                && Double.isNaN(problem.set().support(new double[dimension]))) {
            throw new BadInputException("The gap stopping rule needs a bounded set: stop on the step or the residual.");
        }
    }

    public Result solve(double... start) {
        return solve(start, (iterate, seconds) -> {});
    }

    public Result solve(double[] start, Observer observer) {
        check(start.length);
        return new Drive(start, observer).toEnd();
    }

    /** Whether the stopping rule holds at an iterate, which may be one of a longer run. */
    public boolean hasConverged(Iterate now) {
        double[] x = now.x();
        double toCome = settings.perturbation().largestFrom(now.k());
        return switch (settings.stopRule()) {
            case STEP ->
                toCome <= tolerance
                        && now.stepLength() <= tolerance
                        && problem.residual(x, now.beta()) <= SHORT_STEP_GUARD * tolerance;
            case RESIDUAL -> toCome <= tolerance && residual(now) <= tolerance;
            case GAP ->
                toCome
                                <= tolerance
                                        * Math.max(
                                                Vectors.norm(x),
                                                settings.perturbation().largestFrom(0))
                        && problem.gap(problem.set().project(x)) <= tolerance * problem.gapScale();
        };
    }

    /** Far out, x − F(x) can round to x, so what rounding could hide counts as residual. */
    private double residual(Iterate now) {
        double[] x = now.x();
        double[] field = problem.evaluate(x);
        Breakdown.requireDefined(problem, x, field, now.k());
        double seen = Vectors.distance(x, problem.set().project(Vectors.difference(x, field)));
        return Math.max(seen, Math.min(Vectors.norm(field), Math.ulp(Vectors.norm(x)) / 2));
    }

    /** One run, with its clock. */
    private final class Drive {
        private final Iteration iteration;
        private final Observer observer;
        private final long began = System.nanoTime();
        private long observing;
        private double scale;

        Drive(double[] start, Observer observer) {
            iteration = settings.algorithm().iterate(problem, settings, Checkpoint.start(start));
            this.observer = observer;
            scale = Vectors.norm(start);
        }

        Result toEnd() {
            boolean budget = settings.hasBudget();
            int limit = (int) settings.get(budget ? Settings.ITERATIONS : Settings.MAX_ITERATIONS);
            try {
                report();
                while (budget || !hasConverged(iteration)) {
                    if (iteration.k() >= limit) {
                        return end(budget ? Status.DONE : Status.ITERATION_LIMIT, "");
                    }
                    Cancellation.check();
                    iteration.advance();
                    report();
                    watchGrowth();
                }
                return end(Status.CONVERGED, "");
            } catch (Breakdown cause) {
                return end(cause.status, String.valueOf(cause.getMessage()));
            } catch (CancellationException e) {
                return end(Status.CANCELLED, "");
            }
        }

        private void watchGrowth() {
            double size = Vectors.norm(iteration.x());
            if (iteration.k() == 1 || scale == 0) {
                scale = Math.max(scale, size);
            }
            if (size > BLOW_UP * scale) {
                throw Breakdown.blowUp(iteration.k());
            }
        }

        private void report() {
            long now = System.nanoTime();
            observer.reached(iteration, seconds(now));
            observing += System.nanoTime() - now;
        }

        private double seconds(long now) {
            return (now - began - observing) / 1e9;
        }

        private Result end(Status status, String message) {
            double[] answer = problem.set().project(iteration.x());
            return new Result(
                    status,
                    message,
                    iteration.k(),
                    iteration.evaluations(),
                    answer,
                    seconds(System.nanoTime()),
                    iteration.projections());
        }
    }
}
