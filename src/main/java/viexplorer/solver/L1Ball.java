package viexplorer.solver;

/** The points with ‖x‖₁ ≤ radius. Projecting shrinks every magnitude by one threshold, found without a sort. */
record L1Ball(double radius) implements ConvexSet {
    /** Above this radius, a sum of magnitudes could overflow. */
    private static final double HUGE = 0x1p900;

    /** Subtracting a threshold this many times the radius would cost digits that matter. */
    private static final double FAR = 64;

    L1Ball {
        Ball.requireRadius(radius);
    }

    @Override
    public void project(double[] x, double[] out) {
        double total = Vectors.norm1(x);
        if (total <= radius || Double.isNaN(total)) {
            Vectors.copy(x, out);
        } else if (x == out) {
            project(x.clone(), out);
        } else if (radius > HUGE) {
            double[] smaller = new double[x.length];
            Vectors.scale(1 / HUGE, x, smaller);
            new L1Ball(radius / HUGE).project(smaller, out);
            Vectors.scale(HUGE, out, out);
        } else if (total <= FAR * radius) {
            shrinkNear(x, (total - radius) / x.length, out);
        } else {
            shrinkFar(x, out);
        }
    }

    @Override
    public double support(double[] v) {
        return radius * Vectors.normMax(v);
    }

    /** Soft-thresholds x, given a floor under the threshold. */
    private void shrinkNear(double[] x, double floor, double[] out) {
        int kept = 0;
        for (int i = 0; i < x.length; i++) {
            kept = keepIfAbove(floor, Math.abs(x[i]), out, kept);
        }
        double threshold = threshold(out, kept, floor);
        for (int i = 0; i < x.length; i++) {
            // Unlike copySign, this form vectorises.
            out[i] = x[i] - Math.max(-threshold, Math.min(threshold, x[i]));
        }
    }

    /** Measured down from the largest, the magnitudes that survive are exact however huge they are. */
    private void shrinkFar(double[] x, double[] out) {
        double top = Vectors.normMax(x);
        int kept = 0;
        for (int i = 0; i < x.length; i++) {
            kept = keepIfAbove(0, (Math.abs(x[i]) - top) + radius, out, kept);
        }
        double threshold = threshold(out, kept, 0);
        for (int i = 0; i < x.length; i++) {
            double magnitude = Math.max(((Math.abs(x[i]) - top) + radius) - threshold, 0);
            // Adding 0 turns −0 into 0.
            out[i] = Math.copySign(magnitude, x[i]) + 0.0;
        }
    }

    /** Michelot's filter: raise the threshold to fit the first {@code count} magnitudes, drop those under it, and repeat. */
    private double threshold(double[] magnitudes, int count, double floor) {
        double threshold = floor;
        for (int left = count, before = -1; left > 0 && left != before; ) {
            threshold = Math.max(threshold, (sum(magnitudes, left) - radius) / left);
            before = left;
            left = 0;
            for (int i = 0; i < before; i++) {
                left = keepIfAbove(threshold, magnitudes[i], magnitudes, left);
            }
        }
        return threshold;
    }

    /** Returns the new count. Storing every time and counting by a flag leaves no branch to mispredict. */
    private static int keepIfAbove(double threshold, double magnitude, double[] kept, int count) {
        kept[count] = magnitude;
        return count + (int) (Double.doubleToRawLongBits(threshold - magnitude) >>> 63);
    }

    private static double sum(double[] values, int count) {
        double even = 0;
        double odd = 0;
        for (int i = 0; i < count - 1; i += 2) {
            even += values[i];
            odd += values[i + 1];
        }
        return even + odd + (count % 2 == 1 ? values[count - 1] : 0);
    }
}
