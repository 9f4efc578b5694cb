package viexplorer.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.junit.jupiter.api.Test;
import viexplorer.solver.Method;
import viexplorer.solver.Settings;
import viexplorer.solver.Solver;
import viexplorer.solver.Vectors;

class RecoveryTest {
    @Test
    void aTraceIsTidiedButASmallTrueCoefficientIsNot() {
        Recovery problem =
                new Recovery(data(new double[] {1e9, 1e-3, 0}, new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}), 2e9);
        assertThat(problem.tidied(new double[] {1e9, 1e-3, 1e-3})).containsExactly(1e9, 1e-3, 0);
        assertThat(problem.tidied(new double[] {1e9, 1e-3, 1e5})).containsExactly(1e9, 1e-3, 1e5);
    }

    @Test
    void equalColumnsAreRemarkedOnWhileTheBallBindsAndAfter() {
        Measurements data = Regression.of(
                data(new double[] {1, 2, 4, 9}, new double[][] {{1, 2, 3, 4}, {2, 4, 6, 8}}), Regression.Scale.SD);
        assertThat(remark(Recovery.ofShare(data, 0.5))).contains("stand in for others");
        assertThat(remark(new Recovery(data, 100))).startsWith("Many points fit equally well, at every radius above");
    }

    @Test
    void pastTheLargestSizeEstimatesAreCalledEstimates() {
        double[] b = new Random(1).doubles(900).toArray();
        Measurements data = Measurements.of(Matrix.of(CommonOps_DSCC.identity(900)), b, null, List.of());
        Recovery problem = Recovery.ofShare(data, 2);
        assertThat(problem.radius()).isCloseTo(2 * Vectors.norm1(b), within(1e-6));
        assertThat(problem.notes()).singleElement().asString().contains("estimate");
        assertThat(problem.optimum().exact()).isFalse();
        assertThat(problem.optimum().x()).containsExactly(b, within(1e-6));
        assertThat(problem.nearestSolution(b)).isEmpty();
    }

    @Test
    void aLargeSparseMatrixIsCentredWithoutBeingFilledIn() {
        Random random = new Random(2);
        DMatrixSparseCSC sparse = new DMatrixSparseCSC(2100, 2100);
        IntStream.range(0, 4000).forEach(i -> sparse.set(random.nextInt(2100), i / 2, 1 + random.nextDouble()));
        Matrix raw = Matrix.of(sparse);
        double[] b = random.doubles(2100).toArray();
        double[] x = random.doubles(2100).toArray();
        Measurements data = Regression.of(Measurements.of(raw, b, null, List.of()), Regression.Scale.NORM);
        Regression regression = data.regression().orElseThrow();
        assertThat(data.a()).isInstanceOf(CentredMatrix.class);

        double[] misfit = Vectors.difference(raw.times(regression.coefficients(x)), b);
        double intercept = regression.intercept(x);
        assertThat(Vectors.difference(data.a().times(x), data.b()))
                .containsExactly(
                        IntStream.range(0, 2100)
                                .mapToDouble(i -> misfit[i] + intercept)
                                .toArray(),
                        within(1e-10));
        assertThat(Vectors.dot(data.a().transposeTimes(b), x))
                .isCloseTo(Vectors.dot(b, data.a().times(x)), within(1e-9));
        assertThat(Vectors.norm(data.a().column(7, 0, 2100))).isCloseTo(data.a().columnNorm(7), within(1e-12));
    }

    private static String remark(Recovery problem) {
        return problem.remarkOn(new Solver(problem.inequality(), Settings.of(Method.PC2)).solve(problem.start()));
    }

    private static Measurements data(double[] b, double[][] columns) {
        return Measurements.of(Matrix.ofColumns(columns), b, null, List.of());
    }
}
