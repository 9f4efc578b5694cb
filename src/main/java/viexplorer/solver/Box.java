package viexplorer.solver;

import java.util.Arrays;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;

/** An interval on each axis. */
record Box(double[] lower, double[] upper) implements ConvexSet {
    Box {
        if (lower.length != upper.length) {
            throw new BadInputException(
                    "The box has " + lower.length + " lower bounds and " + upper.length + " upper ones.");
        }
        for (int i = 0; i < lower.length; i++) {
            if (Double.isNaN(lower[i]) || Double.isNaN(upper[i])) {
                throw new BadInputException("The box has a bound that is NaN, at entry " + i + ".");
            }
            if (Double.isInfinite(lower[i]) && lower[i] == upper[i]) {
                throw new BadInputException("The box is empty: both bounds of entry " + i + " are " + lower[i] + ".");
            }
            if (lower[i] > upper[i]) {
                throw new BadInputException("The box is empty: its lower bound " + Numbers.exact(lower[i])
                        + " is above its upper bound " + Numbers.exact(upper[i]) + ".");
            }
        }
    }

    @Override
    public void project(double[] x, double[] out) {
        Contracts.requireDimension("box", lower.length, x);
        Arrays.setAll(out, i -> Math.min(Math.max(x[i], lower[i]), upper[i]));
    }

    @Override
    public double support(double[] v) {
        Contracts.requireDimension("box", lower.length, v);
        double sum = 0;
        for (int i = 0; i < v.length; i++) {
            sum += Math.max(v[i] * lower[i], v[i] * upper[i]);
        }
        return sum;
    }
}
