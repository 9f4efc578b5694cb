package viexplorer.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class StepperTest {
    private static final double[] SOLUTION = {0.3, -0.5, 0.1, 0.6, 0};
    private static final double[] START = {2, 1, -1, 0, 3};

    @Property(seed = "4", tries = 100)
    void withoutInertiaEachMethodIsItsPlainOne(
            @ForAll("ofThePaper") Method method, @ForAll StepRule rule, @ForAll long seed) {
        VariationalInequality problem = Examples.monotone(seed, SOLUTION);
        Method plain = method.update() == Method.Update.CORRECTION_I ? Method.PC1 : Method.PC2;
        Step last = Examples.steps(problem, Examples.withInertia(method, 0).with(rule), START, 15)
                .get(14);
        Step expected = Examples.steps(problem, Settings.of(plain).with(rule), START, 15)
                .get(14);
        assertThat(last.next()).containsExactly(expected.next(), within(0.0));
    }

    @Property(seed = "5")
    void everyStepContractsTowardsTheSolution(
            @ForAll("withoutOuterPerturbations") Method method,
            @ForAll @DoubleRange(min = 0.05, max = 1.95) double gamma,
            @ForAll @DoubleRange(min = 0.05, max = 0.95) double nu,
            @ForAll long seed) {
        Settings settings =
                Examples.withInertia(method, 0.3).with(Settings.GAMMA, gamma).with(Settings.NU, nu);
        for (Step step : Examples.steps(Examples.monotone(seed, SOLUTION), settings, START, 20)) {
            double gain = gamma * (2 - gamma) * Math.pow(step.rho() * Vectors.norm(step.d()), 2);
            double before = Math.pow(Vectors.distance(step.w(), SOLUTION), 2);
            double after = Math.pow(Vectors.distance(step.next(), SOLUTION), 2);
            assertThat(after).isLessThanOrEqualTo(before - gain + 1e-12 * before);
            assertThat(step.rho()).isGreaterThanOrEqualTo((1 - nu) / (1 + nu * nu));
        }
    }

    @Property(seed = "6", tries = 150)
    void aReplayFromACheckpointIsBitIdentical(
            @ForAll Method method,
            @ForAll StepRule rule,
            @ForAll boolean perturbed,
            @ForAll @IntRange(max = 25) int from,
            @ForAll long seed) {
        Settings settings = Examples.fixed(method, 0.003)
                .with(rule)
                .with(perturbed ? new Waves(0.1, 0.5, 0.1, true) : Perturbation.NONE);
        Stepper run = new Stepper(Examples.recovery(seed, 21, 50, 3), settings, Checkpoint.start(new double[50]));
        while (run.k() < from) {
            run.advance();
        }
        // The replay's own copy of the problem has nothing cached.
        Stepper replay = new Stepper(Examples.recovery(seed, 21, 50, 3), settings, run.checkpoint());
        for (int more = 0; more < 10; more++) {
            run.advance();
            replay.explainNext();
            assertThat(replay.x()).isEqualTo(run.x());
            assertThat(replay.beta()).isEqualTo(run.beta());
            assertThat(replay.evaluations()).isEqualTo(run.evaluations());
        }
    }

    @Property(seed = "7", tries = 50)
    void aShrunkPerturbationMeetsItsSideCondition(@ForAll long seed) {
        Settings settings = Settings.of(Method.PC2).with(new Waves(0, 5, 0, true));
        for (Step step : Examples.steps(Examples.monotone(seed, SOLUTION), settings, START, 15)) {
            assertThat(step.e1InPrediction()).isLessThan((1 - 0.7) * Vectors.distance(step.w(), step.p()));
        }
    }

    @Example
    void armijoTakesTheFirstRungThatPassesAndShowsTheRest() {
        // On the rotation the test is β ≤ ν, and 5·0.9¹⁹ is the first rung under 0.7.
        Settings settings = Settings.of(Method.PC1).with(StepRule.ARMIJO);
        for (Step step : Examples.steps(Examples.ROTATION, settings, new double[] {1, 0}, 3)) {
            assertThat(step.beta()).isCloseTo(5 * Math.pow(0.9, 19), within(1e-15));
            assertThat(step.rejected()).hasSize(19);
            assertThat(step.rejected().get(0).beta()).isEqualTo(5);
        }
    }

    @Example
    void theFirstAdaptiveStepFindsAnyScaleInFewTrials() {
        for (double slope : new double[] {1e-40, 1e-8, 1, 1e8, 1e40}) {
            VariationalInequality problem =
                    VariationalInequality.of(x -> new double[] {slope * x[0]}, ConvexSet.wholeSpace());
            Stepper stepper = new Stepper(problem, Settings.of(Method.PC1), Checkpoint.start(new double[] {1}));
            stepper.advance();
            assertThat(stepper.beta() * slope).isBetween(0.9 * 0.7, 0.7);
            assertThat(stepper.evaluations()).isLessThan(30);
        }
    }

    @Example
    void theCapLimitsThePushToZetaOverKSquared() {
        Settings settings = Settings.of(Method.IPC1_2).with(Cap.of(1e-3));
        List<Step> steps = Examples.steps(Examples.ROTATION, settings, new double[] {1, 0}, 6);
        for (Step step : steps.subList(1, 6)) {
            assertThat(Vectors.distance(step.w(), step.x())).isCloseTo(1e-3 / step.k() / step.k(), within(1e-12));
        }
    }

    @Provide
    Arbitrary<Method> ofThePaper() {
        return Arbitraries.of(Method.ofThePaper());
    }

    @Provide
    Arbitrary<Method> withoutOuterPerturbations() {
        return ofThePaper().filter(method -> method.inertia() != Method.Inertia.OUTER);
    }
}
