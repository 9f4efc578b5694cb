package viexplorer.solver;

/** The ζ in the cap on inertia, αₖ = min(α, ζ / (k²‖Δ‖)), which keeps the inertial pushes summable. */
public record Cap(Kind kind, double zeta) {
    public static final Cap AUTO = new Cap(Kind.AUTO, 0);
    public static final Cap PAPER = new Cap(Kind.PAPER, 0);
    public static final Cap OFF = new Cap(Kind.OFF, 0);

    private static final double AUTO_FACTOR = 1e6;

    public enum Kind implements Choice {
        /** ζ = 10⁶‖x¹ − x⁰‖. */
        AUTO,
        /** ζ = α, as the paper prints it. */
        PAPER,
        OFF,
        NUMBER
    }

    public static Cap of(double zeta) {
        return new Cap(Kind.NUMBER, Settings.ZETA.check(zeta));
    }

    /**
     * Returns αₖ.
     *
     * @param lastMove ‖xᵏ − xᵏ⁻¹‖
     * @param firstMove the length of the run's first move that was not zero
     */
    public double limit(double alpha, int k, double lastMove, double firstMove) {
        if (lastMove == 0) {
            return alpha;
        }
        double numerator = switch (kind) {
            case AUTO -> AUTO_FACTOR * firstMove;
            case PAPER -> alpha;
            case OFF -> Double.POSITIVE_INFINITY;
            case NUMBER -> zeta;
        };
        return Math.min(alpha, numerator / ((double) k * k * lastMove));
    }
}
