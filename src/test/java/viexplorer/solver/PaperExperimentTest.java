package viexplorer.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import viexplorer.problems.LeastSquares;

@Tag("slow")
class PaperExperimentTest {
    /** Iterations as a share of PC I's at K = 30, from an independent NumPy implementation. */
    private static final Map<Method, Double> SHARES = Map.of(
            Method.PC2, 0.51,
            Method.IPC1, 0.22,
            Method.IPC1_1, 0.63,
            Method.IPC1_2, 0.20,
            Method.IPC2_1, 0.27,
            Method.IPC2_2, 0.09);

    @Test
    void medianIterationSharesMatchAnIndependentImplementation() {
        List<LeastSquares> problems = IntStream.rangeClosed(1, 8)
                .mapToObj(seed -> Examples.recovery(seed, 240, 1024, 30))
                .toList();
        double[] plain = iterations(problems, Method.PC1);
        SHARES.forEach((method, expected) -> {
            double[] counts = iterations(problems, method);
            double[] shares = IntStream.range(0, 8)
                    .mapToDouble(i -> counts[i] / plain[i])
                    .sorted()
                    .toArray();
            assertThat((shares[3] + shares[4]) / 2).as(method.label()).isCloseTo(expected, withinPercentage(25));
        });
    }

    @Test
    void theAdaptiveRuleNeedsAboutThreeEvaluationsAnIterationAndArmijoAboutEighty() {
        LeastSquares problem = Examples.recovery(1, 240, 1024, 30);
        Settings settings = Settings.of(Method.IPC2_2);
        Result adaptive = new Solver(problem, settings).solve(new double[1024]);
        Result armijo = new Solver(problem, settings.with(StepRule.ARMIJO)).solve(new double[1024]);
        assertThat((double) adaptive.evaluations() / adaptive.iterations()).isBetween(2.8, 3.4);
        assertThat((double) armijo.evaluations() / armijo.iterations()).isBetween(70.0, 90.0);
    }

    private static double[] iterations(List<LeastSquares> problems, Method method) {
        List<Result> results = problems.parallelStream()
                .map(problem -> new Solver(problem, Settings.of(method)).solve(new double[1024]))
                .toList();
        assertThat(results).allMatch(Result::converged);
        return results.stream().mapToDouble(Result::iterations).toArray();
    }
}
