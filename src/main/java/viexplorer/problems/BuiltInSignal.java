package viexplorer.problems;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import viexplorer.solver.Choice;

/** Signals defined by formulas. Blocks, bumps and Doppler are Donoho and Johnstone's test functions. */
public enum BuiltInSignal implements Choice {
    BLOCKS,
    BUMPS,
    DOPPLER,
    /** Eight constant pieces of equal length. */
    STEPS;

    private static final double[] PLACES = {0.1, 0.13, 0.15, 0.23, 0.25, 0.4, 0.44, 0.65, 0.76, 0.78, 0.81};
    private static final double[] JUMPS = {4, -5, 3, -4, 5, -4.2, 2.1, 4.3, -3.1, 2.1, -4.2};
    private static final double[] HEIGHTS = {4, 5, 3, 4, 5, 4.2, 2.1, 4.3, 3.1, 5.1, 4.2};
    private static final double[] WIDTHS = {0.005, 0.005, 0.006, 0.01, 0.01, 0.03, 0.01, 0.01, 0.005, 0.008, 0.005};
    private static final double[] LEVELS = {0, 2, -1, 1.5, 0, 3, 1, 0};

    public static Optional<BuiltInSignal> named(String name) {
        return Arrays.stream(values())
                .filter(signal -> signal.id().equalsIgnoreCase(name))
                .findFirst();
    }

    public double[] sample(int n) {
        return IntStream.range(0, n).mapToDouble(i -> at((i + 0.5) / n)).toArray();
    }

    private double at(double t) {
        IntStream features = IntStream.range(0, PLACES.length);
        return switch (this) {
            case BLOCKS ->
                features.mapToDouble(j -> t > PLACES[j] ? JUMPS[j] : 0).sum();
            case BUMPS ->
                features.mapToDouble(j -> HEIGHTS[j] / StrictMath.pow(1 + Math.abs(t - PLACES[j]) / WIDTHS[j], 4))
                        .sum();
            case DOPPLER -> Math.sqrt(t * (1 - t)) * StrictMath.sin(2.1 * Math.PI / (t + 0.05));
            case STEPS -> LEVELS[(int) (t * LEVELS.length)];
        };
    }
}
