package viexplorer.language.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;
import viexplorer.language.Shape;
import viexplorer.language.internal.Node.Degree;
import viexplorer.solver.Vectors;

/** Operations that work entry by entry, with a number spreading over a vector. None of them reorders a sum. */
final class Entrywise {
    /** The arithmetic steps that a power or a sine counts for. */
    private static final int DEAR = 20;

    private static final int BETWEEN_CHECKS = 0xFFFF;
    private static final int TERMS_IN_A_PASS = 3;
    private static final String SCALE = "scale";

    private final Graph graph;

    record Term(boolean negative, Node value) {}

    Entrywise(Graph graph) {
        this.graph = graph;
    }

    static Shape common(Shape a, Shape b) {
        if (!a.isNumber() && !b.isNumber() && !a.equals(b)) {
            throw new BadInputException("The shapes do not fit: one is " + a + " and the other " + b + ".");
        }
        return a.isNumber() ? b : a;
    }

    /** Adds from left to right. Up to three vectors, each with a factor, take one pass. */
    Node sum(List<Term> terms) {
        Term first = terms.get(0);
        if (terms.size() == 1) {
            return first.negative ? times(graph.number(-1), first.value) : first.value;
        }
        List<Term> pass = new ArrayList<>(List.of(first));
        for (Term term : terms.subList(1, terms.size())) {
            Shape shape = term.value.shape();
            boolean alike = !shape.isNumber() && shape.equals(pass.get(0).value.shape());
            if (!alike) {
                pass = new ArrayList<>(List.of(new Term(false, plus(combination(pass), term))));
                continue;
            }
            if (pass.size() == TERMS_IN_A_PASS) {
                pass = new ArrayList<>(List.of(new Term(false, combination(pass))));
            }
            pass.add(term);
        }
        return combination(pass);
    }

    Node times(Node a, Node b) {
        Shape shape = common(a.shape(), b.shape());
        Degree degree = Degree.product(a, b);
        if (a.shape().isNumber() != b.shape().isNumber()) {
            List<Node> factorFirst = a.shape().isNumber() ? List.of(a, b) : List.of(b, a);
            return graph.operation(
                    SCALE,
                    factorFirst,
                    shape,
                    degree,
                    shape.entries(),
                    (in, out) -> Vectors.scale(in[0][0], in[1], out));
        }
        return graph.operation(
                "*", List.of(a, b), shape, degree, shape.entries(), (in, out) -> multiply(in[0], in[1], out));
    }

    Node divided(Node a, Node b) {
        Shape shape = common(a.shape(), b.shape());
        Kernel kernel = b.shape().isNumber() ? (in, out) -> divide(in[0], in[1][0], out) : pairwise((p, q) -> p / q);
        return graph.operation(
                "/", List.of(a, b), shape, b.isConstant() ? a.degree() : Degree.OTHER, shape.entries(), kernel);
    }

    /** Squares and cubes are common, and StrictMath, which keeps runs the same everywhere, is slow. */
    Node power(Node base, Node exponent) {
        double known = exponent.isConstant() && exponent.shape().isNumber()
                ? graph.value(exponent).number()
                : 0;
        if (known == 1) {
            return base;
        }
        if (known == 2 || known == 3) {
            return known == 2 ? times(base, base) : times(times(base, base), base);
        }
        // Java's pow(NaN, 0) is 1, which would hide an undefined value.
        return of("^", base, exponent, (a, b) -> Double.isNaN(a) ? a : StrictMath.pow(a, b));
    }

    /** 1 where the comparison holds, 0 where it does not, and NaN where either side is. */
    Node compared(String sign, Node left, Node right) {
        DoubleBinaryOperator test = switch (sign) {
            case "<" -> (a, b) -> a < b ? 1 : 0;
            case ">" -> (a, b) -> a > b ? 1 : 0;
            case "<=" -> (a, b) -> a <= b ? 1 : 0;
            case ">=" -> (a, b) -> a >= b ? 1 : 0;
            case "==" -> (a, b) -> a == b ? 1 : 0;
            default -> (a, b) -> a != b ? 1 : 0;
        };
        return of(
                sign,
                left,
                right,
                (a, b) -> Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : test.applyAsDouble(a, b));
    }

    /** A number as the condition runs one branch. A vector chooses entry by entry. */
    Node chosen(Node condition, Node yes, Node no) {
        Shape shape = common(condition.shape(), common(yes.shape(), no.shape()));
        List<Node> operands = List.of(condition, spread(yes, shape), spread(no, shape));
        Degree degree = condition.isConstant() ? Degree.linear(operands) : Degree.OTHER;
        String name = condition.shape().isNumber() ? Node.BRANCH : "select";
        return graph.operation(
                name,
                operands,
                shape,
                degree,
                shape.entries(),
                (in, out) ->
                        Arrays.setAll(out, i -> Double.isNaN(in[0][i]) ? Double.NaN : in[in[0][i] != 0 ? 1 : 2][i]));
    }

    Node spread(Node value, Shape shape) {
        return value.shape().equals(shape)
                ? value
                : graph.linear("spread", List.of(value), shape, (in, out) -> Arrays.fill(out, in[0][0]));
    }

    Node of(String name, Node value, DoubleUnaryOperator function) {
        return of(name, value, value, (a, same) -> function.applyAsDouble(a));
    }

    Node of(String name, Node a, Node b, DoubleBinaryOperator function) {
        Shape shape = common(a.shape(), b.shape());
        List<Node> operands = List.of(a, b);
        return graph.operation(
                name, operands, shape, Degree.nonlinear(operands), DEAR * shape.entries(), pairwise(function));
    }

    /** A sum in which at least one side is a number. */
    private Node plus(Node left, Term right) {
        Shape shape = common(left.shape(), right.value.shape());
        double sign = right.negative ? -1 : 1;
        Kernel kernel = right.value.shape().isNumber()
                ? (in, out) -> offset(sign * in[1][0], 1, in[0], out)
                : (in, out) -> offset(in[0][0], sign, in[1], out);
        return graph.linear("plus " + sign, List.of(left, right.value), shape, kernel);
    }

    private Node combination(List<Term> terms) {
        if (terms.size() == 1) {
            return sum(terms);
        }
        List<Node> operands = new ArrayList<>();
        for (Term term : terms) {
            boolean scaled = term.value.operation.equals(SCALE) && !term.value.isConstant();
            operands.addAll(scaled ? term.value.operands : List.of(graph.number(1), term.value));
        }
        double[] signs =
                terms.stream().mapToDouble(term -> term.negative ? -1 : 1).toArray();
        Kernel kernel = terms.size() == 2
                ? (in, out) -> combine(signs[0] * in[0][0], in[1], signs[1] * in[2][0], in[3], out)
                : (in, out) -> combine(
                        signs[0] * in[0][0], in[1], signs[1] * in[2][0], in[3], signs[2] * in[4][0], in[5], out);
        Shape shape = terms.get(0).value.shape();
        Degree degree = Degree.linear(terms.stream().map(Term::value).toList());
        return graph.operation(
                "combine " + Arrays.toString(signs),
                List.copyOf(operands),
                shape,
                degree,
                terms.size() * shape.entries(),
                kernel);
    }

    private static Kernel pairwise(DoubleBinaryOperator function) {
        return (in, out) -> {
            double[] a = in[0];
            double[] b = in[1];
            int strideA = a.length == 1 ? 0 : 1;
            int strideB = b.length == 1 ? 0 : 1;
            for (int i = 0; i < out.length; i++) {
                if ((i & BETWEEN_CHECKS) == BETWEEN_CHECKS) {
                    Cancellation.check();
                }
                out[i] = function.applyAsDouble(a[i * strideA], b[i * strideB]);
            }
        };
    }

    // The common loops are written out, so that the JIT vectorises them.

    private static void multiply(double[] a, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] * b[i];
        }
    }

    private static void divide(double[] a, double divisor, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] / divisor;
        }
    }

    private static void offset(double number, double s, double[] a, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = number + s * a[i];
        }
    }

    private static void combine(double s, double[] a, double t, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = s * a[i] + t * b[i];
        }
    }

    private static void combine(double s, double[] a, double t, double[] b, double u, double[] c, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = s * a[i] + t * b[i] + u * c[i];
        }
    }
}
