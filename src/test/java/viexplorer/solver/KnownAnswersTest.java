package viexplorer.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import viexplorer.problems.Generator;

class KnownAnswersTest {
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"PG", "FISTA"})
    void solvesTheProblemsInThePlane(Method method) {
        UnaryOperator<double[]> affine = x -> new double[] {3 * x[0] + x[1] - 5, 2 * x[0] + 5 * x[1] - 3};
        UnaryOperator<double[]> pennies = x -> new double[] {4 * x[1] - 2, 2 - 4 * x[0]};
        assertSolves(method, Examples.ROTATION, 0, 0);
        assertSolves(method, Examples.COURNOT, 3, 3);
        assertSolves(method, VariationalInequality.of(affine, ConvexSet.ball(new double[2], 1)), 0.988989, 0.147990);
        assertSolves(method, VariationalInequality.of(pennies, Examples.square(0, 1)), 0.5, 0.5);
    }

    @ParameterizedTest
    @EnumSource
    void recoversASparseSignal(Method method) {
        Result result = new Solver(Examples.recovery(1, 50, 120, 5), Settings.of(method)).solve(new double[120]);
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.answer()).containsExactly(new Generator(1).spikes(120, 5), within(1e-3));
    }

    @Test
    void onTheRotationProjectedGradientSpiralsOutWhileExtragradientAndTsengSpiralIn() {
        assertThat(growth(Method.PG, 0.5)).isCloseTo(Math.sqrt(1 + 0.25), within(1e-15));
        assertThat(growth(Method.EXTRAGRADIENT, 0.5)).isCloseTo(Math.sqrt(1 - 0.25 + 0.0625), within(1e-15));
        assertThat(growth(Method.TSENG, 0.5)).isCloseTo(Math.sqrt(1 - 0.25 + 0.0625), within(1e-15));
    }

    @Test
    void extragradientProjectsItsCorrectionAndTsengDoesNot() {
        // From (1, 1), p = P(0.5, 1.5) = (0.5, 1).
        VariationalInequality boxed = VariationalInequality.of(Examples.ROTATION::evaluate, Examples.square(-1, 1));
        assertThat(firstStep(boxed, Method.EXTRAGRADIENT, 0.5, 1, 1)).containsExactly(0.5, 1);
        assertThat(firstStep(boxed, Method.TSENG, 0.5, 1, 1)).containsExactly(0.5, 0.75);
    }

    @Test
    void fistaFollowsNesterovsWeightsAndItsStepNeverGrows() {
        List<Step> steps =
                Examples.steps(Examples.recovery(2, 30, 80, 4), Settings.of(Method.FISTA), new double[80], 40);
        assertThat(steps.stream().limit(4).mapToDouble(Step::alpha).toArray())
                .containsExactly(new double[] {0, 0, 0.281754, 0.434043}, within(1e-6));
        assertThat(steps.stream().map(step -> -step.beta())).isSorted();
        assertThat(steps).allSatisfy(step -> assertThat(step.next()).isEqualTo(step.p()));
    }

    private static double growth(Method method, double beta) {
        return Vectors.norm(firstStep(Examples.ROTATION, method, beta, 0.6, 0.8));
    }

    private static double[] firstStep(VariationalInequality problem, Method method, double beta, double... start) {
        return Examples.steps(problem, Examples.fixed(method, beta), start, 1)
                .get(0)
                .next();
    }

    private static void assertSolves(Method method, VariationalInequality problem, double... solution) {
        Result result = new Solver(problem, Examples.withInertia(method, 0.1).with(StopRule.RESIDUAL)).solve(0.9, 0.2);
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.answer()).containsExactly(solution, within(1e-5));
        assertThat(result.iterations()).isLessThan(200);
    }
}
