package viexplorer.io.internal.text;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells comment lines from rows whose id starts with #, as in {@code #4}.
 *
 * @param ids whether a first cell is such an id in this file
 * @param width the number of cells in a row
 */
record Comments(Separator separator, Predicate<String> ids, int width) {
    /** A spreadsheet's error such as #N/A starts a row of data, not a comment. */
    private static final Pattern COMMENT =
            Pattern.compile("%|//|```|#(?!N/A|NV\\b|DIV/0!|VALUE!|REF!|NAME\\?|NUM!|NULL!)");

    private static final Pattern ANY_ID = Pattern.compile("#[\\p{L}\\d][\\p{L}\\d_-]*+");
    private static final Pattern DIGITS = Pattern.compile("\\d++");
    private static final Pattern ID_AND_VALUES = Pattern.compile(ANY_ID.pattern() + "[,;|\\s]\\D*+\\d");

    /** Ids are expected only where the first column holds labels; before a number, # comments the row out. */
    static Comments of(List<String> sample, Separator separator) {
        List<Row> plain = rows(sample.stream().filter(line -> !hasMark(line)), separator).stream()
                .filter(row -> row.indent() == 0)
                .toList();
        List<Row> marked = rows(sample.stream().filter(Comments::hasMark), separator);
        List<Row> rows =
                marked.size() > plain.size() && likelyData(sample).stream().anyMatch(Comments::hasMark)
                        ? marked
                        : plain;
        long labelled = plain.stream()
                .filter(row -> !Cells.isNumber(row.cell(0)) && !Cells.isMissing(row.cell(0)))
                .count();
        if (rows.isEmpty() || (!plain.isEmpty() && 2 * labelled <= plain.size())) {
            return new Comments(separator, any -> false, 0);
        }
        boolean mostAreMarked = hasMark(rows.get(0).cell(0));
        // Among s1, s2 and s3, #s4 is commented out, and #4 is an id.
        Set<String> forms = plain.stream()
                .filter(row -> !Cells.isNumber(row.cell(0)))
                .map(row -> "#" + form(row.cell(0)))
                .collect(Collectors.toSet());
        return new Comments(
                separator,
                cell -> ANY_ID.matcher(cell).matches()
                        && (mostAreMarked || (DIGITS.matcher(cell).find() && !forms.contains(form(cell)))),
                rows.stream().mapToInt(row -> row.cells().size()).sorted().toArray()[(rows.size() - 1) / 2]);
    }

    static boolean mayBeData(String line) {
        return !hasMark(line) || ID_AND_VALUES.matcher(Cells.trim(line)).lookingAt();
    }

    /** The lines without a mark, and those with one if they are most of what follows the header. */
    static List<String> likelyData(List<String> sample) {
        List<String> plain = sample.stream().filter(line -> !hasMark(line)).toList();
        List<String> body = plain.isEmpty() ? sample : sample.subList(sample.indexOf(plain.get(0)), sample.size());
        return body.size() > 2 * plain.size() ? body : plain;
    }

    boolean isComment(String line) {
        if (!hasMark(line)) {
            return false;
        }
        Row row = new Row(0, separator.split(line).orElse(List.of()));

        // Only a remark, beyond an empty cell, makes a row longer than the others.
        return !(ids.test(row.cell(0))
                && row.cells().size() >= width
                && row.cell(width).isEmpty()
                && row.hasNumber());
    }

    private static String form(String label) {
        return DIGITS.matcher(label).replaceAll("0");
    }

    private static boolean hasMark(String line) {
        return COMMENT.matcher(Cells.trim(line)).lookingAt();
    }

    private static List<Row> rows(Stream<String> lines, Separator separator) {
        return lines.map(line -> new Row(0, separator.split(line).orElse(List.of())))
                .filter(Row::hasNumber)
                .toList();
    }
}
