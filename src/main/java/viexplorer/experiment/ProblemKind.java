package viexplorer.experiment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import viexplorer.io.ArrayReference;
import viexplorer.problems.Problem;
import viexplorer.solver.Parameter;
import viexplorer.solver.Result;

/**
 * A kind of problem: its options, how it is built, and how its runs are judged and shown. Kinds are found by
 * {@link java.util.ServiceLoader}. What is known of F is said by the {@link Problem} itself, and is unknown until it does.
 *
 * @param <P> the problems that it builds
 */
public interface ProblemKind<P extends Problem> {
    String id();

    Class<P> type();

    /** Such as "a problem in the plane", to end a sentence with. */
    String inWords(Setup setup);

    /** The options that not every kind takes: its own, and those that it shares with some others. */
    List<Option<?>> options();

    /** The options of which any one makes a setup of this kind. */
    List<Option<?>> marks();

    /** A small setup of this kind, which its screen starts from and the contract tests run. */
    Setup example();

    /** A new builder, which may keep the costly parts of one problem for the next. One thread uses it at a time. */
    Function<Setup, P> builder();

    /** The ids of the figures that show its answers, the main one first. The charts of a run need not be named. */
    List<String> figures(Setup setup);

    /** Whether one of its {@link #options} plays a part in this setup. */
    default boolean takes(Option<?> option, Setup setup) {
        return options().contains(option);
    }

    /** A default, as text, that suits this problem better than the option's own: the stopping rule or α, say. */
    default Optional<String> usual(Option<?> option, Setup setup) {
        return Optional.empty();
    }

    /** The problem's own numbers, such as its size, whose values {@link ProblemOptions#PARAMS} holds. This is quick. */
    default List<Parameter> parameters(Setup setup) {
        return List.of();
    }

    /** Whether the error is measured against a true signal, which need not solve the problem. */
    default boolean hasTruth(Setup setup) {
        return false;
    }

    /** Refuses, without building anything, a problem that cannot be made. */
    default void check(Setup setup) {}

    /** Those of its options that name data files. A saved setup keeps their relative paths and checksums. */
    default List<Option<ArrayReference>> files() {
        return List.of();
    }

    /** Whether this value of one of its {@link #files} names something built in, and not a file. */
    default boolean isBuiltIn(Option<ArrayReference> option, String value) {
        return false;
    }

    /** What a history keeps of each iterate, beside the error and what the method itself tells. */
    default List<Quantity> recorded(P problem) {
        return List.of(Quantity.RESIDUAL);
    }

    /** Which of the gap and the objective would cost a good part of a step, and so is worked out only when it is read. */
    default List<Quantity> deferred() {
        return List.of(Quantity.GAP);
    }

    /** What the convergence chart can show, beside what the method itself tells. The usual one is first. */
    default List<Scalar> charted(Setup setup) {
        return List.of(Quantity.RESIDUAL, Quantity.ERROR);
    }

    /** The columns of the results table that judge an answer. */
    default List<ResultColumn> columns(Setup setup) {
        return List.of(ResultColumn.RESIDUAL, ResultColumn.ERROR);
    }

    /** Numbers of its own that it reports of a point, such as a price. */
    default List<Reading> readings(P problem) {
        return List.of();
    }

    /** What a run's status leaves unsaid of its answer, in a sentence; or empty. The picture waits for this. */
    default String remarkOn(P problem, Result result) {
        return "";
    }

    /** More that {@code solve --json} prints of an answer, by name: numbers, their arrays, booleans or lists of names. */
    default Map<String, Object> details(P problem, double[] answer) {
        return Map.of();
    }

    /** Whether the runs of the old problem may stay on the screen until those of the next replace them. */
    default boolean canStandIn(P old, P next) {
        return !old.isLarge();
    }

    default Screen screen() {
        return Screen.PROBLEMS;
    }
}
