package viexplorer.io.internal.text;

import static viexplorer.base.BadInputException.quote;
import static viexplorer.io.internal.Messages.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import viexplorer.base.BadInputException;

/** Tells title, header, row labels and data apart, from the first rows of a table. */
final class LayoutDetector {
    /** From this width on, a first row of 0, 1, 2, … above fractions is too unlikely as data. */
    private static final int SUSPICIOUS_COUNT = 4;
    /** Anything wider without names is a matrix, which need not be read a second time as a table. */
    private static final int MOST_UNNAMED_COLUMNS = 1000;

    private final RowSource source;
    private final List<Row> rows;
    private final TableLayout.Header need;
    private final List<String> notes = new ArrayList<>();
    private final TableBody body;

    private final int indent;
    private final int extent;

    LayoutDetector(RowSource source, List<Row> rows, TableLayout.Header need) {
        this.source = source;
        this.rows = rows;
        this.need = need;
        body = new TableBody(source, rows);
        indent = body.indent();
        extent = body.extent();
    }

    TableLayout find() {
        int start = afterDetachedTitle();
        int header = -1;
        int next = start;
        while (next < rows.size() - 1 && (header < 0 ? mayPrecedeData(next) : isNames(rows.get(next)))) {
            if (rows.get(next).isWords() && body.fits(rows.get(next))) {
                header = better(header, next);
            }
            next++;
        }
        if (header < 0 && isHeaderWithNumbers(next)) {
            header = next;
        }
        if (header >= 0) {
            noteTitle(header);
            return withHeader(rows.get(header), header + 1);
        }
        int firstData = start;
        while (firstData < rows.size() - 1 && rows.get(firstData).isWords()) {
            firstData++;
        }
        return withoutHeader(firstData);
    }

    /** Skips short lines of text that a blank line parts from a row of names. */
    private int afterDetachedTitle() {
        int start = 0;
        for (int i = 1; i < rows.size() - 1 && isShortText(rows.get(i - 1)); i++) {
            if (!touches(i - 1) && rows.get(i).isWords() && body.fits(rows.get(i))) {
                start = i;
            }
        }
        return start;
    }

    private static boolean isShortText(Row row) {
        return row.startsWithWord() && row.filled().count() <= 2;
    }

    private boolean mayPrecedeData(int index) {
        Row row = rows.get(index);
        Row below = rows.get(index + 1);
        return row.isWords()
                || isDetail(row)
                || (row.startsWithWord() && isNames(below) && body.hasWordAboveNumbers(below));
    }

    /** Labels beside an NA are a row of data that lacks its numbers. */
    private static boolean isNames(Row row) {
        return row.isWords() && row.filled().noneMatch(Cells::isMissing);
    }

    /** A line such as "Samples, 442", or a title that spaces have split. */
    private boolean isDetail(Row row) {
        return row.startsWithWord()
                && (body.isSpaced() ? row.extent() != extent : isShortText(row) && row.extent() < extent);
    }

    /** Of two rows of words, the header is the one with more different names: groups and units repeat. */
    private int better(int earlier, int later) {
        if (earlier < 0 || extent - indent == 1) {
            return later;
        }
        long gain = rows.get(later).filled().distinct().count()
                - rows.get(earlier).filled().distinct().count();
        if (gain == 0 && need == TableLayout.Header.EXPECTED && touches(earlier)) {
            throw source.refusal(lineName(earlier) + " and " + lineName(later)
                    + " both look like the header; delete the one that holds a title, groups or units");
        }
        return gain >= 0 ? later : earlier;
    }

    private boolean isHeaderWithNumbers(int index) {
        Row row = rows.get(index);
        if (index == rows.size() - 1 || !body.fits(row)) {
            return false;
        }
        // pandas calls unnamed columns 0, 1, 2, …, after an empty cell above its index.
        boolean emptyCorner = row.indent() == indent + 1;
        if (emptyCorner && TableBody.counts(row.filled().toList(), 0)) {
            return true;
        }
        if (row.isMeasurements()) {
            return false;
        }
        boolean wordAboveNumbers = body.hasWordAboveNumbers(row);
        boolean header =
                need == TableLayout.Header.EXPECTED ? wordAboveNumbers || emptyCorner : wordAboveNumbers && emptyCorner;
        if (header) {
            notes.add(source.sentence(lineName(index) + " was taken as the header although it holds numbers"));
        }
        return header;
    }

    private TableLayout withHeader(Row header, int firstData) {
        if (body.isSpaced() && extent == 1) {
            return layout(header, firstData, 0, false, List.of(header.text()));
        }
        if (body.lacksCorner(header)) {
            return layout(header, firstData, 1, true, header.cells());
        }
        if (body.hasRemark(header)) {
            notes.add(source.sentence(
                    "1 remark was left out beside the header: " + quote(header.cell(header.extent() - 1))));
            return withHeader(new Row(header.line(), header.cells().subList(0, extent)), firstData);
        }
        int margin = Math.min(header.indent(), dataIndent(firstData));
        // A header that is padded with separators may leave its last columns unnamed.
        int room = source.separator().isEmpty()
                ? Integer.MAX_VALUE
                : header.cells().size();
        int right = source.separator().isEmpty() && header.cells().size() < extent && body.endsAtGap(header)
                ? header.extent()
                : Math.max(header.extent(), Math.min(extent, room));
        boolean labelled = header.cell(margin).isEmpty();
        int left = labelled ? margin + 1 : margin;
        return layout(
                header,
                firstData,
                left,
                labelled,
                IntStream.range(left, right).mapToObj(header::cell).toList());
    }

    private TableLayout layout(Row header, int firstData, int left, boolean labelled, List<String> names) {
        if (labelled) {
            notes.add(source.sentence("the first column has no name and was left out as row labels"));
        }
        // One word above one column might have been a mistyped first value.
        if (names.size() == 1
                && need == TableLayout.Header.OPTIONAL
                && names.get(0).chars().anyMatch(Character::isDigit)) {
            notes.add(source.sentence(
                    source.lineName(header.line()) + ", " + quote(names.get(0)) + ", was taken as the header"));
        }
        return new TableLayout(
                firstData,
                left,
                left + names.size(),
                labelled,
                names,
                header.cells().size(),
                notes);
    }

    private TableLayout withoutHeader(int firstData) {
        Row first = rows.get(firstData);
        if (firstData > 0) {
            checkIsNoHeader(firstData - 1);
        }
        Optional<Row> comment = source.leadingComment()
                .filter(row -> firstData == 0 && row.isWords() && row.indent() == 0 && row.extent() == first.extent());
        if (comment.isPresent() && need == TableLayout.Header.EXPECTED) {
            notes.add(source.sentence("the comment on line " + comment.get().line() + " was taken as the header"));
            return withHeader(comment.get(), 0);
        }
        if (need == TableLayout.Header.EXPECTED) {
            if (extent - indent > MOST_UNNAMED_COLUMNS) {
                throw new BadInputException(source.name() + " has no header, which a table of more than "
                        + count(MOST_UNNAMED_COLUMNS, "column") + " needs; put a row of names above "
                        + lineName(firstData) + ".");
            }
            notes.add(source.sentence("there is no header, so the columns go by their numbers"));
        }
        checkIsNoCount(firstData);
        noteTitle(firstData);
        int left = dataIndent(firstData);
        if (left > 0 && source.separator().isPresent()) {
            notes.add(source.sentence("the empty cells at the start of each line were left out"));
        }
        return new TableLayout(
                firstData,
                left,
                rightEdge(firstData),
                false,
                List.of(),
                first.cells().size(),
                notes);
    }

    /** The first row sets the width, unless it alone is wider than the rest and so is the one to blame. */
    private int rightEdge(int firstData) {
        Row first = rows.get(firstData);
        if (source.separator().isEmpty()) {
            return Math.max(first.extent(), extent);
        }
        boolean outlier = rows.size() - firstData > 2
                && rows.stream()
                        .skip(firstData + 1L)
                        .allMatch(row -> row.cells().size() < first.extent());
        return outlier
                ? extent
                : Math.max(first.extent(), Math.min(extent, first.cells().size()));
    }

    /** Names that do not match the values suggest that cells were split wrongly, so they cannot pass as a title. */
    private void checkIsNoHeader(int index) {
        Row names = rows.get(index);
        if (touches(index) && names.filled().count() > 1 && (!body.isSpaced() || need == TableLayout.Header.EXPECTED)) {
            throw source.refusal(
                    lineName(index) + " has " + count(names.filled().count(), "name")
                            + " but the rows below have " + count(extent - indent, "value")
                            + "; check the separators, or start the line with # if it is a title");
        }
    }

    private void checkIsNoCount(int index) {
        List<String> cells = rows.get(index).filled().toList();
        boolean aboveFractions = rows.stream()
                .skip(index + 1L)
                .flatMap(Row::filled)
                .mapToDouble(Cells::number)
                .anyMatch(value -> Math.abs(value % 1) > 0);
        if (index == rows.size() - 1 || !TableBody.counts(cells, 0)) {
            return;
        }
        if (cells.size() >= SUSPICIOUS_COUNT && aboveFractions) {
            throw source.refusal(lineName(index) + " counts 0, 1, 2, … as a pandas header does; "
                    + "delete it, or write its first value as 0.0 if it is data");
        }
        if (cells.size() > 1 || aboveFractions) {
            notes.add(source.sentence(lineName(index) + " was taken as data; delete it if it is a pandas header"));
        }
    }

    private void noteTitle(int count) {
        if (count > 0) {
            String place = count == 1 ? lineName(0) + " was" : lineName(0) + " to " + lineName(count - 1) + " were";
            notes.add(source.sentence(
                    place + " skipped as a title, starting " + quote(rows.get(0).text())));
        }
    }

    private int dataIndent(int firstData) {
        return rows.stream().skip(firstData).mapToInt(Row::indent).min().orElse(indent);
    }

    private boolean touches(int index) {
        return rows.get(index + 1).line() == rows.get(index).line() + 1;
    }

    private String lineName(int index) {
        return source.lineName(rows.get(index).line());
    }
}
