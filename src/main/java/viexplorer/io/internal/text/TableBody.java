package viexplorer.io.internal.text;

import static viexplorer.base.BadInputException.quote;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import viexplorer.base.BadInputException;

/** The shape of a table's data, judged from its first rows, and whether a row of names suits it. */
final class TableBody {
    private final RowSource source;
    private final List<Row> rows;
    /** The later rows with numbers, which are surely data. */
    private final List<Row> body;

    private final int indent;
    private final int extent;

    TableBody(RowSource source, List<Row> rows) {
        this.source = source;
        this.rows = rows;
        List<Row> values = rows.stream().filter(Row::hasNumber).toList();
        if (values.isEmpty()) {
            values = rows.stream().filter(row -> !row.isWords()).toList();
        }
        if (values.isEmpty()) {
            throw new BadInputException(source.name() + " holds no numbers"
                    + (rows.isEmpty()
                            ? ""
                            : ", only text such as "
                                    + quote(rows.get(rows.size() - 1).text())) + ".");
        }
        body = values.subList(values.size() / 2, values.size());
        indent = body.stream().mapToInt(Row::indent).min().orElseThrow();
        extent = body.stream().mapToInt(Row::extent).sorted().toArray()[body.size() / 2];
    }

    int indent() {
        return indent;
    }

    int extent() {
        return extent;
    }

    boolean fits(Row names) {
        if (isSpaced()) {
            return extent == 1 || names.extent() == extent || lacksCorner(names);
        }
        long filled = names.filled().count() + (names.cell(indent).isEmpty() ? 1 : 0);
        boolean tooWide = outreachesRows(names) && !hasRemark(names);

        boolean covers = (names.cells().size() >= extent && 2 * filled > extent - indent)
                || (names.filled().count() > 1 && filled >= names.extent() - indent && endsAtGap(names));
        return lacksCorner(names) || (!tooWide && covers);
    }

    private boolean outreachesRows(Row names) {
        return source.separator().isPresent()
                && body.stream().allMatch(row -> row.cells().size() < names.extent());
    }

    /** Whether a name stands above every column, and then something more beyond an empty cell. */
    boolean hasRemark(Row names) {
        return outreachesRows(names)
                && names.cell(extent).isEmpty()
                && IntStream.range(indent, extent)
                        .noneMatch(column -> names.cell(column).isEmpty());
    }

    /** Whether the rows below fill the last named column and leave the next one empty, so that any more is a remark. */
    boolean endsAtGap(Row names) {
        return body.stream().allMatch(row -> row.cell(names.extent()).isEmpty())
                && body.stream().anyMatch(row -> !row.cell(names.extent() - 1).isEmpty());
    }

    /** R's write.table puts no cell above its row labels. */
    boolean lacksCorner(Row names) {
        if (source.separator().isEmpty() || names.cells().size() != extent - 1 || names.extent() != extent - 1) {
            return false;
        }
        List<String> labels = rows.stream()
                .filter(row -> row.line() > names.line())
                .map(row -> row.cell(0))
                .toList();
        boolean oneColumnOfR = List.of("x", "V1").contains(names.cell(0));
        return (extent > 2 || oneColumnOfR)
                && (labels.stream().allMatch(Cells::isWord) || counts(labels, 1) || counts(labels, 0));
    }

    boolean hasWordAboveNumbers(Row row) {
        return IntStream.range(0, row.extent())
                .anyMatch(column -> Cells.isWord(row.cell(column))
                        && body.stream().noneMatch(below -> Cells.isWord(below.cell(column)))
                        && rows.stream().anyMatch(below -> Cells.isNumber(below.cell(column))));
    }

    static boolean counts(List<String> cells, int from) {
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(from + i)));
    }

    boolean isSpaced() {
        return source.separator().equals(Optional.of(Separator.SPACES));
    }
}
