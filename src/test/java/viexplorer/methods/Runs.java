package viexplorer.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import viexplorer.problems.Generator;
import viexplorer.problems.LeastSquares;
import viexplorer.problems.Matrix;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Checkpoint;
import viexplorer.solver.ConvexSet;
import viexplorer.solver.Iteration;
import viexplorer.solver.Settings;
import viexplorer.solver.StepRule;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** Small problems, and short runs on them. */
final class Runs {
    static final VariationalInequality ROTATION =
            VariationalInequality.of(x -> new double[] {x[1], -x[0]}, ConvexSet.wholeSpace());

    private Runs() {}

    /** 24×48, with three spikes. */
    static LeastSquares recovery() {
        Generator generator = new Generator(3);
        Matrix a = generator.matrix(24, 48);
        double[] truth = generator.spikes(48, 3);
        return new LeastSquares(a, a.times(truth), Vectors.norm1(truth));
    }

    static Settings typed(String text) {
        return Settings.of(TextMethod.of("mine.method", text));
    }

    /** Sets the algorithm's own β, or else the fixed one. */
    static Settings withBeta(Algorithm algorithm, double beta) {
        return Settings.of(algorithm)
                .with(StepRule.FIXED)
                .with(
                        algorithm.parameters().stream()
                                .filter(own -> own.id().equals("beta"))
                                .findFirst()
                                .orElse(Settings.BETA),
                        beta);
    }

    static Iteration begin(VariationalInequality problem, Settings settings, double... start) {
        return settings.algorithm().iterate(problem, settings, Checkpoint.start(start));
    }

    static Iteration after(int steps, VariationalInequality problem, Settings settings, double... start) {
        Iteration iteration = begin(problem, settings, start);
        while (iteration.k() < steps) {
            iteration.advance();
        }
        return iteration;
    }

    /** Each iterate's entries, followed by its counts and its β. */
    static List<List<Double>> trace(Iteration iteration, int until) {
        List<List<Double>> trace = new ArrayList<>();
        while (iteration.k() < until) {
            iteration.advance();
            List<Double> row =
                    new ArrayList<>(Arrays.stream(iteration.x()).boxed().toList());
            row.addAll(List.of((double) iteration.evaluations(), (double) iteration.projections(), iteration.beta()));
            trace.add(row);
        }
        return trace;
    }
}
