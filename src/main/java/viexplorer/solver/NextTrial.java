package viexplorer.solver;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * F at the trial after this one. The adaptive rule enters one rung too high, so it usually needs both, and a problem
 * that is limited by reading its matrix gives both in one pass.
 */
final class NextTrial {
    private final VariationalInequality problem;
    private final double[] target;
    private final double[] p;
    private final double[] fp;
    private boolean ready;

    NextTrial(VariationalInequality problem, int dimension) {
        this.problem = problem;
        target = new double[dimension];
        p = new double[dimension];
        fp = new double[dimension];
    }

    /** Writes F(point) into {@code out}. Unless that was ready, it readies F of P of the next target on the way. */
    void evaluate(double[] point, double[] out, Consumer<double[]> writeNextTarget) {
        if (ready && Arrays.equals(point, p)) {
            Vectors.copy(fp, out);
            return;
        }
        writeNextTarget.accept(target);
        problem.set().project(target, p);
        problem.evaluateAll(new double[][] {point, p}, new double[][] {out, fp});
        ready = true;
    }
}
