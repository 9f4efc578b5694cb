package viexplorer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SheetTest {
    @TempDir
    Path folder;

    @Test
    void numbersReadBackExactly() {
        double[] values = {0.1 + 0.2, -1e-300, Double.MAX_VALUE, Double.MIN_VALUE, 1.234, -7};
        Path file = folder.resolve("out.csv");
        new Sheet(
                        List.of("k", "‖x‖, β"),
                        Arrays.stream(values)
                                .mapToObj(value -> List.of(1, value))
                                .toList())
                .write(file);
        assertThat(DataTable.read(new ArrayReference(file, "")).column("‖x‖, β"))
                .containsExactly(values);
    }

    @Test
    void leavesGapsAndDefusesFormulas() throws IOException {
        Path file = folder.resolve("out.csv");
        new Sheet(List.of("=A1", "a \"b\"", "c"), List.of(List.of(Double.NaN, -2, "@x"))).write(file);
        assertThat(Files.readString(file)).isEqualTo("'=A1,\"a \"\"b\"\"\",c\n,-2,'@x\n");
    }

    @Test
    void noFormulaStartsWhereASpreadsheetSplitsAtSemicolonsOrTabs() throws IOException {
        Path file = folder.resolve("out.csv");
        new Sheet(List.of("k", "a;=2+2", "b\t@x", "c; \"+1", "d\n-1", " =1", "e;f", "g=v"), List.of()).write(file);
        assertThat(Files.readString(file).split("[;\t\n]")).noneMatch(cell -> cell.matches("[ \"]*[=+@-].*"));
        assertThat(Files.readString(file)).contains("a;'=2+2", "' =1", ",e;f,g=v");
    }

    @Test
    void aProducerThatFailsLeavesTheOldFileWhole() {
        Path file = Fixtures.write(folder.resolve("out.csv"), "old");
        assertThatThrownBy(() -> Sheet.stream(file, List.of("x"), sink -> {
                    sink.accept(List.of(1));
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("old");
    }
}
