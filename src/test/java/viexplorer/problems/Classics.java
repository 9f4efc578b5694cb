package viexplorer.problems;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import viexplorer.solver.ConvexSet;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** Well-known problems in n dimensions, each with its usual start. */
public record Classics(VariationalInequality problem, double[] start) {
    public static Classics named(String name) {
        ConvexSet orthant = ConvexSet.nonNegative();
        return switch (name) {
            case "cournot" -> of(Classics::cournot, orthant, vector(5, i -> 10));
            case "kojima-shindo" -> of(Classics::kojimaShindo, orthant, vector(4, i -> 1));
            case "sun" -> of(Classics::sun, orthant, new double[1000]);
            case "large sun" -> of(Classics::sun, orthant, new double[100_000]);
            case "fathi" -> of(Classics::fathi, orthant, new double[100]);
            case "bump" -> of(Classics::bump, cube(3, 5), new double[] {-5, 5, -5});
            case "volterra" ->
                of(
                        Classics::volterra,
                        ConvexSet.ball(new double[100], 2),
                        vector(100, i -> (Math.pow((i + 0.5) / 100, 2) + 1) / 10));
            case "antidiagonal" ->
                of(
                        x -> vector(1000, i -> (i < 500 ? -1 : 1) * x[999 - i]),
                        ConvexSet.wholeSpace(),
                        vector(1000, i -> 1));
            case "obstacle" -> obstacle();
            case "rocket" ->
                of(
                        u -> {
                            double speed = Arrays.stream(u).sum() / 50;
                            return vector(100, i -> (i + 0.5) / 50 - 2 + 2 * speed);
                        },
                        cube(100, 1),
                        new double[100]);
            case "oscillator" ->
                of(u -> vector(96, i -> -Math.cos((i + 0.5) * Math.PI / 32)), cube(96, 1), new double[96]);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Classics of(UnaryOperator<double[]> field, ConvexSet set, double[] start) {
        return new Classics(VariationalInequality.of(field, set), start);
    }

    private static double[] cournot(double[] q) {
        double total = Arrays.stream(q).sum();
        double price = Math.pow(5000 / total, 1 / 1.1);
        return vector(
                5, i -> 10 - 2 * i + Math.pow(q[i] / 5, 1 / (1.2 - 0.1 * i)) - price + q[i] * price / (1.1 * total));
    }

    private static double[] kojimaShindo(double[] x) {
        double a = x[0];
        double b = x[1];
        return new double[] {
            3 * a * a + 2 * a * b + 2 * b * b + x[2] + 3 * x[3] - 6,
            2 * a * a + a + b * b + 10 * x[2] + 2 * x[3] - 2,
            3 * a * a + a * b + 2 * b * b + 2 * x[2] + 9 * x[3] - 9,
            a * a + 3 * b * b + 2 * x[2] + 3 * x[3] - 3
        };
    }

    private static double[] sun(double[] x) {
        return vector(x.length, i -> {
            double left = at(x, i - 1);
            double right = at(x, i + 1);
            return left * left + x[i] * (x[i] + left + right + 4) + left - 2 * right - 1;
        });
    }

    private static double[] fathi(double[] x) {
        double[] before = runningSums(x);
        double[] ux = vector(x.length, i -> 2 * (before[x.length - 1] - before[i]) + x[i]);
        double[] sums = runningSums(ux);
        return vector(x.length, i -> 2 * sums[i] - ux[i] - 1);
    }

    private static double[] bump(double[] x) {
        double weight = Math.exp(-Vectors.dot(x, x)) + 0.2;
        return new double[] {weight * (x[0] - x[2]), weight * 1.5 * x[1], weight * (2 * x[2] - x[0])};
    }

    private static double[] volterra(double[] x) {
        double[] sums = runningSums(x);
        double divisor = x.length * (1 + Vectors.dot(x, x));
        return vector(x.length, i -> sums[i] / divisor);
    }

    private static Classics obstacle() {
        double[] hill = vector(63, i -> 0.5 - 2 * Math.pow((i + 1) / 32.0 - 1, 2));
        return of(
                u -> vector(63, i -> 1024 * (2 * u[i] - at(u, i - 1) - at(u, i + 1))),
                ConvexSet.box(hill, vector(63, i -> Double.POSITIVE_INFINITY)),
                vector(63, i -> Math.max(hill[i], 0)));
    }

    private static ConvexSet cube(int n, double side) {
        return ConvexSet.box(vector(n, i -> -side), vector(n, i -> side));
    }

    private static double[] runningSums(double[] x) {
        double[] sums = x.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return sums;
    }

    private static double at(double[] x, int i) {
        return i < 0 || i >= x.length ? 0 : x[i];
    }

    private static double[] vector(int n, IntToDoubleFunction entry) {
        double[] values = new double[n];
        Arrays.setAll(values, entry);
        return values;
    }
}
