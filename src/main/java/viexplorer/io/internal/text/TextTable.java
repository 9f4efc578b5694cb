package viexplorer.io.internal.text;

import static viexplorer.base.BadInputException.quote;
import static viexplorer.io.internal.Messages.count;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.io.internal.Encodings;
import viexplorer.io.internal.InputFile;
import viexplorer.io.internal.MemoryBudget;
import viexplorer.io.internal.ReadResult;

/** The rows of a CSV, TSV or whitespace-separated file. */
public final class TextTable implements RowSource {
    private static final int SAMPLE_LINES = 200;
    private static final int SAMPLE_CHARACTERS = 2_000_000;
    private static final int MOST_LINES_IN_QUOTES = 200;
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?\\s*");

    private final InputFile file;
    private final TextLines lines;
    private final Separator separator;
    private final Comments comments;
    private final BitSet commentedOut = new BitSet();
    private final List<String> notes = new ArrayList<>();
    private @Nullable Row leadingComment;
    private boolean started;

    private TextTable(InputFile file, TextLines lines, Separator separator, Comments comments) {
        this.comments = comments;
        this.file = file;
        this.lines = lines;
        this.separator = separator;
    }

    public static void findArray(ReadResult result) throws IOException {
        result.addText(
                result.stem(),
                () -> read(result.file(), TableLayout.Header.OPTIONAL, result.budget())
                        .addTo(result, result.stem()));
    }

    public static Table read(InputFile file, TableLayout.Header need, MemoryBudget budget) throws IOException {
        Charset encoding = Encodings.encoding(file.content());
        List<String> sample = sample(file, encoding);
        Separator separator = findSeparator(file, sample);
        try (TextLines lines = new TextLines(file, encoding)) {
            TextTable text = new TextTable(file, lines, separator, Comments.of(sample, separator));
            if (encoding.equals(Encodings.FALLBACK) && need == TableLayout.Header.EXPECTED) {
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
            if (comments.isComment(line)) {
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
    public String lineNoun() {
        return "line";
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
    public boolean isCommentedOut(int line) {
        return commentedOut.get(line);
    }

    @Override
    public List<String> notes() {
        Tally skipped = new Tally();
        commentedOut.stream().mapToObj(this::lineName).forEach(skipped::add);
        return Stream.concat(
                        notes.stream(), skipped.clause("line", "skipped as commented out").map(this::sentence).stream())
                .toList();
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
        } else if (new Row(0, separator.split(comment).orElse(List.of())).hasNumber()) {
            commentedOut.set(lines.number());
        }
    }

    /** The first lines that are neither blank nor sure to be comments. */
    private static List<String> sample(InputFile file, Charset encoding) throws IOException {
        List<String> sample = new ArrayList<>();
        long characters = 0;
        try (TextLines lines = new TextLines(file, encoding)) {
            String line;
            while (sample.size() < SAMPLE_LINES && characters < SAMPLE_CHARACTERS && (line = lines.next()) != null) {
                if (!Cells.trim(line).isEmpty() && Comments.mayBeData(line)) {
                    sample.add(line);
                    characters += line.length();
                }
            }
        }
        return sample;
    }

    private static Separator findSeparator(InputFile file, List<String> sample) {
        List<String> lines = Comments.likelyData(sample);
        Matcher declared = SEPARATOR_LINE.matcher(lines.isEmpty() ? "" : lines.get(0));
        if (declared.matches()) {
            return Separator.of(declared.group(1).charAt(0))
                    .orElseThrow(() -> new BadInputException(file + " declares the separator "
                            + quote(declared.group(1)) + "; save it with commas, semicolons or tabs."));
        }
        return Separator.detect(lines);
    }
}
