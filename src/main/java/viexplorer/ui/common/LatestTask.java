package viexplorer.ui.common;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;
import viexplorer.base.Workers;

/** Does slow work off the JavaFX thread, one piece at a time. Of the pieces that wait, only the newest is done. */
public final class LatestTask {
    /** Quick work is left to finish, or a drag would never show a frame. */
    private static final long WORTH_INTERRUPTING_NANOS = 300_000_000;

    private static final ExecutorService THREADS = Workers.pool("window work");
    private static final AtomicInteger AT_WORK = new AtomicInteger();

    private final Consumer<String> refused;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private @Nullable Piece<?> running;
    private @Nullable Piece<?> waiting;
    private boolean lastWasCancelled;

    /** {@code refused} hears the sentence of any bad input that the work meets. */
    public LatestTask(Consumer<String> refused) {
        this.refused = refused;
    }

    /** Whether no task anywhere has work left. */
    public static boolean allIdle() {
        return AT_WORK.get() == 0;
    }

    /** Hands a bug to the window's handler of unexpected errors. */
    static void report(Throwable bug) {
        Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), bug);
    }

    /** {@code then} gets the result on the JavaFX thread. */
    public <T> void submit(Supplier<T> work, Consumer<T> then) {
        waiting = new Piece<>(work, then);
        if (running == null) {
            startNext();
        } else if (!lastWasCancelled && System.nanoTime() - running.began > WORTH_INTERRUPTING_NANOS) {
            running.cancel();
        }
    }

    /** Cancels what is running, so that its result never arrives, and does this instead. */
    public <T> void restart(Supplier<T> work, Consumer<T> then) {
        cancel();
        submit(work, then);
    }

    public void cancel() {
        waiting = null;
        if (running != null) {
            running.cancel();
        }
    }

    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    private void startNext() {
        Piece<?> next = waiting;
        running = next;
        waiting = null;
        busy.set(next != null);
        if (next != null) {
            AT_WORK.incrementAndGet();
            next.began = System.nanoTime();
            THREADS.execute(next::run);
        }
    }

    private final class Piece<T> {
        private final Supplier<T> work;
        private final Consumer<T> then;
        private long began;
        private boolean cancelled;
        private @Nullable Thread thread;

        Piece(Supplier<T> work, Consumer<T> then) {
            this.work = work;
            this.then = then;
        }

        synchronized void cancel() {
            cancelled = true;
            if (thread != null) {
                thread.interrupt();
            }
        }

        void run() {
            attach(Thread.currentThread());
            Runnable delivery = attempt();
            attach(null);
            Platform.runLater(() -> finish(delivery));
        }

        private synchronized void attach(@Nullable Thread worker) {
            thread = worker;
            if (cancelled && worker != null) {
                worker.interrupt();
            }
        }

        private Runnable attempt() {
            try {
                Cancellation.check();
                T result = work.get();
                return () -> then.accept(result);
            } catch (BadInputException e) {
                return () -> refused.accept(e.sentence());
            } catch (OutOfMemoryError e) {
                return () -> refused.accept(BadInputException.outOfMemory().sentence());
            } catch (RuntimeException | StackOverflowError | LinkageError e) {
                return () -> report(e);
            }
        }

        private void finish(Runnable delivery) {
            try {
                lastWasCancelled = cancelled;
                startNext();
                if (!cancelled) {
                    delivery.run();
                }
            } finally {
                AT_WORK.decrementAndGet();
            }
        }
    }
}
