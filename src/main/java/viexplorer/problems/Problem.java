package viexplorer.problems;

import java.util.List;
import java.util.Optional;
import viexplorer.solver.VariationalInequality;

/** A variational inequality with a start, and the figures by which a user judges a point. Threads may share one. */
public interface Problem {
    VariationalInequality inequality();

    double[] start();

    /** The function that the problem minimises; NaN where there is none. */
    double objective(double[] x);

    /** The distance to the true signal, or in the plane to the nearest solution; NaN where that is unknown. */
    double error(double[] x);

    /** Whether two such problems should not be kept in memory side by side for long. */
    boolean isLarge();

    /** What was left out or assumed in reading the user's files. */
    default List<String> notes() {
        return List.of();
    }

    /** A sentence on what may have kept a run from converging; empty where nothing stands out. */
    String advice();

    /** What is known of F; by default nothing, and then no theorem is claimed. This can be slow the first time. */
    default FieldFacts facts() {
        return FieldFacts.UNKNOWN;
    }

    /** The known solution of the VI that is nearest to x. This can be slow the first time. */
    default Optional<double[]> nearestSolution(double[] x) {
        return Optional.empty();
    }

    /** Whether a solution is known to exist. A problem that knows so without finding one overrides this. */
    default boolean hasSolution() {
        return nearestSolution(start()).isPresent();
    }
}
