package viexplorer.studies.internal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import viexplorer.base.Numbers;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Variant;
import viexplorer.solver.Status;
import viexplorer.studies.Cell;
import viexplorer.studies.Measure;
import viexplorer.studies.Spread;
import viexplorer.studies.internal.ComparePlan.Instance;

/** A comparison's table: a row for each method, and a group of columns for each case, with medians over the seeds. */
public final class CompareTable {
    /** The columns of a group. */
    public enum Column {
        ITERATIONS,
        EVALUATIONS,
        ANSWER,
        TIME
    }

    private static final String SOME_FAILED = "*";

    private final CompareResult result;
    private final List<Measure> answers;
    private final Map<Variant, List<Cell>> cells = new HashMap<>();

    public CompareTable(CompareResult result) {
        this.result = result;
        answers = places().mapToObj(place -> Measure.ofAnswersIn(plan().setupOf(place)))
                .toList();
        plan().curves()
                .forEach(curve -> cells.put(
                        curve,
                        places().mapToObj(place -> result.cell(curve, place)).toList()));
    }

    public CompareResult result() {
        return result;
    }

    public ComparePlan plan() {
        return result.plan();
    }

    public IntStream places() {
        return IntStream.range(0, plan().cases().count());
    }

    public String heading(int place, Column column) {
        return switch (column) {
            case ITERATIONS -> "iter.";
            case EVALUATIONS -> "F evals";
            case ANSWER ->
                switch (answers.get(place)) {
                    case PSNR -> "PSNR";
                    case ERROR -> "abs. error";
                    default -> answers.get(place).id();
                };
            case TIME -> "time (s)";
        };
    }

    /** The median, in which a run that did not finish has infinite costs. NaN while it is unknown. */
    public double value(Variant curve, int place, Column column) {
        Cell cell = cell(curve, place);
        return switch (column) {
            case ITERATIONS -> cell.spread(Measure.ITERATIONS).median();
            case EVALUATIONS -> cell.spread(Measure.EVALUATIONS).median();
            case ANSWER -> cell.spread(answers.get(place)).median();
            case TIME -> {
                Collection<Trace> traces = result.traces(curve, place).values();
                yield traces.stream().allMatch(Trace::timed)
                        ? Spread.of(traces.stream()
                                        .mapToDouble(trace -> trace.trial().finished()
                                                ? trace.total(Cost.TIME)
                                                : Double.POSITIVE_INFINITY))
                                .median()
                        : Double.NaN;
            }
        };
    }

    /** Empty while it is unknown. Where half of the runs or more did not finish, the first column says why. */
    public String text(Variant curve, int place, Column column) {
        if (result.isSkipped(curve, place)) {
            return column == Column.ITERATIONS ? "skipped" : Numbers.NONE;
        }
        double value = value(curve, place, column);
        if (Double.isNaN(value)) {
            return "";
        }
        Cell cell = cell(curve, place);
        return switch (column) {
            case ITERATIONS ->
                Double.isFinite(value) ? Numbers.exact(value) + (cell.allFinished() ? "" : SOME_FAILED) : failure(cell);
            case EVALUATIONS -> Double.isFinite(value) ? Numbers.exact(value) : Numbers.NONE;
            case ANSWER ->
                answers.get(place) == Measure.PSNR && Double.isFinite(value)
                        ? String.format(Locale.ROOT, "%.2f", value)
                        : Numbers.brief(value, 2);
            case TIME ->
                Double.isFinite(value)
                        ? BigDecimal.valueOf(value).round(new MathContext(2)).toPlainString()
                        : Numbers.NONE;
        };
    }

    /** The range of a cell's runs and how they ended, on several lines. */
    public String describe(Variant curve, int place) {
        return String.join("\n", cell(curve, place).lines(plan().setupOf(place)));
    }

    /** What was run, and how to read the table. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        result.progress().partial().filter(any -> result.progress().done() > 0).ifPresent(notes::add);
        notes.add(stopping() + seeds() + " Each time is that of a run made again alone.");
        List<String> firsts = plan().curves().stream()
                .flatMap(curve -> places().mapToObj(place -> text(curve, place, Column.ITERATIONS)))
                .toList();
        if (firsts.stream().anyMatch(text -> text.endsWith(SOME_FAILED))) {
            notes.add(SOME_FAILED + " Some seeds did not converge, and count as the costliest.");
        }
        if (firsts.contains("limit")) {
            notes.add("limit: not converged within "
                    + Numbers.exact(plan().setupOf(0).get(MethodOptions.MAX_ITERATIONS)) + " iterations"
                    + (plan().seeds() > 1 ? " on half of the seeds or more." : "."));
        }
        notes.addAll(result.skipped());
        return notes;
    }

    private Cell cell(Variant curve, int place) {
        return requireNonNull(cells.get(curve)).get(place);
    }

    private static String failure(Cell cell) {
        if (cell.status() == Status.ITERATION_LIMIT) {
            return "limit";
        }
        return cell.trials().values().stream().anyMatch(trial -> trial.status() == Status.DIVERGED)
                ? "diverged"
                : "failed";
    }

    private String stopping() {
        List<String> rules = places().mapToObj(plan()::setupOf)
                .map(setup -> setup.find(MethodOptions.ITERATIONS)
                        .map(budget -> "Runs make " + Numbers.exact(budget) + " iterations.")
                        .orElseGet(() -> "Runs stop once the "
                                + setup.get(MethodOptions.STOP).label() + " is within "
                                + Numbers.exact(setup.get(MethodOptions.TOLERANCE)) + "."))
                .distinct()
                .toList();
        return rules.size() == 1 ? rules.get(0) : "Each case has its own stopping rule.";
    }

    private String seeds() {
        if (plan().seeds() == 1) {
            return "";
        }
        boolean alike = result.progress().done() == result.progress().total()
                && cells.values().stream()
                        .flatMap(List::stream)
                        .allMatch(cell -> Set.copyOf(cell.trials().values()).size() <= 1);
        return " Figures are medians over "
                + (result.progress().done() < result.progress().total() ? "the finished runs of " : "") + "seeds "
                + Numbers.exact(plan().seedOf(new Instance(0, 0))) + " to "
                + Numbers.exact(plan().seedOf(new Instance(0, plan().seeds() - 1)))
                + (alike ? ", which all gave the same runs." : ".");
    }
}
