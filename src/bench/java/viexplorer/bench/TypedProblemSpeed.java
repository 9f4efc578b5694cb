package viexplorer.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Setup;
import viexplorer.kinds.text.Gallery;
import viexplorer.kinds.text.ProblemText;
import viexplorer.kinds.text.TextKind;
import viexplorer.problems.Generator;
import viexplorer.problems.Problem;
import viexplorer.solver.ConvexSet;
import viexplorer.solver.Method;
import viexplorer.solver.Result;
import viexplorer.solver.Settings;
import viexplorer.solver.Solver;
import viexplorer.solver.StopRule;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** hphard from its text against the same problem written in Java with EJML, each built and then solved. */
public final class TypedProblemSpeed {
    private static final Settings SETTINGS =
            Settings.of(Method.IPC2_2).with(Settings.ALPHA, 0.8).with(StopRule.RESIDUAL);

    private TypedProblemSpeed() {}

    public static void main(String[] args) {
        TypedMethodSpeed.printHeading();
        for (int n : new int[] {50, 100, 200}) {
            Result java = inJava(n);
            Result text = fromText(n);
            if (!java.converged() || Vectors.distance(java.answer(), text.answer()) > 1e-6) {
                throw new IllegalStateException("The two are not the same problem at n = " + n);
            }
            TypedMethodSpeed.compare(
                    "n = " + n + ", k = " + java.iterations() + " and " + text.iterations(),
                    () -> inJava(n),
                    () -> fromText(n));
        }
    }

    private static Result fromText(int n) {
        String text = Gallery.named("hphard").script().text();
        Problem problem = new Problems()
                .build(Setup.DEFAULT
                        .with(TextKind.TEXT, ProblemText.of(Path.of("copy.problem"), text))
                        .withText(ProblemOptions.PARAMS, "n=" + n));
        return new Solver(problem.inequality(), SETTINGS).solve(problem.start());
    }

    private static Result inJava(int n) {
        DMatrixRMaj a = uniform(1, -5, 5, n, n);
        DMatrixRMaj upper = uniform(2, -5, 5, n, n);
        double[] diagonal = uniform(3, 0, 0.3, 1, n).data;
        double[] q = uniform(4, -1, 0, 1, n).data;
        DMatrixRMaj m = CommonOps_DDRM.multTransB(a, a, null);
        for (int i = 0; i < n; i++) {
            m.add(i, i, diagonal[i]);
            for (int j = i + 1; j < n; j++) {
                m.add(i, j, upper.get(i, j));
                m.add(j, i, -upper.get(i, j));
            }
        }
        ConvexSet orthant = ConvexSet.nonNegative();
        VariationalInequality problem = new VariationalInequality() {
            @Override
            public ConvexSet set() {
                return orthant;
            }

            @Override
            public void evaluate(double[] x, double[] out) {
                CommonOps_DDRM.mult(m, DMatrixRMaj.wrap(n, 1, x), DMatrixRMaj.wrap(n, 1, out));
                Vectors.combine(out, 500, q, out);
            }
        };
        double[] start = new double[n];
        Arrays.fill(start, 1);
        return new Solver(problem, SETTINGS).solve(start);
    }

    /** The numbers that the text's draw of this number gets. */
    private static DMatrixRMaj uniform(long draw, double low, double high, int rows, int columns) {
        DMatrixRMaj matrix = new DMatrixRMaj(rows, columns);
        for (int i = 0; i < rows; i++) {
            Random random = new Generator(1).stream((draw << Integer.SIZE) + i);
            for (int j = 0; j < columns; j++) {
                matrix.set(i, j, low + (high - low) * random.nextDouble());
            }
        }
        return matrix;
    }
}
