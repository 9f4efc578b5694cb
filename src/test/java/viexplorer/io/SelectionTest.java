package viexplorer.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.io.Expect.assertRefused;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import viexplorer.io.ArrayReference.Selection;

/** Which array of a workspace, or column of a table, a reference gives. */
class SelectionTest {
    private static final byte[] MATRIX = Fixtures.npy("2, 3", Fixtures.BY_ROW);
    private static final byte[] GOOD = Fixtures.npyVector(1, 2);
    private static final byte[] WITH_NAN = Fixtures.npyVector(1, Double.NaN);
    private static final byte[] COMPLEX = Fixtures.npy("<c16", false, "2,", new byte[32]);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"A, b, y", "A, b, opts.b", "A, y, opts.b", "X, y, b", "A, rhs, y", "A, problem.b, opts.b"})
    void noArrayStandsInForAnUnusableOne(String matrix, String meant, String other) {
        for (byte[] unusable : List.of(WITH_NAN, COMPLEX)) {
            Path file = npz(Map.of(matrix + ".npy", MATRIX, meant + ".npy", unusable, other + ".npy", GOOD));
            assertRefused(() -> select(file, "", Role.RHS), "\"" + meant + "\" in", "#NAME");
            assertThat(ArrayFile.read(file).guess(Role.RHS)).isEmpty();
            assertThat(select(file, other, Role.RHS).array().vector()).containsExactly(1, 2);
        }
    }

    @Test
    void theOnlyUsableArrayDoesNotStandInEither() {
        assertRefused(() -> select(npz(Map.of("obs.npy", WITH_NAN, "t.npy", GOOD)), "", Role.RHS), "\"obs\"", "NaN");
    }

    @ParameterizedTest
    @CsvSource({"b, y", "b, opts.b", "b, B", "y, B"})
    void anUnusableArrayThatIsNotMeantIsNoObstacle(String meant, String other) {
        Selection b = select(npz(Map.of("A.npy", MATRIX, meant + ".npy", GOOD, other + ".npy", COMPLEX)), "", Role.RHS);
        assertThat(b.notes())
                .singleElement()
                .asString()
                .contains("\"" + meant + "\" (2×1) was taken as the measurements b");
    }

    @Test
    void repeatedFieldNamesSpoilOnlyThoseFields() throws IOException {
        byte[] bytes = MatFixtures.version5(Mat5.newMatFile()
                .addArray(
                        "opts", Mat5.newStruct().set("tol1", Mat5.newScalar(1)).set("tol2", Mat5.newScalar(2)))
                .addArray("b", Mat5.newScalar(7)));
        Path file = Fixtures.write(
                folder.resolve("w.mat"),
                new String(bytes, ISO_8859_1).replace("tol2", "tol1").getBytes(ISO_8859_1));
        assertThat(select(file, "", Role.RHS).array().vector()).containsExactly(7);
        assertRefused(() -> select(file, "opts.tol1", Role.RHS), "two arrays named");
    }

    @Test
    void aColumnIsAVector() {
        Path file = Fixtures.write(folder.resolve("volt.csv"), "when,Volt,gappy\n10:00,1.5,1\n10:01,-2,\n10:02,4,3\n");
        assertThat(select(file, "volt", Role.SIGNAL).array().vector()).containsExactly(1.5, -2, 4);
        assertRefused(() -> select(file, "gappy", Role.SIGNAL), "line 3, column 3", "missing");
        assertRefused(() -> select(file, "amp", Role.SIGNAL), "no column named \"amp\"", "\"Volt\"");
        assertRefused(() -> select(file, "", Role.SIGNAL), "#COLUMN");
    }

    @Test
    void aColumnOfOneSheetAmongSeveral() {
        Path file = new WorkbookFixture()
                .sheet("P", List.of("t", "v"), List.of(1, 2), List.of(2, 5))
                .sheet("Q", List.of("t", "v"), List.of(1, 7), List.of(2, 9))
                .write(folder);
        assertThat(select(file, "Q#v", Role.RHS).array().vector()).containsExactly(7, 9);
    }

    @Test
    void aSheetWithAHeaderIsTheTable() {
        Path file = new WorkbookFixture()
                .sheet("P", List.of(1, 2), List.of(2, 5))
                .sheet("Q", List.of("t", "v"), List.of(1, 7))
                .write(folder);
        assertThat(DataTable.read(new ArrayReference(file, "")).column("v")).containsExactly(7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 1:1 3:-3\n2 1:4.5 2:5 3:6\n",
                "# made by sklearn\r\n+1 0:1 2:-3 # first\r\n\r\n2\tqid:4 2:6 0:4.5 1:5"
            })
    void readsLibsvm(String text) {
        Path file = Fixtures.write(folder.resolve("data"), text);
        Expect.assertValues(select(file, "", Role.MATRIX).array(), Fixtures.VALUES);
        assertThat(select(file, "", Role.RHS).array().vector()).containsExactly(1, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 1:x           | text "x"
            2 1:1 1:2       | index 1 twice
            2 1:1 7         | index:value
            1,2 1:1         | one label
            nan 1:1         | missing
            """)
    void aFaultyLibsvmLineIsNamed(String line, String cause) {
        assertRefused(Fixtures.write(folder.resolve("data.libsvm"), "1 1:1\n" + line), "line 2", cause);
    }

    private Path npz(Map<String, byte[]> parts) {
        return Fixtures.write(folder.resolve("w.npz"), Fixtures.zip(parts));
    }

    private static Selection select(Path file, String name, Role role) {
        return new ArrayReference(file, name).select(role);
    }
}
