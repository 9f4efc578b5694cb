package viexplorer.base;

import java.util.concurrent.CancellationException;

/** Long work is cancelled by interrupting its thread, and asks here often enough to stop at once. */
public final class Cancellation {
    private Cancellation() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
