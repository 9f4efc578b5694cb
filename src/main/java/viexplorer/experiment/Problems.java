package viexplorer.experiment;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import viexplorer.base.Cancellation;
import viexplorer.problems.Problem;

/** Builds a setup's problem, keeping the costly parts of the last one for the next. Threads may share one. */
public final class Problems {
    private final Map<ProblemKind<?>, Function<Setup, ? extends Problem>> builders = new HashMap<>();

    public synchronized Problem build(Setup setup) {
        // A build that was cancelled while it waited for the lock must not evict what its successor made.
        Cancellation.check();
        check(setup);
        return builders.computeIfAbsent(setup.kind(), kind -> kind.builder()).apply(setup);
    }

    /** Refuses, without building anything, a problem that cannot be made. */
    public static void check(Setup setup) {
        setup.kind().check(setup);
    }
}
