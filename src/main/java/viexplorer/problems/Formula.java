package viexplorer.problems;

import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/** A function of x and y, typed as on a blackboard. Two are equal when their texts are. */
public final class Formula {
    private final String text;
    private final DoubleBinaryOperator value;

    private Formula(String text) {
        this.text = text;
        value = new FormulaParser(text).parse();
    }

    public static Formula parse(String text) {
        return new Formula(text.strip());
    }

    /** NaN or infinite where the formula is undefined. */
    public double at(double x, double y) {
        return value.applyAsDouble(x, y);
    }

    /** The two partial derivatives, by central differences. */
    public double[] gradient(double x, double y) {
        double h = 1e-5 * (1e-2 + Math.abs(x) + Math.abs(y));
        return new double[] {(at(x + h, y) - at(x - h, y)) / (2 * h), (at(x, y + h) - at(x, y - h)) / (2 * h)};
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
