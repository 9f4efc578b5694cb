package viexplorer.solver;

import java.util.Arrays;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;

/** The points with no negative entry whose entries add up to a total. */
record Simplex(double total) implements ConvexSet {
    Simplex {
        if (total < 0) {
            throw new BadInputException("The simplex is empty: its total, " + Numbers.exact(total) + ", is below 0.");
        }
        if (!Double.isFinite(total)) {
            throw new BadInputException("The total of a simplex must be finite, not " + total + ".");
        }
    }

    /** Michelot's filter. Measured down from the largest, the entries that survive are exact however huge they are. */
    @Override
    public void project(double[] x, double[] out) {
        double top = largest(x);
        double threshold = -total;
        for (int before = -1; ; ) {
            int kept = 0;
            double sum = 0;
            for (double entry : x) {
                if (entry - top > threshold) {
                    kept++;
                    sum += entry - top;
                }
            }
            if (kept == 0 || kept == before) {
                break;
            }
            before = kept;
            threshold = Math.max(threshold, (sum - total) / kept);
        }
        for (int i = 0; i < x.length; i++) {
            out[i] = Math.max((x[i] - top) - threshold, 0);
        }
    }

    @Override
    public double support(double[] v) {
        return total * largest(v);
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).reduce(Double.NEGATIVE_INFINITY, Math::max);
    }
}
