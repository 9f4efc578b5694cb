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
 */
public record TableLayout(
        int firstData, int left, int right, boolean labelled, List<String> names, List<String> notes) {
    /** Whether the user has said that there is a header, which decides a first row of words and numbers. */
    public enum Header {
        OPTIONAL,
        REQUIRED
    }

    int width() {
        return right - left;
    }
}
