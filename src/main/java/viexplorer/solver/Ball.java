package viexplorer.solver;

import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;

/** A Euclidean ball. */
record Ball(double[] centre, double radius) implements ConvexSet {
    Ball {
        Contracts.requireFinite(centre, "ball's centre");
        requireRadius(radius);
    }

    static void requireRadius(double radius) {
        if (Double.isNaN(radius)) {
            throw new BadInputException("The ball's radius is NaN.");
        }
        if (radius < 0) {
            throw new BadInputException("The set is empty: its radius, " + Numbers.exact(radius) + ", is below 0.");
        }
    }

    @Override
    public void project(double[] x, double[] out) {
        Contracts.requireDimension("ball", centre.length, x);
        double[] offset = x == out ? new double[x.length] : out;
        Vectors.combine(x, -1, centre, offset);
        double distance = Vectors.norm(offset);
        if (distance <= radius) {
            Vectors.copy(x, out);
        } else {
            Vectors.combine(centre, radius / distance, offset, out);
        }
    }

    @Override
    public double support(double[] v) {
        Contracts.requireDimension("ball", centre.length, v);
        return Vectors.dot(v, centre) + radius * Vectors.norm(v);
    }
}
