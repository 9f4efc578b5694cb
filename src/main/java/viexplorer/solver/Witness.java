package viexplorer.solver;

/**
 * Proves that a trial β fails, without evaluating F. It holds the problem's vector g with
 * ‖F(w) − F(p)‖ ≥ |⟨g, w − p⟩|, so a trial fails if β times the part of g along the move w − p exceeds ν.
 */
final class Witness {
    /** Keeps rounding from rejecting what the true test would pass. */
    private static final double MARGIN = 1.001;

    private final VariationalInequality problem;
    private final double limit;
    private final double[] g;
    private boolean present;
    private double length;

    // The last trial seen: its β, and the parts of g along its move and across it.
    private double seenBeta;
    private double along;
    private double across;

    Witness(VariationalInequality problem, double nu, int dimension) {
        this.problem = problem;
        limit = MARGIN * nu;
        g = new double[dimension];
    }

    void forget() {
        present = false;
        seenBeta = 0;
    }

    /** Asks the problem for a g that suits this change in F. */
    void renew(double[] change) {
        forget();
        present = problem.slopeWitness(change, g);
        length = present ? Vectors.norm(g) : 0;
    }

    /** Whether the trial that made this move is sure to fail. */
    boolean rejects(double beta, double[] move, double moveLength) {
        if (!present) {
            return false;
        }
        seenBeta = beta;
        along = Math.abs(Vectors.dot(g, move)) / moveLength;
        across = Math.sqrt(Math.max(0, (length - along) * (length + along)));
        return beta * along > limit;
    }

    /**
     * Whether a shorter trial than the last one seen is sure to fail, before even projecting. Only for c = 0.
     * With τ the ratio of the two steps and u the earlier move, the projection's inequality puts the new move in the
     * ball whose diameter runs from τu to u, so it has turned from u by an angle whose sine is at most (1 − τ)/(1 + τ).
     */
    boolean foreseesFailure(double beta) {
        if (beta >= seenBeta) {
            return false;
        }
        double tau = beta / seenBeta;
        double leastAlong = (2 * Math.sqrt(tau) * along - (1 - tau) * across) / (1 + tau);
        return beta * leastAlong > limit;
    }
}
