package viexplorer.problems;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import viexplorer.solver.Vectors;

/** A function of x and y, typed as on a blackboard. Two are equal when their texts, and the values of their letters, are. */
public final class Formula {
    private final String text;
    private final Expression expression;
    private final List<String> letters;
    private final Map<String, Double> values;

    private Formula(String text, @Nullable Map<String, Double> values) {
        this.text = text;
        FormulaParser parser = new FormulaParser(text, values);
        expression = parser.parse();
        letters = parser.letters();
        this.values = values == null || letters.isEmpty() ? Map.of() : Map.copyOf(values);
    }

    public static Formula parse(String text) {
        return new Formula(text.strip(), null);
    }

    /** Also takes free letters, as in "a x - y". It is undefined until they are {@linkplain #with given values}. */
    public static Formula parseWithLetters(String text) {
        return new Formula(text.strip(), Map.of());
    }

    /** Its free letters, in their order. */
    public List<String> letters() {
        return letters;
    }

    /** The same formula with these values for its letters. */
    public Formula with(Map<String, Double> byLetter) {
        return letters.isEmpty() ? this : new Formula(text, byLetter);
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
        return other instanceof Formula that && text.equals(that.text) && values.equals(that.values);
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
