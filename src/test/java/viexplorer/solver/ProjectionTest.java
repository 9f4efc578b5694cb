package viexplorer.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import viexplorer.base.BadInputException;

class ProjectionTest {
    enum Shape {
        WHOLE_SPACE,
        ORTHANT,
        L1_BALL,
        BALL,
        BOX,
        HALF_SPACE
    }

    /** A set, with an independent measure of how far a point lies outside it. */
    private record Case(ConvexSet set, ToDoubleFunction<double[]> excess) {}

    @Property(seed = "1", tries = 600)
    void aProjectionIsFeasibleIdempotentAndMeetsItsInequality(
            @ForAll Shape shape, @ForAll @IntRange(min = 1, max = 40) int n, @ForAll long seed) {
        Random random = new Random(seed);
        Case drawn = draw(shape, n, random);
        double[] x = point(n, random);
        double[] p = drawn.set.project(x);
        assertThat(drawn.excess.applyAsDouble(p)).isLessThan(1e-12);
        assertThat(drawn.set.project(p)).containsExactly(p, within(1e-12));
        double[] normal = Vectors.difference(x, p);
        for (int other = 0; other < 10; other++) {
            double[] z = drawn.set.project(point(n, random));
            assertThat(Vectors.dot(normal, Vectors.difference(z, p))).isLessThan(1e-10);
        }
        if (shape == Shape.L1_BALL || shape == Shape.BALL || shape == Shape.BOX) {
            assertThat(drawn.set.support(normal)).isCloseTo(Vectors.dot(normal, p), within(1e-10));
        }
    }

    @Example
    void anEmptySetIsRefused() {
        assertThatThrownBy(() -> ConvexSet.l1Ball(-1)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> ConvexSet.ball(new double[2], Double.NaN)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> Examples.square(1, 0)).hasMessageContaining("empty");
        assertThatThrownBy(() -> ConvexSet.halfSpace(new double[2], 1)).hasMessageContaining("normal");
    }

    private static Case draw(Shape shape, int n, Random random) {
        double[] a = point(n, random);
        double size = 3 * random.nextDouble();
        double[] upper = Arrays.stream(a).map(value -> value + size).toArray();
        return switch (shape) {
            case WHOLE_SPACE -> new Case(ConvexSet.wholeSpace(), x -> 0);
            case ORTHANT -> new Case(ConvexSet.nonNegative(), x -> above(new double[n], x));
            case L1_BALL -> new Case(ConvexSet.l1Ball(size), x -> Vectors.norm1(x) - size);
            case BALL -> new Case(ConvexSet.ball(a, size), x -> Vectors.distance(x, a) - size);
            case BOX -> new Case(ConvexSet.box(a, upper), x -> Math.max(above(a, x), above(x, upper)));
            case HALF_SPACE -> new Case(ConvexSet.halfSpace(a, size), x -> Vectors.dot(a, x) - size);
        };
    }

    private static double above(double[] a, double[] b) {
        return Arrays.stream(Vectors.difference(a, b)).max().orElseThrow();
    }

    private static double[] point(int n, Random random) {
        double size = Math.pow(10, 2 * random.nextDouble() - 1);
        return random.doubles(n, -size, size).toArray();
    }
}
