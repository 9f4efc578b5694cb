package viexplorer.language.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import viexplorer.language.Script;
import viexplorer.language.Statement;

/**
 * Tells a method's points from its directions, by how each would follow a shift of the whole problem. An iterate and a
 * projection follow it, while a value of F and a difference of points do not.
 */
public final class Geometry {
    private static final Set<String> ITERATES = Set.of("x", "x_prev", "x0");

    private final List<Statement> statements;

    /** By statement: 1 for a point, 0 for a direction, and NaN for anything else. */
    private final double[] weights;

    /** {@code vectors} holds the names whose values are vectors. One that is not shown to be a direction is a point. */
    public Geometry(Script script, Set<String> vectors) {
        statements = script.statements();
        weights = new double[statements.size()];
        Arrays.fill(weights, Double.NaN);
        for (int i = 0; i < weights.length; i++) {
            Statement line = statements.get(i);
            if (vectors.contains(line.name()) && !line.expressions().isEmpty()) {
                weights[i] = weight((Expr) line.expression()) == 0 && !ITERATES.contains(line.name()) ? 0 : 1;
            }
        }
    }

    public boolean isDirection(Statement line) {
        return weights[statements.indexOf(line)] == 0;
    }

    /** The name of the point that a line moves from, such as w in {@code P(w - beta F(p))}. */
    public Optional<String> originOf(Statement line) {
        return origin((Expr) line.expression());
    }

    private Optional<String> origin(Expr formula) {
        if (formula instanceof Expr.Name name) {
            return weight(name) == 1 ? Optional.of(name.name()) : Optional.empty();
        }
        if (formula instanceof Expr.Call call && call.name().equals("P")) {
            return origin(call.arguments().get(0));
        }
        if (formula instanceof Expr.Sum sum && !isNegative(sum.terms().get(0))) {
            return origin(sum.terms().get(0).value());
        }
        return formula instanceof Expr.Bracketed inner ? origin(inner.value()) : Optional.empty();
    }

    private double weight(Expr formula) {
        if (formula instanceof Expr.Name name) {
            return name.statement() >= 0 ? weights[name.statement()] : ITERATES.contains(name.name()) ? 1 : Double.NaN;
        }
        if (formula instanceof Expr.Call call) {
            return weightOf(call);
        }
        if (formula instanceof Expr.Sum sum) {
            return sum.terms().stream()
                    .mapToDouble(term -> (isNegative(term) ? -1 : 1) * weight(term.value()))
                    .sum();
        }
        if (formula instanceof Expr.Product product) {
            boolean inner = product.factors().stream().anyMatch(factor -> factor.value() instanceof Expr.Transposed);
            return !inner && product.factors().stream().anyMatch(factor -> weight(factor.value()) == 0)
                    ? 0
                    : Double.NaN;
        }
        return formula instanceof Expr.Bracketed inner ? weight(inner.value()) : Double.NaN;
    }

    private double weightOf(Expr.Call call) {
        return switch (call.name()) {
            case "P" -> 1;
            case "F" -> 0;
            case "if" -> call.arguments().stream().skip(1).allMatch(branch -> weight(branch) == 0) ? 0 : Double.NaN;
            default -> Double.NaN;
        };
    }

    private static boolean isNegative(Expr.Operand term) {
        return term.sign().equals("-");
    }
}
