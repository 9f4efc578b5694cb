package viexplorer.bench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Setup;
import viexplorer.kinds.image.internal.ImageProblem;
import viexplorer.kinds.image.internal.Operator;

/**
 * Times an iteration on a picture, with its history recorded as the window does, against the bare calls of W, R and their
 * transposes for the same number of values of F. Each time is the best of several rounds that take turns.
 */
public final class PictureSpeed {
    private static final int ROUNDS = 5;
    private static final int USUAL_SIZE = 256;
    private static final int ITERATIONS = 100;

    private PictureSpeed() {}

    private record Timing(double iteration, double bare, double evaluations) {}

    public static void main(String[] args) {
        System.out.printf(
                "Java %s, one thread, heap %d MB. Times in ms an iteration.%n%n",
                Runtime.version(), Runtime.getRuntime().maxMemory() >> 20);
        System.out.printf("%-32s %9s %9s %9s %9s%n", "256 x 256, Haar", "F", "whole", "bare", "ratio");
        for (Operator operator : Operator.values()) {
            for (String method : List.of("ipc2-2", "fista[beta=1]")) {
                Timing timing = time(operator, method, USUAL_SIZE, ITERATIONS);
                System.out.printf(
                        Locale.ROOT,
                        "%-32s %9.2f %9.3f %9.3f %9.2f%n",
                        operator.id() + ", " + method,
                        timing.evaluations,
                        timing.iteration,
                        timing.bare,
                        timing.iteration / timing.bare);
            }
        }
        System.out.printf("%n%-32s %9s %9s %9s%n", "blur, ipc2-2", "whole", "pixels", "time");
        double first = Double.NaN;
        for (int factor : new int[] {1, 2, 4}) {
            int size = USUAL_SIZE * factor;
            double iteration = time(Operator.BLUR, "ipc2-2", size, ITERATIONS / 5).iteration;
            first = factor == 1 ? iteration : first;
            System.out.printf(
                    Locale.ROOT,
                    "%-32s %9.2f %8dx %8.1fx%n",
                    size + " x " + size,
                    iteration,
                    factor * factor,
                    iteration / first);
        }
    }

    private static Timing time(Operator operator, String method, int size, int iterations) {
        Setup setup = Setup.DEFAULT.withTexts(Map.of(
                "image",
                "scene",
                "size",
                String.valueOf(size),
                "operator",
                operator.id(),
                "method",
                method,
                "iterations",
                String.valueOf(iterations)));
        Problems problems = new Problems();
        ImageProblem problem = (ImageProblem) problems.build(setup);
        double whole = Double.POSITIVE_INFINITY;
        double bare = Double.POSITIVE_INFINITY;
        long evaluations = 0;
        for (int round = 0; round < ROUNDS; round++) {
            long began = System.nanoTime();
            evaluations = Outcome.solve(setup, problems)
                    .focused()
                    .report()
                    .orElseThrow()
                    .result()
                    .evaluations();
            whole = Math.min(whole, (double) (System.nanoTime() - began));
            bare = Math.min(bare, bareNanos(problem.data(), evaluations));
        }
        return new Timing(whole / 1e6 / iterations, bare / 1e6 / iterations, (double) evaluations / iterations);
    }

    private static double bareNanos(ImageProblem.Data data, long evaluations) {
        double[] values = data.truth().clone();
        long began = System.nanoTime();
        for (long i = 0; i < evaluations; i++) {
            data.basis().applyTransposed(values);
            data.camera().map().apply(values);
            data.camera().map().applyTransposed(values);
            data.basis().apply(values);
        }
        return (double) (System.nanoTime() - began);
    }
}
