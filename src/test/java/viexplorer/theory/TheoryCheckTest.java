package viexplorer.theory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import viexplorer.experiment.Job;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Setups;
import viexplorer.problems.Problem;
import viexplorer.solver.Method;

class TheoryCheckTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        monotone # example=nonmonotone | start=0.1 0 # true
        monotone # example=nonmonotone | start=1.5 0 # false
        step-test # example=disc | method=pc1 | beta=1 # true
        summable # example=perturbed | decay=power | power=1 # false
        summable # example=perturbed | ratio=1 # false
        summable # example=disc | zeta=off # false
        side-condition # example=disc | method=ipc2-1 | alpha1=0.4 # true
        side-condition # example=disc | method=pc2 | perturb=outer # true
        remark-5.6 # example=disc | method=ipc1 | alpha=0.79 # false
        remark-5.6 # example=disc | method=ipc1-2 | alpha=0.79 | zeta=off # false
        rho # example=rotation | method=pc1 | beta=3 # true
        contraction # example=nonmonotone | start=0.1 0 | max-iter=3 # true
        rate # field=-x; -y | start=1 1 | method=pc2 # true
        """)
    void eachCheckCanFailAndSaysWhere(String id, String options, boolean atAStep) {
        TheoryCheck check = check("max-iter=300 | " + options);
        Finding finding = check.finding(id);
        assertThat(finding.verdict()).isEqualTo(Finding.Verdict.FAILS);
        assertThat(check.covered()).isFalse();
        assertThat(check.verdict()).startsWith("No theorem covers");
        assertThat(finding.failures() > 0).isEqualTo(atAStep);
        if (atAStep) {
            assertThat(finding.detail())
                    .contains("First at k = " + finding.firstK(), "in " + finding.failures() + " of");
        }
    }

    /** No setup can hold these values, so the finding is asked for directly. */
    @ParameterizedTest
    @CsvSource({"2, 0.7", "0, 0.7", "1, 1"})
    void parametersOutOfRangeFail(double gamma, double nu) {
        assertThat(Assumptions.ranges(Method.PC1, gamma, nu).fails()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "method=pc1, Algorithm 3.1",
        "method=pc2, Algorithm 3.7",
        "method=ipc1-1, Algorithm 3.1",
        "method=ipc1-2, Algorithm 4.2",
        "method=pc2 | perturb=bounded, Algorithm 4.6",
        "method=pc1 | kicks=pc1 3 1 1, Algorithm 4.2",
        "method=ipc1, Remark 5.6",
        "method=ipc1-2 | zeta=off, Remark 5.6",
        "method=ipc1-1 | zeta=off | alpha2=0, Algorithm 3.1",
        "method=pc1 | perturb=outer | decay=power | power=1.05, Algorithm 3.1"
    })
    void namesTheTheoremThatCoversARun(String options, String theorem) {
        TheoryCheck check = check("example=disc | " + options);
        assertThat(check.covered()).isTrue();
        assertThat(check.verdict()).contains(theorem);
    }

    @ParameterizedTest
    @ValueSource(strings = {"example=disc | method=pc2 | perturb=outer", Setups.SMALL + " | method=ipc2-1"})
    void shrinkingMakesTheSideConditionHold(String options) {
        assertThat(check(options).finding("side-condition").fails()).isTrue();
        TheoryCheck shrunk = check(options + " | shrink-e1=true");
        assertThat(shrunk.finding("side-condition").verdict()).isEqualTo(Finding.Verdict.HOLDS);
        assertThat(shrunk.verdict()).endsWith("it converges.");
    }

    @Test
    void promisesNothingForTheMethodsToCompareWith() {
        TheoryCheck check = check("example=disc | method=tseng");
        assertThat(check.covered()).isFalse();
        assertThat(check.promises())
                .extracting(promise -> promise.finding().verdict())
                .containsOnly(Finding.Verdict.DOES_NOT_APPLY);
    }

    @Test
    void doesNotClaimConvergenceWithoutASolution() {
        TheoryCheck check = check("field=1; 1 | max-iter=50");
        assertThat(check.verdict()).endsWith("“There is a solution” is not known.");
        assertThat(check.finding("contraction").detail()).contains("No solution");
        assertThat(check("field=exp(x); y").covered()).isFalse();
    }

    @Test
    void aFailedOrDivergedRunIsNotCovered() {
        assertThat(check("field=sqrt(x) + 1; y | start=1 1").covered()).isFalse();
        assertThat(check("field=-x; -y | start=1 1").covered()).isFalse();
    }

    @Test
    void theLimitOnGammaIsTheRemarksOwn() {
        assertThat(Remark56.largestGamma(0)).isEqualTo(2);
        assertThat(Remark56.largestGamma(0.79)).isBetween(0.03, 0.06);
        assertThat(Remark56.largestGamma(0.28)).isGreaterThan(1);
        assertThat(Remark56.largestGamma(0.29)).isLessThan(1);
        assertThat(Remark56.largestGamma(1)).isZero();
    }

    @Test
    void theChartOfALongRunKeepsItsPeaks() {
        Promise.Builder builder = new Promise.Builder(Promise.Kind.RHO);
        IntStream.range(0, 20_000).forEach(k -> builder.add(k, k == 3001 || k == 15_003 ? 9 : 1, 0.5, true));
        Promise promise = builder.build("");
        assertThat(promise.k()).isSorted().contains(3001, 15_003).hasSizeLessThan(10_000);
    }

    static TheoryCheck check(String options) {
        Setup setup = Setups.of(options);
        Problem problem = new Problems().build(setup);
        Job job = Job.of(setup, setup.focus());
        return TheoryCheck.of(problem, job, job.solve(problem));
    }
}
