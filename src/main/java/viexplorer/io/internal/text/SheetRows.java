package viexplorer.io.internal.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.jspecify.annotations.Nullable;
import viexplorer.base.Cancellation;

/** The rows of one sheet, as the values last saved in it. */
final class SheetRows implements RowSource {
    /** Quoted text, escapes, and colours or conditions in brackets. */
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[[^\\]]*+]|(?i:general)");

    private static final Pattern DATE_CODES = Pattern.compile("[dmyhsDMYHS]");

    private final String name;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    SheetRows(String name, Iterator<org.dhatim.fastexcel.reader.Row> rows) {
        this.name = name;
        this.rows = rows;
    }

    @Override
    public @Nullable Row next() {
        while (rows.hasNext()) {
            Cancellation.check();
            List<String> cells = new ArrayList<>();
            BitSet typed = new BitSet();
            int line = 0;
            for (Cell cell : rows.next()) {
                if (cell != null) {
                    line = cell.getAddress().getRow() + 1;
                    typed.set(cells.size(), cell.getValue() instanceof Number);
                }
                cells.add(cell == null ? "" : text(cell));
            }
            Row row = new Row(line, cells, typed);
            if (row.extent() > 0) {
                return row;
            }
        }
        return null;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String lineNoun() {
        return "row";
    }

    @Override
    public String cellName(int line, int column) {
        return "cell " + new CellAddress(line - 1, column);
    }

    @Override
    public Optional<Separator> separator() {
        return Optional.empty();
    }

    @Override
    public Optional<Row> leadingComment() {
        return Optional.empty();
    }

    @Override
    public List<String> notes() {
        return List.of();
    }

    private String text(Cell cell) {
        String raw = Cells.trim(Objects.toString(cell.getRawValue(), ""));
        if (cell.getValue() instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        if (cell.getValue() instanceof Number && isDate(cell) && Cells.isNumber(raw)) {
            return cell.asDate().toString().replace("T00:00", "").replace('T', ' ');
        }
        return raw.isEmpty() && cell.getFormula() != null ? "=" + cell.getFormula() : raw;
    }

    /** A sheet stores a date as a count of days, which only its format tells from a number. */
    private boolean isDate(Cell cell) {
        String format = cell.getDataFormatString();
        return format != null
                && dateFormats.computeIfAbsent(
                        format,
                        code -> DATE_CODES
                                .matcher(FORMAT_LITERALS.matcher(code).replaceAll(""))
                                .find());
    }
}
