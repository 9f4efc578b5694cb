package viexplorer.problems;

import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.solver.Vectors;

/** A point or a vector in the plane. */
public record Point(double x, double y) {
    public static final Point ORIGIN = new Point(0, 0);

    public static Point of(double[] coordinates) {
        return new Point(coordinates[0], coordinates[1]);
    }

    public static Point parse(String text) {
        double[] numbers = Numbers.parseAll(text.replaceAll("\\h", " "));
        if (numbers.length != 2) {
            throw new BadInputException(
                    "A point is two numbers with a space between them, not " + BadInputException.quote(text) + ".");
        }
        if (Vectors.normMax(numbers) > 1e100) {
            throw new BadInputException("A point's numbers must be within ±1e100.");
        }
        return of(numbers);
    }

    public static Point polar(double length, double angle) {
        return new Point(length * Math.cos(angle), length * Math.sin(angle));
    }

    static double length(double x, double y) {
        double squares = x * x + y * y;
        return squares > 1e-280 && squares < 1e280 ? Math.sqrt(squares) : Math.hypot(x, y);
    }

    public double[] toArray() {
        return new double[] {x, y};
    }

    public Point plus(double factor, Point other) {
        return new Point(x + factor * other.x, y + factor * other.y);
    }

    public Point minus(Point other) {
        return plus(-1, other);
    }

    public Point times(double factor) {
        return new Point(factor * x, factor * y);
    }

    /** The point a share of the way to {@code other}. */
    public Point toward(Point other, double share) {
        return plus(share, other.minus(this));
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return length(x, y);
    }

    public double distance(Point other) {
        return length(x - other.x, y - other.y);
    }

    /** The same direction with length 1; the zero vector stays. */
    public Point unit() {
        double length = length();
        return length == 0 ? this : new Point(x / length, y / length);
    }

    /** Turned a quarter anticlockwise. */
    public Point turned() {
        return new Point(-y, x);
    }

    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }

    public String brief(int digits) {
        return Numbers.point(toArray(), digits);
    }

    @Override
    public String toString() {
        return Numbers.exactAll(x, y);
    }
}
