package viexplorer.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import viexplorer.solver.Breakdown;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** F at the points of this iteration and the last, so that none is computed or counted twice. */
final class RecentValues {
    static final int MOST = 32;

    private final VariationalInequality problem;
    private final int dimension;
    /** The least recently used first. */
    private final List<Entry> entries = new ArrayList<>();

    private final List<Entry> spare = new ArrayList<>();
    private long evaluations;

    /** A checkpoint keeps only a fingerprint of each point. A replay computes its F again, and does not count that. */
    record Memory(long[] fingerprints, long evaluations) {
        static final Memory NONE = new Memory(new long[0], 0);
    }

    private static final class Entry {
        final double[] point;
        final double[] value;
        int usedAt;
        boolean onlyFingerprint;
        long fingerprint;

        Entry(int dimension) {
            point = new double[dimension];
            value = new double[dimension];
        }

        long fingerprint() {
            return onlyFingerprint ? fingerprint : fingerprintOf(point);
        }
    }

    /** Stands before iteration k. */
    RecentValues(VariationalInequality problem, int dimension, Memory from, int k) {
        this.problem = problem;
        this.dimension = dimension;
        evaluations = from.evaluations;
        for (long fingerprint : from.fingerprints) {
            Entry entry = add(k - 1);
            entry.onlyFingerprint = true;
            entry.fingerprint = fingerprint;
        }
    }

    /** F at the point, in an array that the next call may overwrite. */
    double[] at(double[] point, int k) {
        Entry entry = find(point, k);
        if (entry == null) {
            evaluations++;
            entry = add(k);
        } else if (!entry.onlyFingerprint) {
            return entry.value;
        }
        entry.onlyFingerprint = false;
        Vectors.copy(point, entry.point);
        problem.evaluate(point, entry.value);
        Breakdown.requireDefined(problem, point, entry.value, k);
        return entry.value;
    }

    /** Keeps a value that was computed and counted elsewhere. */
    void keep(double[] point, double[] value, int k) {
        Entry found = find(point, k);
        Entry entry = found == null ? add(k) : found;
        entry.onlyFingerprint = false;
        Vectors.copy(point, entry.point);
        Vectors.copy(value, entry.value);
    }

    /** Forgets what iteration k, which has just ended, did not use. */
    void endIteration(int k) {
        while (!entries.isEmpty() && entries.get(0).usedAt < k) {
            spare.add(entries.remove(0));
        }
    }

    long evaluations() {
        return evaluations;
    }

    Memory memory() {
        return new Memory(entries.stream().mapToLong(Entry::fingerprint).toArray(), evaluations);
    }

    private @Nullable Entry find(double[] point, int k) {
        for (int i = entries.size() - 1; i >= 0; i--) {
            Entry entry = entries.get(i);
            if (entry.onlyFingerprint ? entry.fingerprint == fingerprintOf(point) : Arrays.equals(entry.point, point)) {
                entries.add(entries.remove(i));
                entry.usedAt = k;
                return entry;
            }
        }
        return null;
    }

    private Entry add(int k) {
        Entry entry = entries.size() == MOST
                ? entries.remove(0)
                : spare.isEmpty() ? new Entry(dimension) : spare.remove(spare.size() - 1);
        entry.usedAt = k;
        entries.add(entry);
        return entry;
    }

    /** Mixes all 64 bits of each entry: Arrays.hashCode has 32, and gives x and −x the same in an even dimension. */
    private static long fingerprintOf(double[] point) {
        long hash = 0;
        for (double entry : point) {
            hash = (hash ^ Double.doubleToLongBits(entry)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return hash;
    }
}
