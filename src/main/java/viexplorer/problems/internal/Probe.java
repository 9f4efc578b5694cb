package viexplorer.problems.internal;

import java.util.List;
import viexplorer.problems.Field;
import viexplorer.problems.HalfPlane;
import viexplorer.problems.Landscape;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/** The inequality ⟨F(x), z − x⟩ ≥ 0 for all z in C, tried at one point x of C. */
public record Probe(Landscape landscape, Point x) {
    private static final double ROUNDING = 1e-10;

    public Point value() {
        return landscape.field().at(x);
    }

    /** x − F(x). */
    public Point stepped() {
        return x.minus(value());
    }

    /** P(x − F(x)). */
    public Point returned() {
        return landscape.shape().project(stepped());
    }

    public double residual() {
        return landscape.residual(x.toArray(), 1);
    }

    /** The directions that span the normal cone. */
    public List<Point> normals() {
        return landscape.shape().normalsAt(x);
    }

    /** Whether the inequality holds, to rounding. C is convex, so it is enough to try the directions that lead into it. */
    public boolean holds() {
        List<Point> directions = Region.about(Point.ORIGIN, 1, 1).corners();
        for (Point normal : normals()) {
            directions = new HalfPlane(normal, Point.ORIGIN).clip(directions);
        }
        Point value = value();
        double slack = ROUNDING * scale();
        return value.isFinite() && directions.stream().allMatch(direction -> value.dot(direction) >= -slack);
    }

    /** The part of C within a region where ⟨F(x), z − x⟩ is negative, as a polygon. */
    public List<Point> violated(Region region) {
        return holds()
                ? List.of()
                : new HalfPlane(value().unit(), x).clip(landscape.shape().outline(region));
    }

    /** How large the terms are whose sum is F(x). */
    private double scale() {
        Field.Slope slope = landscape.field().slope(x);
        double steepness = Math.abs(slope.a()) + Math.abs(slope.b()) + Math.abs(slope.c()) + Math.abs(slope.d());
        double size = Region.around(landscape.shape().landmarks()).size();
        return value().length() + (Double.isFinite(steepness) ? steepness * (x.length() + (size > 0 ? size : 1)) : 0);
    }
}
