package viexplorer.problems;

import viexplorer.base.Numbers;

/**
 * What sampling says of a field in and around C. These are estimates, not proofs.
 *
 * @param monotonicity the least eigenvalue of the Jacobian's symmetric part; F is monotone if it is not negative
 * @param weakest where that value was found
 * @param hasHoles whether F is undefined at some of the samples
 */
public record FieldSurvey(double lipschitz, double monotonicity, Point weakest, boolean isGradient, boolean hasHoles) {
    private static final int SAMPLES_A_SIDE = 31;

    public static FieldSurvey of(Field field, Region region) {
        double lipschitz = Double.NaN;
        double least = Double.NaN;
        Point weakest = region.centre();
        boolean symmetric = true;
        boolean holes = false;
        for (Point point : region.grid(SAMPLES_A_SIDE)) {
            Field.Slope slope = field.slope(point);
            if (Double.isFinite(slope.norm())) {
                lipschitz = lipschitz >= slope.norm() ? lipschitz : slope.norm();
                symmetric &= slope.isSymmetric();
                if (!(least <= slope.monotonicity())) {
                    least = slope.monotonicity();
                    weakest = point;
                }
            } else {
                holes |= !field.at(point).isFinite();
            }
        }
        return new FieldSurvey(lipschitz, least, weakest, symmetric, holes);
    }

    public boolean isMonotone() {
        return monotonicity >= 0;
    }

    public String inWords() {
        if (Double.isNaN(lipschitz)) {
            return "F is undefined at every point that was sampled.";
        }
        return (hasHoles ? "F is undefined in places. Elsewhere, estimated by sampling: " : "Estimated by sampling: ")
                + properties();
    }

    /** A list such as "monotone, Lipschitz constant ≈ 2, a gradient." */
    String properties() {
        String kind = monotonicity > 0
                ? "strongly monotone (modulus ≈ " + Numbers.brief(monotonicity, 2) + ")"
                : isMonotone() ? "monotone" : "not monotone (hatched)";
        return kind + ", Lipschitz constant ≈ " + Numbers.brief(lipschitz)
                + (isGradient ? ", a gradient." : ", not a gradient.");
    }
}
