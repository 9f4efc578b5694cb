package viexplorer.io.internal.text;

import static viexplorer.io.internal.Messages.count;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;
import viexplorer.io.internal.Encodings;
import viexplorer.io.internal.InputFile;

/** The numbered lines of a text file, whatever its encoding and line ends, with a bound on their length. */
final class TextLines implements Closeable {
    static final int LONGEST_LINE = 32_000_000;

    private final InputFile file;
    private final Reader reader;
    private final char[] block = new char[1 << 16];
    private int position;
    private int end;
    private boolean afterReturn;
    private int number;

    TextLines(InputFile file, Charset encoding) throws IOException {
        this.file = file;
        reader = Encodings.open(file.content(), encoding);
    }

    /** The number of the line last returned, from 1. */
    int number() {
        return number;
    }

    @Nullable
    String next() throws IOException {
        Cancellation.check();
        StringBuilder line = new StringBuilder();
        while (hasMore()) {
            if (afterReturn) {
                afterReturn = false;
                position += block[position] == '\n' ? 1 : 0;
            }
            int start = position;
            while (position < end && block[position] != '\n' && block[position] != '\r') {
                position++;
            }
            if (line.append(block, start, position - start).length() > LONGEST_LINE) {
                throw new BadInputException("In " + file + ", line " + (number + 1) + " is longer than the limit of "
                        + count(LONGEST_LINE, "character") + ".");
            }
            if (position < end) {
                afterReturn = block[position++] == '\r';
                number++;
                return line.toString();
            }
        }
        if (line.isEmpty()) {
            return null;
        }
        number++;
        return line.toString();
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private boolean hasMore() throws IOException {
        if (position == end) {
            position = 0;
            end = Math.max(0, reader.read(block));
        }
        return position < end;
    }
}
