package viexplorer.theory;

import java.util.List;
import java.util.stream.Stream;
import viexplorer.base.Numbers;
import viexplorer.experiment.Pushes;
import viexplorer.problems.FieldSurvey;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.Problem;
import viexplorer.solver.Cap;
import viexplorer.solver.Method;
import viexplorer.solver.Settings;
import viexplorer.solver.Step;
import viexplorer.solver.Vectors;

/** Watches a run for what the paper's theorems assume. */
final class Assumptions {
    private static final String NO_STEP = "The run took no step that rounding did not decide.";

    private final Problem problem;
    private final Settings settings;
    private final double nu;
    private final Tally monotone = new Tally();
    private final Tally stepTest = new Tally();
    private final Tally sideCondition = new Tally();

    Assumptions(Problem problem, Settings settings) {
        this.problem = problem;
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

    List<Finding> findings() {
        return List.of(
                monotonicity(),
                ranges(settings.method(), settings.get(Settings.GAMMA), nu),
                stepTest.finding("step-test", "β passes its test", NO_STEP),
                summability(),
                sideCondition.finding("side-condition", "e₁ meets its side condition", "No e₁ enters the prediction."),
                remark56());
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

    private Finding monotonicity() {
        String name = "F is monotone";
        if (!(problem instanceof PlaneProblem plane)) {
            return Finding.of("monotone", name, true, "F is the gradient of a convex function.");
        }
        if (monotone.hasFailed()) {
            return monotone.finding("monotone", name, NO_STEP);
        }
        FieldSurvey survey = plane.landscape().survey();
        return Finding.of(
                "monotone",
                name,
                survey.isMonotone(),
                survey.isMonotone()
                        ? "At every sample and step: an estimate, not a proof."
                        : "Not near " + survey.weakest().brief(2) + ", though no step showed it.");
    }

    private Finding summability() {
        String name = "Perturbations are summable";
        Method method = settings.method();
        if (settings.perturbation() instanceof Pushes pushes && pushes.first() > 0) {
            boolean summable = pushes.fading().isSummable();
            return Finding.of(
                    "summable",
                    name,
                    summable,
                    "They " + pushes.fading().inWords() + ", so their sum is " + (summable ? "finite." : "infinite."));
        }
        if (method.isCapped() && hasInertia()) {
            boolean capped = settings.cap().kind() != Cap.Kind.OFF;
            return Finding.of(
                    "summable",
                    name,
                    capped,
                    capped
                            ? "The cap keeps the k-th inertial push under ζ/k²."
                            : "With the cap off, nothing bounds the sum of the inertial pushes.");
        }
        if (settings.perturbation().largestFrom(0) > 0) {
            return Finding.of("summable", name, true, "There are only finitely many kicks.");
        }
        return Finding.inapplicable(
                "summable",
                name,
                method == Method.IPC1 ? "iPC I relies on Remark 5.6 instead." : "Nothing perturbs this run.");
    }

    private boolean hasInertia() {
        return Stream.of(Settings.ALPHA, Settings.ALPHA1, Settings.ALPHA2)
                .anyMatch(alpha -> settings.reads(alpha) && settings.get(alpha) > 0);
    }

    private Finding remark56() {
        String name = "γ is within Remark 5.6's limit";
        if (settings.method() != Method.IPC1) {
            return Finding.inapplicable("remark-5.6", name, "The remark is about iPC I alone.");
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
