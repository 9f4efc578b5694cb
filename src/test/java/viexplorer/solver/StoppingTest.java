package viexplorer.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import viexplorer.problems.Classics;
import viexplorer.problems.Generator;
import viexplorer.problems.LeastSquares;
import viexplorer.problems.Matrix;

/** The confirming test delays no honest stop, and lets no false one through. */
@Tag("slow")
class StoppingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "cournot",
                "kojima-shindo",
                "sun",
                "fathi",
                "bump",
                "volterra",
                "antidiagonal",
                "obstacle",
                "rocket",
                "oscillator"
            })
    void wellKnownProblemsStopSoonAfterTheRuleHolds(String name) {
        Classics classic = Classics.named(name);
        for (Method method : List.of(Method.PC1, Method.PC2, Method.IPC2_2)) {
            if (method != Method.PC1 || !name.equals("fathi")) {
                Settings settings = Examples.withInertia(method, 0.1).with(StopRule.RESIDUAL);
                int unconfirmed = solve(trusting(classic.problem()), settings, classic.start())
                        .iterations();
                Result result = solve(classic.problem(), settings, classic.start());
                assertThat(result.status()).isEqualTo(Status.CONVERGED);
                assertThat(result.iterations()).as("%s", method).isLessThanOrEqualTo((int) (1.1 * unconfirmed));
            }
        }
    }

    @Test
    void aHundredThousandUnknownsAreConfirmedAtOnce() {
        Classics sun = Classics.named("large sun");
        Result result = solve(sun.problem(), Settings.of(Method.PC2).with(StopRule.RESIDUAL), sun.start());
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.iterations()).isBetween(18, 22);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void thePapersRunsStopAtTheirFirstShortStep(int seed) {
        LeastSquares problem = Examples.recovery(seed, 240, 1024, 10 + 10 * seed);
        for (Method method : List.of(Method.PC1, Method.PC2, Method.IPC2_2)) {
            List<Double> steps = new ArrayList<>();
            new Solver(problem, Settings.of(method))
                    .solve(new double[1024], (now, seconds) -> steps.add(now.stepLength()));
            assertThat(steps.stream().filter(step -> step <= 1e-6)).hasSize(1);
        }
    }

    @Test
    void soDoRunsOnSuchAMatrixOfTheUsersOwn() {
        Matrix a = Matrix.of(RandomMatrices_DDRM.rectangleGaussian(120, 512, 0, 1, new Random(1)));
        double[] truth = new Generator(1).spikes(512, 20);
        LeastSquares problem = new LeastSquares(a, a.times(truth), Vectors.norm1(truth));
        assertThat(solve(problem, Settings.of(Method.PC1), new double[512]).iterations())
                .isEqualTo(solve(trusting(problem), Settings.of(Method.PC1), new double[512])
                        .iterations());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 10, 40, 500})
    void oneFlatDirectionAmongManyIsNoticed(int n) {
        VariationalInequality problem = VariationalInequality.of(
                x -> IntStream.range(0, n)
                        .mapToDouble(i -> (i == 0 ? 1e-8 : 0.1 + (double) i / n) * (x[i] - 5))
                        .toArray(),
                ConvexSet.nonNegative());
        for (StopRule rule : List.of(StopRule.STEP, StopRule.RESIDUAL)) {
            Result result = solve(
                    problem, Settings.of(Method.PC2).with(rule).with(Settings.MAX_ITERATIONS, 400), new double[n]);
            if (result.converged()) {
                assertThat(result.answer()[0]).isCloseTo(5, within(1e-4));
            }
            assertThat(result.iterations())
                    .isGreaterThan(
                            solve(trusting(problem), Settings.of(Method.PC2).with(rule), new double[n])
                                    .iterations());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-30, 1e-8, 1e8, 1e30})
    void theUnitsOfFAndOfXDoNotMatter(double unit) {
        for (int n : new int[] {2, 60}) {
            double[] solution = new Generator(1).direction(0, n);
            Vectors.scale(0.5, solution, solution);
            VariationalInequality plain = Examples.monotone(1, solution);
            VariationalInequality ofF = VariationalInequality.of(x -> times(unit, plain.evaluate(x)), plain.set());
            VariationalInequality ofX =
                    VariationalInequality.of(x -> plain.evaluate(times(1 / unit, x)), ConvexSet.wholeSpace());
            for (StopRule rule : List.of(StopRule.STEP, StopRule.RESIDUAL)) {
                Settings settings = Settings.of(Method.PC2).with(rule);
                Result first = solve(ofF, settings, new double[n]);
                Result second = solve(ofX, settings, new double[n]);
                assertThat(List.of(first, second))
                        .allSatisfy(result -> assertThat(result.converged())
                                .as("%s, n = %d: %s", rule, n, result)
                                .isTrue());
                assertThat(first.answer()).containsExactly(solution, within(1e-4));
                assertThat(times(1 / unit, second.answer())).containsExactly(solution, within(1e-4));
            }
        }
    }

    @Test
    void atTheLimitTheMessageSaysWhatIsMissing() {
        Settings few = Settings.of(Method.PC2).with(Settings.MAX_ITERATIONS, 3);
        assertThat(solve(Examples.COURNOT, few, 0, 0).message())
                .matches("The step is still .*, above the tolerance 1e-6\\.");
        assertThat(solve(Examples.COURNOT, few.with(Settings.NU, 1e-9), 0, 0).message())
                .contains("not confirmed: Newton's method would still move the point by about 4.");
        assertThat(solve(Examples.COURNOT, few.with(Waves.BOUNDED), 0, 0).message())
                .contains("still to come");
    }

    private static double[] times(double factor, double[] x) {
        return Vectors.plus(new double[x.length], factor, x);
    }

    private static Result solve(VariationalInequality problem, Settings settings, double... start) {
        return new Solver(problem, settings).solve(start);
    }

    /** The same problem, on which the rule alone decides. */
    private static VariationalInequality trusting(VariationalInequality problem) {
        return new VariationalInequality() {
            @Override
            public ConvexSet set() {
                return problem.set();
            }

            @Override
            public void evaluate(double[] x, double[] out) {
                problem.evaluate(x, out);
            }

            @Override
            public Optional<String> doubt(ProposedStop stop) {
                return Optional.empty();
            }
        };
    }
}
