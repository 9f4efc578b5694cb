package viexplorer.problems;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.solver.Lipschitz;
import viexplorer.solver.VariationalInequality;

/**
 * What is known of a field F, and on what grounds.
 *
 * @param lipschitzConstant L: computed where {@code lipschitz} is proved, otherwise the steepest slope seen, or NaN
 * @param stronglyMonotone whether F is proved to be strongly monotone, which gives every C exactly one solution
 */
public record FieldFacts(Fact monotone, Fact lipschitz, double lipschitzConstant, boolean stronglyMonotone) {
    public static final FieldFacts UNKNOWN = new FieldFacts(Fact.UNKNOWN, Fact.UNKNOWN, Double.NaN, false);

    /** The eigenvalues of a larger matrix take too long. */
    private static final int MOST_EIGENVALUES = 2000;
    /** Up to this size they are so quick that no bound is tried first. */
    private static final int FEW_EIGENVALUES = 200;

    public enum Grounds {
        PROVED,
        /** Not contradicted by sampling. */
        SAMPLED,
        FAILS,
        UNKNOWN
    }

    /** One property of F, with a sentence on how it is known. */
    public record Fact(Grounds grounds, String detail) {
        public static final Fact UNKNOWN = new Fact(Grounds.UNKNOWN, "The problem does not say.");
    }

    /** The facts of F(x) = Mx + q, from the eigenvalues of a square M, dense or sparse. This can be slow. */
    public static FieldFacts ofAffine(DMatrix m) {
        int n = m.getNumRows();
        if (m.getNumCols() != n) {
            throw new BadInputException("The M of F = Mx + q must be square, not " + n + "×" + m.getNumCols() + ".");
        }
        double norm = Matrix.of(m).norm();
        if (!Double.isFinite(norm)) {
            return UNKNOWN;
        }
        double least = leastEigenvalue(m, norm);
        double rounding = 4 * n * Math.ulp(norm);
        Fact monotone;
        if (Double.isNaN(least)) {
            monotone = new Fact(
                    Grounds.UNKNOWN,
                    n > MOST_EIGENVALUES
                            ? "Eigenvalues are found for at most " + MOST_EIGENVALUES + " unknowns."
                            : "The eigenvalues could not be found.");
        } else if (least < -rounding) {
            monotone = new Fact(
                    Grounds.FAILS,
                    "F is affine, and its symmetric part has the eigenvalue " + Numbers.brief(least) + ".");
        } else {
            monotone =
                    new Fact(Grounds.PROVED, "Proved: F is affine, with no negative eigenvalue in its symmetric part.");
        }
        return new FieldFacts(monotone, affine(norm), norm, least > rounding);
    }

    /**
     * What seeded pairs of points of C show of any F. This can be slow.
     *
     * @param around the points about which to sample: the start, and any known solutions
     */
    public static FieldFacts sampled(VariationalInequality problem, List<double[]> around) {
        Secants secants = new Secants(problem);
        secants.scatter(around);
        return secants.facts();
    }

    /** The facts of F(x) = Aᵀ(Ax − b), given ‖A‖. */
    public static FieldFacts ofLeastSquares(double normOfA) {
        return new FieldFacts(
                new Fact(Grounds.PROVED, "Proved: F is the gradient of a convex function."),
                affine(normOfA * normOfA),
                normOfA * normOfA,
                false);
    }

    /** Whether F is proved to be both monotone and Lipschitz. */
    public boolean isProved() {
        return monotone.grounds == Grounds.PROVED && lipschitz.grounds == Grounds.PROVED;
    }

    /** The constant for {@link VariationalInequality#lipschitz}; empty where none was found. */
    public Optional<Lipschitz> asLipschitz() {
        return Double.isNaN(lipschitzConstant)
                ? Optional.empty()
                : Optional.of(new Lipschitz(lipschitzConstant, lipschitz.grounds == Grounds.PROVED));
    }

    private static Fact affine(double constant) {
        return new Fact(Grounds.PROVED, "Proved: F is affine, with L = " + Numbers.brief(constant) + ".");
    }

    /** Of (M + Mᵀ)/2. A lower bound stands in where it settles the sign, and NaN where nothing does. */
    private static double leastEigenvalue(DMatrix m, double norm) {
        int n = m.getNumRows();
        if (norm == 0) {
            return 0;
        }
        if (n > FEW_EIGENVALUES) {
            double bound = gershgorin(m);
            if (bound >= 0 || n > MOST_EIGENVALUES) {
                return bound >= 0 ? bound : Double.NaN;
            }
        }
        DMatrixRMaj symmetric = new DMatrixRMaj(n, n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                symmetric.set(i, j, (m.get(i, j) / norm + m.get(j, i) / norm) / 2);
            }
        }
        return norm * Spectrum.of(symmetric).getMin();
    }

    private static double gershgorin(DMatrix m) {
        DMatrixSparseCSC sparse = m instanceof DMatrixSparseCSC given
                ? given
                : DConvertMatrixStruct.convert(new DMatrixRMaj(m), (DMatrixSparseCSC) null, 0);
        DMatrixSparseCSC symmetric =
                CommonOps_DSCC.add(0.5, sparse, 0.5, CommonOps_DSCC.transpose(sparse, null, null), null, null, null);
        double[] margins = new double[m.getNumRows()];
        symmetric
                .createCoordinateIterator()
                .forEachRemaining(
                        entry -> margins[entry.row] += entry.row == entry.col ? entry.value : -Math.abs(entry.value));
        return Arrays.stream(margins).min().orElseThrow();
    }
}
