package viexplorer.solver;

import java.util.Arrays;
import java.util.List;
import viexplorer.base.BadInputException;

/** Sets side by side, each on the next few entries. */
record ProductSet(List<ConvexSet> factors, int[] dimensions) implements ConvexSet {
    ProductSet {
        if (factors.size() != dimensions.length || Arrays.stream(dimensions).anyMatch(dimension -> dimension < 1)) {
            throw new BadInputException("A product needs a dimension of at least 1 for each of its sets.");
        }
    }

    @Override
    public void project(double[] x, double[] out) {
        requireDimension(x);
        int from = 0;
        for (int i = 0; i < dimensions.length; from += dimensions[i++]) {
            double[] part = factors.get(i).project(Arrays.copyOfRange(x, from, from + dimensions[i]));
            System.arraycopy(part, 0, out, from, part.length);
        }
    }

    @Override
    public double support(double[] v) {
        requireDimension(v);
        double sum = 0;
        int from = 0;
        for (int i = 0; i < dimensions.length; from += dimensions[i++]) {
            sum += factors.get(i).support(Arrays.copyOfRange(v, from, from + dimensions[i]));
        }
        return sum;
    }

    private void requireDimension(double[] x) {
        Contracts.requireDimension("product", Arrays.stream(dimensions).sum(), x);
    }
}
