package viexplorer.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import viexplorer.base.Numbers;
import viexplorer.methods.TextMethod;
import viexplorer.problems.Generator;
import viexplorer.problems.SecondObjective;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Method;
import viexplorer.solver.Perturbation;
import viexplorer.solver.Vectors;

/**
 * Everything that a setup adds to one method's steps from outside.
 *
 * @param shift the length of the first shift; {@code e1} and {@code e2} are likewise first lengths
 * @param steering where present, the shift goes down its slope and not in a seeded direction
 */
public record Pushes(
        double shift,
        double e1,
        double e2,
        Fading fading,
        Bearing bearing,
        Optional<SecondObjective> steering,
        List<Kick> kicks,
        boolean shrinksE1)
        implements Perturbation {
    /** The k-th length is the first times ratioᵏ / (k + 1)^power. */
    public record Fading(double ratio, double power) {
        double at(int k) {
            return StrictMath.pow(ratio, k) / StrictMath.pow(k + 1.0, power);
        }

        public boolean isSummable() {
            return ratio < 1 || power > 1;
        }

        public String inWords() {
            return power == 0 && ratio == 1
                    ? "are constant"
                    : power == 0
                            ? "fall as " + Numbers.exact(ratio) + "ᵏ"
                            : "fall as 1/kᵖ with p = " + Numbers.exact(power);
        }
    }

    public record Bearing(long seed, boolean fixed) {
        double[] at(int k, int vector, int n) {
            return new Generator(seed).direction(2L * (fixed ? 0 : k) + vector, n);
        }
    }

    static Perturbation of(Setup setup, Variant variant) {
        Algorithm algorithm = variant.algorithm();
        if (!(algorithm instanceof Method || algorithm instanceof TextMethod)) {
            return NONE;
        }
        PerturbationOptions.Kind kind = PerturbationOptions.takesPerturbations(algorithm)
                ? setup.get(PerturbationOptions.KIND)
                : PerturbationOptions.Kind.NONE;
        boolean outer = kind == PerturbationOptions.Kind.OUTER;
        boolean shrinks = setup.get(PerturbationOptions.SHRINK)
                && algorithm instanceof Method method
                && PerturbationOptions.hasSideCondition(setup, method);
        List<Kick> kicks = setup.get(PerturbationOptions.KICKS).stream()
                .filter(kick -> kick.curve().equals(variant.key()))
                .toList();
        if (kind == PerturbationOptions.Kind.NONE) {
            return kicks.isEmpty() && !shrinks
                    ? NONE
                    : new Pushes(0, 0, 0, new Fading(0, 0), new Bearing(0, true), Optional.empty(), kicks, shrinks);
        }
        boolean byPower = kind != PerturbationOptions.Kind.STEER
                && setup.get(PerturbationOptions.DECAY) == PerturbationOptions.Decay.POWER;
        return new Pushes(
                outer ? 0 : setup.get(PerturbationOptions.LAMBDA),
                outer ? setup.get(PerturbationOptions.E1) : 0,
                outer ? setup.get(PerturbationOptions.E2) : 0,
                byPower
                        ? new Fading(1, setup.get(PerturbationOptions.POWER))
                        : new Fading(setup.get(PerturbationOptions.RATIO), 0),
                new Bearing(
                        setup.get(PerturbationOptions.SEED).longValue(),
                        setup.get(PerturbationOptions.DIRECTION) == PerturbationOptions.Direction.FIXED),
                PerturbationOptions.secondObjective(setup),
                kicks,
                shrinks);
    }

    /** The length of the first of the perturbations that come at every step. */
    public double first() {
        return Math.max(shift, Math.max(e1, e2));
    }

    @Override
    public void add(int k, double[] x, double[] toShift, double[] toE1, double[] toE2) {
        double share = first() == 0 ? 0 : fading.at(k);
        if (share * shift > 0) {
            Vectors.combine(
                    toShift,
                    share * shift,
                    steering.map(phi -> downhill(phi, x)).orElseGet(() -> bearing.at(k, 0, x.length)),
                    toShift);
        }
        if (share * e1 > 0) {
            Vectors.combine(toE1, share * e1, bearing.at(k, 0, x.length), toE1);
        }
        if (share * e2 > 0) {
            Vectors.combine(toE2, share * e2, bearing.at(k, 1, x.length), toE2);
        }
        for (Kick kick : kicks) {
            if (kick.k() == k) {
                Vectors.combine(toShift, 1, kick.by().toArray(), toShift);
            }
        }
    }

    @Override
    public double largestFrom(int k) {
        double largest = first() == 0 ? 0 : first() * fading.at(k);
        for (Kick kick : kicks) {
            largest = kick.k() >= k ? Math.max(largest, kick.by().length()) : largest;
        }
        return largest;
    }

    /** −g/‖g‖, and no move where g is zero or undefined. */
    private static double[] downhill(SecondObjective phi, double[] x) {
        double[] slope = phi.subgradient(x);
        double length = Vectors.norm(slope);
        return length > 0 && Double.isFinite(length)
                ? Arrays.stream(slope).map(value -> -value / length).toArray()
                : new double[x.length];
    }
}
