package viexplorer.bench;

import java.util.Arrays;
import viexplorer.methods.Algorithms;
import viexplorer.methods.TextMethod;
import viexplorer.problems.LeastSquares;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Method;
import viexplorer.solver.Settings;

/** The text copy of iPC II-2 against the built-in one, on the paper's problem. They take turns, so load hits both. */
public final class TypedMethodSpeed {
    private static final int WARM_UPS = 40;
    private static final int PAIRS = 101;

    private TypedMethodSpeed() {}

    public static void main(String[] args) {
        Instance instance = Instance.ofThePaper(1);
        LeastSquares problem = instance.tuned();
        String text = Algorithms.textOf(Method.IPC2_2).orElseThrow();
        double[] builtIn = new double[PAIRS];
        double[] typed = new double[PAIRS];
        for (int pair = -WARM_UPS; pair < PAIRS; pair++) {
            long start = System.nanoTime();
            instance.solve(problem, Settings.of(Method.IPC2_2));
            long middle = System.nanoTime();
            // Reading the text is timed too, as it is paid at every key.
            Algorithm copy = TextMethod.of("copy.method", text);
            instance.solve(problem, Settings.of(copy));
            if (pair >= 0) {
                builtIn[pair] = (middle - start) / 1e6;
                typed[pair] = (System.nanoTime() - middle) / 1e6;
            }
        }
        Arrays.sort(builtIn);
        Arrays.sort(typed);
        System.out.printf("%-10s %9s %9s %9s%n", "iPC II-2", "built in", "typed", "ratio");
        print("fastest", builtIn[0], typed[0]);
        print("median", builtIn[PAIRS / 2], typed[PAIRS / 2]);
    }

    private static void print(String measure, double builtIn, double typed) {
        System.out.printf("%-10s %6.1f ms %6.1f ms %9.2f%n", measure, builtIn, typed, typed / builtIn);
    }
}
