package viexplorer.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import viexplorer.base.Cancellation;
import viexplorer.problems.Problem;
import viexplorer.solver.Checkpoint;
import viexplorer.solver.Result;
import viexplorer.solver.Solver;
import viexplorer.solver.Step;
import viexplorer.solver.Stepper;

/** A run as far as it has come. What it shows never changes; any iterate is replayed from the nearest checkpoint. */
public final class Run {
    private final Problem problem;
    private final Job job;
    private final History history;
    private final List<Checkpoint> checkpoints;
    private final double[] latest;
    private final @Nullable Report report;
    /** Where the last replay stopped, so that playing forward costs one step a frame. */
    private @Nullable Stepper replay;

    Run(
            Problem problem,
            Job job,
            History history,
            List<Checkpoint> checkpoints,
            double[] latest,
            @Nullable Report report) {
        this.problem = problem;
        this.job = job;
        this.history = history;
        this.checkpoints = checkpoints;
        this.latest = latest;
        this.report = report;
    }

    /** Solves on this thread. A run that takes a while is handed to {@code progress} as it grows. */
    public static Run solve(Problem problem, Job job, Consumer<Run> progress) {
        Recorder recorder = new Recorder(problem, job, progress);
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

    /** The answer once the run has ended, and until then its newest iterate. */
    public double[] latest() {
        return latest;
    }

    /** Exactly xᵏ, or the last iterate where the run is shorter. This can be slow. */
    public synchronized double[] iterate(int k) {
        Stepper stepper = replayTo(Math.min(k, iterations()));
        replay = stepper;
        return stepper.x().clone();
    }

    /** The parts of the step from xᵏ to xᵏ⁺¹, for k below {@link #iterations}. This can be slow. */
    public synchronized Step step(int k) {
        Stepper stepper = replayTo(k);
        Step step = stepper.explainNext();
        replay = stepper;
        return step;
    }

    private Stepper replayTo(int k) {
        Checkpoint nearest = checkpoints.stream()
                .filter(checkpoint -> checkpoint.k() <= k)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        Stepper stepper = replay != null && replay.k() <= k && replay.k() >= nearest.k()
                ? replay
                : new Stepper(problem.inequality(), job.settings(), nearest);
        // A stepper that is interrupted in the middle of a step must not be used again.
        replay = null;
        while (stepper.k() < k) {
            stepper.advance();
        }
        return stepper;
    }
}
