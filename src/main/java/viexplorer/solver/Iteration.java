package viexplorer.solver;

/** An algorithm at work, as an endless sequence of iterates. {@link Solver} decides when to stop. One thread owns it. */
public interface Iteration extends Iterate {
    /**
     * Goes from xᵏ to xᵏ⁺¹. A step that a run has already taken cannot fail.
     *
     * @throws Breakdown if the step cannot be taken; k and x are then still those before it
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    void advance();

    @Override
    default double beta() {
        return Double.NaN;
    }

    @Override
    default double rho() {
        return Double.NaN;
    }

    @Override
    default double alpha() {
        return Double.NaN;
    }

    @Override
    default Step lastStep() {
        throw new UnsupportedOperationException("Only the built-in methods take their steps in these parts.");
    }
}
