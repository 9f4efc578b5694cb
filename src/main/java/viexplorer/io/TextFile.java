package viexplorer.io;

import static viexplorer.io.internal.Messages.count;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import viexplorer.base.BadInputException;
import viexplorer.io.internal.Encodings;
import viexplorer.io.internal.ReadErrors;

/** Decodes text: by its byte-order mark, else as UTF-16 if it looks so, else as UTF-8 if valid, else Windows-1252. */
public final class TextFile {
    private TextFile() {}

    /** The whole of a small file, with every line end made {@code \n}. */
    public static String read(Path file, int maxBytes) {
        return ReadErrors.read(file, () -> {
            if (Files.size(file) > maxBytes) {
                throw new BadInputException(file + " is larger than the limit of " + count(maxBytes, "byte") + ".");
            }
            Charset encoding = Encodings.encoding(file);
            String text = encoding.equals(Encodings.FALLBACK) ? lineByLine(file) : decoded(file, encoding);
            Encodings.checkIsText(file, text);
            return text.replace("\r\n", "\n").replace('\r', '\n');
        });
    }

    private static String decoded(Path file, Charset encoding) throws IOException {
        StringWriter text = new StringWriter();
        try (Reader reader = Encodings.open(file, encoding)) {
            reader.transferTo(text);
        }
        return text.toString();
    }

    /** Each line that is valid UTF-8 is read so, or one stray byte would garble all the others. */
    private static String lineByLine(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        String undecoded = Files.readString(file, StandardCharsets.ISO_8859_1).replaceFirst("^\357\273\277", "");
        for (String line : undecoded.split("(?<=[\r\n])", -1)) {
            byte[] bytes = line.getBytes(StandardCharsets.ISO_8859_1);
            String asUtf8 = new String(bytes, StandardCharsets.UTF_8);
            text.append(asUtf8.contains("\uFFFD") ? new String(bytes, Encodings.FALLBACK) : asUtf8);
        }
        return text.toString();
    }
}
