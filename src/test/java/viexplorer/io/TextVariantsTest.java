package viexplorer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.io.Expect.assertRefused;
import static viexplorer.io.Expect.assertValues;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same numbers, however people save them. */
class TextVariantsTest {
    private static final String TABLE = "größe,b,y\n1,0,-3\n4.5,5,6\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "UTF-32BE, true",
        "windows-1252, false"
    })
    void readsEveryEncoding(String encoding, boolean marked) {
        Path file = Fixtures.write(
                folder.resolve("t.csv"), ((marked ? "\uFEFF" : "") + TABLE).getBytes(Charset.forName(encoding)));
        assertIsTheTable(file);
        assertThat(TextFile.read(file, 1000)).isEqualTo(TABLE);
    }

    @Test
    void aLineInACodePageLeavesTheUtf8LinesAlone() {
        String bytes = new String("größe γ\n".getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1) + "café";
        Path file = Fixtures.write(folder.resolve("mixed.txt"), bytes.getBytes(StandardCharsets.ISO_8859_1));
        assertThat(TextFile.read(file, 1000)).isEqualTo("größe γ\ncafé");
    }

    @Test
    void anotherCodePageKeepsItsNumbersAndIsNoted() {
        Path file = Fixtures.write(
                folder.resolve("t.csv"), TABLE.replace("größe", "рост").getBytes(Charset.forName("windows-1251")));
        assertValues(ArrayFile.read(file).pick(Role.MATRIX), Fixtures.VALUES);
        assertThat(DataTable.read(new ArrayReference(file, "")).notes())
                .singleElement()
                .asString()
                .contains("Windows-1252");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "größe,b,y\r\n1,0,-3\r\n4.5,5,6\r\n",
                "größe,b,y\r1,0,-3\r4.5,5,6",
                "größe,b,y\r\r\n1,0,-3\r\r\n4.5,5,6\r\r\n",
                "größe;b;y\n1;0;-3\n4,5;5;6\n",
                "sep=;\ngröße;b;y\n1;0;-3\n4.5;5;6\n",
                "größe\tb\ty\n1\t0\t-3\n4,5\t5\t6\n",
                "größe|b|y\n1|0|-3\n4.5|5|6\n",
                "  größe  b   y\n  1      0  -3\n  4.5    5   6\n",
                "\"größe\",\"b\",\"y\"\n\"1\",\"0\",\"-3\"\n\"4,5\",\"5\",\"6\"\n",
                " größe , \"b\" ,y \n 1 ,\t0,\u00A0−3\n4.5 , 5 , 6\n",
                "\n\ngröße,b,y\n\n1,0,-3\n,,\n4.5,5,6\n\n,,\n",
                "größe,b,y,\n1,0,-3,\n4.5,5,6,\n",
                "# measured in 2020\ngröße,b,y\n% first\n1,0,-3\n// second\n4.5,5,6\n",
                "# größe b y\n1.000000000000000000e+00 0e0 -3e0\n4.5e+00 5e0 6e0\n",
                "Results of 2020\ngröße,b,y\n1,0,-3\n4.5,5,6\n",
                "Results,,\nSamples,2,\n,,\ngröße,b,y\n1,0,-3\n4.5,5,6\n",
                "Results, run 7, 2020\ngröße,b,y\n1,0,-3\n4.5,5,6\n",
                ",größe,b,y\n0,1,0,-3\n1,4.5,5,6\n",
                "\"\",\"größe\",\"b\",\"y\"\n\"ann\",1,0,-3\n\"bo\",4.5,5,6\n",
                "\"größe\" \"b\" \"y\"\n\"1\" 1 0 -3\n\"2\" 4.5 5 6\n",
                "größe,b,y\n1.0D+00,0.,-0.003d3\n+.45E1,5,6\n",
                "größe,b,y\n1,0,-3\n4.5,5,6\nTotal,5,3\n\032"
            })
    void readsATableHoweverItIsLaidOut(String text) {
        assertIsTheTable(write(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,0,-3\n4.5,5,6",
                "1;0;-3\n4,5;5;6\n",
                "1 0 -3\n4,5 5 6\n",
                "\t1\t0\t-3\n\t4.5\t5\t6\n",
                "1,\t0,\t-3\n4.5,\t5,\t6\n",
                "My matrix\n1 0\t-3\n4.5 5\t6\n",
                ",0,1,2\n0,1,0,-3\n1,4.5,5,6\n"
            })
    void readsAMatrixWithoutNames(String text) {
        assertValues(ArrayFile.read(write(text)).pick(Role.MATRIX), Fixtures.VALUES);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1000\n-0.5\n",
                "1.0D+03,-0.5",
                "1000\n-0,5\n",
                "b\n1000\n-0,5\n",
                "1.000,0;-0,5",
                "\"1,000.0\",-0.5",
                "1\u202F000;-0,5",
                "Report\nExported by Ann\n\n1000\n-0.5\n"
            })
    void readsAVectorAsARowOrAColumn(String text) {
        assertThat(ArrayFile.read(write(text)).pick(Role.RHS).vector()).containsExactly(1000, -0.5);
    }

    @Test
    void readsPastTheRowsThatDecideTheLayout() {
        String text =
                IntStream.range(0, 20_000).mapToObj(i -> i + ".5;" + i + "\r\n").collect(Collectors.joining());
        NamedArray array = ArrayFile.read(write(text)).pick(Role.MATRIX);
        assertThat(array.rows()).isEqualTo(20_000);
        assertThat(array.sum()).isEqualTo(20_000 * 19_999.5);
        assertRefused(write(text + "1;x\r\n"), "line 20001, column 2");
    }

    private void assertIsTheTable(Path file) {
        assertValues(ArrayFile.read(file).pick(Role.MATRIX), Fixtures.VALUES);
        DataTable table = DataTable.read(new ArrayReference(file, ""));
        assertThat(table.names()).containsExactly("größe", "b", "y");
        assertThat(table.column("größe")).containsExactly(1, 4.5);
        assertThat(table.column("y")).containsExactly(-3, 6);
    }

    private Path write(String text) {
        return Fixtures.write(folder.resolve("t.csv"), text);
    }
}
