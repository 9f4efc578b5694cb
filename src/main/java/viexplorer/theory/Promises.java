package viexplorer.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import viexplorer.problems.Generator;
import viexplorer.problems.Problem;
import viexplorer.solver.Method;
import viexplorer.solver.Settings;
import viexplorer.solver.Step;
import viexplorer.solver.Vectors;

/** Watches a run for the three things that the theorems promise. */
final class Promises {
    static final String NO_SOLUTION = "No solution x* was found to measure from.";

    private static final int PROBES = 16;

    /** Each probe keeps two vectors, so a large problem has fewer. */
    private static final int PROBED_ENTRIES = 200_000;

    private final Problem problem;
    private final Method method;
    private final double gamma;
    private final double nu;
    private final Promise.Builder rho = new Promise.Builder(Promise.Kind.RHO);
    private final Promise.Builder contraction = new Promise.Builder(Promise.Kind.CONTRACTION);
    private final Promise.Builder rate = new Promise.Builder(Promise.Kind.RATE);
    /** The solution x*, if one is known, and then the other points at which the rate is tested. */
    private final List<Probe> probes = new ArrayList<>();

    private final double[] weightedSum;
    private double weight;
    private double pushed;
    private boolean rateIsPromised = true;

    Promises(Problem problem, Settings settings, Optional<double[]> solution) {
        this.problem = problem;
        method = settings.method();
        gamma = settings.get(Settings.GAMMA);
        nu = settings.get(Settings.NU);
        weightedSum = new double[problem.start().length];
        solution.ifPresent(this::placeProbes);
    }

    void watch(Observed seen) {
        if (!method.contracts()) {
            return;
        }
        Step step = seen.step();
        double mu = seen.mu();
        if (!seen.isLostInRounding() && mu < 1 - nu) {
            double bound = (1 - nu - mu) / (1 + nu * nu + mu * mu + 2 * mu + 2 * nu * mu);
            rho.add(step.k(), step.rho(), bound, step.rho() >= bound - 10 * seen.rounding() / seen.move());
        } else if (!seen.isLostInRounding()) {
            rho.addOutOfScope();
        }
        if (!probes.isEmpty()) {
            watchContraction(seen, probes.get(0));
            watchRate(seen);
        }
    }

    /** The three promises, for an algorithm that they are not about. */
    static List<Promise> notMade() {
        return Stream.of(Promise.Kind.RHO, Promise.Kind.CONTRACTION, Promise.Kind.RATE)
                .map(kind ->
                        new Promise.Builder(kind).build("It is about the paper's projection and contraction methods."))
                .toList();
    }

    List<Promise> promises() {
        if (!method.contracts()) {
            return notMade();
        }
        return List.of(
                rho.build("It needs steps that meet the side condition, clear of rounding."),
                contraction.build(
                        probes.isEmpty() ? NO_SOLUTION : "It needs steps without e₁ and e₂, clear of rounding."),
                rate.build(probes.isEmpty() ? NO_SOLUTION : "It needs steps with ρ above 0."));
    }

    /** Without an objective, the gap at x* says nothing where F(x*) = 0. So C is also probed on a ring about x*. */
    private void placeProbes(double[] solution) {
        probes.add(new Probe(solution));
        double[] out = Vectors.difference(problem.start(), solution);
        double radius = Vectors.norm(out);
        if (!Double.isNaN(probes.get(0).objective) || radius == 0) {
            return;
        }
        double[] across = new Generator(0).direction(0, out.length);
        Vectors.combine(across, -Vectors.dot(across, out) / radius / radius, out, across);
        Vectors.scale(out.length > 1 ? radius / Vectors.norm(across) : 0, across, across);
        int count = Math.max(2, Math.min(PROBES, PROBED_ENTRIES / weightedSum.length));
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * i / count;
            double share = i % 2 == 0 ? 1 : 0.125;
            double[] onRing =
                    Vectors.plus(Vectors.plus(solution, share * Math.cos(angle), out), share * Math.sin(angle), across);
            probes.add(new Probe(problem.inequality().set().project(onRing)));
        }
        probes.removeIf(probe -> !Vectors.isFinite(probe.field));
    }

    private void watchContraction(Observed seen, Probe solution) {
        Step step = seen.step();
        if (seen.isLostInRounding()) {
            return;
        }
        if (Vectors.norm(step.e1()) > 0 || Vectors.norm(step.e2()) > 0) {
            contraction.addOutOfScope();
            return;
        }
        double before = Vectors.distance(step.w(), solution.x);
        double after = Vectors.distance(step.next(), solution.x);
        double fall = (before - after) * (before + after);
        double promised = gamma * (2 - gamma) * Math.pow(step.rho() * Vectors.norm(step.d()), 2);
        // x* is only computed. For any point z of C the inequality holds with this term, which is 0 at a solution.
        double inexact = Math.max(0, -Vectors.dot(solution.field, Vectors.difference(step.p(), solution.x)));
        double doubt = 2 * gamma * Math.abs(step.rho()) * step.beta() * inexact
                + seen.rounding() * (before + after + step.beta() * Vectors.norm(step.fw()));
        boolean kept = fall >= promised - doubt;
        if (!kept || doubt < promised) {
            contraction.add(step.k(), fall, promised, kept);
        }
    }

    private void watchRate(Observed seen) {
        Step step = seen.step();
        if (seen.isLostInRounding() && !(step.rho() >= 0 && step.rho() < 1 / (1 - nu))) {
            return;
        }
        rateIsPromised &= step.rho() >= 0;
        weight += step.rho() * step.beta();
        Vectors.combine(weightedSum, step.rho() * step.beta(), step.p(), weightedSum);
        pushed += Vectors.norm(step.e2()) + Vectors.distance(step.w(), step.x());
        double[] average = new double[weightedSum.length];
        Vectors.scale(1 / weight, weightedSum, average);
        double worstGap = Double.NEGATIVE_INFINITY;
        double itsBound = 0;
        boolean kept = true;
        for (Probe probe : probes) {
            probe.reach = Math.max(
                    probe.reach,
                    Stream.of(step.x(), step.w(), step.next())
                            .mapToDouble(x -> Vectors.distance(x, probe.x))
                            .max()
                            .orElse(0));
            double bound = (probe.fromStart * probe.fromStart + 2 * pushed * probe.reach) / (2 * gamma * weight);
            double gap = probe.gap(average);
            kept &= gap <= bound + seen.rounding() * (Vectors.norm(probe.field) + probe.reach / step.beta());
            if (gap > worstGap) {
                worstGap = gap;
                itsBound = bound;
            }
        }
        if (rateIsPromised && weight > 0) {
            rate.add(step.k(), worstGap, itsBound, kept);
        } else if (!rateIsPromised) {
            rate.addOutOfScope();
        }
    }

    /** A point x of C at which the rate's bound is tested. */
    private final class Probe {
        final double[] x;
        final double[] field;
        final double objective;
        final double fromStart;
        /** The largest distance to any iterate or w so far. */
        double reach;

        Probe(double[] x) {
            this.x = x;
            field = problem.inequality().evaluate(x);
            objective = problem.objective(x);
            fromStart = Vectors.distance(x, problem.start());
        }

        double gap(double[] average) {
            return Double.isNaN(objective)
                    ? Vectors.dot(field, Vectors.difference(average, x))
                    : problem.objective(average) - objective;
        }
    }
}
