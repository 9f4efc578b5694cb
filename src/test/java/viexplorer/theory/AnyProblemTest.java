package viexplorer.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.experiment.Job;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Setups;
import viexplorer.problems.Classics;
import viexplorer.problems.FieldFacts;
import viexplorer.problems.Problem;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Checkpoint;
import viexplorer.solver.ConvexSet;
import viexplorer.solver.Iteration;
import viexplorer.solver.Method;
import viexplorer.solver.Parameter;
import viexplorer.solver.Result;
import viexplorer.solver.Settings;
import viexplorer.solver.StepRule;
import viexplorer.solver.StopRule;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** The check goes by what a problem says of itself, and claims nothing for a method that it does not know. */
class AnyProblemTest {
    @Test
    void aProblemThatSaysNothingIsNotCovered() {
        TheoryCheck check = check(new Stated(Classics.named("sun"), FieldFacts.UNKNOWN), Method.PC2);
        assertThat(check.covered()).isFalse();
        assertThat(check.verdict()).endsWith("“F is monotone” and “F is Lipschitz” are not known.");
    }

    @ParameterizedTest
    @CsvSource({"sun, true", "cournot, true", "antidiagonal, true", "rocket, true", "kojima-shindo, false"})
    void sampledFactsDecideInManyDimensions(String name, boolean covered) {
        Classics classic = Classics.named(name);
        TheoryCheck check =
                check(new Stated(classic, FieldFacts.sampled(classic.problem(), List.of(classic.start()))), Method.PC2);
        assertThat(check.covered()).as(check.verdict()).isEqualTo(covered);
        if (covered) {
            assertThat(check.verdict()).endsWith("if F is as sampling suggests.");
            assertThat(check.promises()).allMatch(promise -> promise.finding().verdict() == Finding.Verdict.HOLDS);
        }
    }

    @Test
    void aFailedPromiseOverrulesAssumptionsThatSeemedToHold() {
        // F is monotone, but is not the gradient of this objective, so the promised rate fails.
        Classics identity = new Classics(VariationalInequality.of(x -> x, ConvexSet.wholeSpace()), new double[] {1, 1});
        Problem misled = new Stated(identity, FieldFacts.sampled(identity.problem(), List.of(identity.start()))) {
            @Override
            public double objective(double[] x) {
                return 1e6 * Vectors.dot(x, x);
            }
        };
        Job job = job(Method.PC2);
        Result result = job.solve(misled);
        for (TheoryCheck check :
                List.of(TheoryCheck.of(misled, job, result), TheoryCheck.ofAssumptions(misled, job, result))) {
            assertThat(check.assumptions()).noneMatch(Finding::fails);
            assertThat(check.covered()).isFalse();
            assertThat(check.verdict()).contains("O(1/t) bound” fails");
        }
    }

    @Test
    void anotherAlgorithmIsOnlyWatchedForWhetherItComesNearer() {
        Problem rotation = new Problems().build(Setups.of("field=y; -x | start=1 0"));
        TheoryCheck inward = check(rotation, new Renamed(Method.EXTRAGRADIENT));
        assertThat(inward.covered()).isFalse();
        assertThat(inward.verdict()).startsWith("No theorem is claimed for mine");
        assertThat(inward.assumptions()).extracting(Finding::id).containsExactly("monotone", "lipschitz", "solution");
        assertThat(inward.finding("distance").verdict()).isEqualTo(Finding.Verdict.HOLDS);

        TheoryCheck outward = check(rotation, new Renamed(Method.PG));
        assertThat(outward.finding("distance").firstK()).isZero();
        assertThat(outward.promises().get(3).happened()[0]).isCloseTo(Math.sqrt(1.25), within(1e-9));
    }

    private static TheoryCheck check(Problem problem, Algorithm algorithm) {
        Job job = job(algorithm);
        return TheoryCheck.of(problem, job, job.solve(problem));
    }

    private static Job job(Algorithm algorithm) {
        return new Job(Settings.of(algorithm).with(StopRule.RESIDUAL), Optional.empty(), false);
    }

    /** A built-in method's steps at β = 0.5, under a name that the theory does not know. */
    private record Renamed(Method method) implements Algorithm {
        @Override
        public String id() {
            return "mine";
        }

        @Override
        public String label() {
            return id();
        }

        @Override
        public List<Parameter> parameters() {
            return List.of();
        }

        @Override
        public Iteration iterate(VariationalInequality problem, Settings settings, Checkpoint from) {
            return method.iterate(
                    problem, Settings.of(method).with(StepRule.FIXED).with(Settings.BETA, 0.5), from);
        }
    }

    private static class Stated implements Problem {
        private final Classics classic;
        private final FieldFacts facts;

        Stated(Classics classic, FieldFacts facts) {
            this.classic = classic;
            this.facts = facts;
        }

        @Override
        public FieldFacts facts() {
            return facts;
        }

        @Override
        public VariationalInequality inequality() {
            return classic.problem();
        }

        @Override
        public double[] start() {
            return classic.start();
        }

        @Override
        public double objective(double[] x) {
            return Double.NaN;
        }

        @Override
        public double error(double[] x) {
            return Double.NaN;
        }

        @Override
        public boolean isLarge() {
            return false;
        }

        @Override
        public String advice() {
            return "";
        }
    }
}
