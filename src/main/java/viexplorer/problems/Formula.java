package viexplorer.problems;

import org.jspecify.annotations.Nullable;
import viexplorer.solver.Vectors;

/** A function of x and y, typed as on a blackboard. Two are equal when their texts are. */
public final class Formula {
    private final String text;
    private final Expression expression;

    private Formula(String text) {
        this.text = text;
        expression = new FormulaParser(text).parse();
    }

    public static Formula parse(String text) {
        return new Formula(text.strip());
    }

    /** NaN or infinite where the formula is undefined. */
    public double at(double x, double y) {
        return expression.value().applyAsDouble(x, y);
    }

    /** The two partial derivatives: at a kink the mean of its two sides, and NaN where the formula is undefined. */
    public double[] gradient(double x, double y) {
        Expression.Tangent tangent = expression.tangent().apply(new Point(x, y));
        return Double.isFinite(tangent.value()) ? tangent.gradient().toArray() : new double[] {Double.NaN, Double.NaN};
    }

    /** Whether it is written as ax + by + c, in any order and with any brackets. */
    boolean isAffine() {
        return expression.degree() <= 1 && Vectors.isFinite(gradient(0, 0));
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
