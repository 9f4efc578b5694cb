package viexplorer.experiment;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import viexplorer.base.Cancellation;
import viexplorer.base.Workers;

/** The threads of a {@link SolverService}. Its lock guards every field here too. */
final class Tasks {
    private final ExecutorService threads = Workers.pool("solver");
    private final Object lock;
    private final Consumer<Throwable> onFailure;
    private int awaitedAlive;

    /** {@code onFailure} is called under the lock, and only for a task that was not cancelled. */
    Tasks(Object lock, Consumer<Throwable> onFailure) {
        this.lock = lock;
        this.onFailure = onFailure;
    }

    Task start(Consumer<Task> work) {
        awaitedAlive++;
        return started(new Task(true), work);
    }

    /** Work that {@link #areIdle} does not wait for. */
    Task startUnawaited(Consumer<Task> work) {
        return started(new Task(false), work);
    }

    boolean areIdle() {
        return awaitedAlive == 0;
    }

    /** Waits on a task's own thread, unless that is cancelled. */
    static void waitUntil(long nanoTime) {
        while (System.nanoTime() - nanoTime < 0) {
            LockSupport.parkNanos(nanoTime - System.nanoTime());
            Cancellation.check();
        }
    }

    private Task started(Task task, Consumer<Task> work) {
        threads.execute(() -> task.run(work));
        return task;
    }

    /** Work on a thread of its own, which can change the service only until it is cancelled. */
    final class Task {
        private final boolean awaited;
        private boolean cancelled;
        private @Nullable Thread thread;

        private Task(boolean awaited) {
            this.awaited = awaited;
        }

        void cancel() {
            cancelled = true;
            if (thread != null) {
                thread.interrupt();
            }
        }

        void ifWanted(Runnable change) {
            synchronized (lock) {
                if (!cancelled) {
                    change.run();
                }
            }
        }

        private void run(Consumer<Task> work) {
            try {
                synchronized (lock) {
                    thread = Thread.currentThread();
                    if (cancelled) {
                        return;
                    }
                }
                work.accept(this);
            } catch (RuntimeException | Error e) {
                ifWanted(() -> onFailure.accept(e));
            } finally {
                synchronized (lock) {
                    thread = null;
                    awaitedAlive -= awaited ? 1 : 0;
                }
            }
        }
    }
}
