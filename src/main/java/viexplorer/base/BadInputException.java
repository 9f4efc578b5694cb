package viexplorer.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The user's input cannot be used. The message is one sentence for that user, and names the cause. */
public class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 40;

    public BadInputException(String sentence) {
        super(sentence);
    }

    public BadInputException(String sentence, Throwable cause) {
        super(sentence, cause);
    }

    /** A file that could not be read or written; {@code verb} says which. */
    public static BadInputException ofFile(String verb, Path file, IOException cause) {
        return new BadInputException("Cannot " + verb + " " + file + ": " + reason(cause) + ".", cause);
    }

    public static BadInputException outOfMemory() {
        return new BadInputException(
                "The problem is too large for the memory that Java was given (java -Xmx sets it).");
    }

    /** A user's text, made safe to stand inside a one-line message. */
    public static String quote(String text) {
        String line = text.replaceAll("[\\p{Cntrl}\\u0085\\u2028\\u2029]", " ");
        return '"' + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "…" : line) + '"';
    }

    public String sentence() {
        return String.valueOf(getMessage());
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission was denied";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null ? "the system gave no reason" : reason;
    }
}
