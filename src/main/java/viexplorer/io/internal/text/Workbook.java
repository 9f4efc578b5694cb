package viexplorer.io.internal.text;

import static viexplorer.base.BadInputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import viexplorer.base.BadInputException;
import viexplorer.io.internal.Archive;
import viexplorer.io.internal.InputFile;
import viexplorer.io.internal.MemoryBudget;
import viexplorer.io.internal.Messages;
import viexplorer.io.internal.ReadResult;

/** Reads the sheets of an .xlsx file. */
public final class Workbook {
    private Workbook() {}

    public static void findArrays(ReadResult result) throws IOException {
        InputFile file = result.file();
        try (ReadableWorkbook workbook = open(file)) {
            for (String name : sheetNames(workbook)) {
                result.addText(
                        name,
                        () -> readSheet(file, workbook, name, TableLayout.Header.OPTIONAL, result.budget())
                                .addTo(result, name));
            }
        }
    }

    /** The named sheet or, with no name, the only one that holds a table; one with a header goes before those without. */
    public static Table readTable(InputFile file, String sheet) throws IOException {
        MemoryBudget budget = new MemoryBudget();
        try (ReadableWorkbook workbook = open(file)) {
            if (!sheet.isEmpty()) {
                return readSheet(file, workbook, sheet, TableLayout.Header.EXPECTED, budget);
            }
            Map<String, Table> tables = new LinkedHashMap<>();
            List<String> refusals = new ArrayList<>();
            for (String name : sheetNames(workbook)) {
                try {
                    tables.put(name, readSheet(file, workbook, name, TableLayout.Header.EXPECTED, budget));
                } catch (BadInputException e) {
                    refusals.add(e.sentence());
                }
            }
            if (tables.isEmpty()) {
                throw new BadInputException(Messages.firstOf(refusals, file + " has no sheets."));
            }
            List<String> bare = tables.keySet().stream()
                    .filter(name -> !Objects.requireNonNull(tables.get(name)).hasHeader())
                    .toList();
            if (!bare.isEmpty() && bare.size() < tables.size()) {
                bare.forEach(tables::remove);
                refusals.add("In " + file + ", " + Messages.count(bare.size(), "sheet")
                        + " without a header went unused: " + Messages.list(bare) + ".");
            }
            if (tables.size() > 1) {
                throw new BadInputException(file + " holds several tables, so write " + file + "#NAME with one of "
                        + Messages.list(List.copyOf(tables.keySet())) + ".");
            }
            return tables.values().iterator().next().withNotes(refusals);
        }
    }

    private static ReadableWorkbook open(InputFile file) throws IOException {
        try (Archive archive = new Archive(file.content())) {
            WorkbookCheck.run(archive);
            // Formats tell dates from numbers, but fastexcel fails if they are asked for and absent.
            return new ReadableWorkbook(
                    file.content().toFile(), new ReadingOptions(archive.has("xl/styles.xml"), true));
        }
    }

    private static List<String> sheetNames(ReadableWorkbook workbook) {
        return workbook.getSheets().map(sheet -> sheet.getName()).toList();
    }

    private static Table readSheet(
            InputFile file, ReadableWorkbook workbook, String name, TableLayout.Header need, MemoryBudget budget)
            throws IOException {
        var sheet = workbook.findSheet(name)
                .orElseThrow(() -> new BadInputException(file + " has no sheet named " + quote(name) + "; it has "
                        + Messages.list(sheetNames(workbook)) + "."));
        try (var rows = sheet.openStream()) {
            return TableReader.read(
                    new SheetRows(file + " (sheet " + quote(name) + ")", rows.iterator()), need, budget);
        }
    }
}
