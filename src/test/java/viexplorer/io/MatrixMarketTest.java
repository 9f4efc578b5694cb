package viexplorer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.io.Expect.assertRefusedCheaply;
import static viexplorer.io.Expect.assertValues;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A slash stands for a line end. */
class MatrixMarketTest {
    @TempDir
    Path folder;

    @Test
    void readsBothForms() {
        assertValues(read("array real general/% a comment/2 3/1/4.5/0/5/-3/6"), Fixtures.VALUES);
        NamedArray sparse = read("Coordinate Real General//2 3 6/2 3 2/1 1 1/1\t3 -3/2 1 0.45D1/2 2 5/ 2 3 4 /");
        assertValues(sparse, Fixtures.VALUES);
        assertThat(sparse.isSparse()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "array integer symmetric/2 2/7/2/0, 7, 2, 2",
        "array real skew-symmetric/2 2/2, 0, -2, 2",
        "coordinate real symmetric/2 2 2/1 1 7/2 1 2, 7, 2, 2",
        "coordinate real skew-symmetric/2 2 1/2 1 2, 0, -2, 2",
        "coordinate pattern symmetric/2 2 1/1 2, 0, 1, 1"
    })
    void mirrorsATriangle(String text, double corner, double above, double below) {
        assertValues(read(text), new double[] {corner, above}, new double[] {below, 0});
    }

    @ParameterizedTest
    @CsvSource({
        "coordinate complex general/1 1 1/1 1 1 0, is complex",
        "coordinate real, line 1 is not a Matrix Market banner",
        "coordinate real general/2 2 1/0 1 5, line 3 names row 0",
        "coordinate real general/2 2 1/1 3 5, line 3 names column 3",
        "coordinate real general/2 2 1/1 1 nan, line 3 holds the missing value",
        "coordinate real general/2 2 2/1 1 5, cut short",
        "coordinate real general/2 2 1/1 1 5/2 2 5, line 4 holds more entries",
        "coordinate real symmetric/2 2 2/2 1 5/1 2 5, line 4 has an entry in the other triangle",
        "coordinate real symmetric/2 3 0, square",
        "coordinate real general/5000 5000 10000000/1 1 5, more entries than the file can hold",
        "array real general/5000 5000/1, more entries than the file can hold",
        "coordinate real general/2 9000000000 0, too large"
    })
    void refusesWithTheLineAndBeforeAllocating(String text, String cause) {
        assertRefusedCheaply(write(text), cause);
    }

    private NamedArray read(String text) {
        return ArrayFile.read(write(text)).pick(Role.MATRIX);
    }

    private Path write(String text) {
        return Fixtures.write(folder.resolve("m.mtx"), "%%MatrixMarket matrix " + text.replace('/', '\n'));
    }
}
