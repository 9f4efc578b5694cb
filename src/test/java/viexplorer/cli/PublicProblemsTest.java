package viexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static viexplorer.cli.Invocation.numbers;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.base.Numbers;
import viexplorer.io.ArrayReference;
import viexplorer.io.NamedArray;
import viexplorer.io.Role;
import viexplorer.io.Sheet;
import viexplorer.solver.Vectors;

/** Measured data against published answers, through the commands. */
class PublicProblemsTest {
    private static final Path FOLDER = Path.of("..", "shared", "public-data");
    private static final String ARRAYS = "--matrix @diabetes/A.csv --rhs @diabetes/b.csv";

    @BeforeEach
    void needsTheFiles() {
        assumeTrue(Files.isDirectory(FOLDER), "The public data files are not in " + FOLDER);
    }

    @ParameterizedTest
    @CsvSource({
        "663.66991, 0 0 361.8946 0 0 0 0 0 301.7753 0",
        "1250.69534, 0 0 505.6596 191.2699 0 0 -114.1010 0 439.6649 0",
        "1914.57048, 0 -197.7565 522.2649 297.1597 -103.9462 0 -223.9260 0 514.7495 54.7677"
    })
    void everyMethodGivesThePublishedDiabetesCoefficients(String radius, String published) {
        for (String data : List.of(ARRAYS, "--table @diabetes/table.csv --response y --scale norm")) {
            assertThat(Invocation.in(FOLDER, "solve --json --radius " + radius + " " + data)
                            .runs())
                    .hasSize(7)
                    .allSatisfy(run -> assertThat(numbers(run.get("x")))
                            .containsExactly(Numbers.parseAll(published), within(0.01)));
        }
    }

    @ParameterizedTest
    @CsvSource({"1e-8, 1", "1e8, 1", "1, 1e-8", "1, 1e8"})
    void unitsDoNotMatter(double timesA, double timesB, @TempDir Path folder) {
        writeScaled("A.csv", timesA, folder);
        writeScaled("b.csv", timesB, folder);
        double factor = timesB / timesA;
        JsonNode plain = Invocation.in(FOLDER, "solve --json --radius 1250.69534 " + ARRAYS)
                .runs();
        JsonNode scaled = Invocation.in(
                        folder, "solve --json --matrix @A.csv --rhs @b.csv --radius " + 1250.69534 * factor)
                .runs();
        for (int i = 0; i < 7; i++) {
            assertThat(Arrays.stream(numbers(scaled.get(i).get("x")))
                            .map(x -> x / factor)
                            .toArray())
                    .containsExactly(numbers(plain.get(i).get("x")), within(0.01));
            assertThat(scaled.get(i).get("iterations").asInt())
                    .isLessThanOrEqualTo(2 * plain.get(i).get("iterations").asInt());
        }
    }

    @Test
    void theEcgIsRecoveredFromHalfAsManyMeasurements() {
        JsonNode run = Invocation.in(
                        FOLDER,
                        "solve --json --signal @pywt/ecg.npz --basis dct --m 512 --radius-share 0.8 --method ipc2-2")
                .runs()
                .get(0);
        double[] ecg = new ArrayReference(FOLDER.resolve("pywt/ecg.npz"), "")
                .read(Role.SIGNAL)
                .vector();
        assertThat(Vectors.distance(numbers(run.get("signal")), ecg) / Vectors.norm(ecg))
                .isLessThan(0.2);
    }

    @ParameterizedTest
    @CsvSource({
        "scipy/testmatrix_4.2c_SOL2.mat, 3, 5, 20, 15",
        "scipy/testmatrix_6.1_SOL2.mat, 3, 5, 20, 15",
        "scipy/testmulti_7.4_GLNX86.mat#a, 3, 5, 20, 15",
        "scipy/testsparse_7.4_GLNX86.mat, 3, 5, 20,",
        "scipy/teststruct_7.4_GLNX86.mat#teststruct.doublefield, 1, 3, 7.27408804442,",
        "mat-jl-v7/simple.mat, 1, 1, 1, 1",
        "mat-jl-v7/array.mat#a2x2, 2, 2, 10, 4",
        "mat-jl-v7.3/array.mat#a2x2, 2, 2, 10, 4",
        "scipy/AFIRO.npz#A_ub, 19, 32, 22.42, -0.568",
        "scipy/AFIRO.npz#b_ub, 19, 1, 1770,",
        "scipy/rel_breitwigner_pdf_sample_data_ROOT.npy, 1203, 4, 38765470.1846, 39.0405977431",
        "pywt/ecg.npz, 1024, 1, -57656,",
        "fast_matrix_market/2col_array.mtx, 3, 2, 96, 30",
        "fast_matrix_market/coordinate_pattern_symmetric_row.mtx, 3, 3, 4,",
        "pykrylov/1138bus.mtx, 1138, 1138, 1460.0402679,"
    })
    void inspectGivesShapesAndSums(String file, int rows, int columns, double sum, @Nullable Double firstRow) {
        JsonNode array = Invocation.in(FOLDER, "inspect --json @" + file)
                .json()
                .get("arrays")
                .get(0);
        assertThat(List.of(array.get("rows").asInt(), array.get("columns").asInt()))
                .containsExactly(rows, columns);
        assertThat(array.get("sum").asDouble()).isCloseTo(sum, within(1e-10 * Math.abs(sum)));
        if (firstRow != null) {
            assertThat(array.get("firstRowSum").asDouble()).isCloseTo(firstRow, within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "scipy/testcomplex_6.5.1_GLNX86.mat, complex",
        "scipy/test3dmatrix_7.4_GLNX86.mat, three axes",
        "fast_matrix_market/eye3_complex.mtx, complex"
    })
    void inspectRefusesAndSaysWhy(String file, String cause) {
        Invocation inspect = Invocation.in(FOLDER, "inspect @" + file);
        assertThat(inspect.exit()).isEqualTo(2);
        assertThat(inspect.err()).containsPattern("(is|has) " + cause);
    }

    private static void writeScaled(String name, double factor, Path folder) {
        NamedArray array = new ArrayReference(FOLDER.resolve("diabetes").resolve(name), "").read(Role.MATRIX);
        new Sheet(
                        IntStream.range(0, array.columns())
                                .mapToObj(j -> "c" + j)
                                .toList(),
                        IntStream.range(0, array.rows())
                                .mapToObj(i -> IntStream.range(0, array.columns())
                                        .mapToObj(j -> factor * array.values().get(i, j))
                                        .toList())
                                .toList())
                .write(folder.resolve(name));
    }
}
