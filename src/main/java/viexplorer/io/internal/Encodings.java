package viexplorer.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.channels.Channels;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;

/** Finds the encoding of a text file, and opens it. */
public final class Encodings {
    public static final Charset FALLBACK = Charset.forName("windows-1252");

    private static final int HEAD = 512;

    private Encodings() {}

    /** The first few lines, roughly decoded, to recognise a format by. */
    static String start(InputFile file) throws IOException {
        byte[] head = head(file.content());
        String text = new String(head, wideEncoding(head).orElse(StandardCharsets.UTF_8));
        checkIsText(file.path(), text);
        return text.replace("\uFEFF", "").stripLeading();
    }

    public static Charset encoding(Path file) throws IOException {
        Optional<Charset> wide = wideEncoding(head(file));
        if (wide.isPresent()) {
            return wide.get();
        }
        try (Reader reader = Files.newBufferedReader(file, StandardCharsets.UTF_8)) {
            char[] block = new char[1 << 16];
            while (reader.read(block) >= 0) {
                Cancellation.check();
            }
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            return FALLBACK;
        }
    }

    /** Enough to read ASCII by, without the pass over the whole file that {@link #encoding} takes. */
    public static Charset roughEncoding(Path file) throws IOException {
        return wideEncoding(head(file)).orElse(FALLBACK);
    }

    /** The text after any byte-order mark. */
    public static Reader open(Path file, Charset encoding) throws IOException {
        byte[] head = head(file);
        // A UTF-8 mark may stand before text that another editor went on with in a code page.
        byte[] mark = "\uFEFF".getBytes(encoding.equals(FALLBACK) ? StandardCharsets.UTF_8 : encoding);
        boolean marked = head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length);
        CodingErrorAction onError = encoding.equals(FALLBACK) ? CodingErrorAction.REPLACE : CodingErrorAction.REPORT;
        InputStream in = Channels.newInputStream(Files.newByteChannel(file).position(marked ? mark.length : 0));
        return new InputStreamReader(
                in, encoding.newDecoder().onMalformedInput(onError).onUnmappableCharacter(onError));
    }

    private static Optional<Charset> wideEncoding(byte[] head) {
        String bytes = new String(head, StandardCharsets.ISO_8859_1);
        if (bytes.startsWith("\377\376\0\0") || bytes.startsWith("\0\0\376\377")) {
            return Optional.of(Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"));
        }
        if (bytes.startsWith("\377\376") || isAsciiInPairs(head, 1)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (bytes.startsWith("\376\377") || isAsciiInPairs(head, 0)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    private static boolean isAsciiInPairs(byte[] head, int highByte) {
        int pairs = head.length / 2;
        long ascii = IntStream.range(0, pairs)
                .filter(pair -> head[2 * pair + highByte] == 0 && head[2 * pair + 1 - highByte] > 0)
                .count();
        return 2 * ascii > pairs;
    }

    public static void checkIsText(Path file, String text) {
        long controls =
                text.chars().filter(c -> c < '\t' || (c > '\r' && c < '\032')).count();
        if (controls > 2 && controls > text.length() / 20) {
            throw new BadInputException(file + " holds binary data that is neither text nor in a known format.");
        }
    }

    private static byte[] head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(HEAD);
        }
    }
}
