package viexplorer.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.io.Expect.assertRefused;
import static viexplorer.io.Expect.assertRefusedCheaply;
import static viexplorer.io.Expect.assertValues;

import io.jhdf.api.DatasetCreationOptions;
import io.jhdf.filter.FletcherChecksumFilter;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;

class MatlabTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void readsVersion4(boolean bigEndian) {
        assertDenseSparseAndText(read(MatFixtures.version4(order(bigEndian))));
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void readsVersions5To7(boolean compressed, boolean bigEndian) throws IOException {
        ArrayFile file = read(MatFixtures.version5(compressed, order(bigEndian)));
        assertDenseSparseAndText(file);
        assertValues(file.array("problem.inner.M"), Fixtures.VALUES);
    }

    @Test
    void readsVersion73() throws IOException {
        ArrayFile file = read(MatFixtures.version73(folder));
        assertDenseSparseAndText(file);
        assertValues(file.array("problem.inner.M"), Fixtures.VALUES);
        assertValues(file.array("packed"), Fixtures.VALUES);
    }

    @Test
    void version5GivesAReasonForEachUnusableVariable() throws IOException {
        Matrix gap = Mat5.newMatrix(2, 3);
        gap.setDouble(0, 2, Double.NaN);
        MatFile variables = Mat5.newMatFile()
                .addArray("z", Mat5.newComplex(1, 2))
                .addArray("cube", Mat5.newMatrix(new int[] {2, 2, 2}))
                .addArray("cells", Mat5.newCell(1, 1))
                .addArray("runs", Mat5.newStruct(1, 2))
                .addArray("gap", gap)
                .addArray("last", Mat5.newScalar(7));
        ArrayFile file = read(MatFixtures.version5(variables));
        assertThat(file.array("last").vector()).containsExactly(7);
        Map.of(
                        "z",
                        "complex",
                        "cube",
                        "three axes",
                        "cells",
                        "cell array",
                        "runs",
                        "array of structs",
                        "gap",
                        "(NaN) at row 1, column 3")
                .forEach((name, cause) -> assertRefused(() -> file.array(name), cause));
    }

    @Test
    void version73GivesAReasonForEachUnusableVariable() throws IOException {
        ArrayFile file = read(MatFixtures.version73(folder, root -> {
            MatFixtures.dataset(root, "cube", "double", new double[2][2][2]);
            MatFixtures.dataset(root, "none", "double", new long[2]).putAttribute("MATLAB_empty", 1);
            MatFixtures.dataset(root, "object", "table", new int[2]);
            MatFixtures.dataset(root, "last", "int32", new int[][] {{7}});
            root.putDataset("plain", new double[2]);
        }));
        assertThat(file.array("last").vector()).containsExactly(7);
        Map.of(
                        "cube",
                        "three axes",
                        "none",
                        "empty",
                        "object",
                        "class \"table\"",
                        "plain",
                        "not saved as a MATLAB variable")
                .forEach((name, cause) -> assertRefused(() -> file.array(name), cause));
    }

    @Test
    void version73TestsAChunksChecksum() throws IOException {
        // Fletcher-32 of the bytes 1, 2, 3: the words 0x0102 and 0x0300 give the sums 0x0402 and 0x0504.
        assertThat(read(withChecksum(new byte[] {2, 4, 4, 5})).array("A").vector())
                .containsExactly(1, 2, 3);
        assertRefused(write(withChecksum(new byte[] {2, 4, 4, 6})), "checksum");
    }

    @Test
    void version4ChecksAClaimedSizeBeforeAllocating() {
        assertRefusedCheaply(
                write(MatFixtures.version4(ByteOrder.LITTLE_ENDIAN, "A", 0, 5000, 5000, 1)), "claims more data");
    }

    @Test
    void version5ChecksAClaimedSizeBeforeAllocating() throws IOException {
        byte[] bytes = MatFixtures.version5(false, ByteOrder.LITTLE_ENDIAN);
        int shape = MatFixtures.VERSION_5_HEADER + 32;
        int dataLength = shape + 20;
        Fixtures.littleEndian(bytes).putInt(shape, 5000).putInt(shape + 4, 5000);
        assertRefusedCheaply(write(bytes), "size does not match");
        Fixtures.littleEndian(bytes).putInt(dataLength, 5000 * 5000 * Double.BYTES);
        assertRefusedCheaply(write(bytes), "claims more data");
    }

    @Test
    void version73ChecksTheLengthOfItsOwnHeadersBeforeAllocating() throws IOException {
        byte[] bytes = MatFixtures.version73(folder);
        String text = new String(bytes, ISO_8859_1);
        for (int header : new int[] {text.indexOf("OHDR"), text.lastIndexOf("OHDR")}) {
            byte[] damaged = bytes.clone();
            byte lengthInFourBytes = 2;
            Fixtures.littleEndian(damaged).put(header + 5, lengthInFourBytes).putInt(header + 6, 300_000_000);
            assertRefusedCheaply(write(damaged), "damaged");
        }
    }

    private byte[] withChecksum(byte[] checksum) throws IOException {
        FletcherChecksumFilter filter = new FletcherChecksumFilter() {
            @Override
            public byte[] encode(byte[] data, int[] options) {
                return Fixtures.join(data, checksum);
            }
        };
        DatasetCreationOptions options = DatasetCreationOptions.builder()
                .chunkDimensions(1, 3)
                .filter(filter)
                .build();
        return MatFixtures.version73(
                folder,
                root -> root.putDataset("A", new byte[][] {{1, 2, 3}}, options).putAttribute("MATLAB_class", "int8"));
    }

    private static void assertDenseSparseAndText(ArrayFile file) {
        assertValues(file.array("A"), Fixtures.VALUES);
        assertValues(file.array("S"), Fixtures.VALUES);
        assertThat(file.arrays())
                .filteredOn(NamedArray::isSparse)
                .extracting(NamedArray::name)
                .containsExactly("S");
        assertRefused(() -> file.array("note"), "is text");
    }

    private static ByteOrder order(boolean bigEndian) {
        return bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    private ArrayFile read(byte[] bytes) {
        return ArrayFile.read(write(bytes));
    }

    private Path write(byte[] bytes) {
        return Fixtures.write(folder.resolve("a.mat"), bytes);
    }
}
