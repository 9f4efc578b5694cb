package viexplorer.problems;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;

/** F(x, y) in the plane, as two formulas. */
public record Field(Formula first, Formula second) {
    private static final double GAUSS_OFFSET = 0.5 / Math.sqrt(3);

    /** Reads "F₁; F₂". */
    public static Field parse(String text) {
        String[] parts = text.split(";", -1);
        if (parts.length != 2) {
            throw new BadInputException("A field is two formulas with a semicolon between them, such as \"y; -x\", not "
                    + BadInputException.quote(text) + ".");
        }
        return new Field(Formula.parseWithLetters(parts[0]), Formula.parseWithLetters(parts[1]));
    }

    /** The free letters of both formulas, in their order. */
    public List<String> letters() {
        return Stream.concat(first.letters().stream(), second.letters().stream())
                .distinct()
                .toList();
    }

    /** The same field with these values for its letters. */
    public Field with(Map<String, Double> byLetter) {
        return new Field(first.with(byLetter), second.with(byLetter));
    }

    public Point at(Point point) {
        return new Point(first.at(point.x(), point.y()), second.at(point.x(), point.y()));
    }

    boolean isAffine() {
        return first.isAffine() && second.isAffine();
    }

    /** The Jacobian at a point. */
    public Slope slope(Point point) {
        double[] upper = first.gradient(point.x(), point.y());
        double[] lower = second.gradient(point.x(), point.y());
        return new Slope(upper[0], upper[1], lower[0], lower[1]);
    }

    /** f(to) − f(from) where F = ∇f, for points that are close. */
    public double rise(Point from, Point to) {
        Point along = to.minus(from);
        return at(from.plus(0.5 - GAUSS_OFFSET, along))
                        .plus(1, at(from.plus(0.5 + GAUSS_OFFSET, along)))
                        .dot(along)
                / 2;
    }

    @Override
    public String toString() {
        return first + "; " + second;
    }

    /** The matrix with rows (a, b) and (c, d). */
    public record Slope(double a, double b, double c, double d) {
        /** What rounding can get wrong, relative to the matrix. */
        private static final double NOISE = 1e-14;
        /** Entries this close are taken to be one number, typed to a few digits. */
        private static final double SAME = 1e-5;

        /** The least eigenvalue of the symmetric part, which is negative where F is not monotone. */
        public double monotonicity() {
            double least = (a + d) / 2 - Point.length((a - d) / 2, (b + c) / 2);
            return Math.abs(least) <= NOISE * norm() ? 0 : least;
        }

        double norm() {
            return (Point.length(a + d, b - c) + Point.length(a - d, b + c)) / 2;
        }

        boolean isSymmetric() {
            return Math.abs(b - c) <= SAME * Math.abs(b) + NOISE * norm();
        }
    }
}
