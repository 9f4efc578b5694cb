package viexplorer.solver;

import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;

/** A Euclidean ball. */
record Ball(double[] centre, double radius) implements ConvexSet {
    Ball {
        requireRadius(radius);
    }

    static void requireRadius(double radius) {
        if (!(radius >= 0)) {
            throw new BadInputException("The set is empty: its radius, " + Numbers.exact(radius) + ", is below 0.");
        }
    }

    @Override
    public void project(double[] x, double[] out) {
        Vectors.combine(x, -1, centre, out);
        double distance = Vectors.norm(out);
        if (distance <= radius) {
            Vectors.copy(x, out);
        } else {
            Vectors.combine(centre, radius / distance, out, out);
        }
    }

    @Override
    public double support(double[] v) {
        return Vectors.dot(v, centre) + radius * Vectors.norm(v);
    }
}
