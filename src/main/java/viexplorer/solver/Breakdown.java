package viexplorer.solver;

import java.util.Arrays;
import viexplorer.base.Numbers;

/** A step could not be taken. The driver turns this into the run's status. */
public final class Breakdown extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LARGEST_POINT_SHOWN = 4;

    final Status status;

    private Breakdown(Status status, String sentence) {
        super(sentence, null, false, false);
        this.status = status;
    }

    /** Ends a run as failed, with a sentence that says why. */
    public static Breakdown failure(String sentence) {
        return new Breakdown(Status.FAILED, sentence);
    }

    /** Ends a run as diverged. */
    public static Breakdown blowUp(int k) {
        return new Breakdown(Status.DIVERGED, "The iterates blew up at iteration " + k + ".");
    }

    /** The same, said of a line of a typed method. */
    public Breakdown inLine(int line) {
        String sentence = String.valueOf(getMessage());
        return new Breakdown(
                status,
                "In line " + line + ": "
                        + (sentence.startsWith("F ")
                                ? sentence
                                : Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1)));
    }

    /** Ends the run unless {@code value}, which is F at {@code point}, is finite. */
    public static void requireDefined(VariationalInequality problem, double[] point, double[] value, int k) {
        if (Vectors.isFinite(value)) {
            return;
        }
        if (!Vectors.isFinite(point) || (k > 0 && overflowsAround(problem, point))) {
            throw blowUp(k);
        }
        throw new Breakdown(Status.FAILED, "F is undefined or too large" + at(point) + " at iteration " + k + ".");
    }

    /** The same at the point w of a built-in method's step, whose failure names the cure if there is one. */
    static void requireDefinedAtW(VariationalInequality problem, double[] x, double[] w, double[] value, int k) {
        try {
            requireDefined(problem, w, value, k);
        } catch (Breakdown cause) {
            double[] inside = problem.set().project(w);
            if (cause.status == Status.FAILED
                    && Vectors.distance(w, inside) > 0
                    && (Vectors.isFinite(problem.evaluate(inside))
                            || Vectors.isFinite(problem.evaluate(problem.set().project(x))))) {
                throw failure(cause.getMessage()
                        + " That point w lies outside C; keeping inside (--keep-inside) replaces it by P(w).");
            }
            throw cause;
        }
    }

    /** Tells an F that has outgrown the doubles from a pole, beside which F is finite. */
    private static boolean overflowsAround(VariationalInequality problem, double[] point) {
        double[] beside = point.clone();
        Arrays.setAll(beside, i -> point[i] + (i + 1) * 1e-6 * (1 + Math.abs(point[i])));
        return Vectors.normMax(problem.evaluate(beside)) == Double.POSITIVE_INFINITY;
    }

    static Breakdown noStep(double[] point, int k) {
        return new Breakdown(
                Status.FAILED,
                "No step β passes the test" + at(point) + " at iteration " + k
                        + ": F jumps or is undefined just beside it.");
    }

    private static String at(double[] point) {
        return point.length <= LARGEST_POINT_SHOWN ? " at " + Numbers.point(point, 6) + "," : "";
    }
}
