package viexplorer.problems;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;

/**
 * A parsed formula in x and y. Its derivatives come by the chain rule, so they are exact in any units.
 *
 * @param degree 0 for a constant, 1 if it is affine, and more for anything else
 */
record Expression(DoubleBinaryOperator value, Function<Point, Tangent> tangent, int degree) {
    static final Expression X = new Expression((x, y) -> x, at -> new Tangent(at.x(), new Point(1, 0)), 1);
    static final Expression Y = new Expression((x, y) -> y, at -> new Tangent(at.y(), new Point(0, 1)), 1);

    private static final int CURVED = 2;

    /** A value with its two partial derivatives. */
    record Tangent(double value, Point gradient) {
        /** The gradient of a function with this slope at this value. A constant stays one under any slope. */
        Point chain(double slope) {
            return new Point(
                    gradient.x() == 0 ? 0 : slope * gradient.x(), gradient.y() == 0 ? 0 : slope * gradient.y());
        }
    }

    /** A function of one number, and its derivative. */
    record Unary(DoubleUnaryOperator value, DoubleUnaryOperator slope) {
        Expression of(Expression argument) {
            return new Expression(
                    (x, y) -> value.applyAsDouble(argument.value.applyAsDouble(x, y)),
                    at -> {
                        Tangent inner = argument.tangent.apply(at);
                        return new Tangent(
                                value.applyAsDouble(inner.value), inner.chain(slope.applyAsDouble(inner.value)));
                    },
                    curved(argument.degree, 0));
        }
    }

    /** A function of two numbers, its derivatives by each, and the degree of its result. */
    record Binary(
            DoubleBinaryOperator value,
            DoubleBinaryOperator byLeft,
            DoubleBinaryOperator byRight,
            IntBinaryOperator degree) {
        static final Binary PLUS = new Binary(Double::sum, (a, b) -> 1, (a, b) -> 1, Math::max);
        static final Binary MINUS = new Binary((a, b) -> a - b, (a, b) -> 1, (a, b) -> -1, Math::max);
        static final Binary TIMES = new Binary((a, b) -> a * b, (a, b) -> b, (a, b) -> a, Integer::sum);
        static final Binary OVER =
                new Binary((a, b) -> a / b, (a, b) -> 1 / b, (a, b) -> -a / b / b, (a, b) -> b == 0 ? a : CURVED);
        static final Binary POWER = new Binary(
                Expression::raise,
                (a, b) -> b == 0 ? 0 : b * raise(a, b - 1),
                (a, b) -> a == 0 ? 0 : raise(a, b) * StrictMath.log(a),
                Expression::curved);
        static final Binary MIN =
                new Binary(Math::min, (a, b) -> isAbove(b, a), Expression::isAbove, Expression::curved);
        static final Binary MAX =
                new Binary(Math::max, Expression::isAbove, (a, b) -> isAbove(b, a), Expression::curved);

        Expression of(Expression left, Expression right) {
            return new Expression(
                    (x, y) -> value.applyAsDouble(left.value.applyAsDouble(x, y), right.value.applyAsDouble(x, y)),
                    at -> {
                        Tangent a = left.tangent.apply(at);
                        Tangent b = right.tangent.apply(at);
                        return new Tangent(
                                value.applyAsDouble(a.value, b.value),
                                a.chain(byLeft.applyAsDouble(a.value, b.value))
                                        .plus(1, b.chain(byRight.applyAsDouble(a.value, b.value))));
                    },
                    degree.applyAsInt(left.degree, right.degree));
        }
    }

    static Expression constant(double value) {
        return new Expression((x, y) -> value, at -> new Tangent(value, Point.ORIGIN), 0);
    }

    private static int curved(int left, int right) {
        return left + right == 0 ? 0 : CURVED;
    }

    /** 1 or 0, and ½ at a tie. */
    private static double isAbove(double a, double b) {
        return (1 + Math.signum(a - b)) / 2;
    }

    /** Squares and cubes are common, and StrictMath, which keeps runs the same everywhere, is slow. */
    private static double raise(double base, double exponent) {
        return exponent == 2 ? base * base : exponent == 3 ? base * base * base : StrictMath.pow(base, exponent);
    }
}
