package viexplorer.kinds.image.internal.maps;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import viexplorer.solver.Vectors;

/**
 * Blurs along the rows and then down the columns. The edges are mirrored (d c b a, a b c d), which makes the map symmetric
 * and its norm 1.
 */
final class GaussianBlur implements Consumer<double[]> {
    /** The kernel is 9×9, and grows with a deviation above this. */
    private static final int LEAST_REACH = 4;

    private final int width;
    private final int height;
    private final int reach;

    /** By the distance from the centre. */
    private final double[] weights;

    GaussianBlur(double deviation, int width, int height) {
        this.width = width;
        this.height = height;
        reach = Math.max(LEAST_REACH, (int) Math.ceil(deviation));
        weights = IntStream.rangeClosed(0, reach)
                .mapToDouble(distance -> StrictMath.exp(-StrictMath.pow(distance / deviation, 2) / 2))
                .toArray();
        Vectors.scale(1 / (2 * Vectors.norm1(weights) - weights[0]), weights, weights);
    }

    /** Each row is an array of its own while it is worked on, since only loops with one index are vectorised. */
    @Override
    public void accept(double[] values) {
        int span = 2 * reach + 1;
        double[][] recentRows = new double[span][width];
        double[] padded = new double[width + 2 * reach];
        double[] left = new double[width];
        double[] right = new double[width];
        double[] sum = new double[width];
        int rowsRead = 0;
        for (int y = 0; y < height; y++) {
            for (; rowsRead < height && rowsRead <= y + reach; rowsRead++) {
                pad(values, rowsRead * width, padded);
                blurAlong(padded, left, right, recentRows[rowsRead % span]);
            }
            Vectors.scale(weights[0], recentRows[y % span], sum);
            for (int distance = 1; distance <= reach; distance++) {
                addPair(
                        weights[distance],
                        recentRows[mirrored(y - distance, height) % span],
                        recentRows[mirrored(y + distance, height) % span],
                        sum);
            }
            System.arraycopy(sum, 0, values, y * width, width);
        }
    }

    private void pad(double[] values, int rowStart, double[] padded) {
        System.arraycopy(values, rowStart, padded, reach, width);
        for (int distance = 1; distance <= reach; distance++) {
            padded[reach - distance] = values[rowStart + mirrored(-distance, width)];
            padded[reach + width - 1 + distance] = values[rowStart + mirrored(width - 1 + distance, width)];
        }
    }

    private void blurAlong(double[] padded, double[] left, double[] right, double[] out) {
        System.arraycopy(padded, reach, out, 0, width);
        Vectors.scale(weights[0], out, out);
        for (int distance = 1; distance <= reach; distance++) {
            System.arraycopy(padded, reach - distance, left, 0, width);
            System.arraycopy(padded, reach + distance, right, 0, width);
            addPair(weights[distance], left, right, out);
        }
    }

    private static void addPair(double weight, double[] one, double[] other, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * (one[i] + other[i]);
        }
    }

    private static int mirrored(int index, int length) {
        int inPeriod = Math.floorMod(index, 2 * length);
        return inPeriod < length ? inPeriod : 2 * length - 1 - inPeriod;
    }
}
