package viexplorer.base.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.function.Supplier;

/** Waiting for a lock in a way that can be cancelled, which {@code synchronized} cannot. */
public final class Locks {
    private Locks() {}

    public static <T> T holding(Lock lock, Supplier<T> work) {
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        try {
            return work.get();
        } finally {
            lock.unlock();
        }
    }
}
