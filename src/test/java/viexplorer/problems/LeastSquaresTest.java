package viexplorer.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import viexplorer.solver.Method;
import viexplorer.solver.Result;
import viexplorer.solver.Settings;
import viexplorer.solver.Solver;
import viexplorer.solver.Status;
import viexplorer.solver.StepRule;
import viexplorer.solver.Vectors;

class LeastSquaresTest {
    private final Generator generator = new Generator(4);

    @Test
    void resultsAreTheSameWhateverRunsBesideThemOrRanBefore() throws Exception {
        Matrix shared = Shape.WIDE.matrix();
        List<Method> methods = List.of(Method.values());
        List<Callable<double[]>> runs = methods.stream()
                .<Callable<double[]>>map(method -> () -> answer(shared, method))
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            List<Future<double[]>> together = pool.invokeAll(runs);
            for (int i = 0; i < methods.size(); i++) {
                double[] alone = answer(Shape.WIDE.matrix(), methods.get(i));
                assertThat(together.get(i).get()).isEqualTo(alone);
                assertThat(answer(shared, methods.get(i))).isEqualTo(alone);
            }
        } finally {
            pool.shutdown();
        }
    }

    @ParameterizedTest
    @EnumSource
    void theObjectiveKeepsItsDigitsNearZero(Shape shape) {
        Matrix a = shape.matrix();
        double[] x = generator.spikes(shape.n, 2);
        LeastSquares problem = new LeastSquares(a, a.times(x), 1);
        assertThat(problem.objective(x)).isZero();
        x[0] += 1e-10;
        assertThat(problem.objective(x)).isCloseTo(Math.pow(1e-10 * a.columnNorm(0), 2) / 2, withinPercentage(0.1));
    }

    @ParameterizedTest
    @EnumSource
    void theWitnessIsExactAlongItsOwnChangeAndALowerBoundElsewhere(Shape shape) {
        LeastSquares problem = new LeastSquares(shape.matrix(), new double[shape.m], 1);
        double[] move = generator.direction(0, shape.n);
        double[] change = problem.evaluate(move);
        double[] g = new double[shape.n];
        assertThat(problem.slopeWitness(change, g)).isTrue();
        assertThat(Vectors.dot(g, move)).isCloseTo(Vectors.norm(change), withinPercentage(1e-9));
        for (int other = 1; other < 10; other++) {
            double[] u = generator.direction(other, shape.n);
            assertThat(Math.abs(Vectors.dot(g, u))).isLessThanOrEqualTo(Vectors.norm(problem.evaluate(u)));
        }
        assertThat(problem.slopeWitness(new double[shape.n], g)).isFalse();
    }

    /** F is only rounding there, and its two formulas round differently. */
    @ParameterizedTest
    @EnumSource
    void theSearchForAStepSurvivesAtTheSolution(Method method) {
        for (int seed = 0; seed < 6; seed++) {
            Generator seeded = new Generator(seed);
            Matrix a = seeded.matrix(21, 50);
            double[] truth = seeded.spikes(50, 3);
            double radius = seed % 3 == 0 ? Double.POSITIVE_INFINITY : seed % 3 * Vectors.norm1(truth);
            Settings settings = Settings.of(method)
                    .with(seed < 3 ? StepRule.ADAPTIVE : StepRule.ARMIJO)
                    .with(Settings.TOLERANCE, 0)
                    .with(Settings.MAX_ITERATIONS, 100);
            Result result = new Solver(new LeastSquares(a, a.times(truth), radius), settings).solve(truth);
            assertThat(result.status()).isIn(Status.CONVERGED, Status.ITERATION_LIMIT);
            assertThat(Vectors.distance(result.answer(), truth)).isLessThan(1e-11);
        }
    }

    @Test
    void anInterruptStopsALongFillOfTheCache() {
        double[][] columns = new double[800][];
        Arrays.fill(columns, generator.direction(0, 1000));
        LeastSquares problem = new LeastSquares(Matrix.ofColumns(columns), new double[1000], 1);
        double[] x = generator.direction(0, 800);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> problem.evaluate(x)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void shapesMustMatch() {
        assertThatThrownBy(() -> new LeastSquares(Shape.TINY.matrix(), new double[2], 1))
                .hasMessage("A is 3×2, so b must have length 3, not 2.");
    }

    /** Each method has its own b and radius. */
    private static double[] answer(Matrix a, Method method) {
        double[] truth = new Generator(method.id().hashCode()).spikes(a.columns(), 6);
        LeastSquares problem = new LeastSquares(a, a.times(truth), Vectors.norm1(truth));
        return new Solver(problem, Settings.of(method).with(Settings.MAX_ITERATIONS, 200))
                .solve(new double[a.columns()])
                .answer();
    }
}
