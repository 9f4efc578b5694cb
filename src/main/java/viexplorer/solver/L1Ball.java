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
        for (int i = 0; i < x.length; i++) {
            out[i] = Math.abs(x[i]);
        }
        double threshold = threshold(out, floor);
        for (int i = 0; i < x.length; i++) {
            // Unlike copySign, this form vectorises.
            out[i] = x[i] - Math.max(-threshold, Math.min(threshold, x[i]));
        }
    }

    /** Measured down from the largest, the magnitudes that survive are exact however huge they are. */
    private void shrinkFar(double[] x, double[] out) {
        double top = Vectors.normMax(x);
        for (int i = 0; i < x.length; i++) {
            out[i] = (Math.abs(x[i]) - top) + radius;
        }
        double threshold = threshold(out, 0);
        for (int i = 0; i < x.length; i++) {
            double magnitude = Math.max(((Math.abs(x[i]) - top) + radius) - threshold, 0);
            // Adding 0 turns −0 into 0.
            out[i] = Math.copySign(magnitude, x[i]) + 0.0;
        }
    }

    /** Michelot's filter: drop the magnitudes under the threshold, raise it to fit the rest, and repeat. */
    private double threshold(double[] magnitudes, double floor) {
        double threshold = floor;
        int count = magnitudes.length;
        for (boolean first = true; ; first = false) {
            int kept = 0;
            for (int i = 0; i < count; i++) {
                // Storing every time and counting by a flag leaves no branch to mispredict.
                double magnitude = magnitudes[i];
                magnitudes[kept] = magnitude;
                kept += (int) (Double.doubleToRawLongBits(threshold - magnitude) >>> 63);
            }
            if (kept == 0 || (kept == count && !first)) {
                return threshold;
            }
            count = kept;
            threshold = Math.max(threshold, (sum(magnitudes, count) - radius) / count);
        }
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
