package viexplorer.experiment;

import java.lang.ref.SoftReference;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import viexplorer.base.Cancellation;
import viexplorer.problems.Problem;
import viexplorer.solver.Checkpoint;
import viexplorer.solver.Iteration;
import viexplorer.solver.Result;
import viexplorer.solver.Solver;
import viexplorer.solver.Step;
import viexplorer.solver.Stepper;
import viexplorer.solver.internal.WorkingMemory;

/** A run as far as it has come. What it shows never changes; any iterate is replayed from the nearest checkpoint. */
public final class Run {
    private final Problem problem;
    private final Job job;
    private final History history;
    private final Checkpoints checkpoints;
    private final double[] latest;
    private final @Nullable Report report;
    private final boolean timed;
    /** Where the last replay stopped, so that playing forward costs one step a frame. A large one may be collected. */
    private SoftReference<Iteration> replay = new SoftReference<>(null);

    Run(
            Problem problem,
            Job job,
            History history,
            Checkpoints checkpoints,
            double[] latest,
            @Nullable Report report,
            boolean timed) {
        this.problem = problem;
        this.job = job;
        this.history = history;
        this.checkpoints = checkpoints;
        this.latest = latest;
        this.report = report;
        this.timed = timed;
    }

    /** Solves on this thread. A run that takes a while is handed to {@code progress} as it grows. */
    public static Run solve(Problem problem, Job job, Consumer<Run> progress) {
        return solve(problem, job, Quantity.OBJECTIVE, progress);
    }

    /** The same run. Its history has what is {@code watched} at once, where that is otherwise worked out when read. */
    static Run solve(Problem problem, Job job, Scalar watched, Consumer<Run> progress) {
        Recorder recorder = new Recorder(problem, job, watched, progress);
        Result result = new Solver(problem.inequality(), job.settings()).solve(problem.start(), recorder);
        Cancellation.check();
        return recorder.finish(result);
    }

    public Problem problem() {
        return problem;
    }

    public Job job() {
        return job;
    }

    public History history() {
        return history;
    }

    public int iterations() {
        return history.lastK();
    }

    /** Empty until the run has ended. */
    public Optional<Report> report() {
        return Optional.ofNullable(report);
    }

    /** Whether its times are {@linkplain Stopwatch fair}. Until they are, they must not be shown. */
    public boolean isTimed() {
        return timed;
    }

    Stopwatch.Splits splits() {
        return new Stopwatch.Splits(
                problem,
                job,
                IntStream.range(0, history.rows()).map(history::k).toArray(),
                history.column(Quantity.SECONDS));
    }

    Run timed(double[] seconds) {
        Result result = report().orElseThrow().result().taking(seconds[seconds.length - 1]);
        return new Run(
                problem,
                job,
                history.with(Quantity.SECONDS, seconds),
                checkpoints,
                latest,
                Report.of(problem, job, result),
                true);
    }

    /** About the memory that it takes with all its checkpoints. */
    long bytes() {
        return (checkpoints.kept().size() + 1) * Checkpoints.bytesOfOne(latest.length);
    }

    /** The answer once the run has ended, and until then its newest iterate. */
    public double[] latest() {
        return latest;
    }

    /** Exactly xᵏ, or the last iterate where the run is shorter. This can be slow. */
    public double[] iterate(int k) {
        return replaying(Math.min(k, iterations()), iteration -> iteration.x().clone());
    }

    /** The parts of a built-in method's step from xᵏ to xᵏ⁺¹, for k below {@link #iterations}. This can be slow. */
    public Step step(int k) {
        return replaying(k, iteration -> ((Stepper) iteration).explainNext());
    }

    /** Hands the run's own iteration, standing at xᵏ, to {@code look}, which may advance it. This can be slow. */
    public <R> R replaying(int k, Function<Iteration, R> look) {
        return WorkingMemory.inTurn(latest.length, () -> replayAndLook(k, look));
    }

    private synchronized <R> R replayAndLook(int k, Function<Iteration, R> look) {
        Iteration iteration = replayTo(k);
        R seen = look.apply(iteration);
        replay = new SoftReference<>(iteration);
        return seen;
    }

    private Iteration replayTo(int k) {
        Optional<Checkpoint> nearest = checkpoints.nearest(k);
        Iteration last = replay.get();
        // An iteration that is interrupted in the middle of a step must not be used again.
        replay.clear();
        Iteration iteration = last != null
                        && last.k() <= k
                        && last.k() >= nearest.map(Checkpoint::k).orElse(0)
                ? last
                : job.algorithm()
                        .iterate(
                                problem.inequality(),
                                job.settings(),
                                nearest.orElseGet(() -> Checkpoint.start(problem.start())));
        while (iteration.k() < k) {
            Cancellation.check();
            iteration.advance();
        }
        return iteration;
    }
}
