package viexplorer.io.internal.text;

import static viexplorer.base.BadInputException.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;

/** Tells rows of totals, means and the like from data, by their labels and by comparing them with the rows above. */
final class SummaryRows {
    /** Labels that mean nothing else, unlike Max, SD or Q1, and so need no matching values. */
    private static final Pattern SURE_LABEL = Pattern.compile(
            "(?i)((grand )?(totals?|sum|summe|gesamt|mean|average)|median|variance|std\\.? ?dev\\.?|standard deviation)( ?[(±].*|:)?");

    private static final Pattern SUBTOTAL = Pattern.compile("(?i)total|sum|mean|average|gesamt");
    /** How rarely a row of data would have to match by chance, for an unlabelled row that does not stand apart. */
    private static final double UNLIKELY = 1e-3;

    private static final double UNLIKELY_IF_APART = 0.1;
    private static final double SUSPICIOUS = 0.02;
    private static final double NO_MATCH = Double.POSITIVE_INFINITY;
    private static final int FEWEST_ROWS = 3;
    private static final int SAMPLE_ROWS = 200;

    private final CellGrid data;
    private final int left;
    /** In a matrix, a last row that is the sum of the others may well be meant. */
    private final boolean isArray;

    SummaryRows(CellGrid data, int left, boolean isArray) {
        this.data = data;
        this.left = left;
        this.isArray = isArray;
    }

    /**
     * What each of a table's last rows holds, if all of them are summaries or footnotes; else nothing.
     *
     * @param detached whether a blank line parts them from the data
     */
    List<String> describe(List<Row> last, boolean detached) {
        List<String> found = new ArrayList<>();
        for (Row row : last) {
            boolean leads = last.size() > 1 && last.get(1).hasNumber();
            Optional<String> what =
                    data.rows() < 2 ? Optional.empty() : describe(row, detached, !found.isEmpty(), leads);
            if (what.isEmpty()) {
                return List.of();
            }
            found.add(what.get());
        }
        return found;
    }

    /** The label of a row that totals or averages the rows from {@code fromRow} on. */
    Optional<String> subtotal(Row row, int fromRow) {
        return label(row)
                .filter(label -> SUBTOTAL.matcher(label).find())
                .filter(label -> Statistic.labelled(label)
                        .filter(named -> chance(row, named, fromRow) < NO_MATCH)
                        .isPresent())
                .map(BadInputException::quote);
    }

    /** How many of a table's first rows are labelled summaries of all the rows after them. */
    int countLeading(List<Row> first) {
        List<Statistic> named = first.stream()
                .map(row -> Statistic.labelled(row.cell(row.indent())))
                .takeWhile(Optional::isPresent)
                .flatMap(Optional::stream)
                .toList();
        for (int count = Math.min(named.size(), data.rows() - FEWEST_ROWS); count > 0; count--) {
            int from = count;
            if (IntStream.range(0, count).allMatch(i -> chance(first.get(i), named.get(i), from) < UNLIKELY_IF_APART)) {
                return count;
            }
        }
        return 0;
    }

    /** Why a row that is kept as data might be a summary after all. */
    Optional<String> doubt(Row row, boolean isLast) {
        String first = row.cell(row.indent());
        if (SURE_LABEL.matcher(first).matches()
                && !first.equalsIgnoreCase("average")
                && label(row).isPresent()) {
            return Optional.of("is labelled " + quote(first));
        }
        return Stream.of(Statistic.SUM, Statistic.MEAN)
                .filter(statistic -> isLast && data.rows() >= FEWEST_ROWS && chance(row, statistic, 0) < SUSPICIOUS)
                .findFirst()
                .map(statistic -> "equals the " + statistic.plural() + " of the rows above");
    }

    private Optional<String> describe(Row row, boolean detached, boolean follows, boolean leads) {
        Optional<String> label = label(row);
        Optional<Statistic> named = label.flatMap(Statistic::labelled);
        if (named.isPresent()) {
            boolean sure = SURE_LABEL.matcher(row.cell(row.indent())).matches();
            if (sure || follows || detached || chance(row, named.get(), 0) < NO_MATCH) {
                return label.map(BadInputException::quote);
            }
        }
        if (isFootnote(row, detached || follows)) {
            return Optional.of("the remark " + quote(row.cell(row.indent())));
        }
        if (data.rows() < FEWEST_ROWS || (isArray && !detached && !follows)) {
            return Optional.empty();
        }
        boolean apart = detached || follows || lacksLabel(row);
        return Stream.of(Statistic.values())
                .filter(statistic -> apart || standsOut(statistic, row, leads))
                .filter(statistic ->
                        chance(row, statistic, 0) < (apart && isComputed(statistic) ? UNLIKELY_IF_APART : UNLIKELY))
                .findFirst()
                .map(statistic -> "the columns' " + statistic.plural())
                .or(() -> Optional.of("the columns' sums and means")
                        .filter(any -> apart && chance(row, List.of(Statistic.SUM, Statistic.MEAN), 0) < UNLIKELY));
    }

    /** The others are values that a row of data may simply repeat. */
    private static boolean isComputed(Statistic statistic) {
        return statistic == Statistic.SUM || statistic == Statistic.MEAN || statistic == Statistic.SD;
    }

    /** A typical row lies near the mean, so a mean must also have more decimals than the data, or company. */
    private boolean standsOut(Statistic statistic, Row row, boolean leads) {
        if (statistic != Statistic.MEAN) {
            return isComputed(statistic);
        }
        return leads
                || (row.filled().noneMatch(Cells::isWord)
                        && IntStream.range(0, data.columns()).noneMatch(column -> continuesCount(row, column))
                        && IntStream.range(0, data.columns())
                                .anyMatch(column -> !Double.isNaN(number(row, column))
                                        && unit(number(row, column)) < unit(sample(column))));
    }

    /** The first text of a row, unless the data have it in that column too, which makes it a category. */
    private Optional<String> label(Row row) {
        for (int column = 0; column < Math.min(row.cells().size(), left + data.columns()); column++) {
            String cell = row.cell(column);
            // Every row comes by here, so numbers are passed over without being parsed again.
            boolean mayBeText = !cell.isEmpty() && (cell.charAt(0) > '9' || cell.endsWith("%"));
            if (mayBeText && !Cells.isMissing(cell)) {
                return data.holds(column - left, cell) ? Optional.empty() : Optional.of(cell);
            }
        }
        return Optional.empty();
    }

    /** Text alone on its row. A single word that touches the data may be a mistyped value. */
    private boolean isFootnote(Row row, boolean apart) {
        String text = row.cell(row.indent());
        return data.columns() > 1 && row.isWords() && (apart || (row.filled().count() == 1 && text.contains(" ")));
    }

    /** Whether the row leaves empty the first column, which the data always fill. */
    private boolean lacksLabel(Row row) {
        return row.cell(left).isEmpty()
                && IntStream.range(0, data.rows())
                        .allMatch(i -> !Double.isNaN(data.number(i, 0))
                                || !data.text(i, 0).isEmpty());
    }

    /** Roughly how likely a row of data would be to match the statistic as closely as this row does in every column. */
    private double chance(Row row, Statistic statistic, int fromRow) {
        return chance(row, List.of(statistic), fromRow);
    }

    private double chance(Row row, List<Statistic> statistics, int fromRow) {
        double chance = 1;
        boolean compared = false;
        for (int column = 0; column < data.columns(); column++) {
            double cell = number(row, column);
            if (Double.isNaN(cell) || continuesCount(row, column)) {
                continue;
            }
            Cancellation.check();
            double[] values = Arrays.stream(data.numbers(column, fromRow))
                    .filter(Double::isFinite)
                    .toArray();
            if (values.length == 0) {
                continue;
            }
            DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
            Optional<Statistic> matched = statistics.stream()
                    .filter(statistic -> statistic
                            .of(values)
                            .anyMatch(value -> Math.abs(value - cell) <= tolerance(cell, statistic, values)))
                    .findFirst();
            if (matched.isEmpty()) {
                return NO_MATCH;
            }
            double span = Math.max(range.getMax(), cell) - Math.min(range.getMin(), cell);
            chance *= Math.min(1, 2 * tolerance(cell, matched.get(), values) / span);
            compared = true;
        }
        return compared ? chance : NO_MATCH;
    }

    /** The cell was rounded for display, and the data may have been, after the statistic was computed. */
    private static double tolerance(double cell, Statistic statistic, double[] values) {
        double dataUnit = unit(values);
        double drift = dataUnit < 1 ? dataUnit * (statistic == Statistic.SUM ? Math.sqrt(values.length) : 0.5) : 0;
        return unit(cell) / 2
                + drift
                + 1e-12 * Arrays.stream(values).map(Math::abs).sum();
    }

    /** Row numbers go on through a row of totals. */
    private boolean continuesCount(Row row, int column) {
        double cell = number(row, column);
        return column == 0
                && data.columns() > 2
                && data.rows() >= FEWEST_ROWS
                && IntStream.range(0, data.rows()).allMatch(i -> data.number(i, 0) == cell - data.rows() + i);
    }

    private double[] sample(int column) {
        return IntStream.range(0, Math.min(data.rows(), SAMPLE_ROWS))
                .mapToDouble(i -> data.number(i, column))
                .filter(Double::isFinite)
                .toArray();
    }

    private double number(Row row, int column) {
        return Cells.number(row.cell(left + column));
    }

    /** The last decimal place that the values use: 0.01 for 1.25, and 1 for whole numbers. */
    private static double unit(double... values) {
        int decimals = Arrays.stream(values)
                .limit(SAMPLE_ROWS)
                .mapToInt(
                        value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
                .max()
                .orElse(0);
        return Math.pow(10, -Math.max(0, decimals));
    }
}
