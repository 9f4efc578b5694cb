package viexplorer.solver;

import java.util.function.UnaryOperator;

/** The problem: find x* in C with ⟨F(x*), x − x*⟩ ≥ 0 for all x in C. Threads may share one. */
public interface VariationalInequality {
    ConvexSet set();

    /** Writes F(x) into {@code out}, which must be another array. */
    void evaluate(double[] x, double[] out);

    default double[] evaluate(double[] x) {
        double[] out = new double[x.length];
        evaluate(x, out);
        return out;
    }

    /** Whether F is the gradient of some function, which FISTA needs. */
    default boolean isGradient() {
        return false;
    }

    /**
     * An optional shortcut that lets the search for β reject trials without evaluating F. Given a recent change in F,
     * writes a vector g with ‖F(a) − F(b)‖ ≥ |⟨g, a − b⟩| for all a and b, and returns true.
     */
    default boolean slopeWitness(double[] change, double[] out) {
        return false;
    }

    /** What the gap stopping rule's tolerance is relative to. */
    default double gapScale() {
        return 1;
    }

    /** ‖x − P(x − βF(x))‖, which is 0 at the solutions and nowhere else. */
    default double residual(double[] x, double beta) {
        return Vectors.distance(x, set().project(Vectors.plus(x, -beta, evaluate(x))));
    }

    /** The largest ⟨F(z), z − x⟩ over x in C, for z in C; NaN where C is unbounded. */
    default double gap(double[] z) {
        double[] descent = evaluate(z);
        Vectors.scale(-1, descent, descent);
        return Math.max(0, set().support(descent) - Vectors.dot(descent, z));
    }

    static VariationalInequality of(UnaryOperator<double[]> field, ConvexSet set) {
        return new VariationalInequality() {
            @Override
            public ConvexSet set() {
                return set;
            }

            @Override
            public void evaluate(double[] x, double[] out) {
                Vectors.copy(field.apply(x), out);
            }
        };
    }
}
