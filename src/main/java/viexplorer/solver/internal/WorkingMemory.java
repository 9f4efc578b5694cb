package viexplorer.solver.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Makes large iterations take turns, where their vectors together would fill more than a share of the heap. */
public final class WorkingMemory {
    private static final WorkingMemory SHARED =
            new WorkingMemory(Runtime.getRuntime().maxMemory() / 2);

    /** About as many as a built-in method holds. */
    private static final int VECTORS = 24;

    private static final int MEGABYTE = 1 << 20;

    private final int total;
    private final Semaphore free;

    /** Work that starts other work has had its turn already, and must not wait for itself. */
    private final ThreadLocal<Boolean> hasTurn = ThreadLocal.withInitial(() -> false);

    WorkingMemory(long bytes) {
        total = (int) Math.min(Integer.MAX_VALUE, bytes / MEGABYTE);
        free = new Semaphore(total, true);
    }

    /**
     * Does the work of one iteration with so many unknowns, once there is room for it.
     *
     * @throws CancellationException if the thread is interrupted while it waits
     */
    public static <R> R inTurn(int unknowns, Supplier<R> work) {
        return SHARED.run(unknowns, work);
    }

    <R> R run(int unknowns, Supplier<R> work) {
        int megabytes = (int) Math.min(total, (long) unknowns * Double.BYTES * VECTORS / MEGABYTE);
        if (megabytes == 0 || hasTurn.get()) {
            return work.get();
        }
        take(megabytes);
        hasTurn.set(true);
        try {
            return work.get();
        } finally {
            hasTurn.remove();
            free.release(megabytes);
        }
    }

    private void take(int megabytes) {
        try {
            if (free.hasQueuedThreads() || !free.tryAcquire(megabytes)) {
                free.acquire(megabytes);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
