package viexplorer.experiment;

import java.util.ArrayList;
import java.util.List;
import viexplorer.problems.Problem;
import viexplorer.problems.Recovery;
import viexplorer.solver.Choice;

/** A scalar that a history keeps for each iterate. */
public enum Quantity implements Choice {
    OBJECTIVE("objective"),
    ERROR("absolute error"),
    RESIDUAL("residual"),
    GAP("absolute gap"),
    STEP("step length"),
    BETA("step β"),
    RHO("length ρ"),
    ALPHA("inertia α in use"),
    PHI("second objective φ"),
    ITERATION("iteration k"),
    EVALUATIONS("evaluations of F"),
    SECONDS("time (s)"),
    X("x"),
    Y("y"),
    EXCESS("|f − f*|"),
    DISTANCE("distance to x*");

    private final String label;

    Quantity(String label) {
        this.label = label;
    }

    /** What a setup's convergence chart can show. */
    public static List<Quantity> charted(Setup setup) {
        List<Quantity> charted = new ArrayList<>(
                setup.isPlane()
                        ? List.of(RESIDUAL, ERROR, STEP, BETA, RHO, ALPHA)
                        : List.of(OBJECTIVE, EXCESS, ERROR, DISTANCE, GAP, STEP, BETA, RHO, ALPHA));
        if (!setup.isPlane() && !setup.hasTruth()) {
            charted.remove(ERROR);
        }
        if (setup.get(PerturbationOptions.KIND) == PerturbationOptions.Kind.STEER) {
            charted.add(PHI);
        }
        return charted;
    }

    @Override
    public String label() {
        return label;
    }

    public String labelIn(Setup setup) {
        return this == ERROR && setup.isPlane() ? "distance to the solution" : label;
    }

    /** Also says where x* is an estimate or one of many, so this can be slow. */
    public String labelIn(Setup setup, Problem problem) {
        if (!needsOptimum() || !(problem instanceof Recovery recovery)) {
            return labelIn(setup);
        }
        Recovery.Optimum optimum = recovery.optimum();
        if (!optimum.exact()) {
            return label + " (estimated)";
        }
        return this == DISTANCE && optimum.oneOfMany() ? "distance to one x* of many" : label;
    }

    boolean needsOptimum() {
        return this == EXCESS || this == DISTANCE;
    }

    public boolean isLogarithmic() {
        return this != RHO && this != ALPHA && this != PHI;
    }
}
