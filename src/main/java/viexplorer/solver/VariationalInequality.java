package viexplorer.solver;

import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The problem: find x* in C with ⟨F(x*), x − x*⟩ ≥ 0 for all x in C. Threads may share one. */
public interface VariationalInequality {
    /** Returns C. */
    ConvexSet set();

    /**
     * Finds F(x). The same x must always give the same value.
     *
     * @param x only to be read; it can lie outside C
     * @param out as long as x, with anything in it; every entry must be written, with NaN where F is undefined. The solver
     *     never passes x itself here.
     */
    void evaluate(double[] x, double[] out);

    /** Returns F(x), as a new array. */
    default double[] evaluate(double[] x) {
        double[] out = new double[x.length];
        evaluate(x, out);
        return out;
    }

    /** Whether F is the gradient of some function, which FISTA needs. */
    default boolean isGradient() {
        return false;
    }

    /** Returns whether {@link #objective} is given, which a method with a line search on f needs. */
    default boolean hasObjective() {
        return false;
    }

    /** Returns f(x), for an f whose gradient is F; NaN where none is given. */
    default double objective(double[] x) {
        return Double.NaN;
    }

    /** Returns F's L, where the problem knows it. A typed method otherwise samples F. This can be slow the first time. */
    default Optional<Lipschitz> lipschitz() {
        return Optional.empty();
    }

    /**
     * An optional shortcut that lets the search for β reject trials without evaluating F. Given a recent change in F,
     * writes a vector g with ‖F(a) − F(b)‖ ≥ |⟨g, a − b⟩| for all a and b, and returns true.
     */
    default boolean slopeWitness(double[] change, double[] out) {
        return false;
    }

    /** Whether {@link #evaluateAll} finds two values of F for much less than twice the price of one. */
    default boolean gainsFromBatches() {
        return false;
    }

    /** Writes F of each point into the array at the same place, exactly as {@link #evaluate} would. */
    default void evaluateAll(double[][] points, double[][] values) {
        for (int i = 0; i < points.length; i++) {
            evaluate(points[i], values[i]);
        }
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

    /**
     * Confirms a stop that the rule has proposed. Override this where the problem has a sharper or cheaper test.
     *
     * @return what is still in doubt, as a clause that can follow a colon; empty if the point is a solution
     */
    default Optional<String> doubt(ProposedStop stop) {
        return stop.doubtByNewton();
    }

    /**
     * The problem with a given F and C.
     *
     * @param field returns F(x), as long as x, and leaves x as it is. Otherwise evaluating throws a {@link
     *     BadInputException} that says so.
     * @throws NullPointerException if F or the set is null
     */
    static VariationalInequality of(UnaryOperator<double[]> field, ConvexSet set) {
        Objects.requireNonNull(field, "F is null.");
        Objects.requireNonNull(set, "The set is null.");
        return new VariationalInequality() {
            @Override
            public ConvexSet set() {
                return set;
            }

            @Override
            public void evaluate(double[] x, double[] out) {
                Vectors.copy(Contracts.valueOf(field, x), out);
            }
        };
    }
}
