package viexplorer.theory;

/** The paper's Remark 5.6: the pairs of α and γ for which the uncapped iPC I is promised to converge. */
public final class Remark56 {
    private Remark56() {}

    /** The least upper bound of the allowed γ: the remark's bound at its best δ, as σ goes to 0. */
    public static double largestGamma(double alpha) {
        if (alpha == 0 || alpha >= 1) {
            return alpha == 0 ? 2 : 0;
        }
        double c = alpha * alpha * (1 + alpha);
        double u = 1 - alpha * alpha;
        double v = 1 + alpha * (1 + alpha);
        double delta = (alpha * c + Math.sqrt(alpha * alpha * c * c + u * alpha * c * v)) / (u * alpha);
        return 2 * (u * delta - c) / (delta * (v + alpha * delta));
    }
}
