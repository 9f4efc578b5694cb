package viexplorer.toy;

import java.util.List;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Checkpoint;
import viexplorer.solver.Iteration;
import viexplorer.solver.Parameter;
import viexplorer.solver.Settings;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** A method with a state and a parameter of its own, which the source knows nothing of. */
public record HeavyBall() implements Algorithm {
    private static final Parameter MASS = new Parameter(
            "mass",
            "mass",
            "",
            0.3,
            Parameter.Allowed.closed(0, 1),
            new Parameter.Travel(0, 1, 0.01),
            "The share of its speed that it keeps.");

    @Override
    public String id() {
        return "heavy-ball";
    }

    @Override
    public String label() {
        return "Heavy ball";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(MASS);
    }

    @Override
    public Iteration iterate(VariationalInequality problem, Settings settings, Checkpoint from) {
        return new Iteration() {
            private int k = from.k();
            private double[] x = from.x();
            private double[] speed = from.state(double[].class).orElse(new double[x.length]);

            @Override
            public void advance() {
                double[] next = problem.set()
                        .project(Vectors.plus(Vectors.plus(x, -0.5, problem.evaluate(x)), settings.get(MASS), speed));
                speed = Vectors.difference(next, x);
                x = next;
                k++;
            }

            @Override
            public int k() {
                return k;
            }

            @Override
            public double[] x() {
                return x;
            }

            @Override
            public long evaluations() {
                return k;
            }

            @Override
            public double stepLength() {
                return k == 0 ? Double.NaN : Vectors.norm(speed);
            }

            @Override
            public Checkpoint checkpoint() {
                return Checkpoint.of(this, speed);
            }
        };
    }
}
