package viexplorer.io.internal.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import viexplorer.base.Cancellation;

/** What stands between the cells of a line of text. */
public enum Separator {
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|'),
    COMMA(','),
    SPACES(' '),
    /** One cell a line, so that a comma is a decimal comma. */
    NONE('\n');

    public static final int MOST_COLUMNS = 1 << 20;

    private static final Pattern SPACED_CELL = Pattern.compile("\"([^\"]*+)\"(?!\\S)|\\S++");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+−-]?\\d++(,\\d++)?([eEdD][+-]?\\d++)?");
    /** Halves that nobody would write as two whole numbers, as in -0,5 and 1,05. */
    private static final Pattern SURE_DECIMAL_COMMA = Pattern.compile("[−-]0,\\d*[1-9].*|.*,0\\d++([eEdD].*)?");

    private final char symbol;

    Separator(char symbol) {
        this.symbol = symbol;
    }

    static Optional<Separator> of(char symbol) {
        return Arrays.stream(values())
                .filter(separator -> separator.symbol == symbol)
                .findFirst();
    }

    /** Judges by the later of a file's first lines, since the earlier ones may be a title. */
    static Separator detect(List<String> lines) {
        List<String> withDigits = lines.stream()
                .filter(line -> line.chars().anyMatch(Character::isDigit))
                .toList();
        List<String> body = withDigits.subList(withDigits.size() / 2, withDigits.size());
        for (Separator separator : List.of(SEMICOLON, TAB, BAR)) {
            if (separator.divides(body) && (separator != TAB || !tabsOnlyPad(body))) {
                return separator;
            }
        }
        if (isColumnOfDecimalCommas(lines)) {
            return NONE;
        }
        boolean commasAreDecimal = SPACES.divides(body)
                && body.stream()
                        .flatMap(line -> SPACES.sample(line).stream())
                        .allMatch(cell -> cell.indexOf(',') < 0 || Cells.isNumber(cell));
        if (commasAreDecimal) {
            return SPACES;
        }
        if (COMMA.divides(body) || COMMA.divides(withDigits)) {
            return COMMA;
        }
        // Where no cell is a number, the right separator still gives the most telling refusal.
        return Stream.of(SEMICOLON, COMMA)
                .filter(separator -> !SPACES.divides(body)
                        && !body.isEmpty()
                        && separator.sample(body.get(0)).size() > 1)
                .findFirst()
                .orElse(SPACES);
    }

    /** The trimmed cells, at most one more than the limit, or nothing if a quote is not properly closed. */
    Optional<List<String>> split(String line) {
        if (this == NONE) {
            return Optional.of(List.of(Cells.trim(line)));
        }
        if (line.indexOf('"') < 0) {
            return Optional.of(splitPlain(this == SPACES ? line.replace('\t', ' ') : line));
        }
        if (this == SPACES) {
            return Optional.of(SPACED_CELL
                    .matcher(line)
                    .results()
                    .limit(MOST_COLUMNS + 1L)
                    .map(cell -> Cells.trim(cell.group(1) == null ? cell.group() : cell.group(1)))
                    .toList());
        }
        try {
            CsvRecord cells = CsvReader.builder()
                    .fieldSeparator(symbol)
                    .trimWhitespacesAroundQuotes(true)
                    .allowUnclosedQuote(false)
                    .ofSingleCsvRecord(CsvRecordHandler.of(limits -> limits.maxFields(MOST_COLUMNS + 1)), line);
            return Optional.of(cells.getFields().stream().map(Cells::trim).toList());
        } catch (CsvParseException e) {
            return Optional.empty();
        }
    }

    private List<String> splitPlain(String line) {
        List<String> cells = new ArrayList<>();
        int start = 0;
        while (start <= line.length() && cells.size() <= MOST_COLUMNS) {
            int found = line.indexOf(symbol, start);
            int end = found < 0 ? line.length() : found;
            String cell = Cells.trim(line.substring(start, end));
            if (this != SPACES || !cell.isEmpty()) {
                cells.add(cell);
            }
            start = end + 1;
        }
        return cells;
    }

    private List<String> sample(String line) {
        Cancellation.check();
        return split(line).orElse(List.of());
    }

    /** Whether at least half of the lines fall into several cells, with a number among them. */
    private boolean divides(List<String> lines) {
        long divided = lines.stream()
                .map(this::sample)
                .filter(cells -> cells.size() > 1 && cells.stream().anyMatch(Cells::isNumber))
                .count();
        return divided > 0 && 2 * divided >= lines.size();
    }

    /** Tabs may only align numbers that commas or spaces separate. */
    private static boolean tabsOnlyPad(List<String> lines) {
        return lines.stream().allMatch(line -> line.contains(",\t") && COMMA.allNumbers(line))
                || (lines.stream().allMatch(SPACES::allNumbers)
                        && lines.stream()
                                .flatMap(line -> TAB.sample(line).stream())
                                .anyMatch(cell -> cell.contains(" ")));
    }

    private boolean allNumbers(String line) {
        return sample(line).stream().allMatch(Cells::isNumber);
    }

    /** 1,5 alone on each line is two columns, unless a single name above it or the digits themselves say otherwise. */
    private static boolean isColumnOfDecimalCommas(List<String> lines) {
        List<String> trimmed = lines.stream().map(Cells::trim).toList();
        List<String> values = trimmed.stream()
                .dropWhile(line -> !DECIMAL_COMMA.matcher(line).matches())
                .toList();
        String above = values.size() < trimmed.size() ? trimmed.get(trimmed.size() - values.size() - 1) : "";
        if (above.contains(",")
                || values.stream().noneMatch(line -> line.contains(","))
                || !values.stream()
                        .allMatch(line -> !line.contains(",")
                                || DECIMAL_COMMA.matcher(line).matches())) {
            return false;
        }
        return SPACES.sample(above).size() == 1
                || values.stream()
                        .anyMatch(line -> SURE_DECIMAL_COMMA.matcher(line).matches());
    }
}
