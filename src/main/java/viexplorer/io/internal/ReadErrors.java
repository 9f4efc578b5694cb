package viexplorer.io.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.CancellationException;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamException;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;

/** Runs a reader so that whatever goes wrong with the file reaches the user as one sentence. */
public final class ReadErrors {
    private ReadErrors() {}

    @FunctionalInterface
    public interface Reading<T> {
        T run() throws IOException;
    }

    public static <T> T read(Path file, Reading<T> reading) {
        try {
            if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
                throw new BadInputException("Cannot read " + file + ": it is a folder or a device, not a file.");
            }
            return reading.run();
        } catch (BadInputException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // An interrupt closes channels, and libraries wrap that in exceptions of their own.
            Cancellation.check();
            throw refusal(file, e);
        } catch (OutOfMemoryError e) {
            // The budget cannot know how much of the heap the rest of the program holds.
            throw new BadInputException(
                    "There is not enough free memory to read " + file + "; start Java with a larger -Xmx.", e);
        }
    }

    private static BadInputException refusal(Path file, Throwable cause) {
        if (cause instanceof UnusableArrayException) {
            return new BadInputException(file + " " + cause.getMessage() + ".", cause);
        }
        if (cause instanceof DamagedFileException) {
            return damaged(file, String.valueOf(cause.getMessage()), cause);
        }
        if (cause instanceof EOFException) {
            return damaged(file, "it ends too early", cause);
        }
        if (cause instanceof ZipException) {
            return damaged(file, "its compressed data cannot be unpacked", cause);
        }
        if (cause instanceof CharacterCodingException) {
            return damaged(file, "its text is not valid in the encoding that it starts with", cause);
        }
        return cause instanceof IOException failure && !(cause.getCause() instanceof XMLStreamException)
                ? BadInputException.ofFile("read", file, failure)
                : damaged(file, "its structure does not follow its format", cause);
    }

    private static BadInputException damaged(Path file, String how, Throwable cause) {
        return new BadInputException(file + " is damaged: " + how + ".", cause);
    }
}
