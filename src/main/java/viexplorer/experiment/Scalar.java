package viexplorer.experiment;

import viexplorer.problems.Problem;

/** A number that each iterate has, and that a chart can show: a {@link Quantity}, or a problem's own {@link Reading}. */
public interface Scalar {
    String id();

    String label();

    default String labelIn(Setup setup) {
        return label();
    }

    /** The label for an axis, which may say how far the numbers can be trusted. This can be slow. */
    default String labelIn(Setup setup, Problem problem) {
        return labelIn(setup);
    }

    default boolean isLogarithmic() {
        return false;
    }

    /** Names the recorded reading with this id. */
    record Reported(String id, String label) implements Scalar {}
}
