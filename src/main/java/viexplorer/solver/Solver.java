package viexplorer.solver;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;
import viexplorer.solver.internal.WorkingMemory;

/**
 * Runs a method until it ends with a status. Interrupting the thread cancels the run. Threads may share one.
 *
 * <p>A run is {@link Status#CONVERGED} only if its {@link StopRule} holds and {@link VariationalInequality#doubt}
 * confirms that. A mistake of the caller's is a {@link BadInputException}, which is an {@link IllegalArgumentException}.
 */
public final class Solver {
    /** Growth by this factor over the first non-zero iterates is a blow-up. Being relative, it ignores units. */
    private static final double BLOW_UP = 1e12;
    /** Unless F has grown by less than this: then the first steps were only short. */
    private static final double CALM = 1e3;

    private final VariationalInequality problem;
    private final Settings settings;

    /** Sees every iterate from x⁰ on, with the solver's time so far. */
    @FunctionalInterface
    public interface Observer {
        void reached(Iterate iterate, double seconds);
    }

    /**
     * Makes a solver, which solves nothing yet.
     *
     * @throws NullPointerException if the problem or the settings are null
     */
    public Solver(VariationalInequality problem, Settings settings) {
        this.problem = Objects.requireNonNull(problem, "The problem is null.");
        this.settings = Objects.requireNonNull(settings, "The settings are null.");
    }

    /**
     * Checks the settings without solving, as {@link #solve} does first.
     *
     * @param dimension the length of the start
     * @throws BadInputException if the method or the stopping rule does not suit the problem
     */
    public void check(int dimension) {
        settings.algorithm().objectionTo(problem).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        settings.algorithm().check(settings, dimension);
        if (!settings.hasBudget()
                && settings.stopRule() == StopRule.GAP
                && Double.isNaN(problem.set().support(new double[dimension]))) {
            throw new BadInputException("The gap stopping rule needs a bounded set: stop on the step or the residual.");
        }
    }

    /** The same as {@link #solve(double[], Observer)}, with no observer. */
    public Result solve(double... start) {
        return solve(start, (iterate, seconds) -> {});
    }

    /**
     * Solves on this thread.
     *
     * @param start x⁰, which may lie outside C and is not changed
     * @param observer called on this thread with each iterate
     * @return how the run ended. One that diverges, meets an undefined F or is cancelled has a status and throws nothing.
     * @throws BadInputException if {@link #check} fails; if the start is empty, not finite or of another dimension than
     *     C; or if F or the projection breaks its contract when it is tried, at the start, after one step and at the end
     */
    public Result solve(double[] start, Observer observer) {
        if (Objects.requireNonNull(start, "The start is null.").length == 0) {
            throw new BadInputException("The start is empty: it needs an entry for each dimension.");
        }
        Contracts.requireFinite(start, "start");
        check(start.length);
        Objects.requireNonNull(observer, "The observer is null.");
        try {
            return WorkingMemory.inTurn(start.length, () -> new Drive(start, observer).toEnd());
        } catch (CancellationException beforeItBegan) {
            return new Result(Status.CANCELLED, "", 0, 0, problem.set().project(start), 0);
        }
    }

    /**
     * Returns whether the stopping rule holds and is confirmed at an iterate, which may be one of a longer run. The
     * start is not known here, so it is taken to be no shorter than 1.
     */
    public boolean hasConverged(Iterate now) {
        return new Stopping(problem, settings, 1).holdsAt(now, true);
    }

    /** One run, with its clock. */
    private final class Drive {
        private final double[] start;
        private final Iteration iteration;
        private final Stopping stopping;
        private final Observer observer;
        private final long began = System.nanoTime();
        private long observing;
        private double scale;

        /** An upper bound on ‖xᵏ‖, by the lengths of the steps since it was last taken. */
        private double size = Double.NaN;

        Drive(double[] start, Observer observer) {
            this.start = start;
            iteration = settings.algorithm().iterate(problem, settings, Checkpoint.start(start));
            stopping = new Stopping(problem, settings, Vectors.norm(start));
            this.observer = observer;
            scale = Math.max(Vectors.norm(start), settings.perturbation().largestFrom(0));
        }

        Result toEnd() {
            try {
                report();
                Contracts.probe(problem, start);
                Status status = iterate();
                Contracts.probe(problem, iteration.x());
                return end(status, status == Status.ITERATION_LIMIT ? stopping.shortfall(iteration) : "");
            } catch (Breakdown cause) {
                return end(cause.status, String.valueOf(cause.getMessage()));
            } catch (CancellationException e) {
                return end(Status.CANCELLED, "");
            }
        }

        private Status iterate() {
            boolean budget = settings.hasBudget();
            int limit = (int) settings.get(budget ? Settings.ITERATIONS : Settings.MAX_ITERATIONS);
            while (budget || !stopping.holdsAt(iteration, iteration.k() >= limit)) {
                if (iteration.k() >= limit) {
                    return budget ? Status.DONE : Status.ITERATION_LIMIT;
                }
                Cancellation.check();
                iteration.advance();
                report();
                if (iteration.k() == 1) {
                    // At a start of 0, an F that scales its argument changes nothing.
                    Contracts.probe(problem, iteration.x());
                }
                watchGrowth();
            }
            return Status.CONVERGED;
        }

        private void watchGrowth() {
            size += iteration.stepLength();
            if (size < BLOW_UP * scale / 2) {
                return;
            }
            size = Vectors.norm(iteration.x());
            if (iteration.k() == 1 || scale == 0) {
                scale = Math.max(scale, size);
            }
            if (size > BLOW_UP * scale) {
                if (!(Vectors.norm(problem.evaluate(iteration.x())) <= CALM * Vectors.norm(problem.evaluate(start)))) {
                    throw Breakdown.blowUp(iteration.k());
                }
                scale = size;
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
