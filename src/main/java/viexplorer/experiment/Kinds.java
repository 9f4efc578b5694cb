package viexplorer.experiment;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import viexplorer.problems.Problem;
import viexplorer.solver.Result;

/** The kinds of problem, and the questions to one that start from a problem in hand. */
public final class Kinds {
    private static final List<ProblemKind<?>> ALL = ServiceLoader.load(ProblemKind.class).stream()
            .<ProblemKind<?>>map(ServiceLoader.Provider::get)
            .toList();

    private static final Set<Option<?>> OPTIONS =
            ALL.stream().flatMap(kind -> kind.options().stream()).collect(Collectors.toCollection(LinkedHashSet::new));

    private Kinds() {}

    public static List<ProblemKind<?>> all() {
        return ALL;
    }

    public static List<Reading> readings(Problem problem) {
        return ask(problem).map(Asked::readings).orElse(List.of());
    }

    public static Map<String, Object> details(Problem problem, double[] answer) {
        return ask(problem).map(asked -> asked.details(answer)).orElse(Map.of());
    }

    static List<Quantity> recorded(Problem problem) {
        return ask(problem).map(Asked::recorded).orElse(List.of(Quantity.RESIDUAL));
    }

    static List<Quantity> deferred(Problem problem) {
        return ask(problem).map(asked -> asked.kind.deferred()).orElse(List.of());
    }

    static String remarkOn(Problem problem, Result result) {
        return ask(problem).map(asked -> asked.remarkOn(result)).orElse("");
    }

    static boolean canStandIn(Problem old, Problem next) {
        return ask(old).filter(asked -> asked.canStandInFor(next)).isPresent();
    }

    /** The options that only some kinds take. */
    static Set<Option<?>> options() {
        return OPTIONS;
    }

    /** The kind of a setup that has this mark. */
    static ProblemKind<?> markedBy(Option<?> mark) {
        return ALL.stream()
                .filter(kind -> kind.marks().contains(mark))
                .findFirst()
                .orElseThrow();
    }

    /** Empty for a problem that a program made itself. */
    private static Optional<Asked<?>> ask(Problem problem) {
        return ALL.stream()
                .filter(kind -> kind.type().isInstance(problem))
                .findFirst()
                .map(kind -> Asked.of(kind, problem));
    }

    /** A problem with its kind, which knows its type. */
    private record Asked<P extends Problem>(ProblemKind<P> kind, P problem) {
        static <P extends Problem> Asked<P> of(ProblemKind<P> kind, Problem problem) {
            return new Asked<>(kind, kind.type().cast(problem));
        }

        List<Reading> readings() {
            return kind.readings(problem);
        }

        Map<String, Object> details(double[] answer) {
            return kind.details(problem, answer);
        }

        List<Quantity> recorded() {
            return kind.recorded(problem);
        }

        String remarkOn(Result result) {
            return kind.remarkOn(problem, result);
        }

        boolean canStandInFor(Problem next) {
            return kind.type().isInstance(next)
                    && kind.canStandIn(problem, kind.type().cast(next));
        }
    }
}
