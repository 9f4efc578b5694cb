package viexplorer.problems;

import java.util.stream.IntStream;
import viexplorer.solver.Vectors;

/**
 * Where a recovered signal's non-zeros differ from the truth's. An entry counts as non-zero above 1% of the truth's
 * largest, and must be off by half of that, so that one on the threshold is not flagged.
 */
public record Support(int[] missed, int[] spurious) {
    private static final double THRESHOLD = 0.01;

    public static Support of(double[] x, double[] truth) {
        double threshold = THRESHOLD * Vectors.normMax(truth);
        return x.length == truth.length
                ? new Support(onlyIn(truth, x, threshold), onlyIn(x, truth, threshold))
                : new Support(new int[0], new int[0]);
    }

    private static int[] onlyIn(double[] one, double[] other, double threshold) {
        return IntStream.range(0, one.length)
                .filter(i -> Math.abs(one[i]) > threshold
                        && Math.abs(other[i]) <= threshold
                        && Math.abs(one[i] - other[i]) > threshold / 2)
                .toArray();
    }
}
