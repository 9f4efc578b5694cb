package viexplorer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.io.Expect.assertRefused;
import static viexplorer.io.Expect.assertRefusedCheaply;
import static viexplorer.io.Expect.assertValues;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumpyTest {
    @TempDir
    Path folder;

    @Test
    void readsBothOrdersOfAxesAndOfBytes() {
        assertValues(read(Fixtures.npy("2, 3", Fixtures.BY_ROW)), Fixtures.VALUES);
        assertValues(
                read(Fixtures.npy(">f8", true, "2L, 3L", Fixtures.doubles(ByteOrder.BIG_ENDIAN, Fixtures.BY_COLUMN))),
                Fixtures.VALUES);
    }

    @ParameterizedTest
    @CsvSource({
        "|b1, 01, 1",
        "|i1, ff, -1",
        "|u1, ff, 255",
        "<i2, feff, -2",
        ">u2, fffe, 65534",
        "<i4, feffffff, -2",
        "<u4, ffffffff, 4294967295",
        "<i8, feffffffffffffff, -2",
        "<u8, ffffffffffffffff, 18446744073709551615",
        ">f2, c100, -2.5",
        ">f2, 0001, 5.9604644775390625e-8",
        ">f4, 3fc00000, 1.5"
    })
    void readsEveryNumberType(String type, String hex, double value) {
        assertThat(read(Fixtures.npy(type, false, "", HexFormat.of().parseHex(hex)))
                        .vector())
                .containsExactly(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "<c16; 1,; complex",
                "|O; 1,; pickled",
                "<U4; 1,; text",
                "<f8; 1, 1, 2; three axes",
                "<f8; 0, 3; empty",
                "<f16; 1,; 16 bytes",
                "[('a', '<f8')]; 2,; structured",
                "<f8; 1,; numpy.savez",
                "<f8; 3,; cut short"
            })
    void refusesWhatIsNoRealMatrix(String type, String shape, String cause) {
        assertRefused(write(Fixtures.npy(type, false, shape, new byte[16])), cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csr", "csc", "coo", "dia", "bsr"})
    void aSparseMatrixStaysSparse(String layout) {
        NamedArray array = read(Fixtures.zip(Fixtures.scipyParts(layout)));
        assertValues(array, Fixtures.VALUES);
        assertThat(((DMatrixSparseCSC) array.values()).nz_length).isEqualTo(5);
    }

    @Test
    void refusesIndicesOutsideASparseMatrix() {
        Map<String, byte[]> parts = Fixtures.scipyParts("csr");
        parts.put("indices.npy", Fixtures.npyVector(0, 3, 0, 1, 2));
        assertRefused(write(Fixtures.zip(parts)), "damaged", "indices");
    }

    @Test
    void anArchiveKeepsItsUsableArrays() {
        ArrayFile file = ArrayFile.read(write(Fixtures.zip(Map.of(
                "A.npy",
                Fixtures.npy("2, 3", Fixtures.BY_ROW),
                "options.npy",
                Fixtures.npy("|O", false, "", new byte[9])))));
        assertValues(file.array("A"), Fixtures.VALUES);
        assertThat(file.skipped()).singleElement().asString().contains("\"options\"", "never loaded");
    }

    @ParameterizedTest
    @CsvSource({"'5000, 5000', claims more data", "'99999999999999999999, 2', too large"})
    void checksAClaimedShapeBeforeAllocating(String shape, String cause) {
        assertRefusedCheaply(write(Fixtures.npy(shape, 1, 2)), cause);
    }

    @Test
    void checksWhatAnArchiveClaimsToUnpackTo() {
        byte[] zip = Fixtures.zip(Map.of("A.npy", Fixtures.npy("5000, 5000", 1, 2)));
        assertRefusedCheaply(write(Fixtures.claiming(zip, "A.npy", 300_000_000)), "claims more data than it can hold");
    }

    @Test
    void refusesAnArchiveThatUnpacksToMoreThanItClaims() {
        byte[] array = Fixtures.npyVector(1, 2);
        byte[] zip = Fixtures.zip(Map.of("A.npy", Fixtures.join(array, new byte[1 << 20])));
        assertRefusedCheaply(write(Fixtures.claiming(zip, "A.npy", array.length)), "size or checksum");
    }

    @Test
    void refusesAnArrayBeyondTheMemoryLimitBeforeUnpackingIt() {
        byte[] incompressible = new byte[2 << 20];
        new Random(1).nextBytes(incompressible);
        byte[] zip = Fixtures.zip(Map.of("A.npy", Fixtures.npy("|u1", false, "40000, 40000", incompressible)));
        assertRefusedCheaply(write(Fixtures.claiming(zip, "A.npy", 1_700_000_000)), "too large");
    }

    private NamedArray read(byte[] bytes) {
        return ArrayFile.read(write(bytes)).pick(Role.MATRIX);
    }

    private Path write(byte[] bytes) {
        return Fixtures.write(folder.resolve("array"), bytes);
    }
}
