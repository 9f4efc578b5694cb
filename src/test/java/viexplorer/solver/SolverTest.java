package viexplorer.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import viexplorer.base.BadInputException;
import viexplorer.problems.Generator;
import viexplorer.problems.LeastSquares;

/** Every run ends with a true status. */
class SolverTest {
    @Test
    void aBlowUpIsDivergedAndNamesItsIteration() {
        Result spiral = new Solver(Examples.ROTATION, Examples.fixed(Method.PG, 1)).solve(1, 0);
        assertThat(spiral.status()).isEqualTo(Status.DIVERGED);
        assertThat(spiral.message()).contains("iteration " + spiral.iterations());

        Result overflow = new Solver(Examples.ROTATION, Examples.fixed(Method.EXTRAGRADIENT, 1e200)).solve(1, 0);
        assertThat(overflow.status()).isEqualTo(Status.DIVERGED);
    }

    @Test
    void atALargeRelaxationUncappedInertiaDivergesAndCappedInertiaDoesNot() {
        LeastSquares problem = Examples.recovery(2, 240, 1024, 30);
        for (Method method : List.of(Method.IPC1, Method.IPC1_2)) {
            Settings settings = Settings.of(method).with(Settings.GAMMA, 1.8).with(Settings.MAX_ITERATIONS, 300);
            assertThat(new Solver(problem, settings).solve(new double[1024]).status())
                    .isEqualTo(method == Method.IPC1 ? Status.DIVERGED : Status.ITERATION_LIMIT);
        }
    }

    @ParameterizedTest
    @EnumSource
    void degenerateProblemsConvergeAtOnce(Method method) {
        Generator generator = new Generator(1);
        double[] b = generator.spikes(12, 12);
        for (StepRule rule : StepRule.values()) {
            for (StopRule stop : StopRule.values()) {
                Settings settings = Examples.fixed(method, 0.005).with(rule).with(stop);
                assertStays(new LeastSquares(generator.matrix(12, 30), new double[12], 2), settings, new double[30]);
                assertStays(new LeastSquares(generator.matrix(12, 30), b, 0), settings, new double[30]);
                assertStays(Examples.recovery(1, 12, 30, 0), settings, new double[30]);
                assertStays(Examples.recovery(1, 12, 30, 3), settings, generator.spikes(30, 3));
            }
        }
    }

    @Test
    void aZeroDirectionGivesRhoZero() {
        // With F(x) = x and β = 1, d = (w − p) − (w − p).
        VariationalInequality identity = VariationalInequality.of(x -> x, ConvexSet.wholeSpace());
        Settings settings = Examples.fixed(Method.PC1, 1).with(Settings.MAX_ITERATIONS, 5);
        Step step = Examples.steps(identity, settings, new double[] {1, 2}, 1).get(0);
        assertThat(step.rho()).isZero();
        assertThat(step.next()).containsExactly(1, 2);
        assertThat(new Solver(identity, settings).solve(1, 2).status()).isEqualTo(Status.ITERATION_LIMIT);
    }

    @Test
    void aShortStepAloneDoesNotStopARun() {
        VariationalInequality problem =
                VariationalInequality.of(x -> new double[] {x[0] - 0.8, x[1] - 0.8}, Examples.square(-1, 1));
        List<Double> lengths = new ArrayList<>();
        Result result = new Solver(problem, Examples.fixed(Method.IPC2_2, 0.5))
                .solve(new double[] {-1, -1}, (iterate, seconds) -> lengths.add(iterate.stepLength()));
        assertThat(lengths.get(4)).isZero();
        assertThat(result.answer()).containsExactly(new double[] {0.8, 0.8}, within(1e-3));
    }

    @Test
    void theStepStaysFiniteWhereTheFieldIsConstant() {
        VariationalInequality problem = VariationalInequality.of(x -> new double[] {1, 0}, ConvexSet.wholeSpace());
        Settings settings = Settings.of(Method.PC2).with(StopRule.RESIDUAL).with(Settings.MAX_ITERATIONS, 3000);
        List<Double> betas = new ArrayList<>();
        Result result =
                new Solver(problem, settings).solve(new double[2], (iterate, seconds) -> betas.add(iterate.beta()));
        assertThat(result.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(betas.subList(1, betas.size())).containsOnly(5.0);
    }

    @Test
    void anUndefinedFieldFailsAndSaysWhere() {
        VariationalInequality pole = VariationalInequality.of(x -> new double[] {1 / x[0], 0}, ConvexSet.wholeSpace());
        Result result = new Solver(pole, Settings.of(Method.PC1)).solve(0, 2);
        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.message()).contains("(0, 2)");
    }

    @Test
    void aSearchThatCannotSucceedEnds() {
        VariationalInequality jump =
                VariationalInequality.of(x -> new double[] {x[0] < 0 ? -1 : 1}, ConvexSet.wholeSpace());
        for (StepRule rule : List.of(StepRule.ADAPTIVE, StepRule.ARMIJO)) {
            Result result = new Solver(jump, Settings.of(Method.PC1).with(rule)).solve(0);
            assertThat(result.status()).isEqualTo(Status.FAILED);
            assertThat(result.message()).startsWith("No step");
        }
    }

    @Test
    void aRunGoesOnWhileItsPerturbationsMatter() {
        Result result = new Solver(
                        Examples.COURNOT,
                        Settings.of(Method.PC2).with(Waves.BOUNDED).with(StopRule.RESIDUAL))
                .solve(3, 3);
        assertThat(result.converged()).isTrue();
        assertThat(Waves.BOUNDED.largestFrom(result.iterations())).isLessThan(1e-6);
    }

    @ParameterizedTest
    @EnumSource
    void anInterruptCancelsBeforeTheNextIterate(StopRule stop) {
        Solver solver = new Solver(
                Examples.recovery(1, 40, 100, 5), Settings.of(Method.PC1).with(stop));
        Result result;
        boolean stillInterrupted;
        try {
            result = solver.solve(new double[100], (iterate, seconds) -> {
                if (iterate.k() == 3) {
                    Thread.currentThread().interrupt();
                }
            });
        } finally {
            stillInterrupted = Thread.interrupted();
        }
        assertThat(result.status()).isEqualTo(Status.CANCELLED);
        assertThat(result.iterations()).isEqualTo(3);
        assertThat(stillInterrupted).isTrue();
    }

    @Test
    void theObserverSeesEveryIterateUpToTheLimit() {
        List<Integer> seen = new ArrayList<>();
        Result result = new Solver(Examples.ROTATION, Settings.of(Method.PC1).with(Settings.MAX_ITERATIONS, 3))
                .solve(new double[] {1, 0}, (iterate, seconds) -> seen.add(iterate.k()));
        assertThat(result.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(seen).containsExactly(0, 1, 2, 3);
    }

    @Test
    void whatDoesNotSuitTheProblemIsRefused() {
        assertThatThrownBy(() -> new Solver(Examples.ROTATION, Settings.of(Method.FISTA)).solve(1, 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("gradient");
        assertThatThrownBy(() ->
                        new Solver(Examples.ROTATION, Settings.of(Method.PC1).with(StopRule.GAP)).solve(1, 0))
                .hasMessageContaining("bounded set");
        assertThatThrownBy(() -> Settings.of(Method.PC1).with(Settings.GAMMA, 2))
                .hasMessage("The relaxation γ (gamma) must be above 0 and below 2, not 2.");
    }

    @Test
    void settingsAreEqualWhenTheyGiveTheSameRun() {
        assertThat(Examples.withInertia(Method.PC1, 0.2).with(Cap.PAPER))
                .isEqualTo(Settings.of(Method.PC1))
                .hasSameHashCodeAs(Settings.of(Method.PC1));
        assertThat(Examples.withInertia(Method.IPC1, 0.2)).isNotEqualTo(Settings.of(Method.IPC1));
    }

    private static void assertStays(LeastSquares problem, Settings settings, double[] start) {
        Result result = new Solver(problem, settings).solve(start);
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.iterations()).isLessThanOrEqualTo(1);
        assertThat(result.evaluations()).isLessThan(200);
        assertThat(result.answer()).containsExactly(start, within(1e-12));
    }
}
