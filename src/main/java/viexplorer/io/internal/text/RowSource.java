package viexplorer.io.internal.text;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;

/** The rows of a text file or a sheet, and the words for places in it. */
interface RowSource {
    /** The next row that is not blank or a comment. */
    @Nullable
    Row next() throws IOException;

    /** The file, or the sheet and its file. */
    String name();

    /** Text has lines, and a sheet has rows. */
    String lineNoun();

    default String lineName(int line) {
        return lineNoun() + " " + line;
    }

    String cellName(int line, int column);

    /** How cells are separated in text; a sheet has no separator. */
    Optional<Separator> separator();

    /** The comment just above the first row, split into cells, since NumPy writes a header that way. */
    Optional<Row> leadingComment();

    /** What the user should know about how the rows were read. */
    List<String> notes();

    /** Whether a line is a comment with numbers in it, which {@link #notes} already counts. */
    default boolean isCommentedOut(int line) {
        return false;
    }

    /** Where a row ends: in text, a quoted cell may run over several lines. */
    default int lastLine(Row row) {
        return row.line();
    }

    default BadInputException refusal(String clause) {
        return new BadInputException(sentence(clause));
    }

    default String sentence(String clause) {
        return "In " + name() + ", " + clause + ".";
    }
}
