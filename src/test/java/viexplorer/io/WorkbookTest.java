package viexplorer.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static viexplorer.io.Expect.assertRefused;
import static viexplorer.io.Expect.assertRefusedCheaply;
import static viexplorer.io.Expect.assertValues;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WorkbookTest {
    @TempDir
    Path folder;

    @Test
    void eachSheetIsAnArray() {
        ArrayFile file = ArrayFile.read(new WorkbookFixture()
                .sheet("A", List.of(), List.of("", 1, 0, -3), List.of("", "4,5", 5, 6))
                .sheet("b", List.of(1.234), List.of(new WorkbookFixture.Xml("s='2'", "<f>A1*2</f><v>2.468</v>")))
                .sheet("Notes")
                .write(folder));
        assertValues(file.pick(Role.MATRIX), Fixtures.VALUES);
        assertThat(file.pick(Role.RHS).vector()).containsExactly(1.234, 2.468);
        assertThat(file.skipped()).singleElement().asString().contains("\"Notes\"", "no numbers");
    }

    @Test
    void findsTheOnlyTableBelowItsTitle() {
        Path file = new WorkbookFixture()
                .sheet("Notes", List.of("Read me"))
                .sheet(
                        "Data",
                        List.of("A title"),
                        List.of(),
                        List.of("", "x", "y"),
                        List.of("ann", 1, 2),
                        List.of("bo", 3, 4))
                .write(folder);
        DataTable table = DataTable.read(new ArrayReference(file, ""));
        assertThat(table.names()).containsExactly("x", "y");
        assertThat(table.column("y")).containsExactly(2, 4);
    }

    @Test
    void severalTablesNeedAName() {
        Path file = new WorkbookFixture()
                .sheet("P", List.of("x"), List.of(1))
                .sheet("Q", List.of("x"), List.of(2))
                .write(folder);
        assertThat(DataTable.read(new ArrayReference(file, "Q")).column("x")).containsExactly(2);
        assertRefused(() -> DataTable.read(new ArrayReference(file, "")), "#NAME", "\"P\", \"Q\"");
        assertRefused(() -> DataTable.read(new ArrayReference(file, "R")), "no sheet named \"R\"");
    }

    static Stream<Arguments> cellsThatAreNoNumbers() {
        return Stream.of(
                arguments("", "missing value"),
                arguments("abc", "text \"abc\""),
                arguments(WorkbookFixture.date(43_832), "2020-01-02"),
                arguments(new WorkbookFixture.Xml("t='b'", "<v>1</v>"), "TRUE"),
                arguments(new WorkbookFixture.Xml("t='e'", "<v>#DIV/0!</v>"), "#DIV/0!"),
                arguments(new WorkbookFixture.Xml("", "<f>A1+1</f>"), "no saved result"));
    }

    @ParameterizedTest
    @MethodSource("cellsThatAreNoNumbers")
    void aRefusalNamesTheSheetAndTheCell(Object cell, String cause) {
        assertRefused(
                new WorkbookFixture()
                        .sheet("S", List.of(1, 2), List.of(3, cell), List.of(5, 6))
                        .write(folder),
                "sheet \"S\"",
                "cell B2",
                cause);
    }

    @Test
    void aGapInAColumnIsNoted() {
        Path file = new WorkbookFixture()
                .sheet("b", List.of(1), List.of(), List.of(3))
                .write(folder);
        assertThat(ArrayFile.read(file).skipped())
                .singleElement()
                .asString()
                .contains("1 row was skipped as blank", "row 2");
    }

    @Test
    void checksAClaimedIndexBeforeAllocating() {
        WorkbookFixture.Xml cell = new WorkbookFixture.Xml("t='s'", "<v>200000000</v>");
        assertRefusedCheaply(
                new WorkbookFixture().sheet("S", List.of(cell)).write(folder), "text that the workbook does not hold");
    }

    @Test
    void checksWhatItUnpacksTo() {
        byte[] zip = Fixtures.zip(new WorkbookFixture().sheet("S", List.of(1)).parts());
        for (String part : List.of(WorkbookFixture.FIRST_SHEET, "xl/styles.xml", "xl/sharedStrings.xml")) {
            Fixtures.claiming(zip, part, Integer.MAX_VALUE);
        }
        assertRefusedCheaply(Fixtures.write(folder.resolve("book.xlsx"), zip), "limit of 4 GB");
    }

    @Test
    void expandsNoEntities() {
        Map<String, byte[]> parts = new WorkbookFixture()
                .sheet("S", List.of(new WorkbookFixture.Xml("", "<v>&e;</v>")))
                .parts();
        parts.compute(
                WorkbookFixture.FIRST_SHEET,
                (name, xml) -> Fixtures.join("<!DOCTYPE worksheet [<!ENTITY e '1'>]>".getBytes(UTF_8), xml));
        assertRefused(Fixtures.write(folder.resolve("book.xlsx"), Fixtures.zip(parts)), "not readable XML");
    }
}
