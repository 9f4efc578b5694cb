package viexplorer.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import viexplorer.problems.LeastSquares;

class WitnessTest {
    @Property(seed = "8", tries = 300)
    void aWitnessChangesNoBitOfARun(
            @ForAll Method method,
            @ForAll @IntRange(min = 2, max = 20) int m,
            @ForAll @IntRange(min = 2, max = 30) int n,
            @ForAll @DoubleRange(min = 0.05, max = 0.95) double nu,
            @ForAll long seed) {
        LeastSquares problem = Examples.recovery(seed, m, n, 2);
        Settings settings = Settings.of(method).with(StepRule.ARMIJO).with(Settings.NU, nu);
        List<Step> with = Examples.steps(problem, settings, new double[n], 8);
        List<Step> without =
                Examples.steps(VariationalInequality.of(problem::evaluate, problem.set()), settings, new double[n], 8);
        // Once a run has converged, rounding decides the true test.
        for (int k = 0;
                k < 8 && Vectors.distance(without.get(k).w(), without.get(k).p()) > 1e-10;
                k++) {
            assertThat(with.get(k).next()).isEqualTo(without.get(k).next());
            assertThat(with.get(k).rejected().stream().map(Step.Trial::p).toArray())
                    .isEqualTo(without.get(k).rejected().stream()
                            .map(Step.Trial::p)
                            .toArray());
        }
    }

    @Example
    void mostOfArmijosTrialsNeedNeitherTheFieldNorAProjection() {
        LeastSquares problem = Examples.recovery(1, 240, 1024, 30);
        AtomicInteger evaluations = new AtomicInteger();
        AtomicInteger projections = new AtomicInteger();
        VariationalInequality counted = new VariationalInequality() {
            @Override
            public ConvexSet set() {
                return (x, out) -> {
                    projections.incrementAndGet();
                    problem.set().project(x, out);
                };
            }

            @Override
            public void evaluate(double[] x, double[] out) {
                evaluations.incrementAndGet();
                problem.evaluate(x, out);
            }

            @Override
            public boolean slopeWitness(double[] change, double[] out) {
                return problem.slopeWitness(change, out);
            }
        };
        Result result = new Solver(counted, Settings.of(Method.IPC2_2).with(StepRule.ARMIJO)).solve(new double[1024]);
        assertThat(evaluations.longValue()).isLessThan(result.evaluations() / 8);
        assertThat(projections.longValue()).isLessThan(result.evaluations() / 2);
    }
}
