package viexplorer.experiment;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import viexplorer.solver.Checkpoint;
import viexplorer.solver.Iterate;

/**
 * Evenly spaced checkpoints of a run, in bounded memory: when there are too many, every other one goes. Those of a large
 * problem are held softly, so that a full heap costs a longer replay and never a failure. Immutable.
 */
record Checkpoints(List<Kept> kept, int spacing, int most) {
    private static final int MOST = 64;

    /** A run's checkpoints may take this share of the heap. */
    private static final int HEAP_SHARE = 16;

    /** Above this many unknowns, a step is slow enough to want checkpoints closer, and they are too large to insist on. */
    private static final int LARGE = 4096;

    /** The checkpoint at k, or null once the garbage collector has taken it. */
    record Kept(int k, Supplier<@Nullable Checkpoint> checkpoint) {}

    static Checkpoints none(int unknowns) {
        long room = Runtime.getRuntime().maxMemory() / HEAP_SHARE / bytesOfOne(unknowns);
        return new Checkpoints(List.of(), unknowns > LARGE ? 8 : 16, (int) Math.max(2, Math.min(MOST, room)));
    }

    /** For a method that remembers one vector beside xᵏ, as the built-in ones do. */
    static long bytesOfOne(int unknowns) {
        return 2L * Double.BYTES * Math.max(1, unknowns);
    }

    /** These, with the iterate's own if one is due. The start needs none. */
    Checkpoints after(Iterate iterate) {
        if (iterate.k() == 0 || iterate.k() % spacing != 0) {
            return this;
        }
        int next = kept.size() < most ? spacing : 2 * spacing;
        Stream<Kept> added = iterate.k() % next == 0 ? Stream.of(keep(iterate)) : Stream.empty();
        return new Checkpoints(
                Stream.concat(kept.stream().filter(old -> old.k % next == 0), added)
                        .toList(),
                next,
                most);
    }

    /** The last one that is not after k. */
    Optional<Checkpoint> nearest(int k) {
        return kept.stream()
                .filter(one -> one.k <= k)
                .flatMap(one -> Stream.ofNullable(one.checkpoint.get()))
                .reduce((earlier, later) -> later);
    }

    private static Kept keep(Iterate iterate) {
        Checkpoint checkpoint = iterate.checkpoint();
        return new Kept(
                iterate.k(), iterate.x().length > LARGE ? new SoftReference<>(checkpoint)::get : () -> checkpoint);
    }
}
