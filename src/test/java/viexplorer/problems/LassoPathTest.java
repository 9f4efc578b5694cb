package viexplorer.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import viexplorer.solver.Vectors;

class LassoPathTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final int PROBLEMS = Integer.getInteger("problems", 150);

    enum Trouble {
        NONE,
        /** Small whole numbers, so that many columns join at once. */
        TIES,
        DEPENDENT,
        TWINS,
        OFFSET
    }

    @ParameterizedTest
    @EnumSource
    void everyPointMeetsTheKktConditionsInAnyUnits(Trouble trouble) {
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Random random = new Random(31L * seed + trouble.name().hashCode());
            int m = 1 + random.nextInt(30);
            double[][] columns = columns(trouble, random, m, 1 + random.nextInt(30));
            double[] b = draw(trouble, random, m);
            if (random.nextInt(3) == 0) {
                b = Vectors.plus(columns[0], -2, columns[columns.length / 2]);
            }
            for (int j = 0; j < columns.length && seed % 2 == 1; j++) {
                Vectors.scale(Math.pow(10, random.nextInt(17) - 8), columns[j], columns[j]);
            }
            Matrix a = Matrix.ofColumns(columns);
            LassoPath path = new LassoPath(a, b);
            String name = trouble + " " + seed;
            assertThat(path.end()).as(name).isPresent();
            double reach = path.end().orElseThrow().radius();
            for (double share : new double[] {0, 1e-15, 1e-9, 1e-4, 0.1, random.nextDouble(), 0.999, 1, 2}) {
                assertOptimal(
                        name + " at " + share,
                        a,
                        b,
                        share * reach,
                        path.at(share * reach).orElseThrow());
            }
        }
    }

    @Test
    void orthogonalColumnsAreSoftThresholdedThroughATie() {
        LassoPath path = path(new double[] {3, -3, 1}, new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
        LassoPath.Solution solution = path.at(2).orElseThrow();
        assertThat(solution.x()).containsExactly(new double[] {1, -1, 0}, within(1e-15));
        assertThat(solution.penalty()).isCloseTo(2, within(1e-15));
        assertThat(solution.objective()).isCloseTo(4.5, within(1e-14));
        assertThat(solution.unique()).isTrue();
        assertThat(path.at(0).orElseThrow().penalty()).isEqualTo(3);
        assertThat(path.end()).contains(new LassoPath.End(7, true, false));
    }

    @Test
    void equalColumnsShareTheirWorkInManyWays() {
        LassoPath path = path(new double[] {3, 1, 1}, new double[][] {{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}});
        assertThat(path.at(1).orElseThrow().unique()).isFalse();
        assertThat(path.end()).contains(new LassoPath.End(4, false, true));
    }

    @Test
    void aWideMatrixEndsAtTheSparseSignalAndHasManyFitsBeyondIt() {
        Generator generator = new Generator(1);
        Matrix a = generator.matrix(60, 200);
        double[] signal = generator.spikes(200, 8);
        LassoPath path = new LassoPath(a, a.times(signal));
        LassoPath.Solution exact = path.at(Vectors.norm1(signal)).orElseThrow();
        assertThat(exact.x()).containsExactly(signal, within(1e-12));
        assertThat(exact.unique()).isTrue();
        assertThat(path.at(INFINITY).orElseThrow().unique()).isFalse();
        assertThat(path.end().orElseThrow().fitsExactly()).isTrue();
    }

    @Test
    void aTallSparseMatrixIsReducedInBlocks() {
        Random random = new Random(5);
        DMatrixSparseCSC sparse = new DMatrixSparseCSC(5000, 6);
        IntStream.range(0, 900).forEach(i -> sparse.set(random.nextInt(5000), 1 + i % 5, random.nextGaussian()));
        Matrix a = Matrix.of(sparse);
        double[] b = draw(Trouble.NONE, random, 5000);
        LassoPath path = new LassoPath(a, b);
        double radius = path.end().orElseThrow().radius() / 2;
        assertOptimal("tall", a, b, radius, path.at(radius).orElseThrow());
        assertThat(path.end().orElseThrow().manyFits()).isFalse();
    }

    @Test
    void pastTheLargestSizeThereIsNoAnswer() {
        LassoPath path = new LassoPath(Matrix.of(new DMatrixSparseCSC(1300, 1300)), new double[1300]);
        assertThat(path.at(1)).isEmpty();
        assertThat(path.end()).isEmpty();
    }

    @Test
    void aCancelledPathCanBeAskedAgain() {
        LassoPath path = path(new double[] {3, 1}, new double[][] {{1, 0}, {0, 1}});
        Thread.currentThread().interrupt();
        assertThatThrownBy(path::end).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(path.at(INFINITY).orElseThrow().x()).containsExactly(3, 1);
    }

    private static LassoPath path(double[] b, double[][] columns) {
        return new LassoPath(Matrix.ofColumns(columns), b);
    }

    /** Each correlation is at most λ, and is ±λ where x is not 0, to a share of its own column's length. */
    private static void assertOptimal(String name, Matrix a, double[] b, double radius, LassoPath.Solution solution) {
        double[] x = solution.x();
        double lambda = solution.penalty();
        double[] correlations = a.transposeTimes(Vectors.difference(b, a.times(x)));
        double size = Vectors.norm(b)
                + IntStream.range(0, x.length)
                        .mapToDouble(j -> a.columnNorm(j) * Math.abs(x[j]))
                        .sum();
        for (int j = 0; j < x.length; j++) {
            double excess = x[j] == 0
                    ? Math.abs(correlations[j]) - lambda
                    : Math.abs(correlations[j] - Math.signum(x[j]) * lambda);
            assertThat(excess).as(name + ", column " + j).isLessThanOrEqualTo(1e-10 * a.columnNorm(j) * size);
        }
        assertThat(Vectors.norm1(x)).as(name).isBetween(lambda > 0 ? radius * (1 - 1e-10) : 0, radius * (1 + 1e-12));
    }

    private static double[][] columns(Trouble trouble, Random random, int m, int n) {
        double[][] columns = new double[n][];
        for (int j = 0; j < n; j++) {
            columns[j] = draw(trouble, random, m);
            if (j > 0 && random.nextInt(3) == 0) {
                double[] earlier = columns[random.nextInt(j)];
                if (trouble == Trouble.DEPENDENT) {
                    columns[j] = Vectors.plus(earlier, random.nextInt(3) - 1, columns[random.nextInt(j)]);
                } else if (trouble == Trouble.TWINS) {
                    columns[j] = Vectors.plus(earlier, Math.pow(10, -2 - random.nextInt(8)), columns[j]);
                }
            }
        }
        return columns;
    }

    private static double[] draw(Trouble trouble, Random random, int length) {
        double[] values = new double[length];
        double offset = trouble == Trouble.OFFSET ? Math.pow(10, random.nextInt(7)) : 0;
        Arrays.setAll(values, i -> trouble == Trouble.TIES ? random.nextInt(3) - 1 : offset + random.nextGaussian());
        return values;
    }
}
