package viexplorer.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import viexplorer.base.BadInputException;

class MatrixTest {
    private final Generator generator = new Generator(1);

    @ParameterizedTest
    @EnumSource
    void productsAndNormsMatchEjml(Shape shape) {
        DMatrixRMaj values = shape.entries();
        Matrix a = shape.matrix();
        for (int count : new int[] {0, 1, 2, 3, 4, 5, 11, Integer.MAX_VALUE}) {
            double[] x = generator.spikes(shape.n, Math.min(count, shape.n));
            double[] r = generator.spikes(shape.m, Math.min(count, shape.m));
            assertThat(a.times(x))
                    .containsExactly(CommonOps_DDRM.mult(values, new DMatrixRMaj(x), null).data, within(1e-10));
            assertThat(a.transposeTimes(r))
                    .containsExactly(CommonOps_DDRM.multTransA(values, new DMatrixRMaj(r), null).data, within(1e-10));
        }
        for (int j = 0; j < shape.n; j++) {
            assertThat(a.columnNorm(j))
                    .isCloseTo(NormOps_DDRM.normF(CommonOps_DDRM.extractColumn(values, j, null)), within(1e-10));
        }
    }

    @Test
    void aSparseMatrixStaysSparse() {
        // Dense, this would take 80 GB.
        DMatrixSparseCSC values = new DMatrixSparseCSC(100_000, 100_000);
        values.set(7, 99_999, 3);
        double[] x = new double[100_000];
        x[99_999] = 2;
        assertThat(Matrix.of(values).times(x)[7]).isEqualTo(6);
    }

    @Test
    void tenTimesThePapersSizeTakesAtMostItsRowsBesideItsColumns() {
        Matrix.requireRoom(2400, 10240);
        double[] column = new double[2400];
        double[][] columns = new double[10240][];
        Arrays.fill(columns, column);
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = thread.getCurrentThreadAllocatedBytes();
        new LeastSquares(Matrix.ofColumns(columns), column, 1).evaluate(generator.spikes(10240, 300));
        assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(8L * 2400 * 10240 + (5 << 20));
    }

    @Test
    void whatWouldNotFitTheHeapIsRefusedInOneSentence() {
        assertThatThrownBy(() -> generator.matrix(1_000_000, 2_000_000))
                .isInstanceOf(BadInputException.class)
                .hasMessageMatching("A 1000000×2000000 problem is too large: [^.]* -Xmx\\.");
        assertThatThrownBy(() -> Matrix.requireRoom(Integer.MAX_VALUE, Integer.MAX_VALUE))
                .isInstanceOf(BadInputException.class);
        // No entries at all, but one vector of this length is 16 GB.
        assertThatThrownBy(() -> Matrix.of(new DMatrixSparseCSC(2_000_000_000, 3)))
                .hasMessageContaining("too large");
    }

    @Test
    void anEmptyMatrixIsRefused() {
        assertThatThrownBy(() -> Matrix.of(new DMatrixRMaj(3, 0))).hasMessage("The matrix is empty: it is 3×0.");
    }
}
