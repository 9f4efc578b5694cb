package viexplorer.problems;

import java.util.List;
import viexplorer.solver.VariationalInequality;

/** A variational inequality with a start, and the figures by which a user judges a point. Threads may share one. */
public sealed interface Problem permits Recovery, PlaneProblem {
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
}
