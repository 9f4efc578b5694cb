package viexplorer.problems;

import java.util.function.IntFunction;
import viexplorer.solver.Vectors;

/** The loops of the dense products. Each adds its terms strictly in order, so grouping them changes no bit. */
final class Kernels {
    private Kernels() {}

    /** out += Σ weights[j]·vector(j), asking only for the vectors whose weight is not zero. */
    static void addCombination(double[] weights, IntFunction<double[]> vector, double[] out) {
        int a = nextNonZero(weights, -1);
        while (true) {
            int b = nextNonZero(weights, a);
            int c = nextNonZero(weights, b);
            int d = nextNonZero(weights, c);
            if (d >= weights.length) {
                break;
            }
            addFour(
                    weights[a],
                    vector.apply(a),
                    weights[b],
                    vector.apply(b),
                    weights[c],
                    vector.apply(c),
                    weights[d],
                    vector.apply(d),
                    out);
            a = nextNonZero(weights, d);
        }
        for (; a < weights.length; a = nextNonZero(weights, a)) {
            Vectors.combine(out, weights[a], vector.apply(a), out);
        }
    }

    /** outs[t] += Σ weights[t][i]·vectors[i]. Four vectors serve every t while they are in the nearest cache. */
    static void addCombinations(double[][] weights, double[][] vectors, double[][] outs) {
        int i = 0;
        for (; i < vectors.length - 3; i += 4) {
            for (int t = 0; t < outs.length; t++) {
                double[] w = weights[t];
                addFour(
                        w[i],
                        vectors[i],
                        w[i + 1],
                        vectors[i + 1],
                        w[i + 2],
                        vectors[i + 2],
                        w[i + 3],
                        vectors[i + 3],
                        outs[t]);
            }
        }
        for (; i < vectors.length; i++) {
            for (int t = 0; t < outs.length; t++) {
                Vectors.combine(outs[t], weights[t][i], vectors[i], outs[t]);
            }
        }
    }

    /** out[j] = ⟨vectors[j], r⟩. The JIT may not reorder a sum, so four of them run side by side instead. */
    static void dots(double[][] vectors, double[] r, double[] out) {
        int last = vectors.length - 1;
        for (int first = 0; first <= last; first += 4) {
            // A short last group repeats the last vector.
            int second = Math.min(first + 1, last);
            int third = Math.min(first + 2, last);
            int fourth = Math.min(first + 3, last);
            double[] p = vectors[first];
            double[] q = vectors[second];
            double[] u = vectors[third];
            double[] v = vectors[fourth];
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            for (int i = 0; i < r.length; i++) {
                a += r[i] * p[i];
                b += r[i] * q[i];
                c += r[i] * u[i];
                d += r[i] * v[i];
            }
            out[first] = a;
            out[second] = b;
            out[third] = c;
            out[fourth] = d;
        }
    }

    private static int nextNonZero(double[] weights, int after) {
        int j = after + 1;
        while (j < weights.length && weights[j] == 0) {
            j++;
        }
        return j;
    }

    /** Java 17 vectorises this only while every array is indexed by plain i, and gives up at six vectors. */
    private static void addFour(
            double a, double[] p, double b, double[] q, double c, double[] u, double d, double[] v, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = out[i] + a * p[i] + b * q[i] + c * u[i] + d * v[i];
        }
    }
}
