package viexplorer.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import viexplorer.problems.Generator;
import viexplorer.problems.LeastSquares;
import viexplorer.problems.Matrix;

/** Under the gap rule, a change of units scales the answer and leaves the work about the same. */
class UnitsTest {
    @ParameterizedTest
    @EnumSource
    void unitsDoNotMatter(Method method) {
        for (int[] shape : new int[][] {{60, 10}, {30, 70}}) {
            Result usual = solve(method, shape, 1, 1);
            for (double s : new double[] {1e-8, 1e8}) {
                assertScaled(solve(method, shape, s, 1), 1 / s, usual);
                assertScaled(solve(method, shape, 1, s), s, usual);
            }
        }
    }

    private static void assertScaled(Result scaled, double factor, Result usual) {
        assertThat(Vectors.norm(Vectors.plus(usual.answer(), -1 / factor, scaled.answer())))
                .isLessThan(1e-5 * Vectors.norm(usual.answer()));
        assertThat(scaled.iterations()).isLessThanOrEqualTo(2 * usual.iterations());
    }

    private static Result solve(Method method, int[] shape, double unitOfA, double unitOfB) {
        Generator generator = new Generator(3);
        DMatrixRMaj values = RandomMatrices_DDRM.rectangleGaussian(shape[0], shape[1], 0, 1, new Random(3));
        double[] truth = generator.spikes(shape[1], 4);
        double[] b = generator.measure(Matrix.of(values.copy()), truth, 0.1);
        CommonOps_DDRM.scale(unitOfA, values);
        Vectors.scale(unitOfB, b, b);
        double radius = 0.8 * Vectors.norm1(truth) * unitOfB / unitOfA;
        // With its default α of 0.4, iPC II-1 cycles on the tall problem, in any units.
        Settings settings = method == Method.IPC2_1 ? Examples.withInertia(method, 0.1) : Settings.of(method);
        LeastSquares problem = new LeastSquares(Matrix.of(values), b, radius);
        Result result = new Solver(problem, settings.with(StopRule.GAP)).solve(new double[shape[1]]);
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        return result;
    }
}
