package viexplorer.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class WorkingMemoryTest {
    private static final int PIXELS = 1024 * 1024;

    private final WorkingMemory memory = new WorkingMemory(256 << 20);

    @Test
    void aSecondLargeIterationWaitsButASmallOrANestedOneDoesNot() {
        memory.run(PIXELS, () -> {
            assertThat(memory.run(PIXELS, () -> "nested")).isEqualTo("nested");
            assertThat(withoutWaiting(PIXELS / 4)).isTrue();
            assertThatThrownBy(() -> withoutWaiting(PIXELS)).hasCauseInstanceOf(CancellationException.class);
            return true;
        });
        assertThat(withoutWaiting(4 * PIXELS))
                .as("one that is larger than all the room runs alone")
                .isTrue();
    }

    /** On another thread, which is interrupted and so cannot wait. */
    private boolean withoutWaiting(int unknowns) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            Thread.currentThread().interrupt();
                            return memory.run(unknowns, () -> true);
                        },
                        work -> new Thread(work).start())
                .join();
    }
}
