package viexplorer.problems;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.solver.Vectors;

/** A rectangle of the plane. */
public record Region(double left, double right, double bottom, double top) {
    /** Reads "X0 X1 Y0 Y1". */
    public static Region parse(String text) {
        double[] sides = Numbers.parseAll(text);
        if (sides.length != 4 || !(sides[0] < sides[1] && sides[2] < sides[3]) || Vectors.normMax(sides) > 1e100) {
            throw new BadInputException("A view is X0 X1 Y0 Y1, with X0 below X1 and Y0 below Y1, not "
                    + BadInputException.quote(text) + ".");
        }
        return new Region(sides[0], sides[1], sides[2], sides[3]);
    }

    public static Region about(Point centre, double halfWidth, double halfHeight) {
        return new Region(
                centre.x() - halfWidth, centre.x() + halfWidth, centre.y() - halfHeight, centre.y() + halfHeight);
    }

    /** The smallest rectangle that holds some points, of which there is at least one. */
    public static Region around(Collection<Point> points) {
        DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
        return new Region(x.getMin(), x.getMax(), y.getMin(), y.getMax());
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return top - bottom;
    }

    /** The longer side. */
    public double size() {
        return Math.max(width(), height());
    }

    public Point centre() {
        return at(0.5, 0.5);
    }

    /** The point at these shares of the width and the height. */
    public Point at(double across, double up) {
        return new Point(left + across * width(), bottom + up * height());
    }

    public Region grown(double margin) {
        return new Region(left - margin, right + margin, bottom - margin, top + margin);
    }

    public boolean contains(Point point) {
        return point.x() >= left && point.x() <= right && point.y() >= bottom && point.y() <= top;
    }

    /** Anticlockwise from the lower left. */
    public List<Point> corners() {
        return List.of(new Point(left, bottom), new Point(right, bottom), new Point(right, top), new Point(left, top));
    }

    /** The centres of side × side equal cells. */
    List<Point> grid(int side) {
        return IntStream.range(0, side * side)
                .mapToObj(i -> at((i % side + 0.5) / side, (Math.floorDiv(i, side) + 0.5) / side))
                .toList();
    }

    @Override
    public String toString() {
        return Numbers.exactAll(left, right, bottom, top);
    }
}
