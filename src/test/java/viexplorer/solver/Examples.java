package viexplorer.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import viexplorer.problems.Generator;
import viexplorer.problems.LeastSquares;
import viexplorer.problems.Matrix;

/** Problems with known answers, and ways to watch a run. */
final class Examples {
    static final VariationalInequality ROTATION =
            VariationalInequality.of(x -> new double[] {x[1], -x[0]}, ConvexSet.wholeSpace());
    static final VariationalInequality COURNOT = VariationalInequality.of(
            x -> new double[] {2 * x[0] + x[1] - 9, x[0] + 2 * x[1] - 9}, ConvexSet.nonNegative());

    private Examples() {}

    static ConvexSet square(double low, double high) {
        return ConvexSet.box(new double[] {low, low}, new double[] {high, high});
    }

    static LeastSquares recovery(long seed, int m, int n, int spikes) {
        Generator generator = new Generator(seed);
        Matrix a = generator.matrix(m, n);
        double[] truth = generator.spikes(n, spikes);
        return new LeastSquares(a, a.times(truth), Vectors.norm1(truth));
    }

    /** F(x) = (S + D)(x − solution) on the unit ball, with S skew and D ≥ 0 diagonal: monotone, and no gradient. */
    static VariationalInequality monotone(long seed, double[] solution) {
        Random random = new Random(seed);
        int n = solution.length;
        double[][] rows = new double[n][n];
        for (int i = 0; i < n; i++) {
            rows[i][i] = random.nextDouble();
            for (int j = 0; j < i; j++) {
                rows[i][j] = random.nextGaussian();
                rows[j][i] = -rows[i][j];
            }
        }
        return VariationalInequality.of(
                x -> Arrays.stream(rows)
                        .mapToDouble(row -> Vectors.dot(row, Vectors.difference(x, solution)))
                        .toArray(),
                ConvexSet.ball(new double[n], 1));
    }

    static Settings withInertia(Method method, double alpha) {
        return Settings.of(method)
                .with(Settings.ALPHA, alpha)
                .with(Settings.ALPHA1, alpha)
                .with(Settings.ALPHA2, alpha);
    }

    static Settings fixed(Method method, double beta) {
        return Settings.of(method).with(StepRule.FIXED).with(Settings.BETA, beta);
    }

    static List<Step> steps(VariationalInequality problem, Settings settings, double[] start, int count) {
        Stepper stepper = new Stepper(problem, settings, Checkpoint.start(start));
        List<Step> steps = new ArrayList<>();
        while (steps.size() < count) {
            steps.add(stepper.explainNext());
        }
        return steps;
    }
}
