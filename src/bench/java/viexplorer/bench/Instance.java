package viexplorer.bench;

import org.ejml.data.DMatrixRMaj;
import viexplorer.problems.Generator;
import viexplorer.problems.LeastSquares;
import viexplorer.problems.Matrix;
import viexplorer.solver.Result;
import viexplorer.solver.Settings;
import viexplorer.solver.Solver;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** The numbers of a problem, from which either path can be built. */
record Instance(DMatrixRMaj values, double[] b, double radius) {
    /** The paper's problem (240×1024, K = 30, seed 1), with all three sizes multiplied by {@code scale}. */
    static Instance ofThePaper(int scale) {
        Generator generator = new Generator(1);
        Matrix a = generator.matrix(240 * scale, 1024 * scale);
        double[] truth = generator.spikes(a.columns(), 30 * scale);
        DMatrixRMaj values = new DMatrixRMaj(a.rows(), a.columns());
        double[] unit = new double[a.columns()];
        for (int j = 0; j < unit.length; j++) {
            unit[j] = 1;
            double[] column = a.times(unit);
            unit[j] = 0;
            for (int i = 0; i < column.length; i++) {
                values.set(i, j, column[i]);
            }
        }
        return new Instance(values, a.times(truth), Vectors.norm1(truth));
    }

    /** With a new matrix, so nothing is cached. */
    LeastSquares tuned() {
        return new LeastSquares(Matrix.of(values), b, radius);
    }

    Baseline baseline() {
        return new Baseline(values, b, radius);
    }

    double[] start() {
        return new double[values.numCols];
    }

    Result solve(VariationalInequality problem, Settings settings) {
        Result result = new Solver(problem, settings).solve(start());
        if (!result.converged()) {
            throw new IllegalStateException(
                    "A timed run ended as " + result.status().label());
        }
        return result;
    }
}
