package viexplorer.language;

import java.io.Serializable;

/**
 * A stretch of a text.
 *
 * @param offset the index of its first character
 * @param line counted from 1, as is the column
 */
public record Place(int offset, int length, int line, int column) implements Serializable {
    public static final Place START = new Place(0, 0, 1, 1);

    public int end() {
        return offset + length;
    }

    /** From here to the end of {@code last}. */
    public Place through(Place last) {
        return new Place(offset, last.end() - offset, line, column);
    }
}
