package viexplorer.experiment;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import viexplorer.problems.Problem;
import viexplorer.solver.Iterate;
import viexplorer.solver.Result;
import viexplorer.solver.Solver;

/** Watches a run and keeps its history in bounded memory. Owned by the thread that solves. */
final class Recorder implements Solver.Observer {
    /** Past this many rows, the kept iterates are spaced ever wider: 10⁸ iterations make 100,000 rows. */
    private static final int EVERY_ROW = 32_768;

    private static final int THINNING = 8192;

    private static final long REPORT_NANOS = 40_000_000;
    /**
     * A quick run should arrive whole, or the old curve would flash to a stub and back. A slow one should show before a
     * dragged slider replaces it.
     */
    private static final long FIRST_REPORT_NANOS = 90_000_000;

    private final Gauge gauge;
    private final Consumer<Run> progress;
    private final Map<Quantity, double[]> columns = new EnumMap<>(Quantity.class);
    private final List<Reading> readings;
    private final Map<String, double[]> readingColumns = new HashMap<>();

    private final DeferredColumns deferred;
    private int rows;
    private int nextRow;
    private Checkpoints checkpoints;
    private long nextReport = System.nanoTime() + FIRST_REPORT_NANOS;
    private @Nullable Iterate unrecorded;

    Recorder(Problem problem, Job job, Scalar watched, Consumer<Run> progress) {
        gauge = new Gauge(problem, job);
        this.progress = progress;
        checkpoints = Checkpoints.none(problem.start().length);
        deferred = new DeferredColumns(Kinds.deferred(problem).stream()
                .filter(quantity -> gauge.quantities().contains(quantity) && !watched.equals(quantity))
                .toList());
        gauge.quantities().stream()
                .filter(quantity -> !deferred.has(quantity))
                .forEach(quantity -> columns.put(quantity, new double[256]));
        readings = gauge.readings();
    }

    @Override
    public void reached(Iterate iterate, double seconds) {
        int k = iterate.k();
        checkpoints = checkpoints.after(iterate);
        unrecorded = iterate;
        if (k >= nextRow) {
            record(iterate, seconds);
            nextRow = k + (k < EVERY_ROW ? 1 : k / THINNING);
            if (System.nanoTime() - nextReport > 0) {
                progress.accept(snapshot(iterate.x().clone(), null));
                nextReport = System.nanoTime() + REPORT_NANOS;
            }
        }
    }

    Run finish(Result result) {
        if (unrecorded != null) {
            record(unrecorded, result.seconds());
        }
        return snapshot(result.answer(), Report.of(gauge.problem(), gauge.job(), result));
    }

    private Run snapshot(double[] x, @Nullable Report report) {
        if (deferred.has(Quantity.GAP)) {
            // The results show the last gap and objective of a run that is cancelled here.
            deferred.keep(
                    Quantity.GAP,
                    rows - 1,
                    report == null ? DeferredColumns.measure(gauge.problem(), Quantity.GAP, x) : report.gap());
        }
        if (report == null && deferred.has(Quantity.OBJECTIVE)) {
            deferred.keep(Quantity.OBJECTIVE, rows - 1, gauge.problem().objective(x));
        }
        History history = new History(columns, readingColumns, rows, deferred);
        Run run = new Run(gauge.problem(), gauge.job(), history, checkpoints, x, report, false);
        deferred.follow(run);
        return run;
    }

    private void record(Iterate iterate, double seconds) {
        columns.replaceAll((quantity, column) -> appended(column, gauge.measure(quantity, iterate, seconds)));
        for (Reading reading : readings) {
            readingColumns.compute(
                    reading.id(),
                    (id, column) -> appended(
                            column == null ? new double[256] : column,
                            reading.of().applyAsDouble(iterate.x())));
        }
        rows++;
        unrecorded = null;
    }

    private double[] appended(double[] column, double value) {
        double[] roomy = rows < column.length ? column : Arrays.copyOf(column, 2 * rows);
        roomy[rows] = value;
        return roomy;
    }
}
