package viexplorer.experiment;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import viexplorer.base.BadInputException;
import viexplorer.problems.Problem;

/** The problems that a setup's curves need, by their options, and why the others could not be built. */
final class BuiltProblems {
    private final Map<Setup, Problem> problems = new HashMap<>();
    private final Map<Setup, BadInputException> refusals = new HashMap<>();

    void put(Setup part, Problem problem) {
        problems.put(part, problem);
    }

    void putRefusal(Setup part, BadInputException refusal) {
        refusals.put(part, refusal);
    }

    /** Refusals are forgotten too, since a missing file may be there by now. */
    void keepOnly(Set<Setup> parts) {
        problems.keySet().retainAll(parts);
        refusals.clear();
    }

    boolean has(Setup part) {
        return problems.containsKey(part);
    }

    boolean holds(Problem problem) {
        return problems.containsValue(problem);
    }

    /** The problem, or the refusal thrown again. */
    Problem get(Setup part) {
        Problem problem = problems.get(part);
        if (problem == null) {
            throw Objects.requireNonNull(refusals.get(part));
        }
        return problem;
    }
}
