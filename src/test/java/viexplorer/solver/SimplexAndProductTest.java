package viexplorer.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import viexplorer.base.BadInputException;

class SimplexAndProductTest {
    private static final int N = 7;
    private static final double SLACK = 1e-12;
    private static final double INF = Double.POSITIVE_INFINITY;

    /** A set, and its defining inequalities. */
    record Case(String name, ConvexSet set, Predicate<double[]> holds) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Case> sets() {
        double[] lower = {-INF, 0, -1, 2, -INF, 0.5, -3};
        double[] upper = {INF, INF, 1, 2, -1, 0.75, 4};
        return List.of(
                new Case("unit simplex", ConvexSet.simplex(1), x -> inSimplex(x, 0, N, 1)),
                new Case("wide simplex", ConvexSet.simplex(40), x -> inSimplex(x, 0, N, 40)),
                new Case("simplex of total 0", ConvexSet.simplex(0), x -> inSimplex(x, 0, N, 0)),
                new Case(
                        "box with infinite bounds",
                        ConvexSet.box(lower, upper),
                        x -> IntStream.range(0, N).allMatch(i -> lower[i] <= x[i] && x[i] <= upper[i])),
                new Case(
                        "two simplices",
                        ConvexSet.product(List.of(ConvexSet.simplex(1), ConvexSet.simplex(2)), 3, 4),
                        x -> inSimplex(x, 0, 3, 1) && inSimplex(x, 3, N, 2)),
                new Case(
                        "ball, orthant, half-space and ℓ1 ball",
                        ConvexSet.product(
                                List.of(
                                        ConvexSet.ball(new double[] {1, 0}, 2),
                                        ConvexSet.nonNegative(),
                                        ConvexSet.halfSpace(new double[] {1, -2}, 1),
                                        ConvexSet.l1Ball(1)),
                                2,
                                1,
                                2,
                                2),
                        x -> Math.hypot(x[0] - 1, x[1]) <= 2 + SLACK
                                && x[2] >= 0
                                && x[3] - 2 * x[4] <= 1 + SLACK * (1 + Math.abs(x[3]))
                                && Math.abs(x[5]) + Math.abs(x[6]) <= 1 + SLACK));
    }

    @ParameterizedTest
    @MethodSource("sets")
    void aProjectionIsThePointOfTheSetThatIsNearest(Case each) {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            double scale = Math.pow(10, trial % 5 - 2);
            double[] x = random.doubles(N, -scale, scale).toArray();
            double[] y = random.doubles(N, -100, 100).toArray();
            double[] p = each.set.project(x);
            double[] q = each.set.project(y);

            assertThat(each.holds.test(p)).as("in the set").isTrue();
            assertThat(Vectors.distance(each.set.project(p), p))
                    .as("idempotent")
                    .isLessThan(1e-12);
            assertThat(Vectors.dot(Vectors.difference(x, p), Vectors.difference(q, p)))
                    .as("an obtuse angle with every other point of the set")
                    .isLessThan(1e-9);
            assertThat(Vectors.distance(p, q)).as("not expansive").isLessThan(Vectors.distance(x, y) + SLACK);
            each.set.project(x, x);
            assertThat(x).as("in place").isEqualTo(p);
        }
    }

    @Test
    void aSimplexIsExactFarAwayAndWithTies() {
        ConvexSet simplex = ConvexSet.simplex(1);

        assertThat(simplex.project(new double[] {1e300, 1e300, -1e300})).containsExactly(0.5, 0.5, 0);
        assertThat(simplex.project(new double[] {-5e17, -5e17, -5e17, -5e17})).containsOnly(0.25);
        assertThat(simplex.project(new double[] {0.9, 0.5, -1}))
                .containsExactly(new double[] {0.7, 0.3, 0}, within(1e-15));
        assertThat(simplex.project(new double[] {Double.NaN, 1})[0]).isNaN();
    }

    @Test
    void theSupportOfAProductIsTheSumOfItsFactors() {
        ConvexSet bounded = ConvexSet.product(List.of(ConvexSet.simplex(2), ConvexSet.l1Ball(1)), 2, 2);
        ConvexSet unbounded = ConvexSet.product(List.of(ConvexSet.simplex(2), ConvexSet.nonNegative()), 2, 2);

        assertThat(bounded.support(new double[] {-3, -1, 4, -5})).isEqualTo(-2 + 5);
        assertThat(unbounded.support(new double[4])).isNaN();
    }

    @Test
    void emptySetsAndWrongLengthsAreRefused() {
        assertThatThrownBy(() -> ConvexSet.simplex(-1)).hasMessageContaining("empty");
        assertThatThrownBy(() -> ConvexSet.simplex(INF)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() ->
                        ConvexSet.product(List.of(ConvexSet.simplex(1)), 2).project(new double[3]))
                .isInstanceOf(BadInputException.class);
    }

    private static boolean inSimplex(double[] x, int from, int to, double total) {
        return Arrays.stream(x, from, to).allMatch(entry -> entry >= 0)
                && Math.abs(Arrays.stream(x, from, to).sum() - total) <= SLACK * (1 + total);
    }
}
