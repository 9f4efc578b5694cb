package viexplorer.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that an {@link Iteration} needs to go on from xᵏ exactly as the run did. */
public final class Checkpoint {
    private final int k;
    private final double[] x;
    private final long evaluations;
    private final @Nullable Object state;

    private Checkpoint(int k, double[] x, long evaluations, @Nullable Object state) {
        this.k = k;
        this.x = x.clone();
        this.evaluations = evaluations;
        this.state = state;
    }

    public static Checkpoint start(double[] x0) {
        return new Checkpoint(0, x0, 0, null);
    }

    /** An iterate with whatever else its algorithm remembers, which must never change afterwards. */
    public static Checkpoint of(Iterate iterate, Object state) {
        return new Checkpoint(iterate.k(), iterate.x(), iterate.evaluations(), state);
    }

    public int k() {
        return k;
    }

    /** A copy of xᵏ. */
    public double[] x() {
        return x.clone();
    }

    public long evaluations() {
        return evaluations;
    }

    /** What the algorithm remembered; empty at the start of a run. */
    public <S> Optional<S> state(Class<S> type) {
        return Optional.ofNullable(type.cast(state));
    }
}
