package viexplorer.problems;

import java.util.stream.IntStream;
import viexplorer.base.Cancellation;
import viexplorer.solver.Method;
import viexplorer.solver.Settings;
import viexplorer.solver.Solver;
import viexplorer.solver.StopRule;
import viexplorer.solver.Vectors;

/** What stands in for the LASSO path where A is too large for it. */
final class Estimates {
    private static final int MOST_FIT_STEPS = 200;
    private static final Settings REFERENCE = Settings.of(Method.IPC2_2)
            .with(StopRule.GAP)
            .with(Settings.ALPHA, 0.7)
            .with(Settings.TOLERANCE, 1e-12)
            .with(Settings.MAX_ITERATIONS, 20_000);

    private Estimates() {}

    /** The answer of a run that is held to a far tighter tolerance than the usual. */
    static double[] minimiser(LeastSquares problem, int n) {
        double[] x = new Solver(problem, REFERENCE).solve(new double[n]).answer();
        Cancellation.check();
        return x;
    }

    /** A least-squares fit by conjugate gradients. A tall A has one fit in any units, so its columns are made equal. */
    static double[] fit(Matrix a, double[] b) {
        double[] weights = IntStream.range(0, a.columns())
                .mapToDouble(j -> a.rows() >= a.columns() && a.columnNorm(j) > 0 ? 1 / a.columnNorm(j) : 1)
                .toArray();
        double[] z = new double[a.columns()];
        double[] misfit = b.clone();
        double[] descent = weighted(weights, a.transposeTimes(misfit));
        double[] direction = descent;
        double enough = 1e-8 * Vectors.norm(descent);
        for (int step = 0; step < MOST_FIT_STEPS && Vectors.norm(descent) > enough; step++) {
            Cancellation.check();
            double[] image = a.times(weighted(weights, direction));
            double slope = Vectors.norm(descent);
            double length = Math.pow(slope / Vectors.norm(image), 2);
            if (!Double.isFinite(length)) {
                break;
            }
            Vectors.combine(z, length, direction, z);
            Vectors.combine(misfit, -length, image, misfit);
            descent = weighted(weights, a.transposeTimes(misfit));
            direction = Vectors.plus(descent, Math.pow(Vectors.norm(descent) / slope, 2), direction);
        }
        return weighted(weights, z);
    }

    private static double[] weighted(double[] weights, double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(j -> weights[j] * values[j])
                .toArray();
    }
}
