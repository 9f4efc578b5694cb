package viexplorer.studies.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;
import viexplorer.base.Workers;
import viexplorer.base.internal.Locks;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Setup;
import viexplorer.problems.Problem;
import viexplorer.studies.Progress;

/**
 * Makes many runs on several threads, starting them in the order given. Neighbours in that order share their problem,
 * or at least its matrix.
 */
public final class Batch<T, R> {
    private static final long REPORT_MILLIS = 100;

    /** The watcher hears at least this often, so that it can tell of runs that are slow. */
    private static final long SILENCE_NANOS = 1_000_000_000;

    /** Runs of any study share the cores, and one that is timed has them alone. */
    private static final ReadWriteLock CORES = new ReentrantReadWriteLock(true);

    private final List<T> tasks;
    private final Function<T, Setup> setupOf;
    private final BiFunction<T, Problem, R> work;
    private final Problems problems;
    private final Map<T, R> results = new ConcurrentHashMap<>();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final long began = System.nanoTime();
    private int next;
    private Map.@Nullable Entry<Setup, Problem> lastBuilt;

    private record Turn<T>(T task, Problem problem) {}

    public Batch(List<T> tasks, Problems problems, Function<T, Setup> setupOf, BiFunction<T, Problem, R> work) {
        this.tasks = tasks;
        this.problems = problems;
        this.setupOf = setupOf;
        this.work = work;
    }

    /**
     * Waits for the end, and meanwhile hands {@code watcher} a summary now and then, on this thread. An interrupt ends
     * the batch with what is done, and is then spent.
     */
    public <S> S run(int threads, BiFunction<Map<T, R>, Progress, S> summary, Consumer<S> watcher) {
        ExecutorService pool = Executors.newFixedThreadPool(threads, Workers.daemons("study"));
        try {
            IntStream.range(0, threads).forEach(thread -> pool.execute(this::takeTurns));
            pool.shutdown();
            int reported = -1;
            long heard = began;
            do {
                if (results.size() > reported || System.nanoTime() - heard > SILENCE_NANOS) {
                    reported = results.size();
                    heard = System.nanoTime();
                    watcher.accept(summarise(summary));
                }
            } while (!pool.awaitTermination(REPORT_MILLIS, TimeUnit.MILLISECONDS) && failure.get() == null);
        } catch (InterruptedException cancelled) {
            return summarise(summary);
        } finally {
            pool.shutdownNow();
        }
        if (failure.get() instanceof RuntimeException cause) {
            throw cause;
        }
        if (failure.get() instanceof Error cause) {
            throw cause instanceof OutOfMemoryError
                    ? BadInputException.outOfMemory()
                    : new IllegalStateException(cause);
        }
        return summarise(summary);
    }

    /** Does the work while no run of any study is under way. */
    static <V> V alone(Supplier<V> work) {
        return Locks.holding(CORES.writeLock(), work);
    }

    private <S> S summarise(BiFunction<Map<T, R>, Progress, S> summary) {
        Map<T, R> done = new HashMap<>(results);
        return summary.apply(done, new Progress(done.size(), tasks.size(), (System.nanoTime() - began) / 1e9));
    }

    private void takeTurns() {
        try {
            boolean more = true;
            while (more) {
                more = Locks.holding(CORES.readLock(), this::takeTurn);
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }

    private boolean takeTurn() {
        Turn<T> turn = nextTurn();
        if (turn == null) {
            return false;
        }
        R result = work.apply(turn.task(), turn.problem());
        // A run that was interrupted is no result.
        Cancellation.check();
        results.put(turn.task(), result);
        return true;
    }

    /** Builds inside the lock, so that problems are asked for in order and the last matrix is the one needed. */
    private synchronized @Nullable Turn<T> nextTurn() {
        if (next == tasks.size()) {
            return null;
        }
        T task = tasks.get(next++);
        Setup part = setupOf.apply(task).problemPart();
        if (lastBuilt == null || !lastBuilt.getKey().equals(part)) {
            // The old one may have to make room for the new.
            lastBuilt = null;
            lastBuilt = Map.entry(part, problems.build(part));
        }
        return new Turn<>(task, lastBuilt.getValue());
    }
}
