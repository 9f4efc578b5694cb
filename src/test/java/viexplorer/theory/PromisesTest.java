package viexplorer.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import viexplorer.Mutations;
import viexplorer.experiment.Run;
import viexplorer.experiment.Setups;
import viexplorer.problems.PlaneSet;
import viexplorer.problems.Point;
import viexplorer.problems.RandomPlane;
import viexplorer.solver.Step;
import viexplorer.solver.Vectors;

/** Where the assumptions hold, so do the three promises. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class PromisesTest {
    @Property(seed = "1", tries = 400)
    void holdOnRandomMonotoneProblemsInThePlane(@ForAll PlaneSet.Kind kind, @ForAll long seed) {
        Random random = new Random(seed);
        RandomPlane plane = new RandomPlane(random);
        assertKept("field=" + plane.monotoneField() + " | set=" + plane.set(kind) + " | start=" + plane.point(3) + " | "
                + method(random));
    }

    @Test
    void aPromiseThatMostStepsAreOutsideOfIsNotSaidToHold() {
        TheoryCheck check =
                TheoryCheckTest.check("example=disc | set=disc -1.784 0.003 1 | start=2.26 -1.45 | method=ipc2-1");
        assertThat(check.promises())
                .filteredOn(promise -> promise.kind() == Promise.Kind.CONTRACTION)
                .singleElement()
                .satisfies(promise -> {
                    assertThat(promise.finding().verdict()).isEqualTo(Finding.Verdict.DOES_NOT_APPLY);
                    assertThat(promise.finding().detail()).contains("Only 1 of");
                });
    }

    @Property(seed = "3", tries = 200)
    void holdInAnyUnits(@ForAll long seed) {
        Random random = new Random(seed);
        RandomPlane plane = new RandomPlane(random);
        double unitOfF = Math.pow(10, random.nextInt(17) - 8);
        double unitOfX = Math.pow(10, random.nextInt(21) - 10);
        Point shift = plane.point(unitOfX);
        String options =
                "field=%1$s(2x + 3y + %2$s); %1$s(y - 2x + %3$s) | set=%4$s | start=%5$s | method=%6$s | max-iter=300"
                        .formatted(
                                unitOfF,
                                shift.x(),
                                shift.y(),
                                Mutations.oneOf(
                                        List.of(
                                                "plane",
                                                "orthant",
                                                "diamond " + unitOfX,
                                                "disc 0 1 1",
                                                "halfplane 1 2 0"),
                                        random),
                                plane.point(Mutations.oneOf(List.of(0.0, 1e-13, 1.0, unitOfX), random)),
                                Mutations.oneOf(List.of("pc1", "pc2", "ipc1", "ipc2-2"), random));
        TheoryCheck check = TheoryCheckTest.check(options);
        assertThat(check.covered()).as("%s: %s", options, check.verdict()).isTrue();
    }

    @Property(seed = "2", tries = 80)
    void holdOnRandomRecoveryProblems(@ForAll long seed) {
        Random random = new Random(seed);
        assertKept("m=" + (10 + random.nextInt(20)) + " | n=20 | sparsity=3 | seed=" + random.nextInt(1000)
                + " | noise=" + 0.1 * random.nextInt(3) + " | radius-share=" + (0.3 + 0.7 * random.nextDouble()) + " | "
                + method(random));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "example=disc",
                "example=rotation",
                "example=cournot",
                "example=pennies",
                "example=braess",
                "example=segment",
                "example=lasso",
                "example=valley",
                "field=x - 1e6 + y; y - x + 1e6 | start=3 4",
                "field=1e-9(x - 1); 1e-9(2y + x)",
                "field=1e9(x - 1); 1e9(2y + x) | set=disc 0 0 0.5",
                Setups.SMALL,
                Setups.SMALL + " | noise=0.1",
                Setups.SMALL + " | radius=inf"
            })
    void roundingRaisesNoFalseAlarm(String problem) {
        for (String method : List.of("pc1", "pc2", "ipc1-2", "ipc2-2")) {
            TheoryCheck check = TheoryCheckTest.check(problem + " | tol=0 | max-iter=2500 | method=" + method);
            assertThat(check.findings()).as(method).noneMatch(Finding::fails);
            assertThat(check.finding("rho").verdict()).isEqualTo(Finding.Verdict.HOLDS);
        }
    }

    @Test
    void theChartsHoldTheTheoremsOwnNumbers() {
        Run run = Setups.run("example=disc | method=pc1 | gamma=1.5 | nu=0.5");
        List<Promise> promises =
                TheoryCheck.of(run.problem(), run.job(), Setups.result(run)).promises();
        Step first = run.step(0);
        double[] solution = {0.988989, 0.147990};
        assertThat(promises.get(0).happened()[0]).isEqualTo(first.rho());
        assertThat(promises.get(0).promised()).containsOnly(0.5 / 1.25);
        assertThat(promises.get(1).happened()[0])
                .isCloseTo(
                        Math.pow(Vectors.distance(first.x(), solution), 2)
                                - Math.pow(Vectors.distance(first.next(), solution), 2),
                        within(1e-5));
        assertThat(promises.get(1).promised()[0])
                .isCloseTo(0.75 * Math.pow(first.rho() * Vectors.norm(first.d()), 2), within(1e-12));
    }

    @Test
    void withNoiseTheRateIsMeasuredFromTheMinimiserAndNotTheTruth() {
        String options = Setups.SMALL + " | noise=0.5 | method=pc2";
        Run run = Setups.run(options);
        Step first = run.step(0);
        Promise rate = TheoryCheckTest.check(options).promises().get(2);
        assertThat(rate.happened()[0])
                .isCloseTo(run.problem().objective(first.p()) - run.problem().objective(run.latest()), within(1e-4));
        assertThat(rate.promised()[0] * 2 * first.rho() * first.beta())
                .isCloseTo(Math.pow(Vectors.norm(run.latest()), 2), within(1e-3));
    }

    private static void assertKept(String options) {
        TheoryCheck check = TheoryCheckTest.check(options);
        assertThat(check.findings()).as(options).noneMatch(Finding::fails);
        assertThat(check.covered()).isTrue();
        assertThat(List.of(check.finding("rho").verdict(), check.finding("rate").verdict()))
                .as(options)
                .containsOnly(Finding.Verdict.HOLDS);
    }

    private static String method(Random random) {
        return String.join(
                " | ",
                "method="
                        + Mutations.oneOf(
                                List.of("pc1", "pc2", "pc1", "pc2", "ipc1-1", "ipc1-2", "ipc2-1", "ipc2-2"), random),
                "gamma=" + (0.1 + 1.8 * random.nextDouble()),
                "nu=" + (0.1 + 0.8 * random.nextDouble()),
                "alpha=" + 0.5 * random.nextDouble(),
                "perturb=" + Mutations.oneOf(List.of("none", "outer", "bounded", "steer"), random),
                Mutations.oneOf(List.of("ratio=0.5", "ratio=0.9", "decay=power | power=1.5"), random),
                "direction=" + (random.nextBoolean() ? "fixed" : "random"),
                "perturb-seed=" + random.nextInt(1000),
                "shrink-e1=true | max-iter=200");
    }
}
