package viexplorer.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;
import viexplorer.base.Workers;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.Problem;
import viexplorer.problems.Recovery;
import viexplorer.solver.Method;

/**
 * Solves the newest setup in the background and streams snapshots to a listener. A run that the new setup still wants
 * goes on, any other is cancelled, and a late result is dropped. The lock on this object guards every field.
 */
public final class SolverService implements AutoCloseable {
    private static final int REMEMBERED_RUNS = 24;
    private static final long HEAD_START_NANOS = 60_000_000;
    private static final long SLOW_ENOUGH_NANOS = 4_000_000;

    /** Is called through the publisher, and only ever with the newest state. */
    public interface Listener {
        void solved(Outcome outcome);

        /** The setup cannot be solved; {@code cause} is a {@link BadInputException} unless there is a bug. */
        void refused(Setup setup, Throwable cause);
    }

    private final Executor publisher;
    private final Listener listener;
    private final ExecutorService threads = Workers.pool("solver");
    private final Problems problems = new Problems();
    private final Map<Job, Task> running = new HashMap<>();
    private final Map<Job, Run> growing = new HashMap<>();
    private final Map<Job, Run> ended = new LinkedHashMap<>(16, 0.75f, true);
    private List<Job> jobs = List.of();
    private List<Run> lastShown = List.of();
    private Setup wanted = Setup.DEFAULT;
    private @Nullable Setup problemKey;
    private @Nullable Problem problem;
    private @Nullable Task building;
    private @Nullable Throwable refusal;
    private long plannedAt;
    /** How long the other methods leave the cores to the one in focus, and to the drawing of its curve. */
    private long headStart;

    private boolean stopped;
    private boolean publishing;
    private int undelivered;
    private int tasksAlive;

    public SolverService(Executor publisher, Listener listener) {
        this.publisher = publisher;
        this.listener = listener;
    }

    public synchronized void request(Setup setup) {
        boolean onlyTheView = problemKey != null && setup.withoutView().equals(wanted.withoutView());
        wanted = setup;
        if (onlyTheView) {
            startRuns();
            publish();
            return;
        }
        stopped = false;
        refusal = null;
        if (!setup.problemPart().equals(problemKey) || (problem == null && building == null)) {
            build(setup);
        } else {
            plan();
        }
    }

    /** Solves a setup afresh, reading its files again if they have changed. */
    public synchronized void reload(Setup setup) {
        problemKey = null;
        request(setup);
    }

    /** Cancels what is in flight, and keeps what it had reached. */
    public synchronized void stop() {
        stopped = true;
        if (building != null) {
            refusal = new BadInputException("Cancelled before the problem was ready.");
        }
        cancelAll();
        publish();
    }

    /** Whether no thread is at work and the listener has heard all there is to hear. */
    public synchronized boolean isIdle() {
        return tasksAlive == 0 && undelivered == 0;
    }

    @Override
    public synchronized void close() {
        stopped = true;
        cancelAll();
    }

    private void build(Setup setup) {
        cancelAll();
        growing.clear();
        ended.clear();
        problem = null;
        problemKey = setup.problemPart();
        building = new Task(task -> {
            Problem built = problems.build(setup);
            task.ifWanted(() -> {
                building = null;
                problem = built;

                lastShown = lastShown.stream()
                        .filter(run -> canStandIn(run.problem(), built))
                        .toList();
                plan();
            });
        });
    }

    private void plan() {
        Problem ready = problem;
        if (ready == null) {
            return;
        }
        try {
            jobs = Job.allOf(wanted);
            jobs.forEach(job -> job.check(ready));
        } catch (BadInputException e) {
            refusal = e;
            jobs = List.of();
        }
        for (Job job : List.copyOf(running.keySet())) {
            if (!jobs.contains(job)) {
                requireNonNull(running.remove(job)).cancel();
            }
        }
        growing.keySet().retainAll(running.keySet());
        plannedAt = System.nanoTime();
        startRuns();
        publish();
    }

    private void startRuns() {
        Problem ready = problem;
        if (ready == null || stopped || refusal != null) {
            return;
        }
        Method focus = wanted.focus();
        // The method in focus does not wait for a core; of the rest, the later methods tend to be the quicker.
        Comparator<Job> order = Comparator.comparing((Job job) -> job.method() != focus)
                .thenComparing(Job::method, Comparator.reverseOrder());
        for (Job job : jobs.stream().sorted(order).toList()) {
            if (!ended.containsKey(job)
                    && !running.containsKey(job)
                    && (job.method() == focus || running.size() < Workers.cores())) {
                long notBefore = job.method() == focus ? plannedAt : plannedAt + headStart;
                running.put(job, new Task(task -> solve(ready, job, notBefore, task)));
            }
        }
    }

    private void solve(Problem ready, Job job, long notBefore, Task task) {
        while (System.nanoTime() - notBefore < 0) {
            LockSupport.parkNanos(notBefore - System.nanoTime());
            Cancellation.check();
        }
        Run run = Run.solve(
                ready,
                job,
                part -> task.ifWanted(() -> {
                    growing.put(job, part);
                    publish();
                }));
        task.ifWanted(() -> {
            running.remove(job);
            growing.remove(job);
            ended.put(job, run);
            if (job.method() == wanted.focus()) {
                double nanos = 1e9 * run.report().orElseThrow().result().seconds();
                headStart = nanos < SLOW_ENOUGH_NANOS ? 0 : HEAD_START_NANOS;
            }
            if (ended.size() > REMEMBERED_RUNS) {
                ended.keySet().stream()
                        .filter(old -> !jobs.contains(old))
                        .findFirst()
                        .ifPresent(ended::remove);
            }
            startRuns();
            publish();
        });
    }

    private void cancelAll() {
        running.values().forEach(Task::cancel);
        running.clear();
        if (building != null) {
            building.cancel();
            building = null;
        }
    }

    private void publish() {
        if (!publishing) {
            publishing = true;
            undelivered++;
            publisher.execute(this::deliver);
        }
    }

    private void deliver() {
        try {
            news().run();
        } finally {
            synchronized (this) {
                undelivered--;
            }
        }
    }

    /** The call to make to the listener, outside the lock. */
    private synchronized Runnable news() {
        publishing = false;
        Setup setup = wanted;
        Throwable cause = refusal;
        if (cause != null) {
            return () -> listener.refused(setup, cause);
        }
        if (problem == null) {
            return () -> {};
        }
        Outcome outcome =
                new Outcome(setup, problem, jobs.stream().map(this::lane).toList(), Ghost.NONE);
        lastShown = outcome.runs();
        return () -> listener.solved(outcome);
    }

    private Lane lane(Job job) {
        if (ended.containsKey(job)) {
            return new Lane(job, Optional.of(ended.get(job)), Lane.State.ENDED);
        }
        Optional<Run> part = Optional.ofNullable(growing.get(job));
        if (stopped || part.isPresent()) {
            return new Lane(job, part, stopped ? Lane.State.CANCELLED : Lane.State.GROWING);
        }
        return new Lane(
                job,
                lastShown.stream().filter(run -> run.job().sharesALaneWith(job)).findFirst(),
                Lane.State.WAITING);
    }

    /** Whether the runs of the old problem may stay on the screen until those of the new one replace them. */
    private static boolean canStandIn(Problem old, Problem next) {
        if (old instanceof Recovery first && next instanceof Recovery second) {
            // An old curve keeps its matrix alive, which only a small one can afford.
            return !old.isLarge() || first.data().a().equals(second.data().a());
        }
        return old instanceof PlaneProblem && next instanceof PlaneProblem;
    }

    /** Work on a thread of its own, which can change the service only until it is cancelled. */
    private final class Task {
        private boolean cancelled;
        private @Nullable Thread thread;

        Task(Consumer<Task> work) {
            tasksAlive++;
            threads.execute(() -> run(work));
        }

        void cancel() {
            cancelled = true;
            if (thread != null) {
                thread.interrupt();
            }
        }

        void ifWanted(Runnable change) {
            synchronized (SolverService.this) {
                if (!cancelled) {
                    change.run();
                }
            }
        }

        private void run(Consumer<Task> work) {
            try {
                synchronized (SolverService.this) {
                    thread = Thread.currentThread();
                    if (cancelled) {
                        return;
                    }
                }
                work.accept(this);
            } catch (RuntimeException | Error e) {
                ifWanted(() -> {
                    refusal = e instanceof OutOfMemoryError ? BadInputException.outOfMemory() : e;
                    cancelAll();
                    publish();
                });
            } finally {
                synchronized (SolverService.this) {
                    thread = null;
                    tasksAlive--;
                }
            }
        }
    }
}
