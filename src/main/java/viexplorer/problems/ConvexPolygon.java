package viexplorer.problems;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import viexplorer.base.BadInputException;
import viexplorer.solver.ConvexSet;
import viexplorer.solver.Vectors;

/** A convex polygon with its corners anticlockwise. With one corner it is a point, and with two a segment. */
record ConvexPolygon(List<Point> corners) implements ConvexSet {
    private static final double STRAIGHT = 1e-12;

    /** Takes corners in either direction, and refuses any that do not bound a convex polygon. */
    static ConvexPolygon of(List<Point> given) {
        List<Point> corners = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            if (given.get(i).distance(given.get((i + 1) % given.size())) > 0) {
                corners.add(given.get(i));
            }
        }
        double area = IntStream.range(1, corners.size() - 1)
                .mapToDouble(i -> corners.get(i)
                        .minus(corners.get(0))
                        .cross(corners.get(i + 1).minus(corners.get(0))))
                .sum();
        if (area < 0) {
            Collections.reverse(corners);
        }
        ConvexPolygon polygon = new ConvexPolygon(corners);
        polygon.requireConvex();
        if (area == 0) {
            throw new BadInputException("The polygon has no area: it needs three corners that are not on one line.");
        }
        return polygon;
    }

    /** The convex hull, by wrapping; corners within {@code slack} of a side are left out. */
    static ConvexPolygon hull(List<Point> points, double slack) {
        Point first = farthest(points, points.get(0));
        Point second = farthest(points, first);
        if (first.distance(second) <= slack) {
            return new ConvexPolygon(List.of(points.get(0)));
        }
        List<Point> corners = new ArrayList<>(List.of(first, second));
        for (int side = 0; side < corners.size(); ) {
            HalfPlane edge = new ConvexPolygon(corners).side(side);
            Point outermost = Collections.max(points, Comparator.comparingDouble(edge::excess));
            if (edge.excess(outermost) > slack && !corners.contains(outermost)) {
                corners.add(side + 1, outermost);
            } else {
                side++;
            }
        }
        return new ConvexPolygon(corners);
    }

    List<HalfPlane> sides() {
        return IntStream.range(0, corners.size()).mapToObj(this::side).toList();
    }

    Point nearest(Point point) {
        boolean inside = corners.size() > 2;
        Point best = corners.get(0);
        for (int i = 0; i < corners.size(); i++) {
            Point from = corners.get(i);
            Point along = corner(i + 1).minus(from);
            Point offset = point.minus(from);
            inside &= along.cross(offset) >= 0;
            double share = offset.dot(along) / along.dot(along);
            Point foot = share >= 1 ? corner(i + 1) : share > 0 ? from.plus(share, along) : from;
            // The sign of a difference of squared distances, without the cancellation of a far point.
            if (foot.minus(best).dot(point.minus(foot.toward(best, 0.5))) > 0) {
                best = foot;
            }
        }
        return inside || !point.isFinite() ? point : best;
    }

    @Override
    public void project(double[] x, double[] out) {
        Vectors.copy(nearest(Point.of(x)).toArray(), out);
    }

    @Override
    public double support(double[] v) {
        return corners.stream().mapToDouble(Point.of(v)::dot).max().orElseThrow();
    }

    private void requireConvex() {
        for (int i = 0; i < corners.size(); i++) {
            if (corner(i + 1)
                            .minus(corner(i))
                            .unit()
                            .cross(corner(i + 2).minus(corner(i + 1)).unit())
                    < -STRAIGHT) {
                throw new BadInputException("The polygon is not convex: it bends inward at "
                        + corner(i + 1).brief(4) + ".");
            }
        }
        for (HalfPlane side : sides()) {
            if (corners.stream().anyMatch(corner -> side.excess(corner) > STRAIGHT * corner.distance(side.through()))) {
                throw new BadInputException("The polygon is not convex: its sides cross.");
            }
        }
    }

    private HalfPlane side(int i) {
        return new HalfPlane(corner(i).minus(corner(i + 1)).turned().unit(), corner(i));
    }

    private Point corner(int i) {
        return corners.get(i % corners.size());
    }

    private static Point farthest(List<Point> points, Point from) {
        return Collections.max(points, Comparator.comparingDouble(from::distance));
    }
}
