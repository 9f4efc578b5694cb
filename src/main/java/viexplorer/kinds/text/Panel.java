package viexplorer.kinds.text;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import viexplorer.solver.Choice;

/**
 * One {@code show} line, worked out.
 *
 * @param title what the values are
 * @param values what is drawn of a point
 * @param axis where along the axis each value lies
 * @param names a name for each bar or corner; empty where they are only numbered
 * @param marks the curves that stand still beside the moving ones
 */
record Panel(
        Form form,
        String title,
        UnaryOperator<double[]> values,
        String axisTitle,
        double[] axis,
        List<String> names,
        List<Mark> marks) {
    enum Form implements Choice {
        BARS,
        CURVE,
        STEPS,
        TRIANGLE,
        ENTRIES
    }

    /** How a still curve is drawn: alone, or with the ground under or over it shaded. */
    enum Side implements Choice {
        LINE,
        FLOOR,
        CEILING
    }

    record Mark(Side side, String name, double[] values) {}

    /** The entries of x against their numbers, which suits any problem. */
    static Panel entries(int n) {
        return new Panel(Form.ENTRIES, "xᵢ", x -> x, "entry i", counted(n), List.of(), List.of());
    }

    static double[] counted(int n) {
        return IntStream.rangeClosed(1, n).asDoubleStream().toArray();
    }
}
