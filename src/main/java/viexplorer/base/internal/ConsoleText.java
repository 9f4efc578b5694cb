package viexplorer.base.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Standard output and error. They are UTF-8, but a Windows console gets its own code page, with α spelled "alpha". */
public final class ConsoleText extends Writer {
    private static final Pattern GREEK = Pattern.compile("GREEK (SMALL|CAPITAL) LETTER (?:FINAL )?(\\w+)");
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱᵏᵀ";
    private static final Map<String, String> SIGNS = Stream.of(
                    "‖ ||", "− -", "– -", "— -", "× x", "· *", "≤ <=", "≥ >=", "≠ !=", "≈ ~", "± +-", "→ ->", "▸ >",
                    "∞ inf", "√ sqrt", "∇ grad", "∈ in", "∑ sum", "⟨ <", "⟩ >", "‘ '", "’ '", "“ '", "” '", "′ '",
                    "⁄ /", "✓ ok")
            .collect(Collectors.toMap(pair -> pair.substring(0, 1), pair -> pair.substring(2)));

    private final Writer out;
    private final CharsetEncoder encoder;
    private boolean raised;

    private ConsoleText(OutputStream stream, Charset charset) {
        out = new OutputStreamWriter(stream, charset);
        encoder = charset.newEncoder();
    }

    /**
     * Writes to one of the two streams, and flushes each line.
     *
     * @param name "stdout" or "stderr"
     * @param java Java's system properties, which name the system and the console's code page
     */
    public static PrintWriter writer(OutputStream stream, String name, Properties java) {
        Charset charset = charset(name, java);
        return new PrintWriter(
                charset.equals(UTF_8) ? new OutputStreamWriter(stream, UTF_8) : new ConsoleText(stream, charset), true);
    }

    private static Charset charset(String name, Properties java) {
        if (OperatingSystem.named(java.getProperty("os.name", "")) != OperatingSystem.WINDOWS) {
            return UTF_8;
        }
        // Java 17 sets the first only for a console. From 19 on the second is always set: for a file, to the native
        // one.
        String old = java.getProperty("sun." + name + ".encoding");
        String current = java.getProperty(name + ".encoding", "UTF-8");
        try {
            if (old != null) {
                return Charset.forName(old);
            }
            return current.equals(java.getProperty("native.encoding")) ? UTF_8 : Charset.forName(current);
        } catch (IllegalArgumentException unknownToJava) {
            return UTF_8;
        }
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
        for (int point : String.valueOf(text, start, length).codePoints().toArray()) {
            String letter = Character.toString(point);
            boolean lifts = RAISED.contains(letter);
            out.write(lifts ? (raised ? "" : "^") + spelled(letter) : shown(letter));
            raised = lifts;
        }
    }

    private String shown(String letter) {
        return encoder.canEncode(letter) ? letter : spelled(letter);
    }

    /** Never with a quotation mark or a backslash, which would break JSON. */
    private String spelled(String letter) {
        String sign = SIGNS.get(letter);
        if (sign != null) {
            return sign;
        }
        Matcher greek = GREEK.matcher(String.valueOf(Character.getName(letter.codePointAt(0))));
        if (greek.matches()) {
            String name = greek.group(2).toLowerCase(Locale.ROOT).replace("lamda", "lambda");
            return greek.group(1).equals("SMALL") ? name : greek.group(2).charAt(0) + name.substring(1);
        }
        String plain = Normalizer.normalize(letter, Normalizer.Form.NFKD).replaceAll("[\\p{M}\"\\\\]", "");
        return plain.equals(letter)
                ? "?"
                : plain.codePoints()
                        .mapToObj(point -> shown(Character.toString(point)))
                        .collect(Collectors.joining());
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
