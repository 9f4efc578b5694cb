package viexplorer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import viexplorer.base.BadInputException;

/** Assertions that the readers' tests share. */
final class Expect {
    private static final long CHEAP_BYTES = 32 << 20;

    private Expect() {}

    static void assertValues(NamedArray array, double[]... rows) {
        double[][] actual = new double[array.rows()][array.columns()];
        for (int row = 0; row < actual.length; row++) {
            for (int column = 0; column < actual[row].length; column++) {
                actual[row][column] = array.values().get(row, column);
            }
        }
        assertThat(actual).isDeepEqualTo(rows);
    }

    static void assertRefused(ThrowingCallable reading, String... phrases) {
        Throwable refusal = catchThrowable(reading);
        assertThat(refusal).isInstanceOf(BadInputException.class).hasMessageContainingAll(phrases);
        assertOneSentence(refusal.getMessage());
    }

    static void assertRefused(Path file, String... phrases) {
        assertRefused(() -> ArrayFile.read(file), phrases);
    }

    /** Refused without allocating what the file claims. */
    static void assertRefusedCheaply(Path file, String... phrases) {
        // The first reading loads classes, which allocates too.
        assertRefused(file, phrases);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        assertRefused(file, phrases);
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(CHEAP_BYTES);
    }

    static void assertOneSentence(String message) {
        assertThat(message).endsWith(".").doesNotContain("\n", "\r", "Exception", "java.");
        assertThat(message.replaceAll("\".*\"", "")).doesNotContain(". ");
    }
}
