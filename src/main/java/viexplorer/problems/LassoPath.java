package viexplorer.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import viexplorer.base.Cancellation;
import viexplorer.base.internal.Locks;
import viexplorer.problems.Homotopy.Knot;
import viexplorer.solver.Vectors;

/**
 * The minimisers of ½‖Ax − b‖² over ‖x‖₁ ≤ t for every t, exact but for rounding. The path is piecewise linear, and is
 * followed only when asked and only as far as asked. Threads may share one; an interrupt cancels, and loses no work.
 */
public final class LassoPath {
    /** The largest m·n·min(m, n) for which the path is followed, in some seconds. */
    public static final double LARGEST = 2e9;

    /** The largest min(m, n). Each corner costs its square. */
    public static final int LARGEST_RANK = 800;

    /** A path has about min(m, n) to three times as many corners. One with far more is given up. */
    private static final int CORNERS_A_COLUMN = 12;

    private static final int SPARE_CORNERS = 2000;

    private final Matrix a;
    private final double[] b;
    private final ReentrantLock lock = new ReentrantLock();
    /** By rising radius, from x = 0. */
    private final List<Knot> knots = new ArrayList<>();

    private @Nullable Homotopy homotopy;
    private @Nullable End end;
    private int cornersLeft;

    /**
     * A minimiser for one radius. Where there are many, it is one of least ℓ1 norm.
     *
     * @param penalty the λ for which x also minimises ½‖Ax − b‖² + λ‖x‖₁
     * @param unique whether it is the only minimiser, columns of zeros apart
     */
    public record Solution(double[] x, double objective, double penalty, boolean unique) {}

    /**
     * Where the ball stops binding.
     *
     * @param radius the least ℓ1 norm of a least-squares fit
     * @param fitsExactly whether that fit has Ax = b
     * @param manyFits whether the columns are dependent, so that any larger ball holds many fits
     */
    public record End(double radius, boolean fitsExactly, boolean manyFits) {}

    public LassoPath(Matrix a, double[] b) {
        Measurements.checkShapes(a.rows(), a.columns(), b.length, a.columns());
        this.a = a;
        this.b = b.clone();
        cornersLeft = isTooLarge() ? 0 : CORNERS_A_COLUMN * Math.min(a.rows(), a.columns()) + SPARE_CORNERS;
    }

    public boolean isTooLarge() {
        int rank = Math.min(a.rows(), a.columns());
        return rank > LARGEST_RANK || (double) a.rows() * a.columns() * rank > LARGEST;
    }

    /** The solution for a radius, which may be infinite. Empty where A is too large, or if the path was given up. */
    public Optional<Solution> at(double radius) {
        if (!(radius >= 0)) {
            throw new IllegalArgumentException("A radius must not be negative or NaN, but is " + radius + ".");
        }
        return Locks.holding(lock, () -> followTo(radius) ? Optional.of(interpolate(radius)) : Optional.empty());
    }

    /** Follows the whole path. Empty where {@link #at} is. */
    public Optional<End> end() {
        return Locks.holding(
                lock, () -> followTo(Double.POSITIVE_INFINITY) ? Optional.ofNullable(end) : Optional.empty());
    }

    /** The radii below this one at which a column joins or leaves, rising from 0. Empty where {@link #at} is. */
    public double[] corners(double radius) {
        return Locks.holding(
                lock,
                () -> followTo(radius)
                        ? knots.stream()
                                .mapToDouble(Knot::radius)
                                .filter(corner -> corner < radius)
                                .toArray()
                        : new double[0]);
    }

    private boolean followTo(double radius) {
        while (end == null && (knots.isEmpty() || last().radius() <= radius)) {
            if (cornersLeft == 0) {
                homotopy = null;
                return false;
            }
            Cancellation.check();
            Homotopy walk = homotopy == null ? new Homotopy(a, b) : homotopy;
            cornersLeft--;
            add(walk.advance());
            homotopy = walk.hasEnded() ? null : walk;
            if (walk.hasEnded()) {
                end = new End(last().radius(), walk.fitsExactly(), !walk.hasFullRank());
            }
        }
        return true;
    }

    /** Ties give corners of no length, and rounding can make one step back. Only the last corner replaces its like. */
    private void add(Knot knot) {
        while (knot.lambda() == 0 && knots.size() > 1 && last().radius() >= knot.radius()) {
            knots.remove(knots.size() - 1);
        }
        if (knots.isEmpty() || (knot.radius() > last().radius() && !knot.astray())) {
            knots.add(knot);
        }
    }

    private Solution interpolate(double radius) {
        double[] x = new double[a.columns()];
        if (end != null && radius >= end.radius()) {
            last().addTo(1, x);
            return solution(x, 0, last().unique() && !(end.manyFits() && radius > end.radius() * (1 + 1e-9)));
        }
        int next = 1;
        while (knots.get(next).radius() <= radius) {
            next++;
        }
        Knot from = knots.get(next - 1);
        Knot to = knots.get(next);
        double share = (radius - from.radius()) / (to.radius() - from.radius());
        from.addTo(1 - share, x);
        to.addTo(share, x);
        return solution(x, (1 - share) * from.lambda() + share * to.lambda(), radius == 0 || to.unique());
    }

    private Solution solution(double[] x, double penalty, boolean unique) {
        double[] misfit = Vectors.difference(a.times(x), b);
        return new Solution(x, Vectors.dot(misfit, misfit) / 2, penalty, unique);
    }

    private Knot last() {
        return knots.get(knots.size() - 1);
    }
}
