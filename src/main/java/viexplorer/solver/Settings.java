package viexplorer.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import viexplorer.solver.Parameter.Allowed;
import viexplorer.solver.Parameter.Travel;

/** A method and all that tunes it. Immutable: each {@code with} returns a changed copy. */
public final class Settings {
    public static final Parameter GAMMA = new Parameter(
            "gamma",
            "relaxation",
            "γ",
            1,
            Allowed.between(0, 2),
            new Travel(0.01, 1.99, 0.01),
            "How far the correction goes: at 1 it reaches the half-space that holds every solution, and near 2 it overshoots.");
    public static final Parameter NU = new Parameter(
            "nu",
            "step test",
            "ν",
            0.7,
            Allowed.between(0, 1),
            new Travel(0.01, 0.99, 0.01),
            "How much F may change over the prediction. A larger ν lets a longer step β pass.");
    public static final Parameter ALPHA = inertia(
            "alpha",
            "inertia",
            "α",
            0.8,
            "The share of the last move that iPC I, iPC I-2 and iPC II-2 repeat before each step. The default of iPC I is 0.79.");
    public static final Parameter ALPHA1 = inertia(
            "alpha1",
            "prediction inertia",
            "α⁽¹⁾",
            0.4,
            "The share of the last move that iPC I-1 and iPC II-1 add to the prediction. In iPC I-1 it cancels.");
    public static final Parameter ALPHA2 = inertia(
            "alpha2",
            "correction inertia",
            "α⁽²⁾",
            0.4,
            "The share of the last move that iPC I-1 and iPC II-1 add to the correction.");
    public static final Parameter ZETA = new Parameter(
            "zeta",
            "cap on inertia",
            "ζ",
            1,
            Allowed.from(0, Double.POSITIVE_INFINITY),
            Travel.logarithmic(0.01, 1e6),
            "Limits the inertial push to ζ/k²: auto (10⁶ times the first move), paper (ζ = α), off, or a number.");
    /** Read only under {@link StepRule#FIXED}. Setting it does not choose that rule: under any other it is ignored. */
    public static final Parameter BETA = new Parameter(
            "beta",
            "fixed step",
            "β",
            0.1,
            Allowed.positive(),
            Travel.logarithmic(1e-4, 10),
            "The step along −F under the fixed rule. It is not checked, so a large one can make a method fail.");

    public static final Parameter TOLERANCE = new Parameter(
            "tol",
            "tolerance",
            "ε",
            StopRule.STEP.defaultTolerance(),
            Allowed.from(0, Double.POSITIVE_INFINITY),
            Travel.logarithmic(1e-12, 1e-2),
            "The stopping rule's threshold: absolute for step and residual (default 1e-6), relative for gap (default 1e-8).");
    public static final Parameter MAX_ITERATIONS = new Parameter(
            "max-iter",
            "iteration limit",
            "",
            20_000,
            Allowed.whole(0, 1e8),
            Travel.logarithmic(10, 1e6),
            "A run that has not converged by now ends with the status iteration-limit. By default 20000, 5000 in the plane and 100000 for a matrix or table of your own.");

    public static final Parameter ITERATIONS = new Parameter(
            "iterations",
            "iteration budget",
            "",
            Double.NaN,
            Allowed.whole(0, 1e8),
            Travel.logarithmic(10, 1e5),
            "Run exactly this many iterations, with no stopping rule. The status is then done.");

    /** The numbers that {@link #with(Parameter, double)} takes, beside the algorithm's own. */
    public static final List<Parameter> PARAMETERS =
            List.of(GAMMA, NU, ALPHA, ALPHA1, ALPHA2, BETA, TOLERANCE, MAX_ITERATIONS, ITERATIONS);

    private final Algorithm algorithm;
    private final Map<Parameter, Double> numbers;
    private final Cap cap;
    private final StepRule stepRule;
    private final StopRule stopRule;
    private final Perturbation perturbation;
    private final boolean keepsInside;

    private Settings(
            Algorithm algorithm,
            Map<Parameter, Double> numbers,
            Cap cap,
            StepRule stepRule,
            StopRule stopRule,
            Perturbation perturbation,
            boolean keepsInside) {
        this.algorithm = algorithm;
        this.numbers = numbers;
        this.cap = cap;
        this.stepRule = stepRule;
        this.stopRule = stopRule;
        this.perturbation = perturbation;
        this.keepsInside = keepsInside;
    }

    /** The method with its defaults. */
    public static Settings of(Method method) {
        return of((Algorithm) method);
    }

    /** The algorithm with its defaults. */
    public static Settings of(Algorithm algorithm) {
        return new Settings(algorithm, Map.of(), Cap.AUTO, StepRule.ADAPTIVE, StopRule.STEP, Perturbation.NONE, false);
    }

    /**
     * Returns these settings with one number changed. A number that the run does not {@linkplain #reads read} is kept
     * and ignored: above all {@link #BETA}, unless the step rule is {@link StepRule#FIXED}.
     *
     * @throws BadInputException if the value is outside the parameter's range
     * @throws IllegalArgumentException if the parameter is neither one of {@link #PARAMETERS} nor the algorithm's own
     */
    public Settings with(Parameter parameter, double value) {
        if (!PARAMETERS.contains(parameter) && !algorithm.parameters().contains(parameter)) {
            throw new IllegalArgumentException(
                    parameter.id() + " is not one of Settings.PARAMETERS, nor a parameter of " + algorithm.label());
        }
        Map<Parameter, Double> changed = new HashMap<>(numbers);
        changed.put(parameter, parameter.check(value));
        return new Settings(algorithm, changed, cap, stepRule, stopRule, perturbation, keepsInside);
    }

    /** Returns these settings with another cap on inertia; the default is {@link Cap#AUTO}. */
    public Settings with(Cap newCap) {
        return new Settings(algorithm, numbers, newCap, stepRule, stopRule, perturbation, keepsInside);
    }

    /** Returns these settings with another way to choose β; the default is {@link StepRule#ADAPTIVE}. */
    public Settings with(StepRule rule) {
        return new Settings(algorithm, numbers, cap, rule, stopRule, perturbation, keepsInside);
    }

    /** Returns these settings with another stopping rule, whose own tolerance holds unless one is set; the default is {@link StopRule#STEP}. */
    public Settings with(StopRule rule) {
        return new Settings(algorithm, numbers, cap, stepRule, rule, perturbation, keepsInside);
    }

    /** Returns these settings with something added to each step; the default is {@link Perturbation#NONE}. */
    public Settings with(Perturbation newPerturbation) {
        return new Settings(algorithm, numbers, cap, stepRule, stopRule, newPerturbation, keepsInside);
    }

    /**
     * Returns these settings with w replaced by P(w) in each step, for an F that is undefined outside C. That is another
     * method than the paper's. Only a {@link Method} reads this.
     */
    public Settings keepingInside(boolean keep) {
        return new Settings(
                algorithm, numbers, cap, stepRule, stopRule, perturbation, keep && algorithm instanceof Method);
    }

    public boolean keepsInside() {
        return keepsInside;
    }

    /** The chosen value or the default; NaN where there is neither, or the default depends on the problem. */
    public double get(Parameter parameter) {
        Double chosen = numbers.get(parameter);
        if (chosen != null) {
            return chosen;
        }
        if (parameter.equals(TOLERANCE)) {
            return stopRule.defaultTolerance();
        }
        return algorithm.standard(parameter);
    }

    public Algorithm algorithm() {
        return algorithm;
    }

    /**
     * The algorithm as a built-in method.
     *
     * @throws IllegalStateException if it is not one
     */
    public Method method() {
        return Method.of(algorithm);
    }

    /** Whether the run takes a fixed number of {@link #ITERATIONS}. */
    public boolean hasBudget() {
        return numbers.containsKey(ITERATIONS);
    }

    public Cap cap() {
        return cap;
    }

    public StepRule stepRule() {
        return stepRule;
    }

    public StopRule stopRule() {
        return stopRule;
    }

    public Perturbation perturbation() {
        return perturbation;
    }

    /** Whether the run can depend on this parameter. */
    public boolean reads(Parameter parameter) {
        if (parameter.equals(BETA)) {
            return stepRule == StepRule.FIXED && algorithm.usesStepRule();
        }
        if (parameter.equals(TOLERANCE) || parameter.equals(MAX_ITERATIONS)) {
            return !hasBudget();
        }
        return parameter.equals(ITERATIONS) || algorithm.parameters().contains(parameter);
    }

    /** Settings are equal when they give the same run: what the method never reads does not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings that && essentials().equals(that.essentials());
    }

    @Override
    public int hashCode() {
        return essentials().hashCode();
    }

    private List<Object> essentials() {
        List<Double> read = Stream.concat(PARAMETERS.stream(), algorithm.parameters().stream())
                .filter(this::reads)
                .map(this::get)
                .toList();
        return List.of(
                algorithm,
                read,
                algorithm.usesCap() ? cap : Cap.OFF,
                algorithm.usesStepRule() ? stepRule : StepRule.ADAPTIVE,
                stopRule,
                perturbation,
                keepsInside);
    }

    private static Parameter inertia(String id, String words, String symbol, double standard, String help) {
        return new Parameter(id, words, symbol, standard, Allowed.closed(0, 1), new Travel(0, 0.99, 0.01), help);
    }
}
