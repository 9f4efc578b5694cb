package viexplorer.solver;

import java.util.Arrays;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;

/** An interval on each axis. */
record Box(double[] lower, double[] upper) implements ConvexSet {
    Box {
        for (int i = 0; i < lower.length; i++) {
            if (!(lower[i] <= upper[i])) {
                throw new BadInputException("The box is empty: its lower bound " + Numbers.exact(lower[i])
                        + " is above its upper bound " + Numbers.exact(upper[i]) + ".");
            }
        }
    }

    @Override
    public void project(double[] x, double[] out) {
        Arrays.setAll(out, i -> Math.min(Math.max(x[i], lower[i]), upper[i]));
    }

    @Override
    public double support(double[] v) {
        double sum = 0;
        for (int i = 0; i < v.length; i++) {
            sum += Math.max(v[i] * lower[i], v[i] * upper[i]);
        }
        return sum;
    }
}
