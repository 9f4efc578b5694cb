package viexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static viexplorer.experiment.Setups.result;
import static viexplorer.experiment.Setups.run;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import viexplorer.solver.Status;
import viexplorer.solver.Step;
import viexplorer.solver.Vectors;

class PerturbationTest {
    private static final String BOWL = "field=x - 1; y | method=pc1 | max-iter=2000";

    @ParameterizedTest
    @CsvSource({"decay=geometric | ratio=0.5, 0.125", "decay=power | power=2, 0.0625", "decay=power | power=0, 1"})
    void theFourthPerturbationHasTheChosenSize(String decay, double share) {
        Step outer = run(BOWL + " | perturb=outer | e1=0.2 | e2=0.4 | " + decay).step(3);
        assertThat(Vectors.norm(outer.e1())).isCloseTo(0.2 * share, within(1e-15));
        assertThat(Vectors.norm(outer.e2())).isCloseTo(0.4 * share, within(1e-15));
        Step bounded = run(BOWL + " | perturb=bounded | lambda0=2 | " + decay).step(3);
        assertThat(Vectors.distance(bounded.w(), bounded.x())).isCloseTo(2 * share, within(1e-14));
    }

    @Test
    void directionsAreSeededAndCanBeFixed() {
        String constant = BOWL + " | perturb=outer | ratio=1 | max-iter=5";
        assertThat(run(constant).step(1).e2())
                .isEqualTo(run(constant).step(1).e2())
                .isNotEqualTo(run(constant).step(2).e2())
                .isNotEqualTo(run(constant + " | perturb-seed=2").step(1).e2());
        Run fixed = run(constant + " | direction=fixed");
        assertThat(fixed.step(1).e2()).isEqualTo(fixed.step(2).e2());
    }

    @ParameterizedTest
    @ValueSource(strings = {"step", "residual"})
    void aConstantPerturbationKeepsARunFromConverging(String stop) {
        Report report = run(BOWL + " | perturb=outer | decay=power | power=0 | direction=fixed | stop=" + stop)
                .report()
                .orElseThrow();
        assertThat(report.result().status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(report.error()).isGreaterThan(0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"step", "residual", "gap"})
    void aRunOnTheSolutionWaitsForThePerturbationsToCome(String stop) {
        String onTheSolution = BOWL + " | set=disc 0 0 2 | start=1 0 | stop=" + stop;
        assertThat(run(onTheSolution).iterations()).isLessThanOrEqualTo(1);
        Run perturbed = run(onTheSolution + " | perturb=bounded | ratio=0.9");
        assertThat(result(perturbed).converged()).isTrue();
        assertThat(Math.pow(0.9, perturbed.iterations())).isLessThanOrEqualTo(1e-6);
    }

    @Test
    void aMethodRecoversFromAKickThatComesAfterItHasArrived() {
        Run kicked = run(BOWL + " | kicks=pc1 100 3 4; pc2 150 1 1");
        assertThat(run(BOWL).iterations()).isLessThan(100);
        assertThat(Vectors.difference(kicked.step(100).w(), kicked.iterate(100)))
                .containsExactly(new double[] {3, 4}, within(1e-12));
        assertThat(kicked.iterations()).isBetween(101, 149);
        assertThat(kicked.report().orElseThrow().error()).isLessThan(1e-5);
    }

    @Test
    void onlyPerturbedMethodsGetATwinAndItIsThePlainRun() {
        Outcome outcome = Setups.solve("example=disc | method=pc2,ipc2-2 | perturb=outer");
        assertThat(outcome.lanes())
                .extracting(lane -> lane.job().label())
                .containsExactly("PC II", "PC II, unperturbed", "iPC II-2");
        assertThat(outcome.runs().get(1).latest())
                .isEqualTo(run("example=disc | method=pc2").latest());
    }

    @ParameterizedTest
    @CsvSource({"phi=formula | phi-formula=-x, 1", "phi=point | target=0 1, 0"})
    void steeringPicksAnEndOfTheSegment(String phi, double x) {
        assertThat(run("example=segment | method=pc2 | perturb=steer | lambda0=0.5 | " + phi)
                        .latest()[0])
                .isCloseTo(x, within(1e-3));
    }

    @Test
    void steeringStandsStillWhereItsFormulaIsUndefined() {
        assertThat(run(BOWL + " | perturb=steer | phi=formula | phi-formula=sqrt(-1 - x^2)")
                        .report()
                        .orElseThrow()
                        .error())
                .isLessThan(1e-5);
    }
}
