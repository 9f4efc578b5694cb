package viexplorer.io;

import static viexplorer.base.BadInputException.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import viexplorer.base.BadInputException;

/** Reads the sheets of an .xlsx file. */
final class Workbook {
    private Workbook() {}

    static void findArrays(Findings findings) throws IOException {
        Path file = findings.file();
        try (ReadableWorkbook workbook = open(file)) {
            for (String name : sheetNames(workbook)) {
                findings.addTable(
                        name, () -> readSheet(file, workbook, name, Heading.Need.OPTIONAL, findings.budget()));
            }
        }
    }

    /** The named sheet or, with no name, the only one that holds a table. */
    static Table readTable(Path file, String sheet) throws IOException {
        Budget budget = new Budget();
        try (ReadableWorkbook workbook = open(file)) {
            if (!sheet.isEmpty()) {
                return readSheet(file, workbook, sheet, Heading.Need.REQUIRED, budget);
            }
            Map<String, Table> tables = new LinkedHashMap<>();
            List<String> refusals = new ArrayList<>();
            for (String name : sheetNames(workbook)) {
                try {
                    tables.put(name, readSheet(file, workbook, name, Heading.Need.REQUIRED, budget));
                } catch (BadInputException e) {
                    refusals.add(e.sentence());
                }
            }
            if (tables.isEmpty()) {
                throw new BadInputException(Sentences.firstOf(refusals, file + " has no sheets."));
            }
            if (tables.size() > 1) {
                throw new BadInputException(file + " holds several tables, so write " + file + "#NAME with one of "
                        + Sentences.list(List.copyOf(tables.keySet())) + ".");
            }
            return tables.values().iterator().next().withNotes(refusals);
        }
    }

    private static ReadableWorkbook open(Path file) throws IOException {
        try (Archive archive = new Archive(file)) {
            WorkbookCheck.run(archive);
            // Formats tell dates from numbers, but fastexcel fails if they are asked for and absent.
            return new ReadableWorkbook(file.toFile(), new ReadingOptions(archive.has("xl/styles.xml"), true));
        }
    }

    private static List<String> sheetNames(ReadableWorkbook workbook) {
        return workbook.getSheets().map(sheet -> sheet.getName()).toList();
    }

    private static Table readSheet(Path file, ReadableWorkbook workbook, String name, Heading.Need need, Budget budget)
            throws IOException {
        var sheet = workbook.findSheet(name)
                .orElseThrow(() -> new BadInputException(file + " has no sheet named " + quote(name) + "; it has "
                        + Sentences.list(sheetNames(workbook)) + "."));
        try (var rows = sheet.openStream()) {
            return TableReader.read(
                    new SheetRows(file + " (sheet " + quote(name) + ")", rows.iterator()), need, budget);
        }
    }
}
