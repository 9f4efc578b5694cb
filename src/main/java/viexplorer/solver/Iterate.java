package viexplorer.solver;

/** A run as it stands at xᵏ. It is a live view: an observer copies what it wants to keep. */
public interface Iterate {
    int k();

    /** The solver's own array for xᵏ: read it at once, and do not change it. */
    double[] x();

    /** How many values of F the method has asked for, rejected trials included. */
    long evaluations();

    /** How many projections the method has asked for, rejected trials included; −1 where it does not count them. */
    default long projections() {
        return -1;
    }

    /** ‖xᵏ − xᵏ⁻¹‖. This and the next three describe the step that led here, and are NaN at k = 0. */
    double stepLength();

    double beta();

    double rho();

    double alpha();

    /** A copy of the parts of the step that led here. Only for k > 0, and only for a {@link Method}. */
    Step lastStep();

    Checkpoint checkpoint();
}
