package viexplorer.solver.internal;

import java.util.Arrays;
import java.util.Random;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/**
 * R(x) = x − P(x − sF(x)) near a point z of C. Its zeros are the solutions. The step s is the inverse of F's slope at
 * z, so R is a length, whatever the units of F.
 */
public final class ResidualMap {
    /** A solution is never sought more closely than this share of ‖z‖, which rounding may not allow. */
    private static final double FINEST = 1e-10;
    /** Near the origin, a projection rounds like the numbers that define C, whose size is unknown. */
    private static final double FINEST_ON_THE_BOUNDARY = 1e-12;

    private static final double SIZE_IN_REACHES = 1e4;
    private static final double PROBE_IN_REACHES = 1e-2;
    private static final double SHORTEST_PROBE = 1e-8;
    private static final double ROUNDING = 16 * Math.ulp(1.0);

    private static final int CHORDS = 7;
    private static final double CHORD_IN_PROBES = 1e-2;
    private static final double WORST_IN_MEDIANS = 8;

    final double[] z;
    /** How near a solution must be. */
    final double reach;
    /** The step of a difference quotient. */
    final double probe;
    /** What rounding can add to a value of R. */
    final double noise;

    final double[] atZ;

    private final VariationalInequality problem;
    private final double step;

    /** A map for telling whether a solution lies within {@code wanted} of z, or as near as rounding allows. */
    public ResidualMap(VariationalInequality problem, double[] z, double wanted) {
        this.problem = problem;
        this.z = z;
        double[] field = problem.evaluate(z);
        double strength = Math.max(Vectors.norm(field), Double.MIN_NORMAL);
        double finest = Math.max(FINEST * Vectors.norm(z), Double.MIN_NORMAL / ROUNDING);
        if (wanted < FINEST_ON_THE_BOUNDARY) {
            double[] beyond = Vectors.plus(z, -FINEST_ON_THE_BOUNDARY / strength, field);
            finest = Vectors.distance(beyond, problem.set().project(beyond)) > 0
                    ? Math.max(finest, FINEST_ON_THE_BOUNDARY)
                    : finest;
        }
        reach = Math.max(wanted, finest);
        probe = Math.max(PROBE_IN_REACHES * reach, SHORTEST_PROBE * Vectors.norm(z));
        double size = Math.max(Vectors.norm(z), SIZE_IN_REACHES * wanted);
        size = Math.max(size, reach / PROBE_IN_REACHES);
        noise = ROUNDING * size;
        // A longer step would only add rounding.
        double longest = Math.min(size / strength, Double.MAX_VALUE);
        double inverseSlope = 1 / slope(at(z, field, longest), field);
        step = inverseSlope > 0 ? Math.min(longest, inverseSlope) : longest;
        atZ = at(z, field, step);
    }

    /** Whether ‖R(z)‖ is within reach. Where F is flat in some direction, a solution can still be far away. */
    public boolean isShort() {
        return length() <= reach;
    }

    /** ‖R(z)‖. */
    public double length() {
        return Vectors.norm(atZ);
    }

    public double reach() {
        return reach;
    }

    double[] at(double[] x) {
        double[] field = problem.evaluate(x);
        // F need not be defined outside C.
        return at(
                x,
                Vectors.isFinite(field) ? field : problem.evaluate(problem.set().project(x)),
                step);
    }

    /** The derivative of R at x, where it has the given value, along a unit vector. */
    double[] derivative(double[] x, double[] value, double[] direction, double h) {
        double[] change = Vectors.difference(at(Vectors.plus(x, h, direction)), value);
        Vectors.scale(1 / h, change, change);
        return change;
    }

    /** How far R strays from very short chords beside z. The median leaves out the few that cross a kink. */
    double measuredNoise() {
        Random random = new Random(0);
        double[] strays = new double[CHORDS];
        for (int i = 0; i < CHORDS; i++) {
            double[] from =
                    Vectors.plus(z, probe, random.doubles(z.length, -1, 1).toArray());
            double[] chord = random.doubles(z.length, -CHORD_IN_PROBES * probe, CHORD_IN_PROBES * probe)
                    .toArray();
            double share = random.nextDouble(0.3, 0.7);
            double[] first = at(from);
            double[] onChord = Vectors.plus(first, share, Vectors.difference(at(Vectors.plus(from, 1, chord)), first));
            strays[i] = Vectors.distance(at(Vectors.plus(from, share, chord)), onChord);
        }
        Arrays.sort(strays);
        return WORST_IN_MEDIANS * strays[CHORDS / 2];
    }

    private double[] at(double[] x, double[] field, double s) {
        double[] target = Vectors.plus(x, -s, field);
        double[] projected = problem.set().project(target);
        // Where P does nothing, R is sF, which x − (x − sF) could round away.
        Arrays.setAll(target, i -> projected[i] == target[i] ? s * field[i] : x[i] - projected[i]);
        return target;
    }

    private double slope(double[] residual, double[] field) {
        double length = Vectors.norm(residual);
        if (!(length > 0)) {
            return Double.NaN;
        }
        double[] beside = problem.set().project(Vectors.plus(z, -probe / length, residual));
        return Vectors.distance(problem.evaluate(beside), field) / Vectors.distance(beside, z);
    }
}
