package viexplorer.solver;

import viexplorer.base.Numbers;

/** Decides when one run has converged: its rule proposes a stop, and the problem confirms it. */
final class Stopping {
    /** At the default tolerance, a solution must be this near, and nearer in proportion where x is shorter than 1. */
    private static final double REACH = 1e-4;

    private static final double LOOSEST = 1e3;
    /** A step under this share of ‖x‖ is rounding, which can keep an absolute rule from ever holding. */
    private static final double STALLED = 64 * Math.ulp(1.0);
    /** Confirming is dear, so after this many refusals it waits one more iteration between tries. */
    private static final int REFUSALS_A_WAIT = 8;

    private final VariationalInequality problem;
    private final StopRule rule;
    private final Perturbation perturbation;
    private final double tolerance;
    private final double startLength;
    private int refusals;
    private int nextTry;

    /** The length of the start says what counts as small, where the solution is at the origin. */
    Stopping(VariationalInequality problem, Settings settings, double startLength) {
        this.problem = problem;
        rule = settings.stopRule();
        perturbation = settings.perturbation();
        tolerance = settings.get(Settings.TOLERANCE);
        this.startLength = startLength;
    }

    /** For a run's iterates in their order; the last that the limit allows is tested without waiting. */
    boolean holdsAt(Iterate now, boolean last) {
        if ((now.k() < nextTry && !last) || isPerturbed(now)) {
            return false;
        }
        boolean met = measure(now) <= threshold();
        if (!met && !hasStalled(now)) {
            return false;
        }
        if (problem.doubt(proposal(now, met)).isEmpty()) {
            return true;
        }
        nextTry = now.k() + 1 + refusals++ / REFUSALS_A_WAIT;
        return false;
    }

    /** A sentence on what is missing at an iterate that has not converged. */
    String shortfall(Iterate now) {
        if (isPerturbed(now)) {
            return "A perturbation of length " + Numbers.brief(perturbation.largestFrom(now.k()), 2)
                    + " is still to come.";
        }
        double measure = measure(now);
        String name = "The " + (rule == StopRule.GAP && problem.gapScale() != 1 ? "relative " : "") + rule.label();
        if (measure <= threshold()) {
            return name + " is within the tolerance, but that is not confirmed: "
                    + problem.doubt(proposal(now, true)).orElse("the run ended first") + ".";
        }
        if (!Double.isFinite(measure)) {
            return name + " could not be measured.";
        }
        return name + " is still " + Numbers.brief(rule == StopRule.GAP ? measure / problem.gapScale() : measure, 2)
                + ", above the tolerance " + Numbers.exact(tolerance) + ".";
    }

    private double measure(Iterate now) {
        return switch (rule) {
            case STEP -> now.stepLength();
            case RESIDUAL -> residual(now);
            case GAP -> problem.gap(problem.set().project(now.x()));
        };
    }

    private double threshold() {
        return rule == StopRule.GAP ? tolerance * problem.gapScale() : tolerance;
    }

    private boolean isPerturbed(Iterate now) {
        double toCome = perturbation.largestFrom(now.k());
        return toCome > 0
                && toCome
                        > tolerance
                                * (rule == StopRule.GAP
                                        ? Math.max(Vectors.norm(now.x()), perturbation.largestFrom(0))
                                        : 1);
    }

    /** A tolerance under the default is the user's own demand, and is taken at its word. */
    private boolean hasStalled(Iterate now) {
        return tolerance >= rule.defaultTolerance() && now.stepLength() <= STALLED * Vectors.norm(now.x());
    }

    /** Where only a stall proposes the stop, a solution must be as near as rounding can tell. */
    private ProposedStop proposal(Iterate now, boolean met) {
        double[] z = problem.set().project(now.x());
        double looseness = met ? Math.max(1, Math.min(LOOSEST, tolerance / rule.defaultTolerance())) : 1;
        double size = Math.max(Vectors.norm(z), Math.max(startLength, perturbation.largestFrom(0)));
        return new ProposedStop(problem, z, rule, looseness, met ? REACH * looseness * Math.min(1, size) : 0);
    }

    /** Far out, x − F(x) can round to x, so what rounding could hide counts as residual. */
    private double residual(Iterate now) {
        double[] x = now.x();
        double[] field = problem.evaluate(x);
        if (!Vectors.isFinite(field) && Vectors.isFinite(x)) {
            // The method may never ask for F here, so the answer P(x) is judged in its place.
            double[] answer = problem.set().project(x);
            double atAnswer = problem.residual(answer, 1);
            if (Double.isFinite(atAnswer)) {
                return atAnswer + Vectors.distance(x, answer);
            }
        }
        Breakdown.requireDefined(problem, x, field, now.k());
        double seen = Vectors.distance(x, problem.set().project(Vectors.difference(x, field)));
        return Math.max(seen, Math.min(Vectors.norm(field), Math.ulp(Vectors.norm(x)) / 2));
    }
}
