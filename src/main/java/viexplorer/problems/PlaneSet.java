package viexplorer.problems;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.solver.Choice;
import viexplorer.solver.ConvexSet;
import viexplorer.solver.Vectors;

/** The set C in the plane, as the user writes and drags it. Two are equal when their texts are. */
public final class PlaneSet {
    private static final int MOST_CORNERS = 100;
    private static final double LARGEST = 1e100;
    private static final int DISC_SIDES = 120;

    private final Kind kind;
    private final double[] numbers;
    private final ConvexSet set;

    public enum Kind implements Choice {
        PLANE("whole plane", "", ""),
        BOX("box", "X0 X1 Y0 Y1", "-1 1 -1 1"),
        DISC("disc", "X Y R", "0 0 1"),
        DIAMOND("ℓ1 diamond", "R", "1"),
        HALFPLANE("half-plane", "A B C", "1 1 1"),
        ORTHANT("orthant", "", ""),
        POLYGON("convex polygon", "X Y X Y X Y …", "-1 -0.8 0.7 -1 1.2 0.3 0 1.1 -1.1 0.5");

        private final String label;
        private final String pattern;
        private final String sample;

        Kind(String label, String pattern, String sample) {
            this.label = label;
            this.pattern = pattern;
            this.sample = sample;
        }

        @Override
        public String label() {
            return label;
        }

        public PlaneSet sample() {
            return new PlaneSet(this, Numbers.parseAll(sample));
        }
    }

    private PlaneSet(Kind kind, double... numbers) {
        this.kind = kind;
        // Adding 0 turns −0, which is written as 0, into 0.
        this.numbers = Arrays.stream(numbers).map(number -> number + 0.0).toArray();
        requireCount();
        set = switch (kind) {
            case PLANE -> ConvexSet.wholeSpace();
            case BOX -> ConvexSet.box(new double[] {numbers[0], numbers[2]}, new double[] {numbers[1], numbers[3]});
            case DISC -> ConvexSet.ball(pair(0).toArray(), numbers[2]);
            case DIAMOND -> ConvexSet.l1Ball(numbers[0]);
            case HALFPLANE -> ConvexSet.halfSpace(pair(0).toArray(), numbers[2]);
            case ORTHANT -> ConvexSet.nonNegative();
            case POLYGON -> ConvexPolygon.of(handles());
        };
    }

    /** Reads a kind and its numbers, such as "box -1 1 -1 1". */
    public static PlaneSet parse(String text) {
        String[] words = text.replaceAll("\\h", " ").strip().split("\\s+", 2);
        return new PlaneSet(
                Choice.parse(Kind.class, "set", words[0]), Numbers.parseAll(words.length > 1 ? words[1] : ""));
    }

    public Kind kind() {
        return kind;
    }

    public ConvexSet set() {
        return set;
    }

    public Point project(Point point) {
        return Point.of(set.project(point.toArray()));
    }

    /** The points by which the set is dragged. */
    public List<Point> handles() {
        return switch (kind) {
            case PLANE, ORTHANT -> List.of();
            case BOX -> new Region(numbers[0], numbers[1], numbers[2], numbers[3]).corners();
            case DISC -> List.of(pair(0).plus(1, Point.polar(numbers[2], 0.75 * Math.PI)), pair(0));
            case DIAMOND ->
                IntStream.range(0, 4).mapToObj(i -> axis(i).times(numbers[0])).toList();
            case HALFPLANE -> List.of(foot(), foot().plus(1, pair(0).unit().turned()));
            case POLYGON ->
                IntStream.range(0, numbers.length / 2).mapToObj(this::pair).toList();
        };
    }

    public PlaneSet withHandle(int handle, Point to) {
        double[] moved = numbers.clone();
        switch (kind) {
            case PLANE, ORTHANT -> {}
            case BOX -> {
                moveBound(moved, 0, handle == 1 || handle == 2, to.x());
                moveBound(moved, 2, handle >= 2, to.y());
            }
            case DISC ->
                moved = handle == 1
                        ? new double[] {to.x(), to.y(), numbers[2]}
                        : new double[] {numbers[0], numbers[1], tidy(to.distance(pair(0)))};
            case DIAMOND -> moved[0] = Math.max(0, to.dot(axis(handle)));
            case HALFPLANE -> {
                Point normal = handle == 0 ? pair(0) : foot().minus(to).turned().unit();
                moved = new double[] {tidy(normal.x()), tidy(normal.y()), tidy(normal.dot(to))};
            }
            case POLYGON -> System.arraycopy(to.toArray(), 0, moved, 2 * handle, 2);
        }
        return new PlaneSet(kind, moved);
    }

    /** Points that a view of the whole set should hold. */
    public List<Point> landmarks() {
        if (kind == Kind.DISC) {
            return Region.about(pair(0), numbers[2], numbers[2]).corners();
        }
        return handles().isEmpty() ? List.of(Point.ORIGIN) : handles();
    }

    /** The part of the set inside a region, as a polygon that stays true however small the region is. */
    public List<Point> outline(Region region) {
        List<Point> outline = region.corners();
        for (HalfPlane side : sides(region)) {
            outline = side.clip(outline);
        }
        return outline;
    }

    /** The outward unit normals at a point of the set, which span its normal cone there. Inside it there are none. */
    public List<Point> normalsAt(Point point) {
        Region extent = Region.around(landmarks());
        double rounding = 1e-12 * (point.length() + (extent.size() > 0 ? extent.size() : 1));
        if (kind != Kind.DISC) {
            return sides(extent).stream()
                    .filter(side ->
                            side.excess(point) >= -rounding * side.normal().length())
                    .map(side -> side.normal().unit())
                    .toList();
        }
        if (numbers[2] <= rounding) {
            return IntStream.range(0, 4).mapToObj(PlaneSet::axis).toList();
        }
        Point outward = point.minus(pair(0));
        return outward.length() >= numbers[2] - rounding ? List.of(outward.unit()) : List.of();
    }

    /** The numbers without the kind's name. */
    public String numbersText() {
        return Numbers.exactAll(numbers);
    }

    @Override
    public String toString() {
        return (kind.id() + " " + numbersText()).strip();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlaneSet that && kind == that.kind && Arrays.equals(numbers, that.numbers);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(numbers);
    }

    private List<HalfPlane> sides(Region region) {
        IntStream four = IntStream.range(0, 4);
        return switch (kind) {
            case PLANE -> List.of();
            case BOX ->
                four.mapToObj(i -> new HalfPlane(axis(i + 3), handles().get(i))).toList();
            case DISC -> tangents(region);
            case DIAMOND ->
                four.mapToObj(i -> new HalfPlane(
                                axis(i).plus(1, axis(i + 1)), handles().get(i)))
                        .toList();
            case HALFPLANE -> List.of(new HalfPlane(pair(0), foot()));
            case ORTHANT -> List.of(new HalfPlane(axis(2), Point.ORIGIN), new HalfPlane(axis(3), Point.ORIGIN));
            case POLYGON -> ((ConvexPolygon) set).sides();
        };
    }

    /** Tangents to the disc, spread over the arc that the region can show. */
    private List<HalfPlane> tangents(Region region) {
        Point toRegion = region.centre().minus(pair(0));
        double spread = toRegion.length() > region.size() ? Math.asin(region.size() / toRegion.length()) : Math.PI;
        double middle = Math.atan2(toRegion.y(), toRegion.x());
        return IntStream.rangeClosed(0, DISC_SIDES)
                .mapToObj(i -> Point.polar(1, middle + spread * (2.0 * i / DISC_SIDES - 1)))
                .map(normal -> new HalfPlane(normal, pair(0).plus(numbers[2], normal)))
                .toList();
    }

    private void requireCount() {
        if (kind == Kind.POLYGON
                && (numbers.length % 2 == 1 || numbers.length < 6 || numbers.length > 2 * MOST_CORNERS)) {
            throw new BadInputException("A polygon takes X and Y for each of 3 to " + MOST_CORNERS + " corners, not "
                    + numbers.length + " numbers.");
        }
        if (kind != Kind.POLYGON && numbers.length != Numbers.parseAll(kind.sample).length) {
            throw new BadInputException("The set " + kind.id() + " takes "
                    + (kind.pattern.isEmpty() ? "no numbers" : "the numbers " + kind.pattern) + ", but "
                    + numbers.length + " came with it.");
        }
        if (Vectors.normMax(numbers) > LARGEST) {
            throw new BadInputException("A set's numbers must be within ±1e100.");
        }
        if (kind == Kind.HALFPLANE && pair(0).length() == 0) {
            throw new BadInputException(
                    "The half-plane Ax + By ≤ C needs A or B to be non-zero; otherwise it is empty or the whole plane.");
        }
    }

    private Point pair(int index) {
        return new Point(numbers[2 * index], numbers[2 * index + 1]);
    }

    /** The point of the half-plane's edge that is nearest to the origin. */
    private Point foot() {
        return pair(0).unit().times(numbers[2] / pair(0).length());
    }

    private static void moveBound(double[] bounds, int lower, boolean upper, double to) {
        bounds[upper ? lower + 1 : lower] = upper ? Math.max(to, bounds[lower]) : Math.min(to, bounds[lower + 1]);
    }

    private static Point axis(int quarterTurns) {
        return quarterTurns == 0 ? new Point(1, 0) : axis(quarterTurns - 1).turned();
    }

    private static double tidy(double value) {
        return Numbers.round(value, 4);
    }
}
