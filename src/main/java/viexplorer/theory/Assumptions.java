package viexplorer.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import viexplorer.base.Numbers;
import viexplorer.experiment.Pushes;
import viexplorer.problems.FieldFacts;
import viexplorer.solver.Cap;
import viexplorer.solver.Method;
import viexplorer.solver.Perturbation;
import viexplorer.solver.Settings;
import viexplorer.solver.Step;
import viexplorer.solver.Vectors;

/** Watches a run for what the paper's theorems assume. */
final class Assumptions {
    static final Set<String> OF_THE_PROBLEM = Set.of("monotone", "lipschitz", "solution");

    private static final String MONOTONE = "F is monotone";
    private static final String NO_STEP = "The run took no step that rounding did not decide.";

    private final FieldFacts facts;
    private final Settings settings;
    private final double nu;
    private final Tally monotone = new Tally();
    private final Tally stepTest = new Tally();
    private final Tally sideCondition = new Tally();

    Assumptions(FieldFacts facts, Settings settings) {
        this.facts = facts;
        this.settings = settings;
        nu = settings.get(Settings.NU);
    }

    void watch(Observed seen) {
        Step step = seen.step();
        if (step.e1InPrediction() > seen.rounding()) {
            sideCondition.count(step.k(), step.e1InPrediction() < (1 - nu) * (seen.move() + seen.rounding()));
        }
        if (!seen.isLostInRounding()) {
            double alignment = step.beta() * Vectors.dot(seen.change(), Vectors.difference(step.w(), step.p()));
            monotone.count(
                    step.k(),
                    alignment >= -seen.rounding() * (seen.move() + step.beta() * Vectors.norm(seen.change())));
            stepTest.count(step.k(), seen.passesTheTest(nu));
        }
    }

    /** What is asked of the problem, whatever solves it. */
    static List<Finding> ofTheProblem(FieldFacts facts, Finding solvable) {
        return List.of(
                Finding.of("monotone", MONOTONE, facts.monotone()),
                Finding.of("lipschitz", "F is Lipschitz", facts.lipschitz()),
                solvable);
    }

    List<Finding> findings(Finding solvable) {
        List<Finding> findings = new ArrayList<>(ofTheProblem(facts, solvable));
        // Against a proof, a step can only show rounding.
        if (monotone.hasFailed() && facts.monotone().grounds() != FieldFacts.Grounds.PROVED) {
            findings.set(0, monotone.finding("monotone", MONOTONE, NO_STEP));
        }
        // Scripts may read the list by position, so the rest of the problem's findings come last.
        findings.addAll(
                1,
                List.of(
                        ranges(settings.method(), settings.get(Settings.GAMMA), nu),
                        stepTest.finding("step-test", "β passes its test", NO_STEP),
                        summability(),
                        sideCondition.finding(
                                "side-condition", "e₁ meets its side condition", "No e₁ enters the prediction."),
                        remark56()));
        return List.copyOf(findings);
    }

    /** The part of the paper that is about this run. */
    String theorem() {
        Method method = settings.method();
        if (isUncappedPc1()) {
            return "Remark 5.6";
        }
        boolean shifted = method.inertia() == Method.Inertia.SHIFT
                || (settings.perturbation() instanceof Pushes pushes
                        && (pushes.shift() > 0 || !pushes.kicks().isEmpty()));
        boolean first = method.update() == Method.Update.CORRECTION_I;
        return "Algorithm " + (shifted ? (first ? "4.2" : "4.6") : (first ? "3.1" : "3.7"));
    }

    static Finding ranges(Method method, double gamma, double nu) {
        String name = "γ and ν are in range";
        if (!method.contracts()) {
            return Finding.inapplicable("ranges", name, method.label() + " has no γ.");
        }
        return Finding.of(
                "ranges",
                name,
                gamma > 0 && gamma < 2 && nu > 0 && nu < 1,
                "γ = " + Numbers.exact(gamma) + " must be in (0, 2), and ν = " + Numbers.exact(nu) + " in (0, 1).");
    }

    private Finding summability() {
        String name = "Perturbations are summable";
        Perturbation perturbation = settings.perturbation();
        boolean capped = settings.method().isCapped() && settings.cap().kind() != Cap.Kind.OFF;
        boolean endless = perturbation instanceof Pushes pushes ? pushes.first() > 0 : perturbation.largestFrom(0) > 0;
        if (isUncappedPc1()
                && !endless
                && (settings.method() == Method.IPC1 || !remark56().fails())) {
            return Finding.inapplicable("summable", name, "Remark 5.6 stands in for this.");
        }
        if (hasInertia() && !capped) {
            return Finding.of(
                    "summable", name, false, "With the cap off, nothing bounds the sum of the inertial pushes.");
        }
        if (endless) {
            if (!(perturbation instanceof Pushes pushes)) {
                return Finding.unknown("summable", name, "This perturbation does not say how it fades.");
            }
            boolean summable = pushes.fading().isSummable();
            return Finding.of(
                    "summable",
                    name,
                    summable,
                    "They " + pushes.fading().inWords() + ", so their sum is " + (summable ? "finite." : "infinite."));
        }
        if (hasInertia()) {
            return Finding.of("summable", name, true, "The cap keeps the k-th inertial push under ζ/k².");
        }
        return perturbation.largestFrom(0) > 0
                ? Finding.of("summable", name, true, "There are only finitely many kicks.")
                : Finding.inapplicable("summable", name, "Nothing perturbs this run.");
    }

    /** Under correction I, e₁ cancels, so α⁽¹⁾ moves no iterate. */
    private boolean hasInertia() {
        return Stream.of(Settings.ALPHA, Settings.ALPHA1, Settings.ALPHA2)
                .filter(alpha ->
                        !alpha.equals(Settings.ALPHA1) || settings.method().update() == Method.Update.CORRECTION_II)
                .anyMatch(alpha -> settings.reads(alpha) && settings.get(alpha) > 0);
    }

    /** Whether the iteration is that of Remark 5.6, correction I from w = xᵏ + αΔ, under whichever name. */
    private boolean isUncappedPc1() {
        Method method = settings.method();
        return method.update() == Method.Update.CORRECTION_I
                && settings.reads(Settings.ALPHA)
                && (!method.isCapped() || settings.cap().kind() == Cap.Kind.OFF);
    }

    private Finding remark56() {
        String name = "γ is within Remark 5.6's limit";
        if (!isUncappedPc1()) {
            return Finding.inapplicable("remark-5.6", name, "The remark is about correction I with an uncapped shift.");
        }
        double alpha = settings.get(Settings.ALPHA);
        double gamma = settings.get(Settings.GAMMA);
        double limit = Remark56.largestGamma(alpha);
        return Finding.of(
                "remark-5.6",
                name,
                gamma < limit,
                "α = " + Numbers.exact(alpha) + " allows γ < " + Numbers.brief(limit) + ", and γ is "
                        + Numbers.exact(gamma) + ".");
    }
}
