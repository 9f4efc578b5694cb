package viexplorer.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.Point;
import viexplorer.problems.Problem;
import viexplorer.solver.Method;
import viexplorer.solver.Settings;
import viexplorer.solver.Step;
import viexplorer.solver.Vectors;

/** Watches a run for the three things that the theorems promise. */
final class Promises {
    private static final int PROBES = 16;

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
        }
        if (!probes.isEmpty()) {
            watchContraction(seen, probes.get(0));
            watchRate(seen);
        }
    }

    List<Promise> promises() {
        String general = !method.contracts()
                ? "It is about projection and contraction methods."
                : probes.isEmpty() ? "No solution x* was found to measure from." : "";
        return List.of(
                rho.build(method.contracts() ? "No step met the side condition clear of rounding." : general),
                contraction.build(
                        general.isEmpty() ? "It needs a step without e₁ and e₂, clear of rounding." : general),
                rate.build(general.isEmpty() ? "It needs steps with ρ above 0." : general));
    }

    /** Where F(x*) = 0 the gap at x* says nothing, so the plane is also probed on a ring about it. */
    private void placeProbes(double[] solution) {
        probes.add(new Probe(solution));
        if (problem instanceof PlaneProblem plane) {
            Point centre = Point.of(solution);
            for (int i = 0; i < PROBES; i++) {
                Point onRing = centre.plus(
                        1, Point.polar(centre.distance(plane.from()) / (i % 2 == 0 ? 1 : 8), 2 * Math.PI * i / PROBES));
                probes.add(new Probe(plane.landscape().shape().project(onRing).toArray()));
            }
            probes.removeIf(probe -> !Vectors.isFinite(probe.field));
        }
    }

    private void watchContraction(Observed seen, Probe solution) {
        Step step = seen.step();
        if (seen.isLostInRounding() || Vectors.norm(step.e1()) > 0 || Vectors.norm(step.e2()) > 0) {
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
