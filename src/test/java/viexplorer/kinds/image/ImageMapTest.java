package viexplorer.kinds.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.kinds.image.internal.Camera;
import viexplorer.kinds.image.internal.Operator;
import viexplorer.kinds.image.internal.maps.ImageMap;
import viexplorer.problems.Basis;
import viexplorer.problems.Generator;
import viexplorer.solver.Vectors;

class ImageMapTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"64, 64", "33, 47", "1, 1", "1, 9", "70, 3", "2, 2", "100, 37"})
    void everyOperatorAndBasisHasItsTranspose(int width, int height) {
        for (Basis basis : Basis.values()) {
            ImageMap transform = ImageMap.transform(basis, width, height);
            double[] u = noise(width * height);
            assertThat(transposed(transform, applied(transform, u))).containsExactly(u, within(1e-12));
            assertTransposes(transform, u.length);
            for (Operator operator : Operator.values()) {
                for (double amount :
                        operator == Operator.BLUR ? new double[] {0, 0.7, 4, 11.5} : new double[] {0.3, 1}) {
                    ImageMap map = Camera.of(operator, amount, width, height, new Generator(2))
                            .map();
                    assertTransposes(map, u.length);
                    assertTransposes(transform.then(map), u.length);
                    assertThat(Vectors.norm(applied(map, u))).isLessThan(Vectors.norm(u) * (1 + 1e-12));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"20, 13", "3, 2"})
    void theBlurIsANineByNineGaussianWithMirroredEdges(int width, int height) {
        double[] u = noise(width * height);
        double[] expected = new double[u.length];
        for (int i = 0; i < u.length; i++) {
            double total = 0;
            for (int down = -4; down <= 4; down++) {
                for (int across = -4; across <= 4; across++) {
                    double weight = Math.exp(-(down * down + across * across) / 32.0);
                    expected[i] += weight
                            * u[reflected(i / width + down, height) * width + reflected(i % width + across, width)];
                    total += weight;
                }
            }
            expected[i] /= total;
        }
        assertThat(applied(ImageMap.blur(4, width, height), u)).containsExactly(expected, within(1e-13));
    }

    @ParameterizedTest
    @CsvSource({"64, 64, 4", "33, 47, 4", "100, 7, 4", "31, 32, 1"})
    void aFlatPictureHasOneHaarCoefficientForEachBlockOfThirtyTwo(int width, int height, int blocks) {
        double[] flat = new double[width * height];
        Arrays.fill(flat, 0.5);
        assertThat(Arrays.stream(applied(ImageMap.transform(Basis.HAAR, width, height), flat))
                        .filter(value -> Math.abs(value) > 1e-12))
                .hasSize(blocks);
    }

    @Test
    void aCosineIsOneCoefficientOfTheDct() {
        double[] wave = new double[20 * 7];
        Arrays.setAll(
                wave,
                i -> Math.cos(Math.PI * 17 * (i % 20 + 0.5) / 20)
                        * Math.cos(Math.PI * 2 * (Math.floorDiv(i, 20) + 0.5) / 7));
        double[] expected = new double[wave.length];
        expected[2 * 20 + 17] = Vectors.norm(wave);
        assertThat(applied(ImageMap.transform(Basis.DCT, 20, 7), wave)).containsExactly(expected, within(1e-12));
    }

    @Test
    void aLargerShareOnlyAddsMeasurementsAndNoiseFallsOnlyOnThem() {
        Generator generator = new Generator(3);
        Camera few = Camera.of(Operator.PIXELS, 0.3, 10, 10, generator);
        double[] more = Camera.of(Operator.PIXELS, 0.45, 10, 10, generator).mask();
        assertThat(Vectors.norm1(more)).isEqualTo(45);
        assertThat(Vectors.dot(few.mask(), more)).isEqualTo(30);
        assertThat(Arrays.stream(few.measure(new double[100], 0.1, generator))
                        .map(value -> value == 0 ? 0 : 1)
                        .toArray())
                .isEqualTo(few.mask());
    }

    private void assertTransposes(ImageMap map, int n) {
        double[] u = noise(n);
        double[] v = noise(n);
        assertThat(Vectors.dot(applied(map, u), v)).isCloseTo(Vectors.dot(u, transposed(map, v)), within(1e-11));
    }

    private double[] noise(int n) {
        return random.doubles(n, -1, 1).toArray();
    }

    private static int reflected(int index, int length) {
        return index < 0
                ? reflected(-1 - index, length)
                : index >= length ? reflected(2 * length - 1 - index, length) : index;
    }

    private static double[] applied(ImageMap map, double[] values) {
        double[] out = values.clone();
        map.apply(out);
        return out;
    }

    private static double[] transposed(ImageMap map, double[] values) {
        double[] out = values.clone();
        map.applyTransposed(out);
        return out;
    }
}
