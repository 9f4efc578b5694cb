package viexplorer.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Builds the parts of an .xlsx file. */
final class WorkbookFixture {
    static final String FIRST_SHEET = "xl/worksheets/sheet1.xml";

    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private final Map<String, byte[]> parts = new TreeMap<>();
    private final List<String> texts = new ArrayList<>();
    private final StringBuilder sheets = new StringBuilder();
    private final StringBuilder relations = new StringBuilder();
    private int count;

    /** A cell given by its attributes and its content. */
    record Xml(String attributes, String content) {}

    static Xml date(int days) {
        return new Xml("s='1'", "<v>" + days + "</v>");
    }

    /** Each cell is a number, text or {@link Xml}; empty text leaves the cell out. */
    WorkbookFixture sheet(String name, List<?>... rows) {
        count++;
        StringBuilder xml = new StringBuilder();
        for (int row = 1; row <= rows.length; row++) {
            xml.append("<row r='" + row + "'>");
            char column = 'A';
            for (Object value : rows[row - 1]) {
                if (!value.equals("")) {
                    Xml cell = cell(value);
                    xml.append("<c r='" + column + row + "' " + cell.attributes() + ">" + cell.content() + "</c>");
                }
                column++;
            }
            xml.append("</row>");
        }
        put("xl/worksheets/sheet" + count + ".xml", "worksheet", "<sheetData>" + xml + "</sheetData>");
        sheets.append("<sheet name='" + name + "' sheetId='" + count + "' r:id='rId" + count + "'/>");
        relations.append("<Relationship Id='rId" + count + "' Type='" + RELATIONS
                + "/worksheet' Target='worksheets/sheet" + count + ".xml'/>");
        return this;
    }

    Map<String, byte[]> parts() {
        put(
                "[Content_Types].xml",
                "Types",
                override("workbook", "sheet.main")
                        + override("sharedStrings", "sharedStrings")
                        + override("styles", "styles"));
        put("xl/workbook.xml", "workbook", "<sheets>" + sheets + "</sheets>");
        put("xl/_rels/workbook.xml.rels", "Relationships", relations.toString());
        put(
                "xl/styles.xml",
                "styleSheet",
                "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='11'/></cellXfs>");
        put(
                "xl/sharedStrings.xml",
                "sst",
                texts.stream().map(text -> "<si><t>" + text + "</t></si>").collect(Collectors.joining()));
        return parts;
    }

    Path write(Path folder) {
        return Fixtures.write(folder.resolve("book.xlsx"), Fixtures.zip(parts()));
    }

    private Xml cell(Object value) {
        if (value instanceof String text) {
            texts.add(text);
            return new Xml("t='s'", "<v>" + (texts.size() - 1) + "</v>");
        }
        return value instanceof Xml xml ? xml : new Xml("", "<v>" + value + "</v>");
    }

    private static String override(String part, String type) {
        return "<Override PartName='/xl/" + part + ".xml' ContentType='" + TYPE + type + "+xml'/>";
    }

    private void put(String part, String root, String content) {
        parts.put(
                part,
                ("<" + root + " xmlns='" + MAIN + "' xmlns:r='" + RELATIONS + "'>" + content + "</" + root + ">")
                        .getBytes(UTF_8));
    }
}
