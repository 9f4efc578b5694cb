package viexplorer.kinds.image.internal;

import java.util.Arrays;
import viexplorer.kinds.image.internal.maps.ImageMap;
import viexplorer.problems.Basis;
import viexplorer.problems.Generator;
import viexplorer.solver.Vectors;

/**
 * The operator R, of norm 1. What it measures has the picture's shape, with zeros where nothing was measured.
 *
 * @param mask 1 for each value that is measured, and 0 for the others
 */
public record Camera(Operator operator, ImageMap map, double[] mask) {
    // Numbers of the generator's directions, far from those that random perturbations take.
    private static final long SIGNS = 1L << 60;
    private static final long ORDER = SIGNS + 1;

    /** {@code amount} is the deviation of a blur in pixels, and otherwise the share of the values that is measured. */
    public static Camera of(Operator operator, double amount, int width, int height, Generator generator) {
        int n = width * height;
        double[] mask = randomMask(operator == Operator.BLUR ? 1 : amount, n, generator);
        ImageMap map = switch (operator) {
            case BLUR -> ImageMap.blur(amount, width, height);
            case PIXELS -> ImageMap.diagonal(mask);
            case SAMPLING ->
                ImageMap.diagonal(Arrays.stream(generator.direction(SIGNS, n))
                                .map(value -> Math.copySign(1, value))
                                .toArray())
                        .then(ImageMap.transform(Basis.DCT, width, height))
                        .then(ImageMap.diagonal(mask));
        };
        return new Camera(operator, map, mask);
    }

    /** b = Ru + e, where each measured value has noise of this standard deviation. */
    public double[] measure(double[] picture, double noise, Generator generator) {
        double[] b = picture.clone();
        map.apply(b);
        double[] errors = generator.noise(b.length);
        ImageMap.diagonal(mask).apply(errors);
        Vectors.combine(b, noise, errors, b);
        return b;
    }

    /** A larger share only adds to a smaller one, so the picture morphs under a slider. */
    private static double[] randomMask(double share, int n, Generator generator) {
        double[] mask = new double[n];
        int count = (int) Math.max(1, Math.round(share * n));
        if (count == n) {
            Arrays.fill(mask, 1);
            return mask;
        }
        double[] draws = generator.direction(ORDER, n);
        double[] sorted = draws.clone();
        Arrays.sort(sorted);
        Arrays.setAll(mask, i -> draws[i] <= sorted[count - 1] ? 1 : 0);
        return mask;
    }
}
