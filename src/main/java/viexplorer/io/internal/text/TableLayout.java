package viexplorer.io.internal.text;

import java.util.List;

/**
 * How a table begins: where its data start, which cells of a row are data, and what they are called.
 *
 * @param firstData index of the first row of data among the rows that are not blank
 * @param left the first column of data
 * @param right the column after the last
 * @param labelled whether the column before {@code left} holds row labels
 * @param names the header's cells from {@code left} to {@code right}; none if there is no header
 * @param cellsPerLine the cells of the first line, with the empty ones that a spreadsheet pads it with
 */
public record TableLayout(
        int firstData,
        int left,
        int right,
        boolean labelled,
        List<String> names,
        int cellsPerLine,
        List<String> notes) {
    /** A table is expected to have a header and an array is not, which decides a first row of words and numbers. */
    public enum Header {
        OPTIONAL,
        EXPECTED
    }

    int width() {
        return right - left;
    }
}
