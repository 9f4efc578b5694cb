package viexplorer.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import viexplorer.solver.Vectors;

class GeneratorTest {
    private final Generator generator = new Generator(1);

    /** Saved setups hold only the seed, so these numbers must never change. */
    @Test
    void aSeedNamesTheSameProblemInEveryRelease() {
        assertThat(generator.columns(2, 1)[0])
                .containsExactly(new double[] {-1.7769370574868482, -1.6259709851056252}, within(1e-15));
        assertThat(generator.spikes(1000, 1)[517]).isEqualTo(-0.7216923545169318);
        assertThat(generator.measure(generator.matrix(1, 1), new double[1], 1)[0])
                .isCloseTo(-1.5067472847310246, within(1e-15));
    }

    @Test
    void aLargerProblemOnlyAddsToASmallerOne() {
        assertThat(generator.columns(9, 7)[3]).startsWith(generator.columns(5, 4)[3]);
        double[] added = Vectors.difference(generator.spikes(50, 11), generator.spikes(50, 10));
        assertThat(Arrays.stream(added).filter(value -> value != 0)).hasSize(1);
    }

    @Test
    void spikesAreDistinctAndWithinTwo() {
        for (int count : new int[] {0, 17, 40}) {
            double[] signal = generator.spikes(40, count);
            assertThat(Arrays.stream(signal).filter(value -> value != 0)).hasSize(count);
            assertThat(Vectors.normMax(signal)).isLessThanOrEqualTo(2);
        }
    }

    @Test
    void noiseKeepsItsDirectionAndItsLevelIsTheStandardDeviation() {
        Matrix a = generator.matrix(10_000, 1);
        double[] noise = generator.measure(a, new double[1], 0.5);
        assertThat(Vectors.norm(noise) / 100).isCloseTo(0.5, within(0.015));
        assertThat(generator.measure(a, new double[1], 1)).isEqualTo(Vectors.plus(noise, 1, noise));
    }

    @Test
    void directionsAreUnitVectorsThatDiffer() {
        double[] first = generator.direction(0, 400);
        assertThat(Vectors.norm(first)).isCloseTo(1, within(1e-15));
        assertThat(Vectors.dot(first, generator.direction(1, 400))).isBetween(-0.2, 0.2);
        assertThat(Vectors.dot(first, new Generator(2).direction(0, 400))).isBetween(-0.2, 0.2);
    }
}
