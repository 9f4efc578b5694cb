package viexplorer.bench;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import viexplorer.solver.ConvexSet;
import viexplorer.solver.ProposedStop;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** Least squares the plain way: two dense EJML products for each F, and a projection that sorts. For one thread. */
public final class Baseline implements VariationalInequality {
    private final DMatrixRMaj a;
    private final DMatrixRMaj b;
    private final DMatrixRMaj misfit;
    private final double radius;

    public Baseline(DMatrixRMaj a, double[] b, double radius) {
        this.a = a;
        this.b = new DMatrixRMaj(b);
        this.radius = radius;
        misfit = new DMatrixRMaj(b.length, 1);
    }

    @Override
    public void evaluate(double[] x, double[] out) {
        CommonOps_DDRM.mult(a, DMatrixRMaj.wrap(x.length, 1, x), misfit);
        CommonOps_DDRM.subtractEquals(misfit, b);
        CommonOps_DDRM.multTransA(a, misfit, DMatrixRMaj.wrap(out.length, 1, out));
    }

    @Override
    public ConvexSet set() {
        return new ConvexSet() {
            @Override
            public void project(double[] x, double[] out) {
                double threshold = Vectors.norm1(x) <= radius ? 0 : threshold(x, out);
                for (int i = 0; i < x.length; i++) {
                    out[i] = Math.copySign(Math.max(Math.abs(x[i]) - threshold, 0), x[i]);
                }
            }

            @Override
            public double support(double[] v) {
                return radius * Vectors.normMax(v);
            }
        };
    }

    @Override
    public boolean isGradient() {
        return true;
    }

    @Override
    public double gapScale() {
        return Vectors.dot(b.data, b.data) / 2;
    }

    /** The test that the tuned path takes on the paper's problem. */
    @Override
    public Optional<String> doubt(ProposedStop stop) {
        return stop.doubtByOneStep();
    }

    private double threshold(double[] x, double[] magnitudes) {
        for (int i = 0; i < x.length; i++) {
            magnitudes[i] = Math.abs(x[i]);
        }
        Arrays.sort(magnitudes);
        double excess = -radius;
        double threshold = 0;
        for (int count = 1; count <= x.length && magnitudes[x.length - count] > threshold; count++) {
            excess += magnitudes[x.length - count];
            threshold = excess / count;
        }
        return threshold;
    }
}
