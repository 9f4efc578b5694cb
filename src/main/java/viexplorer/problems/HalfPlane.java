package viexplorer.problems;

import java.util.ArrayList;
import java.util.List;

/** The points z with ⟨normal, z − through⟩ ≤ 0. */
public record HalfPlane(Point normal, Point through) {
    /** The part of a convex polygon that lies inside. */
    public List<Point> clip(List<Point> polygon) {
        List<Point> inside = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Point from = polygon.get(i);
            Point to = polygon.get((i + 1) % polygon.size());
            double here = excess(from);
            double there = excess(to);
            if (here <= 0) {
                inside.add(from);
            }
            if ((here < 0 && there > 0) || (here > 0 && there < 0)) {
                inside.add(from.toward(to, here / (here - there)));
            }
        }
        return inside;
    }

    /** The two ends of the part of a segment that lies inside, or none. */
    public List<Point> cut(Point from, Point to) {
        double here = excess(from);
        double there = excess(to);
        if (!(here <= 0 || there <= 0)) {
            return List.of();
        }
        // Measured from the end that is inside, the crossing is exact however far away the other end is.
        return List.of(
                here <= 0 ? from : to.toward(from, there / (there - here)),
                there <= 0 ? to : from.toward(to, here / (here - there)));
    }

    double excess(Point point) {
        return normal.dot(point.minus(through));
    }
}
