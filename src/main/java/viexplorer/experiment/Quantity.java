package viexplorer.experiment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import viexplorer.problems.Problem;
import viexplorer.problems.Recovery;
import viexplorer.solver.Choice;

/** A scalar that a history keeps for each iterate. */
public enum Quantity implements Choice, Scalar {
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

    /**
     * The quantities that a setup's convergence chart can show.
     *
     * @deprecated use {@link Setup#charted}, which also has the problem's own readings
     */
    @Deprecated
    public static List<Quantity> charted(Setup setup) {
        return setup.charted().stream()
                .filter(Quantity.class::isInstance)
                .map(Quantity.class::cast)
                .toList();
    }

    static Optional<Quantity> named(String id) {
        return Stream.of(values())
                .filter(quantity -> quantity.id().equalsIgnoreCase(id.strip()))
                .findFirst();
    }

    @Override
    public String id() {
        return Choice.super.id();
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String labelIn(Setup setup) {
        return this == ERROR && !setup.hasTruth() ? "distance to the solution" : label;
    }

    /** Also says where x* is an estimate or one of many, so this can be slow. */
    @Override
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

    @Override
    public boolean isLogarithmic() {
        return this != RHO && this != ALPHA && this != PHI;
    }
}
