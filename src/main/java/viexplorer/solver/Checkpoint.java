package viexplorer.solver;

/** All that a {@link Stepper} needs to go on from xᵏ exactly as the run did. */
public final class Checkpoint {
    final int k;
    final double[] x;
    final double[] previous;
    final int rung;
    final double firstMove;
    final double nesterov;
    final long evaluations;

    Checkpoint(int k, double[] x, double[] previous, int rung, double firstMove, double nesterov, long evaluations) {
        this.k = k;
        this.x = x.clone();
        this.previous = previous.clone();
        this.rung = rung;
        this.firstMove = firstMove;
        this.nesterov = nesterov;
        this.evaluations = evaluations;
    }

    public static Checkpoint start(double[] x0) {
        return new Checkpoint(0, x0, x0, Prediction.NO_RUNG, 0, 1, 0);
    }

    public int k() {
        return k;
    }
}
