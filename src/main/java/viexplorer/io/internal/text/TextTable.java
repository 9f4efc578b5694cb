package viexplorer.io.internal.text;

import static viexplorer.base.BadInputException.quote;
import static viexplorer.io.internal.Messages.count;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.io.internal.Encodings;
import viexplorer.io.internal.MemoryBudget;

/** The rows of a CSV, TSV or whitespace-separated file. */
public final class TextTable implements RowSource {
    private static final int SAMPLE_LINES = 200;
    private static final int SAMPLE_CHARACTERS = 2_000_000;
    private static final int MOST_LINES_IN_QUOTES = 200;
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?\\s*");
    /** A spreadsheet's error such as #N/A starts a row of data, not a comment. */
    private static final Pattern COMMENT =
            Pattern.compile("%|//|```|#(?!N/A|NV\\b|DIV/0!|VALUE!|REF!|NAME\\?|NUM!|NULL!)");

    private final Path file;
    private final TextLines lines;
    private final Separator separator;
    private final List<String> notes = new ArrayList<>();
    private @Nullable Row leadingComment;
    private boolean started;
    private boolean commentsNoted;

    private TextTable(Path file, TextLines lines, Separator separator) {
        this.file = file;
        this.lines = lines;
        this.separator = separator;
    }

    public static Table read(Path file, TableLayout.Header need, MemoryBudget budget) throws IOException {
        Charset encoding = Encodings.encoding(file);
        Separator separator = findSeparator(file, encoding);
        try (TextLines lines = new TextLines(file, encoding)) {
            TextTable text = new TextTable(file, lines, separator);
            if (encoding.equals(Encodings.FALLBACK) && need == TableLayout.Header.REQUIRED) {
                text.notes.add(
                        file + " is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8.");
            }
            if (separator == Separator.NONE) {
                text.notes.add(text.sentence("the commas were read as decimal commas in a single column"));
            }
            return TableReader.read(text, need, budget);
        }
    }

    @Override
    public @Nullable Row next() throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (isComment(line)) {
                keepComment(Cells.trim(line));
            } else if (started || !SEPARATOR_LINE.matcher(line).matches()) {
                Row row = split(line);
                if (row.extent() > 0) {
                    started = true;
                    return row;
                }
                // A blank line is no data, but this is how pandas writes a missing value in a single column.
                if (started && Cells.trim(line).equals("\"\"")) {
                    return row;
                }
            }
        }
        return null;
    }

    @Override
    public String name() {
        return file.toString();
    }

    @Override
    public String lineName(int line) {
        return "line " + line;
    }

    @Override
    public String cellName(int line, int column) {
        return "line " + line + ", column " + (column + 1);
    }

    @Override
    public Optional<Separator> separator() {
        return Optional.of(separator);
    }

    @Override
    public Optional<Row> leadingComment() {
        return Optional.ofNullable(leadingComment);
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    @Override
    public int lastLine(Row row) {
        return row.line()
                + row.cells().stream()
                        .filter(cell -> cell.indexOf('\n') >= 0)
                        .mapToInt(cell -> (int) cell.lines().count() - 1)
                        .sum();
    }

    private Row split(String line) throws IOException {
        int number = lines.number();
        String text = line;
        Optional<List<String>> cells = separator.split(text);
        while (cells.isEmpty()) {
            String more = lines.next();
            if (more == null || lines.number() - number > MOST_LINES_IN_QUOTES || text.length() > SAMPLE_CHARACTERS) {
                throw refusal("line " + number + " has a quotation mark that is not closed at the end of its cell");
            }
            text = text + "\n" + more;
            cells = separator.split(text);
        }
        if (cells.get().size() > Separator.MOST_COLUMNS) {
            throw refusal("line " + number + " has more than the limit of " + count(Separator.MOST_COLUMNS, "column"));
        }
        return new Row(number, cells.get());
    }

    private void keepComment(String comment) {
        if (!started) {
            // In "#,x,y" and "%fat,age" the sign is part of the first name.
            String names = comment.replaceFirst("^(#++(?![,;\t])|%++ |//)", "");
            leadingComment = new Row(lines.number(), separator.split(names).orElse(List.of()));
        } else if (!commentsNoted && new Row(0, separator.split(comment).orElse(List.of())).hasNumber()) {
            commentsNoted = true;
            notes.add(sentence("line " + lines.number() + " and any others like it were skipped as comments"));
        }
    }

    private static boolean isComment(String line) {
        return COMMENT.matcher(Cells.trim(line)).lookingAt();
    }

    private static Separator findSeparator(Path file, Charset encoding) throws IOException {
        List<String> sample = new ArrayList<>();
        long characters = 0;
        try (TextLines lines = new TextLines(file, encoding)) {
            String line;
            while (sample.size() < SAMPLE_LINES && characters < SAMPLE_CHARACTERS && (line = lines.next()) != null) {
                Matcher declared = SEPARATOR_LINE.matcher(line);
                if (sample.isEmpty() && declared.matches()) {
                    return Separator.of(declared.group(1).charAt(0))
                            .orElseThrow(() -> new BadInputException(file + " declares the separator "
                                    + quote(declared.group(1)) + "; save it with commas, semicolons or tabs."));
                }
                if (!Cells.trim(line).isEmpty() && !isComment(line)) {
                    sample.add(line);
                    characters += line.length();
                }
            }
        }
        return Separator.detect(sample);
    }
}
