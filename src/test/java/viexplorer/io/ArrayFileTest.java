package viexplorer.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static viexplorer.io.Expect.assertRefused;
import static viexplorer.io.Expect.assertValues;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ArrayFileTest {
    private static final byte[] MATRIX = Fixtures.npy("2, 3", Fixtures.BY_ROW);
    private static final byte[] TWO = Fixtures.npyVector(1, 2);
    private static final byte[] THREE = Fixtures.npyVector(1, 2, 3);

    @TempDir
    Path folder;

    @Test
    void picksByName() {
        ArrayFile file = read(Map.of("X.npy", MATRIX, "y.npy", TWO, "noise.npy", TWO, "x_true.npy", THREE));
        assertThat(Stream.of(Role.MATRIX, Role.RHS, Role.TRUTH)
                        .map(role -> file.pick(role).name()))
                .containsExactly("X", "y", "x_true");
    }

    @Test
    void guessesByShapeButDoesNotPickSo() {
        ArrayFile file = read(Map.of("p.npy", THREE, "q.npy", MATRIX, "r.npy", TWO));
        assertThat(Stream.of(Role.values())
                        .map(role -> file.guess(role).orElseThrow().name()))
                .containsExactly("q", "r", "p", "p");
        assertRefused(() -> file.pick(Role.RHS), "#NAME", "\"p\", \"q\", \"r\"");
        assertRefused(() -> file.array("s"), "no array named \"s\"");
    }

    @Test
    void anotherArrayNeverStandsInForAnUnusableOne() {
        ArrayFile file = read(Map.of("b.npy", Fixtures.npyVector(1, Double.NaN), "noise.npy", TWO));
        assertRefused(() -> file.pick(Role.RHS), "\"b\"", "NaN", "row 2, column 1");
    }

    @Test
    void aReferenceSplitsAtTheMarkUnlessTheFileHasOne() {
        Path marked = Fixtures.write(folder.resolve("run#2.csv"), "1");
        assertThat(ArrayReference.parse(marked.toString())).isEqualTo(new ArrayReference(marked, ""));
        assertThat(ArrayReference.parse(marked + "#a#b")).isEqualTo(new ArrayReference(marked, "a#b"));
        assertThat(ArrayReference.parse("absent.mat#s.A"))
                .isEqualTo(new ArrayReference(Path.of("absent.mat"), "s.A"))
                .hasToString("absent.mat#s.A");
        assertRefused(() -> ArrayReference.parse("#A"), "names no file");
    }

    @Test
    void contentDecidesTheFormat() {
        assertValues(
                ArrayFile.read(Fixtures.write(folder.resolve("A.txt"), MATRIX)).array("A"), Fixtures.VALUES);
    }

    static Stream<Arguments> foreignFiles() {
        return Stream.of(
                arguments("a.csv", "", "is empty"),
                arguments("a.npy", "\200\004\225", "pickle"),
                arguments("a.xls", "\320\317\021\340", "old or password-protected"),
                arguments("a.mtx.gz", "\037\213\010", "gzip"),
                arguments("a.h5", "\211HDF\r\n", "not a MATLAB file"),
                arguments("a.mat", "# Created by Octave 8\n", "save -v7"),
                arguments("a.xlsx", "<html>", "does not start as a .xlsx"),
                arguments("a.bin", "\1\2\3\4\5\6", "binary data"));
    }

    @ParameterizedTest(name = "{0}: {2}")
    @MethodSource("foreignFiles")
    void saysWhatAForeignFileIs(String name, String bytes, String cause) {
        assertRefused(Fixtures.write(folder.resolve(name), bytes.getBytes(ISO_8859_1)), name, cause);
    }

    @Test
    void saysWhenThereIsNoFile() {
        assertRefused(folder.resolve("absent.csv"), "no such file");
        assertRefused(folder, "a folder");
    }

    @Test
    void anInterruptCancelsRatherThanBlamesTheFile() {
        Path file = Fixtures.write(folder.resolve("a.npy"), MATRIX);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> ArrayFile.read(file)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private ArrayFile read(Map<String, byte[]> parts) {
        return ArrayFile.read(Fixtures.write(folder.resolve("a.npz"), Fixtures.zip(parts)));
    }
}
