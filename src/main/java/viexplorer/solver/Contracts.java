package viexplorer.solver;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import viexplorer.base.BadInputException;

/** Names a caller's mistakes in a start, a projection or an F, which would otherwise give a wrong answer in silence. */
final class Contracts {
    /** A NaN that no arithmetic yields, to tell an entry that was never written. */
    private static final long UNWRITTEN = 0x7ff8_dead_0000_0001L;
    /** Beyond this, a correct projection may overflow. */
    private static final double LARGEST = 1e100;

    private Contracts() {}

    /** Refuses an entry that is NaN or infinite; {@code name} says whose, as in "start". */
    static void requireFinite(double[] values, String name) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw new BadInputException(
                        "The " + name + " must be finite, but its entry " + i + " is " + values[i] + ".");
            }
        }
    }

    static void requireDimension(String set, int dimension, double[] x) {
        if (x.length != dimension) {
            throw new BadInputException(
                    "The " + set + " has " + dimension + " dimensions, but the point has " + x.length + ".");
        }
    }

    /** F(x) from a function, which gets a copy of x. */
    static double[] valueOf(UnaryOperator<double[]> field, double[] x) {
        double[] argument = x.clone();
        double[] value = field.apply(argument);
        if (value == null) {
            throw new BadInputException("F returned null.");
        }
        if (value.length != x.length) {
            throw new BadInputException(
                    "F returned " + value.length + " values for a point of " + x.length + " dimensions.");
        }
        requireUnchanged("F", x, argument);
        return value;
    }

    /** Tries F at x, and the projection at x, at a point of C and at a point that is likely to be outside it. */
    static void probe(VariationalInequality problem, double[] x) {
        if (!(Vectors.norm(x) < LARGEST)) {
            return;
        }
        ConvexSet set = Objects.requireNonNull(problem.set(), "The problem's set is null.");
        project(set, project(set, x));
        double[] target = Vectors.difference(x, call("F", problem::evaluate, x));
        if (Vectors.norm(target) < LARGEST) {
            project(set, target);
        }
    }

    private static double[] project(ConvexSet set, double[] x) {
        double[] projected = call("The projection", set::project, x);
        requireFinite(projected, "projection of a finite point");
        return projected;
    }

    private static double[] call(String who, BiConsumer<double[], double[]> function, double[] x) {
        double[] argument = x.clone();
        double[] out = new double[x.length];
        Arrays.fill(out, Double.longBitsToDouble(UNWRITTEN));
        try {
            function.accept(argument, out);
        } catch (IndexOutOfBoundsException e) {
            throw new BadInputException(
                    who + " went past the end of an array, given a point of " + x.length + " dimensions.", e);
        }
        requireUnchanged(who, x, argument);
        for (int i = 0; i < out.length; i++) {
            if (Double.doubleToRawLongBits(out[i]) == UNWRITTEN) {
                throw new BadInputException(
                        who + " did not write entry " + i + " of its output: it must set every entry, at every call.");
            }
        }
        return out;
    }

    private static void requireUnchanged(String who, double[] x, double[] argument) {
        if (!Arrays.equals(x, argument)) {
            throw new BadInputException(who + " changed its argument, which it may only read.");
        }
    }
}
