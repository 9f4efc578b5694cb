package viexplorer.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import viexplorer.base.Numbers;

/** Numbers on their way out as CSV. A cell is a number or text; a number that is not finite is left empty. */
public record Sheet(List<String> header, List<? extends List<?>> rows) {
    /** Where a formula could start. A spreadsheet that splits at semicolons or tabs starts new cells inside ours. */
    private static final Pattern FORMULA_START =
            Pattern.compile("^(?=[\\t\\r])|(?<=^|[;\\t\\r\\n])(?=[ \"]*+[=+\\-@])");

    public void write(Path file) {
        stream(file, header, sink -> rows.forEach(sink));
    }

    /** Writes rows as {@code producer} hands them over, for tables too long to hold. */
    public static void stream(Path file, List<String> header, Consumer<Consumer<List<?>>> producer) {
        AtomicFile.write(file, out -> stream(out, header, producer));
    }

    private static void stream(OutputStream out, List<String> header, Consumer<Consumer<List<?>>> producer)
            throws IOException {
        try (CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .build(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
            Consumer<List<?>> sink =
                    row -> csv.writeRecord(row.stream().map(Sheet::cell).toList());
            sink.accept(header);
            producer.accept(sink);
        }
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Numbers.exact(number) : "";
        }
        String text = value.toString();
        // A spreadsheet would run a user's column name such as "=A1" as a formula.
        return value instanceof Number ? text : FORMULA_START.matcher(text).replaceAll("'");
    }
}
