package viexplorer.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class L1BallTest {
    @Property(seed = "2", tries = 800)
    void matchesExactArithmeticWithTiesZerosAndExtremeEntries(
            @ForAll("points") double[] x, @ForAll("awkward") double signedRadius) {
        assertExact(x, Math.abs(signedRadius));
    }

    @Property(seed = "3", tries = 60)
    void matchesExactArithmeticOnSpikesAmongSmallEntries(
            @ForAll @IntRange(min = 1, max = 300) int n, @ForAll @IntRange(max = 12) int smallness, @ForAll long seed) {
        Random random = new Random(seed);
        double[] spikes = new double[n];
        Arrays.setAll(spikes, i -> random.nextInt(10) == 0 ? random.nextGaussian() : 0);
        double[] x = Vectors.plus(
                spikes, Math.pow(10, -smallness), random.doubles(n, -1, 1).toArray());
        assertExact(x, Vectors.norm1(spikes));
    }

    @Example
    void tiesShareTheRadius() {
        assertThat(ConvexSet.l1Ball(3).project(new double[] {5, -5, 0, 5})).containsExactly(1, -1, 0, 1);
        assertThat(ConvexSet.l1Ball(1).project(new double[] {1e300, -1e300, 7})).containsExactly(0.5, -0.5, 0);
    }

    @Example
    void radiusZeroLeavesOnlyTheOrigin() {
        assertThat(ConvexSet.l1Ball(0).project(new double[] {-3, 1e-320, 1e308}))
                .containsExactly(0, 0, 0);
    }

    @Example
    void aPointThatIsNotFiniteDoesNotBecomeOne() {
        for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThat(Vectors.isFinite(ConvexSet.l1Ball(1).project(new double[] {1, bad, 2})))
                    .isFalse();
        }
    }

    @Provide
    Arbitrary<Double> awkward() {
        Arbitrary<Double> unit =
                Arbitraries.of(1.0, 1.0, 1.0, 0.1, 1e-300, 1e-17, 1e17, 1e300, 4e307, Double.MIN_VALUE);
        return unit.flatMap(size -> Arbitraries.integers().between(-4, 4).map(count -> count * size));
    }

    @Provide
    Arbitrary<double[]> points() {
        return awkward().array(double[].class).ofMinSize(1).ofMaxSize(12);
    }

    private static void assertExact(double[] x, double radius) {
        double[] p = ConvexSet.l1Ball(radius).project(x);
        assertThat(p).containsExactly(exact(x, radius), within(1e-13 * radius + 2 * Double.MIN_VALUE));
    }

    private static double[] exact(double[] x, double radius) {
        List<BigDecimal> magnitudes = Arrays.stream(x)
                .mapToObj(value -> new BigDecimal(Math.abs(value)))
                .sorted(Comparator.reverseOrder())
                .toList();
        BigDecimal excess = new BigDecimal(-radius);
        BigDecimal largest = BigDecimal.ZERO;
        for (int i = 0; i < x.length; i++) {
            excess = excess.add(magnitudes.get(i));
            BigDecimal count = BigDecimal.valueOf(i + 1L);
            largest = largest.max(excess.divide(count, excess.scale() + 20, RoundingMode.HALF_EVEN));
        }
        BigDecimal threshold = largest;
        return Arrays.stream(x)
                .map(value -> Math.signum(value)
                        * new BigDecimal(Math.abs(value))
                                .subtract(threshold)
                                .max(BigDecimal.ZERO)
                                .doubleValue())
                .toArray();
    }
}
