package viexplorer.problems;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import viexplorer.base.Cancellation;
import viexplorer.base.Numbers;
import viexplorer.problems.FieldFacts.Fact;
import viexplorer.problems.FieldFacts.Grounds;
import viexplorer.solver.ConvexSet;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** Compares F at pairs of points, in search of a pair at which it is not monotone or not Lipschitz. */
final class Secants {
    /** A change in F under this share of its size may be rounding. */
    private static final double ROUNDING = 1e-9;
    /** Halves of a segment whose slopes differ by less than this share hide no jump. */
    private static final double EVEN = 1e-3;

    /** Just off the middle, where a jump such as sign(x) would look even. */
    private static final double CUT = 0.49;

    // F is not Lipschitz if its slope still grows by this factor in the last few halvings of a segment.
    private static final int HALVINGS = 40;
    private static final int LAST_HALVINGS = 10;
    private static final double STEEPENING = 8;

    private static final int LARGEST_POINT_SHOWN = 4;
    private static final double NEAREST = 0.01;
    private static final int ENTRIES_SAMPLED = 100_000;
    private static final int FEWEST_POINTS = 6;
    private static final int MOST_POINTS = 600;
    private static final int TURNS_TO_THE_STEEPEST = 3;

    private final VariationalInequality problem;
    private double steepest = Double.NaN;
    private @Nullable String notMonotone;
    private @Nullable String notLipschitz;

    private record Sample(double[] x, double[] field) {
        double change(Sample other) {
            return Vectors.distance(field, other.field);
        }

        double slope(Sample other) {
            return change(other) / Vectors.distance(x, other.x);
        }
    }

    Secants(VariationalInequality problem) {
        this.problem = problem;
    }

    /** Tries pairs in C about each centre, from a hundredth of its length away to all of it. */
    void scatter(List<double[]> around) {
        ConvexSet set = problem.set();
        // About a point far outside C, every sample would be projected onto one corner.
        List<double[]> centres = around.stream().map(set::project).toList();
        Random random = new Random(0);
        Generator directions = new Generator(0);
        double longest = centres.stream().mapToDouble(Vectors::norm).max().orElse(0);
        for (double[] centre : centres) {
            int n = centre.length;
            double size = longest > 0 ? longest : 1;
            // A point at the origin has no length of its own to go by.
            size = Vectors.norm(centre) > NEAREST * size ? Vectors.norm(centre) : size;
            for (int i = 0; i < Math.max(FEWEST_POINTS, Math.min(MOST_POINTS, ENTRIES_SAMPLED / n)); i++) {
                double reach = size * StrictMath.pow(NEAREST, random.nextDouble());
                double[] x = set.project(Vectors.plus(centre, reach, directions.direction(2L * i, n)));
                // In many dimensions a random direction misses what happens along x itself.
                compare(x, set.project(Vectors.plus(x, -0.1, x)));
                double[] along = directions.direction(2L * i + 1, n);
                for (int turn = 0; turn < TURNS_TO_THE_STEEPEST && Vectors.norm(along) > 0; turn++) {
                    along = compare(x, set.project(Vectors.plus(x, 0.1 * reach / Vectors.norm(along), along)));
                }
            }
        }
    }

    /** Tests one pair and returns F(b) − F(a), or zero where F is undefined. */
    double[] compare(double[] a, double[] b) {
        Cancellation.check();
        Sample from = sample(a);
        Sample to = sample(b);
        double[] change = Vectors.difference(to.field, from.field);
        if (!Vectors.isFinite(change)) {
            return new double[a.length];
        }
        double length = Vectors.distance(a, b);
        if (length > ROUNDING * Vectors.norm(a)) {
            double slope = from.slope(to);
            steepest = steepest >= slope ? steepest : slope;
            double noise = ROUNDING * (Vectors.norm(from.field) + Vectors.norm(to.field) + steepest * Vectors.norm(a));
            if (notMonotone == null && Vectors.dot(change, Vectors.difference(b, a)) < -noise * length) {
                notMonotone = "⟨F(a) − F(b), a − b⟩ is negative for two points" + near(a) + ".";
            }
            if (notLipschitz == null) {
                lookForAJump(from, to, noise);
            }
        }
        return change;
    }

    /** Counts a slope, and a failure of monotonicity, that were found in another way. */
    void include(FieldSurvey survey) {
        steepest = steepest >= survey.lipschitz() ? steepest : survey.lipschitz();
        if (survey.monotonicity() < 0) {
            notMonotone = "Not near " + survey.weakest().brief(2) + ".";
        }
    }

    FieldFacts facts() {
        if (Double.isNaN(steepest) && notLipschitz == null) {
            return FieldFacts.UNKNOWN;
        }
        Fact monotone = Double.isNaN(steepest) ? Fact.UNKNOWN : fact(notMonotone, ", which is no proof.");
        return new FieldFacts(
                monotone,
                fact(notLipschitz, ": the steepest slope was " + Numbers.brief(steepest) + "."),
                steepest,
                false);
    }

    private static Fact fact(@Nullable String failure, String ending) {
        return failure == null
                ? new Fact(Grounds.SAMPLED, "Not contradicted by sampling" + ending)
                : new Fact(Grounds.FAILS, failure);
    }

    /** Halves the segment again and again, keeping the steeper half. */
    private void lookForAJump(Sample from, Sample to, double noise) {
        Sample left = from;
        Sample right = to;
        double earlierSlope = Double.NaN;
        for (int halving = 1; halving <= HALVINGS; halving++) {
            Sample middle = sample(Vectors.plus(left.x, CUT, Vectors.difference(right.x, left.x)));
            double first = left.change(middle) / CUT;
            double second = middle.change(right) / (1 - CUT);
            if (!(Math.max(first, second) > noise) || Math.abs(first - second) <= EVEN * first) {
                return;
            }
            if (first > second) {
                right = middle;
            } else {
                left = middle;
            }
            if (halving == HALVINGS - LAST_HALVINGS) {
                earlierSlope = left.slope(right);
            }
        }
        if (left.slope(right) > STEEPENING * earlierSlope) {
            notLipschitz =
                    "F jumps, or its slope has no bound," + (near(left.x).isEmpty() ? " in C" : near(left.x)) + ".";
        }
    }

    private Sample sample(double[] x) {
        double[] field = problem.evaluate(x);
        if (notLipschitz == null
                && !Vectors.isFinite(field)
                && Vectors.distance(x, problem.set().project(x)) <= ROUNDING * Vectors.norm(x)) {
            notLipschitz = "F is undefined or too large at a point of C" + near(x) + ".";
        }
        return new Sample(x, field);
    }

    private static String near(double[] x) {
        double[] rounded = Arrays.stream(x)
                .map(value -> Math.abs(value) < 1e-9 ? 0 : value)
                .toArray();
        return x.length <= LARGEST_POINT_SHOWN ? " near " + Numbers.point(rounded, 2) : "";
    }
}
