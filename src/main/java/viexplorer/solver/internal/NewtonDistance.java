package viexplorer.solver.internal;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import viexplorer.base.Cancellation;
import viexplorer.solver.Vectors;

/** Estimates the distance from a point to a solution as the way that Newton's method goes on the residual. */
public final class NewtonDistance {
    /** Up to this dimension the whole Jacobian is formed. */
    private static final int FEW_UNKNOWNS = 32;

    private static final int MOST_STEPS = 40;
    // Newton's method has settled after so many steps in a row that halve the residual and are this share of the reach.
    private static final int STEADY = 5;
    private static final double SHORT = 1e-3;

    /** In multiples of the rounding. */
    private static final double FINEST_PROBE = 100;

    private static final int MOST_DIRECTIONS = 128;
    private static final int FEWEST_DIRECTIONS = 8;
    private static final int MOST_DOUBLES = 2_000_000;
    /** No more directions are sought once those found explain all but this share of the residual. */
    private static final double EXPLAINED = 1e-3;

    private NewtonDistance() {}

    /** Infinite where F is flat but does not vanish, or is undefined. The estimate is cut short past the map's reach. */
    public static double of(ResidualMap map) {
        if (map.length() == 0) {
            return 0;
        }
        if (map.z.length > FEW_UNKNOWNS) {
            return byKrylov(map);
        }
        double distance = byJacobians(map, map.noise);
        if (distance <= map.reach) {
            return distance;
        }
        // Large constants that cancel inside F make it rougher than its values suggest.
        double noise = map.measuredNoise();
        return noise > map.noise && noise < map.probe / 10 ? byJacobians(map, noise) : distance;
    }

    /**
     * Steps until the residual is lost in rounding, or falls steadily. One short step proves nothing: a difference
     * across a kink or a jump makes the slope look steep, so the probe shrinks with the steps.
     */
    private static double byJacobians(ResidualMap map, double noise) {
        double[] x = map.z;
        double[] residual = map.atZ;
        double probe = map.probe;
        int halvings = 0;
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            Fit fit = newtonStep(map, x, residual, probe, noise);
            x = Vectors.difference(x, fit.step);
            double gone = Vectors.distance(x, map.z);
            double last = Vectors.norm(fit.step);
            double length = Vectors.norm(residual);
            boolean solved = length <= noise || halvings >= STEADY;
            if (gone > map.reach || (solved && last <= map.reach / 10 && fit.unexplained <= noise)) {
                return gone;
            }
            if (!(last > 0)) {
                break;
            }
            residual = map.at(x);
            halvings = last <= SHORT * map.reach && Vectors.norm(residual) <= length / 2 ? halvings + 1 : 0;
            if (last <= SHORT * map.reach) {
                probe = Math.min(probe, Math.max(FINEST_PROBE * noise, last / 10));
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Each row is scaled to length 1, so that a weak component of F counts as much as a strong one. */
    private static Fit newtonStep(ResidualMap map, double[] x, double[] residual, double probe, double noise) {
        int n = x.length;
        double[][] rows = new double[n][n];
        for (int j = 0; j < n; j++) {
            double[] axis = new double[n];
            axis[j] = 1;
            double[] column = map.derivative(x, residual, axis, probe);
            for (int i = 0; i < n; i++) {
                rows[i][j] = column[i];
            }
        }
        double[] scaled = residual.clone();
        for (int i = 0; i < n; i++) {
            double length = Vectors.norm(rows[i]);
            if (length >= Double.MIN_NORMAL) {
                Vectors.scale(1 / length, rows[i], rows[i]);
                scaled[i] /= length;
            }
        }
        return Fit.of(new DMatrixRMaj(rows), scaled, noise / probe);
    }

    /** One Newton step by GMRES. What it leaves of the residual is divided by the least slope that it met. */
    private static double byKrylov(ResidualMap map) {
        int n = map.z.length;
        int most = Math.min(Math.min(n, MOST_DIRECTIONS), Math.max(FEWEST_DIRECTIONS, MOST_DOUBLES / n));
        double length = map.length();
        if (length <= map.noise) {
            return length;
        }
        DMatrixRMaj hessenberg = new DMatrixRMaj(most + 1, most);
        List<double[]> basis = new ArrayList<>();
        double[] next = map.atZ.clone();
        double nextLength = length;
        for (int count = 1; ; count++) {
            Cancellation.check();
            Vectors.scale(1 / nextLength, next, next);
            basis.add(next);
            next = map.derivative(map.z, map.atZ, next, map.probe);
            for (int i = 0; i < count; i++) {
                double part = Vectors.dot(next, basis.get(i));
                hessenberg.set(i, count - 1, part);
                Vectors.combine(next, -part, basis.get(i), next);
            }
            nextLength = Vectors.norm(next);
            hessenberg.set(count, count - 1, nextLength);
            boolean exhausted = count == most || !(nextLength > map.noise / map.probe);
            if (exhausted || Integer.bitCount(count) == 1) {
                double[] target = new double[count + 1];
                target[0] = length;
                Fit fit = Fit.of(
                        CommonOps_DDRM.extract(hessenberg, 0, count + 1, 0, count), target, map.noise / map.probe);
                double step = Vectors.norm(fit.step);
                if (step > map.reach || fit.unexplained <= Math.max(map.noise, EXPLAINED * length)) {
                    return step;
                }
                if (exhausted) {
                    return step + fit.unexplained / fit.leastSlope;
                }
            }
        }
    }

    /** The shortest least-squares solution of a linear system, without the slopes that are lost in rounding. */
    private record Fit(double[] step, double unexplained, double leastSlope) {
        static Fit of(DMatrixRMaj matrix, double[] target, double lostSlope) {
            double[] step = new double[matrix.numCols];
            SingularValueDecomposition_F64<DMatrixRMaj> svd =
                    DecompositionFactory_DDRM.svd(matrix.numRows, matrix.numCols, true, true, true);
            if (!Vectors.isFinite(matrix.data) || !Vectors.isFinite(target) || !svd.decompose(matrix)) {
                return new Fit(step, Double.POSITIVE_INFINITY, 0);
            }
            DMatrixRMaj left = svd.getU(null, true);
            DMatrixRMaj right = svd.getV(null, true);
            double[] rest = target.clone();
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < step.length; i++) {
                double slope = svd.getSingularValues()[i];
                double[] u = CommonOps_DDRM.extractRow(left, i, null).data;
                double part = Vectors.dot(u, target);
                least = Math.min(least, slope);
                if (slope > lostSlope) {
                    Vectors.combine(rest, -part, u, rest);
                    Vectors.combine(step, part / slope, CommonOps_DDRM.extractRow(right, i, null).data, step);
                }
            }
            return new Fit(step, Vectors.norm(rest), least);
        }
    }
}
