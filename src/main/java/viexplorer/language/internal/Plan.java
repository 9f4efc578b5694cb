package viexplorer.language.internal;

import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** A list of steps over numbered registers. Threads may share one; each runs it on a {@link Machine} of its own. */
public final class Plan {
    public static final int UNUSED = -1;

    /** The constant is null for a working vector. */
    record Register(int length, double @Nullable [] constant) {}

    /**
     * One operation, after which the run goes on at {@code next}. A test has no kernel: it goes on at {@code next} if
     * its operand is not 0 and at {@code otherwise} if it is, and where that is NaN gives NaN and skips to {@code end}.
     */
    record Step(@Nullable Kernel kernel, int[] in, int out, int next, int otherwise, int end) {}

    final List<Step> steps;
    final List<Register> registers;
    private final Map<Node, Integer> kept;
    private final long work;

    Plan(List<Step> steps, List<Register> registers, Map<Node, Integer> kept, long work) {
        this.steps = steps;
        this.registers = registers;
        // Weak, since a node holds every constant that went into it, and a run needs only the last of them.
        this.kept = new WeakHashMap<>(kept);
        this.work = work;
    }

    /** Where an input goes or a result is found; {@link #UNUSED} for an input that nothing reads. */
    public synchronized int register(Node node) {
        return kept.getOrDefault(node, UNUSED);
    }

    long work() {
        return work;
    }

    long entries() {
        return registers.stream()
                .filter(register -> register.constant == null)
                .mapToLong(Register::length)
                .sum();
    }
}
