package viexplorer.studies;

import java.util.List;
import java.util.stream.IntStream;
import viexplorer.problems.Point;

/** Donoho and Tanner's curve: as n grows, the ℓ1 norm recovers almost every signal under it and almost none above. */
public final class PhaseTransition {
    private static final double STEP = 0.01;
    private static final int STEPS = 1000;

    private PhaseTransition() {}

    /** Points (m/n, K/m) from (1, 1) down toward the origin, traced by the soft threshold z. */
    public static List<Point> curve() {
        return IntStream.rangeClosed(0, 100).mapToObj(i -> at(i * 0.04)).toList();
    }

    private static Point at(double z) {
        double density = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
        double share = 1 - z * millsRatio(z);
        return new Point(2 * density / (z + 2 * density * share), share);
    }

    /** The normal tail over its density, ∫ exp(−zu − u²/2) du from 0, by the midpoint rule. */
    private static double millsRatio(double z) {
        return STEP
                * IntStream.range(0, STEPS)
                        .mapToDouble(i -> (i + 0.5) * STEP)
                        .map(u -> Math.exp(-z * u - u * u / 2))
                        .sum();
    }
}
