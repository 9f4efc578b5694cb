package viexplorer.solver;

/** The few operations on plain arrays that the methods need. An output may be one of the inputs. */
public final class Vectors {
    // Outside this range the sum of squares has lost digits to underflow, or has overflowed.
    private static final double SMALLEST_SAFE_SQUARE = 1e-280;
    private static final double LARGEST_SAFE_SQUARE = 1e280;

    private Vectors() {}

    /** Keeps four running sums, since one would make each addition wait for the last. */
    public static double dot(double[] a, double[] b) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i < a.length - 3; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    public static double norm(double[] a) {
        double squares = dot(a, a);
        if (squares > SMALLEST_SAFE_SQUARE && squares < LARGEST_SAFE_SQUARE) {
            return Math.sqrt(squares);
        }
        double largest = normMax(a);
        if (largest == 0 || !Double.isFinite(largest)) {
            return largest;
        }
        double sum = 0;
        for (double value : a) {
            sum += (value / largest) * (value / largest);
        }
        return largest * Math.sqrt(sum);
    }

    public static double norm1(double[] a) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i < a.length - 3; i += 4) {
            s0 += Math.abs(a[i]);
            s1 += Math.abs(a[i + 1]);
            s2 += Math.abs(a[i + 2]);
            s3 += Math.abs(a[i + 3]);
        }
        for (; i < a.length; i++) {
            s0 += Math.abs(a[i]);
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** The largest magnitude, or NaN if an entry is NaN. */
    public static double normMax(double[] a) {
        double largest = 0;
        for (double value : a) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    public static double distance(double[] a, double[] b) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i < a.length - 3; i += 4) {
            s0 += square(a[i] - b[i]);
            s1 += square(a[i + 1] - b[i + 1]);
            s2 += square(a[i + 2] - b[i + 2]);
            s3 += square(a[i + 3] - b[i + 3]);
        }
        for (; i < a.length; i++) {
            s0 += square(a[i] - b[i]);
        }
        double squares = (s0 + s1) + (s2 + s3);
        return squares > SMALLEST_SAFE_SQUARE && squares < LARGEST_SAFE_SQUARE
                ? Math.sqrt(squares)
                : norm(difference(a, b));
    }

    public static double[] difference(double[] a, double[] b) {
        return plus(a, -1, b);
    }

    /** A new vector a + factor·b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] out = new double[a.length];
        combine(a, factor, b, out);
        return out;
    }

    /** out = a + factor·b. */
    public static void combine(double[] a, double factor, double[] b, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] + factor * b[i];
        }
    }

    /** out = factor·a. */
    public static void scale(double factor, double[] a, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = factor * a[i];
        }
    }

    public static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, to.length);
    }

    public static boolean isFinite(double[] a) {
        return Double.isFinite(dot(a, a)) || Double.isFinite(normMax(a));
    }

    private static double square(double value) {
        return value * value;
    }
}
