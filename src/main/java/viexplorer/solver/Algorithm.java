package viexplorer.solver;

import java.util.List;
import java.util.Optional;

/**
 * A method for variational inequalities. {@link Method} holds the built-in ones; implement this to add your own. Equal
 * algorithms must give equal runs.
 */
public interface Algorithm {
    /** The name on the command line and in saved files. */
    String id();

    /** The name on the screen. */
    String label();

    /** What it does and where it is from, in a sentence or two. */
    default String description() {
        return "";
    }

    /**
     * The numbers that tune it: shared ones such as {@link Settings#GAMMA}, and its own. An own parameter whose default
     * depends on the problem has NaN for it.
     */
    List<Parameter> parameters();

    /** The same parameters, in the same order, with the defaults and slider ranges that they have on a problem. */
    default List<Parameter> parametersOn(VariationalInequality problem, double[] start) {
        return parameters();
    }

    /** Whether the step rule chooses its β, so that the rule and the fixed β change its runs. */
    default boolean usesStepRule() {
        return false;
    }

    /** Whether the {@link Cap} on inertia changes its runs. */
    default boolean usesCap() {
        return false;
    }

    /** Its default for a parameter, which for a shared one may differ from that of other algorithms. */
    default double standard(Parameter parameter) {
        return parameter.standard();
    }

    /**
     * Checks, before a run, what depends on the settings and on the problem's dimension.
     *
     * @throws viexplorer.base.BadInputException if it cannot run with them
     */
    default void check(Settings settings, int dimension) {}

    /** A sentence that belongs beside the results of such a run, such as that L is an estimate. This can be slow. */
    default Optional<String> noteOn(VariationalInequality problem, Settings settings, double[] start) {
        return Optional.empty();
    }

    /** A sentence on why it cannot solve this problem, or empty if it can. */
    default Optional<String> objectionTo(VariationalInequality problem) {
        return Optional.empty();
    }

    /**
     * Starts a run, or takes one up again.
     *
     * @param from {@link Checkpoint#start}, or a checkpoint of an earlier run with the same problem and settings
     * @return an iteration that goes on exactly as that run did
     */
    Iteration iterate(VariationalInequality problem, Settings settings, Checkpoint from);
}
