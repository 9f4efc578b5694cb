package viexplorer.problems;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jtransforms.dct.DoubleDCT_1D;
import org.jtransforms.utils.CommonUtils;
import viexplorer.base.Cancellation;
import viexplorer.solver.Choice;

/** An orthonormal basis Ψ, of any length, in which a signal is sparse. */
public enum Basis implements Choice {
    IDENTITY,
    DCT,
    HAAR;

    @Override
    public String label() {
        return switch (this) {
            case IDENTITY -> "identity";
            case DCT -> "DCT";
            case HAAR -> "Haar";
        };
    }

    /** The coefficients Ψᵀs. */
    public double[] analyse(double[] signal) {
        return analysis(signal.length).apply(signal);
    }

    /** The signal Ψx. */
    public double[] synthesise(double[] coefficients) {
        if (this == HAAR) {
            return Haar.synthesise(coefficients);
        }
        double[] signal = coefficients.clone();
        if (this == DCT) {
            new DoubleDCT_1D(signal.length).inverse(signal, true);
        }
        return signal;
    }

    /** A = ΦΨ for a Gaussian Φ, so that A measures a signal from its coefficients. */
    public Matrix measuring(Generator generator, int m, int n) {
        double[][] columns = generator.columns(m, n);
        UnaryOperator<double[]> analysis = analysis(n);
        for (int i = 0; i < m && this != IDENTITY; i++) {
            Cancellation.check();
            int row = i;
            double[] transformed = analysis.apply(
                    Arrays.stream(columns).mapToDouble(column -> column[row]).toArray());
            for (int j = 0; j < n; j++) {
                columns[j][i] = transformed[j];
            }
        }
        return Matrix.ofGaussian(columns);
    }

    private UnaryOperator<double[]> analysis(int n) {
        if (this != DCT) {
            return this == HAAR ? Haar::analyse : double[]::clone;
        }
        // The library's own threads would outlive the work and keep the program from ending.
        CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
        CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
        DoubleDCT_1D transform = new DoubleDCT_1D(n);
        return signal -> {
            double[] coefficients = signal.clone();
            transform.forward(coefficients, true);
            return coefficients;
        };
    }
}
