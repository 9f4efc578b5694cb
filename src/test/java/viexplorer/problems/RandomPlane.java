package viexplorer.problems;

import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import viexplorer.base.Numbers;

/** Seeded sets and monotone fields in the plane. */
public record RandomPlane(Random random) {
    public Point point(double spread) {
        return new Point(spread * random.nextGaussian(), spread * random.nextGaussian());
    }

    public PlaneSet set(PlaneSet.Kind kind) {
        Point at = point(1);
        double size = 0.2 + 2 * random.nextDouble();
        String numbers = switch (kind) {
            case PLANE, ORTHANT -> "";
            case BOX -> Numbers.exactAll(at.x(), at.x() + size, at.y(), at.y() + 1 / size);
            case DISC, HALFPLANE -> at + " " + size;
            case DIAMOND -> Numbers.exact(size);
            case POLYGON -> polygon(at, random.nextBoolean() ? size : -size);
        };
        return PlaneSet.parse(kind.id() + " " + numbers);
    }

    /** A positive definite part, a rotation, a shift and the gradient of a convex quartic. */
    public String monotoneField() {
        Point row = point(1);
        double floor = 0.05 + random.nextDouble();
        double turn = 2 * random.nextGaussian();
        double cubic = random.nextBoolean() ? 0 : random.nextDouble();
        double mixed = row.x() * row.y();
        return String.format(
                Locale.ROOT,
                "%fx + %fy + %fx^3 + %f; %fx + %fy + %f",
                row.x() * row.x() + floor,
                mixed + turn,
                cubic,
                2 * random.nextGaussian(),
                mixed - turn,
                row.y() * row.y() + floor,
                2 * random.nextGaussian());
    }

    /** Corners on an ellipse; a negative height makes them run clockwise. */
    private String polygon(Point centre, double height) {
        return random.doubles(3 + random.nextInt(7), 0, 2 * Math.PI)
                .sorted()
                .mapToObj(angle -> centre.plus(1, new Point(Math.cos(angle), height * Math.sin(angle)))
                        .toString())
                .collect(Collectors.joining(" "));
    }
}
