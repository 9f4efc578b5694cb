package viexplorer.bench;

import java.util.Arrays;
import java.util.Map;
import viexplorer.experiment.Job;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Run;
import viexplorer.experiment.Setup;
import viexplorer.problems.Problem;
import viexplorer.solver.Method;

/**
 * Takes one measure and prints its seconds. It uses only what release 1 offered, so that {@link AgainstRelease1} can run
 * it on either release.
 */
@SuppressWarnings("deprecation")
public final class Measured {
    private static final int SAMPLES = 5;

    private Measured() {}

    public static void main(String[] args) {
        boolean large = args[0].equals("large");
        Setup setup =
                large ? Setup.DEFAULT.withTexts(Map.of("m", "1200", "n", "5120", "sparsity", "150")) : Setup.DEFAULT;
        Problem problem = new Problems().build(setup);
        Runnable work = large
                ? () -> Job.of(setup, Method.IPC2_2).solve(problem)
                : () -> Method.ofThePaper().forEach(method -> Run.solve(problem, Job.of(setup, method), growing -> {}));
        work.run();
        double[] seconds = new double[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            long began = System.nanoTime();
            work.run();
            seconds[i] = (System.nanoTime() - began) / 1e9;
        }
        Arrays.sort(seconds);
        System.out.println(seconds[SAMPLES / 2]);
    }
}
