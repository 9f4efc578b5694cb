package viexplorer.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import viexplorer.base.BadInputException;
import viexplorer.problems.Field;
import viexplorer.problems.Generator;
import viexplorer.problems.Landscape;
import viexplorer.problems.LeastSquares;
import viexplorer.problems.Matrix;
import viexplorer.problems.PlaneSet;

/** A mistake in a program gets an exception that names it. */
class MistakesTest {

    private static final ConvexSet PLANE = ConvexSet.wholeSpace();
    private static final double NAN = Double.NaN;

    @Test
    void aProjectionThatBreaksItsContract() {
        assertNamed("The projection did not write entry 0", MistakesTest::field, (x, out) -> {});
        assertNamed("The projection did not write entry 1", MistakesTest::field, (x, out) -> out[0] = x[0]);
        assertNamed("did not write", MistakesTest::field, (x, out) -> {
            if (Vectors.norm(x) > 1) {
                Vectors.scale(1 / Vectors.norm(x), x, out);
            }
        });
        assertNamed("The projection changed its argument", MistakesTest::field, (x, out) -> {
            Arrays.setAll(x, i -> Math.min(x[i], 1));
            Vectors.copy(x, out);
        });
        assertNamed("The projection went past the end", MistakesTest::field, (x, out) -> out[2] = 0);
        assertNamed(
                "projection of a finite point must be finite", MistakesTest::field, (x, out) -> Arrays.fill(out, NAN));
    }

    @Test
    void aSetOfAnotherDimension() {
        for (int n : new int[] {1, 3}) {
            double[] ones = new double[n];
            Arrays.fill(ones, 1);
            String sizes = " has " + n + " dimensions, but the point has 2.";
            assertNamed("ball" + sizes, MistakesTest::field, ConvexSet.ball(ones, 1));
            assertNamed("box" + sizes, MistakesTest::field, ConvexSet.box(new double[n], ones));
            assertNamed("half-space" + sizes, MistakesTest::field, ConvexSet.halfSpace(ones, 1));
        }
        assertNamed("2 lower bounds and 3 upper", () -> ConvexSet.box(new double[2], new double[3]));
        assertNamed("A has 5 columns", () -> solve(Examples.recovery(1, 3, 5, 1), 0, 0));
    }

    @Test
    void aFieldThatBreaksItsContract() {
        assertNamed("F returned 3 values for a point of 2", x -> new double[3], PLANE);
        assertNamed("F returned 1 values for a point of 2", x -> new double[1], PLANE);
        assertNamed("F returned null", x -> null, PLANE);
        assertNamed("F went past the end", x -> new double[] {x[2], 0}, PLANE);
        assertNamed(
                "F changed its argument",
                x -> {
                    x[0] *= 2;
                    return field(x);
                },
                PLANE);
        assertNamed("F did not write entry 1", () -> solve(writing((x, out) -> out[0] = x[0]), 0, 0));
        assertNamed(
                "F changed its argument",
                () -> solve(
                        writing((x, out) -> {
                            x[0] *= 2;
                            Vectors.copy(field(x), out);
                        }),
                        0,
                        0));
    }

    @Test
    void aNanIsBlamedOnWhatHoldsIt() {
        VariationalInequality problem = VariationalInequality.of(MistakesTest::field, PLANE);
        assertNamed("The start must be finite, but its entry 1 is NaN", () -> solve(problem, 0, NAN));
        assertNamed("The start is empty", () -> solve(problem));
        assertNamed("ball's centre", () -> ConvexSet.ball(new double[] {NAN}, 1));
        assertNamed("radius is NaN", () -> ConvexSet.l1Ball(NAN));
        assertNamed("bound that is NaN", () -> Examples.square(0, NAN));
        assertNamed("half-space's normal", () -> ConvexSet.halfSpace(new double[] {NAN}, 1));
        assertNamed("half-space's offset", () -> ConvexSet.halfSpace(new double[] {1}, NAN));
        assertNamed("b holds", () -> new LeastSquares(new Generator(1).matrix(1, 2), new double[] {NAN}, 1));
        assertNamed(
                "A holds", () -> new LeastSquares(Matrix.of(new DMatrixRMaj(new double[] {NAN})), new double[1], 1));
    }

    @Test
    void theBuiltInSetsAndFieldsWorkInPlace() {
        double[] centre = {1, -1};
        for (ConvexSet set : List.of(
                PLANE,
                ConvexSet.nonNegative(),
                ConvexSet.l1Ball(1),
                ConvexSet.ball(centre, 2),
                Examples.square(0, 1),
                ConvexSet.halfSpace(centre, 1))) {
            for (double[] x : new double[][] {{0.3, -0.2}, {-3, 2.5}, {500, -499.5}}) {
                double[] expected = set.project(x);
                set.project(x, x);
                assertThat(x).isEqualTo(expected);
            }
        }
        for (VariationalInequality problem : List.of(
                Examples.ROTATION,
                Examples.recovery(1, 3, 2, 1),
                new Landscape(Field.parse("y; -x"), PlaneSet.parse("plane")))) {
            double[] x = {1, 2};
            double[] expected = problem.evaluate(x);
            problem.evaluate(x, x);
            assertThat(x).isEqualTo(expected);
        }
    }

    private static double[] field(double[] x) {
        return new double[] {x[0] - 3, x[1] - 4};
    }

    private static VariationalInequality writing(BiConsumer<double[], double[]> field) {
        return new VariationalInequality() {
            @Override
            public ConvexSet set() {
                return PLANE;
            }

            @Override
            public void evaluate(double[] x, double[] out) {
                field.accept(x, out);
            }
        };
    }

    private static void solve(VariationalInequality problem, double... start) {
        new Solver(problem, Settings.of(Method.PC2)).solve(start);
    }

    private static void assertNamed(String words, UnaryOperator<double[]> field, ConvexSet set) {
        assertNamed(words, () -> solve(VariationalInequality.of(field, set), 0, 0));
    }

    private static void assertNamed(String words, Runnable mistake) {
        assertThatThrownBy(mistake::run).isInstanceOf(BadInputException.class).hasMessageContaining(words);
    }
}
