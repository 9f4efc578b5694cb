package viexplorer.problems;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import viexplorer.base.Cancellation;
import viexplorer.solver.Vectors;

/**
 * The random parts of a generated problem. {@link Random}'s algorithm is specified, so a seed names the same problem
 * everywhere. Each part has its own stream, and a larger size only adds to a smaller one, so the picture morphs.
 */
public record Generator(long seed) {
    private static final double LARGEST_AMPLITUDE = 2;
    private static final int SPIKES = -1;
    private static final int NOISE = -2;
    private static final int DIRECTIONS = -3;

    /** A standard Gaussian m×n matrix. */
    public Matrix matrix(int m, int n) {
        return Matrix.ofGaussian(columns(m, n));
    }

    double[][] columns(int m, int n) {
        Matrix.requireRoom(m, n);
        double[][] columns = new double[n][];
        for (int j = 0; j < n; j++) {
            Cancellation.check();
            columns[j] = gaussian(j, m);
        }
        return columns;
    }

    /** A signal with {@code count} non-zeros, uniform on [−2, 2]. */
    public double[] spikes(int n, int count) {
        Random random = stream(SPIKES);
        int[] places = IntStream.range(0, n).toArray();
        double[] signal = new double[n];
        for (int spike = 0; spike < count; spike++) {
            int drawn = spike + random.nextInt(n - spike);
            signal[places[drawn]] = LARGEST_AMPLITUDE * (2 * random.nextDouble() - 1);
            places[drawn] = places[spike];
        }
        return signal;
    }

    /** b = Ax + e, where e has the standard deviation {@code noise}. */
    public double[] measure(Matrix a, double[] x, double noise) {
        return Vectors.plus(a.times(x), noise, noise(a.rows()));
    }

    /** Noise of standard deviation 1. */
    public double[] noise(int length) {
        return gaussian(NOISE, length);
    }

    /** The unit vector with this number, uniform on the sphere. */
    public double[] direction(long number, int n) {
        double[] direction = gaussian(DIRECTIONS - number, n);
        Vectors.scale(1 / Vectors.norm(direction), direction, direction);
        return direction;
    }

    private double[] gaussian(long part, int length) {
        Random random = stream(part);
        double[] values = new double[length];
        Arrays.setAll(values, i -> random.nextGaussian());
        return values;
    }

    /** The numbers of one part, which no other part shares. */
    public Random stream(long part) {
        return new Random(mix(mix(seed) + part));
    }

    /** SplitMix64's mixing, since Random gives neighbouring seeds nearly the same first values. */
    private static long mix(long value) {
        long z = value + 0x9e3779b97f4a7c15L;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
