package viexplorer.methods;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.problems.FieldFacts;
import viexplorer.solver.Lipschitz;
import viexplorer.solver.VariationalInequality;

/** The L of a text: what the problem says, or else the steepest slope that sampling finds about the start. */
final class Steepness {
    private static final Map<VariationalInequality, Sampled> SAMPLED = Collections.synchronizedMap(new WeakHashMap<>());

    private record Sampled(double[] start, double slope) {}

    private Steepness() {}

    /** Where F is constant every positive number is a Lipschitz constant, and 1 keeps a step such as 1/L finite. */
    static double of(VariationalInequality problem, double[] start) {
        double constant = find(problem, start).constant();
        if (!Double.isFinite(constant)) {
            throw new BadInputException(
                    "There is no L for this problem, since F is undefined or too steep where it was sampled.");
        }
        return constant == 0 ? 1 : constant;
    }

    /** What the results must say of L; empty where it was computed. */
    static Optional<String> noteOn(VariationalInequality problem, double[] start) {
        Lipschitz found = find(problem, start);
        if (found.constant() == 0) {
            return Optional.of("F " + (found.computed() ? "is" : "looks") + " constant, so L was taken as 1.");
        }
        return found.computed()
                ? Optional.empty()
                : Optional.of("L = " + Numbers.brief(found.constant())
                        + " is an estimate from samples of F, and the true constant may be larger.");
    }

    private static Lipschitz find(VariationalInequality problem, double[] start) {
        return problem.lipschitz().orElseGet(() -> {
            Sampled sampled = SAMPLED.get(problem);
            if (sampled == null || !Arrays.equals(sampled.start, start)) {
                sampled = new Sampled(
                        start.clone(),
                        FieldFacts.sampled(problem, List.of(start)).lipschitzConstant());
                SAMPLED.put(problem, sampled);
            }
            return new Lipschitz(sampled.slope, false);
        });
    }
}
