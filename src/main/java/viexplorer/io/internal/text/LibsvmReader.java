package viexplorer.io.internal.text;

import static viexplorer.base.BadInputException.quote;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import viexplorer.base.BadInputException;
import viexplorer.io.internal.Encodings;
import viexplorer.io.internal.InputFile;
import viexplorer.io.internal.MemoryBudget;
import viexplorer.io.internal.ReadResult;
import viexplorer.io.internal.SparseBuilder;

/** Reads LIBSVM's format, a line {@code label index:value …} for each row, as a sparse A and its b. */
public final class LibsvmReader {
    private static final int SAMPLE_LINES = 1000;
    private static final Pattern WORD = Pattern.compile("\\S++");
    private static final Pattern ENTRY = Pattern.compile("(qid|0|[1-9]\\d{0,17}):([^:,]*+)");

    private final InputFile file;
    private final Charset encoding;
    private final NumberBlocks labels = new NumberBlocks();
    private long entries;
    private long firstIndex = 1;
    private long lastIndex;
    private boolean hasQueries;

    private interface EntryVisitor {
        void visit(int row, long index, double value) throws IOException;
    }

    private LibsvmReader(InputFile file) throws IOException {
        this.file = file;
        encoding = Encodings.roughEncoding(file.content());
    }

    /** A row of zeros is a label alone, so the first line with more than that decides. */
    public static boolean recognises(InputFile file) throws IOException {
        try (TextLines lines = new TextLines(file, Encodings.roughEncoding(file.content()))) {
            for (String line = lines.next(); line != null && lines.number() <= SAMPLE_LINES; line = lines.next()) {
                List<String> words = words(line).limit(2).toList();
                if (!words.isEmpty() && !Cells.isNumber(words.get(0))) {
                    return false;
                }
                if (words.size() == 2) {
                    return ENTRY.matcher(words.get(1)).matches();
                }
            }
        }
        return false;
    }

    public static void read(ReadResult result) throws IOException {
        LibsvmReader reader = new LibsvmReader(result.file());
        int rows = reader.measure(result.budget());
        result.add("A", () -> reader.matrix(rows, result.budget()));
        result.add("b", () -> DMatrixRMaj.wrap(rows, 1, reader.labels.toArray()));
        if (reader.firstIndex == 0) {
            result.notes().add("In " + result.file() + ", the indices count from 0, so index 0 is the first column.");
        }
        if (reader.hasQueries) {
            result.notes().add("In " + result.file() + ", the query ids (qid) were left out.");
        }
    }

    private int measure(MemoryBudget budget) throws IOException {
        return scan(
                label -> {
                    budget.claim(1);
                    labels.add(label);
                },
                (row, index, value) -> {
                    entries++;
                    firstIndex = Math.min(firstIndex, index);
                    lastIndex = Math.max(lastIndex, index);
                });
    }

    private DMatrixSparseCSC matrix(int rows, MemoryBudget budget) throws IOException {
        SparseBuilder builder = new SparseBuilder(rows, lastIndex - firstIndex + 1, entries, budget);
        scan(label -> {}, (row, index, value) -> builder.add(row, (double) (index - firstIndex), value));
        return builder.build();
    }

    /** Returns the number of rows. */
    private int scan(DoubleConsumer label, EntryVisitor visitor) throws IOException {
        int row = 0;
        try (TextLines lines = new TextLines(file, encoding)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                Iterator<String> words = words(line).iterator();
                if (words.hasNext()) {
                    String first = words.next();
                    if (first.contains(",")) {
                        throw refusal(lines, "starts with " + quote(first) + ", but a row can have only one label");
                    }
                    label.accept(number(lines, first));
                    scanEntries(lines, words, row++, visitor);
                }
            }
        }
        return row;
    }

    private void scanEntries(TextLines lines, Iterator<String> words, int row, EntryVisitor visitor)
            throws IOException {
        Set<Long> seen = new HashSet<>();
        while (words.hasNext()) {
            String word = words.next();
            Matcher entry = ENTRY.matcher(word);
            if (!entry.matches()) {
                throw refusal(lines, "holds " + quote(word) + " where LIBSVM's index:value belongs");
            }
            if (entry.group(1).equals("qid")) {
                hasQueries = true;
                continue;
            }
            long index = Long.parseLong(entry.group(1));
            if (!seen.add(index)) {
                throw refusal(lines, "gives index " + index + " twice");
            }
            visitor.visit(row, index, number(lines, entry.group(2)));
        }
    }

    private double number(TextLines lines, String cell) {
        double value = Cells.number(cell);
        if (Double.isNaN(value)) {
            throw refusal(lines, "holds " + Cells.describe(cell));
        }
        return value;
    }

    private static Stream<String> words(String line) {
        int comment = line.indexOf('#');
        return WORD.matcher(Cells.trim(comment < 0 ? line : line.substring(0, comment)))
                .results()
                .map(MatchResult::group);
    }

    private BadInputException refusal(TextLines lines, String predicate) {
        return new BadInputException("In " + file + ", line " + lines.number() + " " + predicate + ".");
    }
}
