package viexplorer.solver;

import java.util.List;

/**
 * The parts of one iteration, as the solver computed them. The arrays belong to this record.
 *
 * @param x the iterate xᵏ
 * @param w xᵏ + s
 * @param fw F(w)
 * @param accepted the prediction that was taken
 * @param rejected the trials that failed the test, if the step was taken by {@link Stepper#explainNext}
 * @param fp F(p); NaN where the method did not need it
 * @param d the direction of the correction, with its length ρ; both are NaN for the methods to compare with
 * @param corrected the corrected point, before any second projection
 * @param next the iterate xᵏ⁺¹
 * @param alpha the inertia in use, after the cap
 * @param pushed the part of s that came from outside, not from inertia
 */
public record Step(
        Method method,
        int k,
        double[] x,
        double[] w,
        double[] fw,
        Trial accepted,
        List<Trial> rejected,
        double[] fp,
        double[] e1,
        double[] e2,
        double[] d,
        double rho,
        double[] corrected,
        double[] next,
        double alpha,
        double[] pushed) {

    /** One β, the point w − βF(w) + c that it aims at, and the projection p of that point. */
    public record Trial(double beta, double[] target, double[] p) {}

    public double beta() {
        return accepted.beta();
    }

    public double[] p() {
        return accepted.p();
    }

    /** The paper's yᵏ. */
    public double[] y() {
        return method.update() == Method.Update.CORRECTION_I ? Vectors.plus(p(), 1, e1) : p();
    }

    /** ‖c‖, the part of e₁ that enters the prediction. */
    public double e1InPrediction() {
        return method.update() == Method.Update.CORRECTION_II ? Vectors.norm(e1) : 0;
    }
}
