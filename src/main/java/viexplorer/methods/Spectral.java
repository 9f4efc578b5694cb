package viexplorer.methods;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import viexplorer.base.Cancellation;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Breakdown;
import viexplorer.solver.Checkpoint;
import viexplorer.solver.Iteration;
import viexplorer.solver.Parameter;
import viexplorer.solver.Settings;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** The spectral projected gradient method, and the example of a method written in Java: its line search needs a loop. */
record Spectral() implements Algorithm {
    /** A step must get under the largest of this many last values of f. */
    private static final int MEMORY = 10;

    private static final double SUFFICIENT_DECREASE = 1e-4;
    /** β stays within this factor of the first one, which gives it the problem's units. */
    private static final double WIDEST = 1e30;
    /** By then t·d is far under the rounding of x. */
    private static final int MOST_HALVINGS = 200;

    @Override
    public String id() {
        return "spectral";
    }

    @Override
    public String label() {
        return "Spectral gradient";
    }

    @Override
    public String description() {
        return "Projected gradient with the Barzilai-Borwein step, under a line search that lets f rise for a while."
                + " Needs an objective f whose gradient is F. Birgin, Martínez and Raydan.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public Optional<String> objectionTo(VariationalInequality problem) {
        return problem.hasObjective()
                ? Optional.empty()
                : Optional.of(label() + " needs an objective f whose gradient is F, and this problem gives none.");
    }

    @Override
    public Iteration iterate(VariationalInequality problem, Settings settings, Checkpoint from) {
        return new Descent(problem, from);
    }

    /**
     * All that the method knows at xᵏ. Since it never changes, it serves as the checkpoint.
     *
     * @param recent the last values of f, oldest first
     */
    private record State(
            double[] x, double[] gradient, double[] recent, double beta, double firstBeta, long projections) {}

    private static final class Descent implements Iteration {
        private final VariationalInequality problem;
        private State state;
        private int k;
        private long evaluations;
        private double stepLength = Double.NaN;
        private double betaTaken = Double.NaN;

        Descent(VariationalInequality problem, Checkpoint from) {
            this.problem = problem;
            k = from.k();
            evaluations = from.evaluations();
            state = from.state(State.class).orElse(new State(from.x(), new double[0], new double[0], 0, 0, 0));
        }

        @Override
        public void advance() {
            State now = k == 0 ? first() : state;
            double[] d = Vectors.difference(problem.set().project(Vectors.plus(now.x, -now.beta, now.gradient)), now.x);
            double ceiling = Arrays.stream(now.recent).max().orElseThrow();
            double slope = SUFFICIENT_DECREASE * Vectors.dot(now.gradient, d);
            double t = 1;
            for (int halvings = 0; halvings < MOST_HALVINGS; halvings++, t /= 2) {
                Cancellation.check();
                double[] next = Vectors.plus(now.x, t, d);
                double value = problem.objective(next);
                if (value <= ceiling + t * slope) {
                    accept(now, next, value);
                    return;
                }
            }
            throw Breakdown.failure("No step lowers f at iteration " + k + ": f jumps or is undefined there.");
        }

        private State first() {
            double[] x = problem.set().project(state.x);
            double[] gradient = gradient(x);
            double residual =
                    Vectors.normMax(Vectors.difference(problem.set().project(Vectors.difference(x, gradient)), x));
            double beta = Double.isFinite(1 / residual) ? 1 / residual : 1;
            return new State(x, gradient, new double[] {problem.objective(x)}, beta, beta, 2);
        }

        private void accept(State now, double[] next, double value) {
            double[] gradient = gradient(next);
            double[] s = Vectors.difference(next, now.x);
            double curvature = Vectors.dot(s, Vectors.difference(gradient, now.gradient));
            // Where f is flat or bends down along s there is no quotient to go by, so the step only doubles.
            double beta = curvature > 0 ? Vectors.dot(s, s) / curvature : 2 * now.beta;
            double[] recent = Arrays.copyOfRange(now.recent, now.recent.length < MEMORY ? 0 : 1, now.recent.length + 1);
            recent[recent.length - 1] = value;
            stepLength = Vectors.distance(next, state.x);
            betaTaken = now.beta;
            beta = Math.max(now.firstBeta / WIDEST, Math.min(now.firstBeta * WIDEST, beta));
            state = new State(next, gradient, recent, beta, now.firstBeta, now.projections + 1);
            k++;
        }

        private double[] gradient(double[] x) {
            evaluations++;
            double[] gradient = problem.evaluate(x);
            Breakdown.requireDefined(problem, x, gradient, k);
            return gradient;
        }

        @Override
        public int k() {
            return k;
        }

        @Override
        public double[] x() {
            return state.x;
        }

        @Override
        public long evaluations() {
            return evaluations;
        }

        @Override
        public long projections() {
            return state.projections;
        }

        @Override
        public double stepLength() {
            return stepLength;
        }

        @Override
        public double beta() {
            return betaTaken;
        }

        @Override
        public Checkpoint checkpoint() {
            return Checkpoint.of(this, state);
        }
    }
}
