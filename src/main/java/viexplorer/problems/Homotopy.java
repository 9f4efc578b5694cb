package viexplorer.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import viexplorer.solver.Vectors;

/**
 * Follows the minimiser of ½‖Ax − b‖² + λ‖x‖₁ as λ falls to 0, by the homotopy of Osborne, Presnell and Turlach.
 *
 * <p>It works on unit columns, with z = ‖aⱼ‖xⱼ, so that no test depends on a column's units. Between two knots z and the
 * correlations are linear in λ. Each piece is found afresh from its value at λ = 0, so errors do not add up, and λ
 * keeps its digits while it falls through many powers of ten.
 */
final class Homotopy {
    private static final double ROUNDING = 16 * Math.ulp(1.0);
    /** Events this close in λ are a tie. Taking the lowest column first (Murty's rule) keeps them from cycling. */
    private static final double TIE = 1e-14;

    private static final double SAME_CORRELATION = 1e-10;
    private static final double CLEARLY = 1e3;

    private final Matrix a;
    private final double[] b;
    private final double[] lengths;
    private final GrowingQr qr;
    private final List<Integer> active = new ArrayList<>();
    /** ±1 for an active column, and otherwise 0. */
    private final double[] signs;

    private double lambda = Double.POSITIVE_INFINITY;
    private Piece piece;

    /**
     * A corner of the path, with the non-zeros of x.
     *
     * @param unique whether the solutions just before this corner are the only ones
     * @param astray whether rounding in a tie has left an entry with the wrong sign, which the next corners mend
     */
    record Knot(double lambda, int[] places, double[] values, boolean unique, boolean astray) {
        double radius() {
            return Vectors.norm1(values);
        }

        void addTo(double weight, double[] x) {
            for (int i = 0; i < places.length; i++) {
                x[places[i]] += weight * values[i];
            }
        }
    }

    /** For the active columns z = fit − λ·shrink, and the residual is misfit + λ·pull. */
    private record Piece(double[] fit, double[] shrink, double[] misfit, double[] pull, double noise) {}

    Homotopy(Matrix original, double[] rhs) {
        ReducedSystem system = ReducedSystem.of(original, rhs);
        a = system.a();
        b = system.b();
        lengths = IntStream.range(0, a.columns()).mapToDouble(a::columnNorm).toArray();
        qr = new GrowingQr(a.rows(), Math.min(a.rows(), a.columns()));
        signs = new double[a.columns()];
        piece = piece();
    }

    boolean hasEnded() {
        return lambda == 0;
    }

    /** Goes on to where the next column joins or leaves, or to the end. */
    Knot advance() {
        double[] atZero = correlations(piece.misfit());
        double[] slopes = correlations(piece.pull());
        boolean unique = hasNoStandIn(slopes);
        double[] events = events(atZero, slopes);
        for (int j = first(events); j >= 0; j = first(events)) {
            if (signs[j] != 0) {
                lambda = events[j];
                qr.remove(active.indexOf(j));
                active.remove(Integer.valueOf(j));
                signs[j] = 0;
                piece = piece();
                // A knot comes from the smaller of its two active sets, which is the better conditioned.
                return knot(unique);
            }
            GrowingQr.Split column = qr.split(unit(j));
            if (qr.isIndependent(column) && Math.abs(atZero[j]) > piece.noise() * Vectors.norm(column.outside())) {
                lambda = events[j];
                Knot knot = knot(unique);
                qr.append(column);
                active.add(j);
                signs[j] = Math.signum(atZero[j]);
                piece = piece();
                return knot;
            }
            events[j] = 0;
        }
        lambda = 0;
        return knot(unique);
    }

    /** At the end: whether Ax = b, to rounding. */
    boolean fitsExactly() {
        return Vectors.norm(piece.misfit()) <= piece.noise();
    }

    /** At the end, and only once: whether the columns, but for those of zeros, are linearly independent. */
    boolean hasFullRank() {
        for (int j = 0; j < lengths.length; j++) {
            if (signs[j] == 0 && lengths[j] > 0) {
                GrowingQr.Split column = qr.split(unit(j));
                if (!qr.isIndependent(column)) {
                    return false;
                }
                qr.append(column);
            }
        }
        return true;
    }

    private Piece piece() {
        GrowingQr.Split target = qr.split(b);
        double[] pull = qr.solveTransposed(
                active.stream().mapToDouble(j -> signs[j] / lengths[j]).toArray());
        double[] fit = qr.solve(target.inside());
        double noise = ROUNDING * (Vectors.norm(b) + Vectors.norm1(fit));
        return new Piece(fit, qr.solve(pull), target.outside(), qr.times(pull), noise);
    }

    /** For each column, the λ at which it would join or leave; 0 for never. One that is overdue goes at once. */
    private double[] events(double[] atZero, double[] slopes) {
        double[] events = new double[lengths.length];
        double floor = ROUNDING * Vectors.norm(piece.misfit());
        for (int j = 0; j < events.length && !fitsExactly(); j++) {
            if (signs[j] == 0 && Math.abs(atZero[j]) > floor) {
                events[j] = due(Math.abs(atZero[j]), 1 / lengths[j] - Math.signum(atZero[j]) * slopes[j]);
            }
        }
        for (int i = 0; i < active.size(); i++) {
            int j = active.get(i);
            if (signs[j] * piece.fit()[i] < -piece.noise()) {
                events[j] = due(Math.abs(piece.fit()[i]), -signs[j] * piece.shrink()[i]);
            }
        }
        return events;
    }

    private double due(double excess, double rate) {
        return rate > 0 ? Math.min(lambda, excess / rate) : lambda;
    }

    private static int first(double[] events) {
        double soonest = Vectors.normMax(events);
        return IntStream.range(0, events.length)
                .filter(j -> events[j] > 0 && events[j] >= soonest * (1 - TIE))
                .findFirst()
                .orElse(-1);
    }

    /** An idle column that the active ones span, at the same cost in ‖x‖₁, could take over some of their work. */
    private boolean hasNoStandIn(double[] slopes) {
        return IntStream.range(0, lengths.length)
                .filter(j -> signs[j] == 0 && Math.abs(Math.abs(slopes[j]) * lengths[j] - 1) < SAME_CORRELATION)
                .allMatch(j -> qr.isIndependent(qr.split(unit(j))));
    }

    private Knot knot(boolean unique) {
        double[] values = new double[active.size()];
        boolean astray = false;
        for (int i = 0; i < values.length; i++) {
            int j = active.get(i);
            double z = piece.fit()[i] - lambda * piece.shrink()[i];
            values[i] = signs[j] * z > ROUNDING * Vectors.norm(b) ? z / lengths[j] : 0;
            astray |= signs[j] * z < -CLEARLY * piece.noise();
        }
        return new Knot(lambda, active.stream().mapToInt(j -> j).toArray(), values, unique, astray);
    }

    private double[] correlations(double[] residual) {
        double[] products = a.transposeTimes(residual);
        Arrays.setAll(products, j -> lengths[j] > 0 ? products[j] / lengths[j] : 0);
        return products;
    }

    private double[] unit(int j) {
        double[] column = a.column(j, 0, a.rows());
        Vectors.scale(1 / lengths[j], column, column);
        return column;
    }
}
