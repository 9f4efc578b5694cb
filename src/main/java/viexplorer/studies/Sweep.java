package viexplorer.studies;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.base.Workers;
import viexplorer.experiment.Job;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.problems.LassoPath;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.Problem;
import viexplorer.problems.Recovery;
import viexplorer.problems.Regression;
import viexplorer.solver.Result;
import viexplorer.studies.internal.Batch;
import viexplorer.studies.internal.Skips;

/** Runs a grid, coarse to fine. */
public final class Sweep {
    /** 160 MB of answers. */
    private static final long MOST_KEPT_NUMBERS = 20_000_000;

    private final Grid grid;
    private final Problems problems = new Problems();
    private final Problem largest;
    private final List<SweepResult.Answer> exactPath;
    private final List<String> skipped;

    /** One run; seeds are counted from 0. */
    record Task(Spot spot, int seed) {}

    /** The answer is empty unless the grid keeps answers; the radius is NaN in the plane. */
    record Done(Trial trial, double radius, double[] answer) {}

    /** Reads the problem's files and refuses what cannot be run, so this can be slow. */
    public Sweep(Grid asked) {
        checkAlongEachAxis(asked);
        largest = problems.build(problemOf(asked, lastTask(asked, asked.setup().focused())));
        Map<Variant, BadInputException> unsuited = new LinkedHashMap<>();
        for (Variant curve : asked.setup().shownVariants()) {
            Setup single = asked.setupOf(lastTask(asked, curve).spot(), 0);
            Skips.objection(single, largest).ifPresent(reason -> unsuited.put(curve, reason));
        }
        skipped = unsuited.entrySet().stream()
                .map(entry -> Skips.sentence(entry.getKey(), "", entry.getValue()))
                .toList();
        try {
            grid = asked.without(List.copyOf(unsuited.keySet()));
        } catch (BadInputException nothingLeft) {
            throw unsuited.values().iterator().next();
        }
        if (grid.keepsAnswers() && (long) largest.start().length * grid.x().count() > MOST_KEPT_NUMBERS) {
            throw new BadInputException("The coefficients of " + grid.x().count() + " answers of length "
                    + largest.start().length + " are too many to keep: at most " + MOST_KEPT_NUMBERS + " are allowed.");
        }
        exactPath = grid.keepsAnswers() && grid.x().isOfRadius() && largest instanceof Recovery recovery
                ? exactPath(recovery)
                : List.of();
    }

    /** What was left out or assumed in reading the user's files, and which methods are skipped. */
    public List<String> notes() {
        return Stream.concat(largest.notes().stream(), skipped.stream()).toList();
    }

    /** Runs on all cores. See {@link #run(int, Consumer)}. */
    public SweepResult run(Consumer<SweepResult> watcher) {
        boolean manyMatrices = grid.seeds() > 1 || grid.spans().stream().anyMatch(Sweep::changesTheMatrix);
        return run(largest.isLarge() && manyMatrices ? 1 : Workers.cores(), watcher);
    }

    /** Waits for the end, showing {@code watcher} the result as it grows. An interrupt ends it with what is done. */
    SweepResult run(int threads, Consumer<SweepResult> watcher) {
        return new Batch<Task, Done>(tasks(), problems, task -> problemOf(grid, task), this::solve)
                .run(threads, this::resultOf, watcher);
    }

    /** The result that a workspace's study {@linkplain SweepResult#over keeps}, if it is one of this very sweep. Nothing is run. */
    public Optional<SweepResult> keptIn(Map<String, String> saved) {
        return KeptRuns.read(saved, grid, grid.keepsAnswers() ? largest.start().length : 0)
                .map(kept -> resultOf(kept.done(), new Progress(kept.done().size(), grid.runs(), kept.seconds())));
    }

    private SweepResult resultOf(Map<Task, Done> done, Progress progress) {
        return new SweepResult(grid, names(), done, progress, exactPath, skipped);
    }

    /** A value that the problem refuses must not end the sweep after its other runs. */
    private static void checkAlongEachAxis(Grid grid) {
        Variant curve = grid.setup().focused();
        IntStream.range(0, grid.x().variable().changesTheProblem() ? grid.x().count() : 0)
                .forEach(column -> Problems.check(grid.setupOf(new Spot(curve, column, 0), 0)));
        IntStream.range(
                        0,
                        grid.y()
                                .filter(span -> span.variable().changesTheProblem())
                                .map(Span::count)
                                .orElse(0))
                .forEach(row -> Problems.check(grid.setupOf(new Spot(curve, 0, row), 0)));
    }

    private List<Task> tasks() {
        Optional<Span> sizes =
                grid.spans().stream().filter(Sweep::changesTheMatrix).findFirst();
        return grid.spots().stream()
                .filter(spot -> grid.standIn(spot).equals(spot))
                .flatMap(spot -> IntStream.range(0, grid.seeds()).mapToObj(seed -> new Task(spot, seed)))
                .sorted(Comparator.comparingInt((Task task) -> -grid.spacingAt(task.spot()))
                        .thenComparingInt(Task::seed)
                        .thenComparingInt(task -> sizes.map(span -> grid.indexAlong(span, task.spot()))
                                .orElse(0))
                        // Rows are scattered, so that the pace so far is that of the whole.
                        .thenComparingInt(task -> Integer.reverse(task.spot().row()))
                        .thenComparingInt(task -> task.spot().column()))
                .toList();
    }

    private static Task lastTask(Grid grid, Variant curve) {
        return new Task(new Spot(curve, grid.x().count() - 1, grid.rows() - 1), 0);
    }

    /** A curve may hold some of its problem's options itself. */
    private static Setup problemOf(Grid grid, Task task) {
        Setup single = grid.setupOf(task.spot(), task.seed());
        return single.focused().appliedTo(single);
    }

    private Job jobOf(Task task) {
        Setup single = grid.setupOf(task.spot(), task.seed());
        return Job.of(single, single.focused());
    }

    private Done solve(Task task, Problem problem) {
        Result result;
        try {
            result = jobOf(task).solve(problem);
        } catch (BadInputException refused) {
            // A method may refuse some values of its own parameter, which must not cost the other cells.
            return new Done(Trial.REFUSED, Double.NaN, new double[0]);
        }
        return new Done(
                Trial.of(problem, result),
                problem instanceof Recovery recovery ? recovery.radius() : Double.NaN,
                grid.keepsAnswers() ? result.answer() : new double[0]);
    }

    private List<SweepResult.Answer> exactPath(Recovery widest) {
        LassoPath path = widest.data().path();
        if (path.at(widest.radius()).isEmpty()) {
            return List.of();
        }
        double unit = grid.x().variable() == Knob.RADIUS_SHARE ? widest.data().reach() : 1;
        double[] corners = path.corners(widest.radius());
        boolean fit = (long) corners.length * widest.start().length <= MOST_KEPT_NUMBERS;
        return Stream.concat(
                        IntStream.range(0, grid.x().count())
                                .mapToObj(column ->
                                        exactAt(path, column, unit * grid.x().value(column))),
                        Arrays.stream(corners)
                                .filter(corner ->
                                        fit && corner > unit * grid.x().from())
                                .mapToObj(corner -> exactAt(path, -1, corner)))
                .sorted(Comparator.comparingDouble(SweepResult.Answer::radius))
                .toList();
    }

    private static SweepResult.Answer exactAt(LassoPath path, int column, double radius) {
        return new SweepResult.Answer(
                column, radius, path.at(radius).orElseThrow().x());
    }

    private List<String> names() {
        return largest instanceof Recovery recovery
                ? recovery.data().regression().map(Regression::names).orElse(List.of())
                : largest instanceof PlaneProblem ? List.of("x", "y") : List.of();
    }

    private static boolean changesTheMatrix(Span span) {
        return span.variable() instanceof Knob knob
                ? knob == Knob.M || knob == Knob.M_SHARE
                : span.variable().changesTheProblem();
    }
}
