package viexplorer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static viexplorer.io.Expect.assertRefused;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files written by MATLAB, NumPy, R and others, against the figures that SciPy and NumPy give for them. */
class PublicDataTest {
    private static final Path FOLDER = Path.of("..", "shared", "public-data");

    @BeforeEach
    void needsTheFiles() {
        assumeTrue(Files.isDirectory(FOLDER), "The public data files are not in " + FOLDER);
    }

    @ParameterizedTest
    @CsvSource({
        "scipy/testmatrix_4.2c_SOL2.mat, testmatrix, 3, 5, false, 20, 15",
        "scipy/testmatrix_6.1_SOL2.mat, testmatrix, 3, 5, false, 20, 15",
        "scipy/testmulti_7.4_GLNX86.mat, a, 3, 5, false, 20, 15",
        "scipy/testmulti_7.4_GLNX86.mat, theta, 1, 9, false, 28.2743338823,",
        "scipy/testsparse_7.4_GLNX86.mat, testsparse, 3, 5, true, 20,",
        "scipy/teststruct_7.4_GLNX86.mat, teststruct.doublefield, 1, 3, false, 7.27408804442,",
        "mat-jl-v7/array.mat, a2x2, 2, 2, false, 10, 4",
        "mat-jl-v7.3/array.mat, a2x2, 2, 2, false, 10, 4",
        "scipy/AFIRO.npz, A_ub, 19, 32, false, 22.42, -0.568",
        "scipy/AFIRO.npz, b_ub, 19, 1, false, 1770,",
        "scipy/rel_breitwigner_pdf_sample_data_ROOT.npy, '', 1203, 4, false, 38765470.1846, 39.0405977431",
        "pywt/ecg.npz, data, 1024, 1, false, -57656,",
        "fast_matrix_market/2col_array.mtx, '', 3, 2, false, 96, 30",
        "fast_matrix_market/coordinate_pattern_symmetric_row.mtx, '', 3, 3, true, 4,",
        "pykrylov/1138bus.mtx, '', 1138, 1138, true, 1460.0402679,"
    })
    void readsShapesAndSums(
            String file, String name, int rows, int columns, boolean sparse, double sum, Double firstRow) {
        NamedArray array = read(file, name);
        assertThat(List.of(array.rows(), array.columns(), array.isSparse())).isEqualTo(List.of(rows, columns, sparse));
        assertThat(array.sum()).isCloseTo(sum, within(1e-10 * Math.abs(sum)));
        if (firstRow != null) {
            assertThat(array.firstRowSum()).isCloseTo(firstRow, within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "scipy/testcomplex_6.5.1_GLNX86.mat, is complex",
        "scipy/test3dmatrix_7.4_GLNX86.mat, has three axes",
        "fast_matrix_market/eye3_complex.mtx, is complex"
    })
    void refusesAndSaysWhy(String file, String cause) {
        assertRefused(FOLDER.resolve(file), cause);
    }

    @Test
    void readsEveryNumericClass() {
        assertThat(ArrayFile.read(FOLDER.resolve("mat-jl-v7/simple.mat")).arrays())
                .hasSize(11)
                .allSatisfy(array -> assertThat(array.vector()).containsExactly(1));
    }

    @Test
    void mirrorsTheStoredTriangle() {
        assertThat(((DMatrixSparseCSC) read("pykrylov/1138bus.mtx", "").values()).nz_length)
                .isEqualTo(4054);
    }

    @Test
    void theDiabetesTableAgreesWithItsArrays() {
        DataTable table = DataTable.read(new ArrayReference(FOLDER.resolve("diabetes/table.csv"), ""));
        assertThat(table.names())
                .containsExactly("age", "sex", "bmi", "map", "tc", "ldl", "hdl", "tch", "ltg", "glu", "y");
        double mean = Arrays.stream(table.column("y")).average().orElseThrow();
        assertThat(read("diabetes/b.csv", "").vector())
                .hasSize(442)
                .containsExactly(
                        Arrays.stream(table.column("y")).map(y -> y - mean).toArray(), within(1e-9));
        NamedArray matrix = read("diabetes/A.csv", "");
        assertThat(matrix.columns()).isEqualTo(10);
        assertThat(IntStream.range(0, matrix.rows())
                        .mapToDouble(row -> matrix.values().get(row, 2))
                        .toArray())
                .containsExactly(table.column("bmi"), within(1e-12));
    }

    private static NamedArray read(String file, String name) {
        return new ArrayReference(FOLDER.resolve(file), name).read(Role.MATRIX);
    }
}
