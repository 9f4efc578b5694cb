package viexplorer.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import viexplorer.solver.Vectors;

class BasisTest {
    @ParameterizedTest
    @EnumSource(Basis.class)
    void isOrthonormalAtAnyLength(Basis basis) {
        for (int n : IntStream.concat(IntStream.rangeClosed(1, 33), IntStream.of(64, 97))
                .toArray()) {
            double[][] vectors = IntStream.range(0, n)
                    .mapToObj(i -> basis.synthesise(unit(n, i)))
                    .toArray(double[][]::new);
            for (int i = 0; i < n; i++) {
                double[] vector = vectors[i];
                double[] products = Arrays.stream(vectors)
                        .mapToDouble(other -> Vectors.dot(vector, other))
                        .toArray();
                assertThat(products).as("n = %d", n).containsExactly(unit(n, i), within(1e-12));
                assertThat(basis.analyse(vector)).as("n = %d", n).containsExactly(unit(n, i), within(1e-12));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"DCT, 1024", "DCT, 10007", "HAAR, 1024", "HAAR, 10007"})
    void aLongSignalKeepsItsLengthAndComesBack(Basis basis, int n) {
        double[] signal = BuiltInSignal.DOPPLER.sample(n);
        double[] coefficients = basis.analyse(signal);
        assertThat(Vectors.norm(coefficients)).isCloseTo(Vectors.norm(signal), within(1e-9));
        assertThat(Vectors.distance(basis.synthesise(coefficients), signal)).isLessThan(1e-9);
    }

    @Test
    void theDctIsOfCosines() {
        double[] cosine = IntStream.range(0, 10)
                .mapToDouble(i -> Math.sqrt(0.2) * Math.cos(Math.PI * 3 * (i + 0.5) / 10))
                .toArray();
        assertThat(Basis.DCT.analyse(cosine)).containsExactly(unit(10, 3), within(1e-12));
    }

    @Test
    void stepsAreSparseInHaarsBasis() {
        assertThat(Arrays.stream(Basis.HAAR.analyse(BuiltInSignal.STEPS.sample(256)))
                        .filter(value -> Math.abs(value) > 1e-12))
                .hasSizeBetween(1, 8);
    }

    @ParameterizedTest
    @EnumSource(Basis.class)
    void measuringTheCoefficientsMeasuresTheSignal(Basis basis) {
        Generator generator = new Generator(3);
        double[] signal = BuiltInSignal.BUMPS.sample(37);
        assertThat(basis.measuring(generator, 9, 37).times(basis.analyse(signal)))
                .containsExactly(generator.matrix(9, 37).times(signal), within(1e-10));
    }

    private static double[] unit(int n, int place) {
        double[] unit = new double[n];
        unit[place] = 1;
        return unit;
    }
}
