package viexplorer.bench;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import viexplorer.language.Dialect;
import viexplorer.language.Program;
import viexplorer.language.Routine;
import viexplorer.language.Script;
import viexplorer.language.Shape;
import viexplorer.language.Value;
import viexplorer.methods.Algorithms;
import viexplorer.methods.TextMethod;
import viexplorer.problems.LeastSquares;
import viexplorer.solver.Method;
import viexplorer.solver.Settings;

/** Texts against the same work in Java. The two take turns, so that a load on the machine slows both. */
public final class TypedMethodSpeed {
    private static final int WARM_UPS = 30;
    private static final int PAIRS = 101;
    private static final int ENTRIES_TIMED = 10_000_000;

    private TypedMethodSpeed() {}

    public static void main(String[] args) {
        printHeading();
        Instance instance = Instance.ofThePaper(1);
        LeastSquares problem = instance.tuned();
        String copy = Algorithms.textOf(Method.IPC2_2).orElseThrow();
        // Reading the text is timed too, since every key pays for it.
        compare(
                "iPC II-2 to 1e-6",
                () -> instance.solve(problem, Settings.of(Method.IPC2_2)),
                () -> instance.solve(problem, Settings.of(TextMethod.of("copy.method", copy))));
        product(100);
        product(1000);
    }

    private static void product(int n) {
        DMatrixRMaj m = RandomMatrices_DDRM.rectangle(n, n, new Random(1));
        DMatrixRMaj x = RandomMatrices_DDRM.rectangle(n, 1, new Random(2));
        DMatrixRMaj out = new DMatrixRMaj(n, 1);
        Script script = Script.parse("M = load(\"M\")\nF(x) = M x", Dialect.PROBLEM);
        Routine field = new Program(script, Map.of(), Map.of("load", call -> Value.of(m)))
                .routine(script.definition("F").orElseThrow(), Shape.vector(n));
        int times = ENTRIES_TIMED / (n * n);
        compare(
                times + " of Mx, n = " + n + " (EJML)",
                repeated(times, () -> CommonOps_DDRM.mult(m, x, out)),
                repeated(times, () -> field.apply(x.data, out.data)));
    }

    private static Runnable repeated(int times, Runnable work) {
        return () -> {
            for (int i = 0; i < times; i++) {
                work.run();
            }
        };
    }

    static void printHeading() {
        System.out.printf("%-28s %9s %9s %9s %9s%n", "median, in ms", "Java", "text", "ratio", "of bests");
    }

    static void compare(String task, Runnable inJava, Runnable typed) {
        double[] java = new double[PAIRS];
        double[] text = new double[PAIRS];
        for (int pair = -WARM_UPS; pair < PAIRS; pair++) {
            java[Math.max(0, pair)] = milliseconds(inJava);
            text[Math.max(0, pair)] = milliseconds(typed);
        }
        Arrays.sort(java);
        Arrays.sort(text);
        int middle = PAIRS / 2;
        System.out.printf(
                "%-28s %9.1f %9.1f %9.2f %9.2f%n",
                task, java[middle], text[middle], text[middle] / java[middle], text[0] / java[0]);
    }

    private static double milliseconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }
}
