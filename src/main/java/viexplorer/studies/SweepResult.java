package viexplorer.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import viexplorer.base.Numbers;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Source;
import viexplorer.experiment.Variant;
import viexplorer.io.Sheet;
import viexplorer.solver.Method;
import viexplorer.solver.Status;

/** A sweep as far as it has come. Immutable. */
public final class SweepResult {
    private final Grid grid;
    private final List<String> names;
    private final Map<Sweep.Task, Sweep.Done> done;
    private final Progress progress;
    private final List<Answer> exactPath;
    private final List<String> skipped;

    /** The answer at one value of x, with the radius that it was found in. Between two values its column is −1. */
    public record Answer(int column, double radius, double[] x) {}

    SweepResult(Grid grid, List<String> names, Map<Sweep.Task, Sweep.Done> done, Progress progress) {
        this(grid, names, done, progress, List.of(), List.of());
    }

    SweepResult(
            Grid grid,
            List<String> names,
            Map<Sweep.Task, Sweep.Done> done,
            Progress progress,
            List<Answer> exactPath,
            List<String> skipped) {
        this.skipped = skipped;
        this.exactPath = exactPath;
        this.grid = grid;
        this.names = names;
        this.done = done;
        this.progress = progress;
    }

    /** A grid of which nothing is run yet. */
    public static SweepResult empty(Grid grid) {
        return new SweepResult(grid, List.of(), Map.of(), new Progress(0, grid.runs(), 0));
    }

    public Grid grid() {
        return grid;
    }

    public Progress progress() {
        return progress;
    }

    /** A sentence on each method that does not suit the problem, and so is not in the grid. */
    public List<String> skipped() {
        return skipped;
    }

    /** The saved choices with these runs kept among them, unless they are too many. This reads the data files, for their checksums. */
    public Map<String, String> over(Map<String, String> saved) {
        return new KeptRuns(done, progress.seconds()).over(saved, grid);
    }

    public Cell cell(Spot spot) {
        SortedMap<Integer, Trial> trials = new TreeMap<>();
        Spot run = grid.standIn(spot);
        for (int seed = 0; seed < grid.seeds(); seed++) {
            Sweep.Done found = done.get(new Sweep.Task(run, seed));
            if (found != null) {
                trials.put(seed, found.trial());
            }
        }
        return new Cell(trials);
    }

    /**
     * A method's best cell among those where every seed converged. Fewer iterations break a tie. Empty where "best" would
     * mean nothing, as when the cells are different problems; {@link #verdicts} says why.
     */
    public Optional<Spot> best(Variant curve, Measure measure) {
        return new Ranking(this, curve, measure).best();
    }

    public Optional<Spot> best(Method method, Measure measure) {
        return best(Variant.of(method), measure);
    }

    /** What to bear in mind about a best cell: ties, the edge of the range, and cells that were left out. */
    public List<String> caveats(Spot best, Measure measure) {
        return new Ranking(this, best.curve(), measure).caveats(best);
    }

    /** A line on each method's best cell, or on why it has none. */
    public List<String> verdicts(Measure measure) {
        return Ranking.objection(grid, measure)
                .map(List::of)
                .orElseGet(() -> grid.setup().shownVariants().stream()
                        .map(curve -> new Ranking(this, curve, measure).inWords())
                        .toList());
    }

    /** A sentence that counts the runs that met the limit or broke down; empty where none did. */
    public Optional<String> shortfall() {
        List<Trial> trials = done.values().stream().map(Sweep.Done::trial).toList();
        long limited = trials.stream()
                .filter(trial -> trial.status() == Status.ITERATION_LIMIT)
                .count();
        long broken = trials.stream().filter(Trial::brokeDown).count();
        String ofAll = " of " + trials.size() + (trials.size() == 1 ? " run" : " runs");
        if (limited == 0) {
            return broken == 0 ? Optional.empty() : Optional.of(broken + ofAll + " diverged or failed.");
        }
        return Optional.of(limited + ofAll + " met the limit of "
                + grid.setup().get(MethodOptions.MAX_ITERATIONS).intValue() + " iterations without converging"
                + (broken == 0 ? "." : ", and " + broken + " diverged or failed."));
    }

    /** The exact LASSO path at its corners and at each swept radius. Empty in other sweeps, and where A is too large. */
    public List<Answer> exactPath() {
        return exactPath;
    }

    /** Where the coefficients against the radius come from; empty in other sweeps, and before any run. */
    public Optional<String> pathSource() {
        if (!grid.keepsAnswers() || !grid.x().isOfRadius() || done.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                exactPath.isEmpty()
                        ? "The path is an estimate by " + grid.setup().focused().label()
                                + ": the exact one is too long to follow."
                        : "The path is exact: it does not come from the runs.");
    }

    /** Where a cell is, and its numbers, on several lines. */
    public String describe(Spot spot) {
        return grid.describe(spot) + "\n" + String.join("\n", cell(spot).lines(grid.setup()));
    }

    /** Such as "iPC II-2, γ = 1, α = 0.8: iterations 199". */
    public String summary(Spot spot, Measure measure) {
        return spot.curve().label() + ", " + grid.settingOf(spot) + ": " + measure.labelIn(grid.setup()) + " "
                + cell(spot).spread(measure).text(value -> Numbers.brief(value, measure.digits()), " to ");
    }

    /** The single run that gives a cell's median. */
    public Setup setupOf(Spot spot, Measure measure) {
        return grid.setupOf(spot, cell(spot).typicalSeed(measure));
    }

    /** The kept answers of the method in focus along x, without those of runs that broke down. */
    public List<Answer> answers() {
        List<Answer> answers = new ArrayList<>();
        for (int column = 0; column < grid.x().count(); column++) {
            Sweep.Done found = done.get(new Sweep.Task(new Spot(grid.setup().focused(), column, 0), 0));
            if (found != null && !found.trial().brokeDown()) {
                answers.add(new Answer(column, found.radius(), found.answer()));
            }
        }
        return answers;
    }

    /** The name of an entry of the answers. */
    public String nameOf(int entry) {
        return names.isEmpty() ? "x" + (entry + 1) : names.get(entry);
    }

    /** A row for each run that is done. */
    public Sheet runs() {
        return runs(Measure.ITERATIONS);
    }

    /** The same, with a column for the measure. Outside recovery and the plane, the residual and the problem's readings are always there. */
    public Sheet runs(Measure measure) {
        List<String> header = new ArrayList<>(List.of("method", "seed"));
        grid.spans().forEach(span -> header.add(span.variable().id()));
        header.addAll(List.of("status", "iterations", "evaluations", "objective", "error"));
        boolean labelled = grid.setup().shownVariants().stream()
                .anyMatch(curve -> !curve.label().equals(curve.algorithm().label()));
        if (labelled) {
            header.add("label");
        }
        boolean withResidual = measure == Measure.RESIDUAL || grid.setup().source() == Source.OTHER;
        List<String> readings = done.values().stream()
                .filter(any -> withResidual)
                .flatMap(run -> run.trial().readings().keySet().stream())
                .distinct()
                .toList();
        if (withResidual) {
            header.add(Measure.RESIDUAL.id());
        }
        header.addAll(readings);
        double firstSeed = Seeds.applyTo(grid.setup()) ? grid.setup().get(ProblemOptions.SEED) : Double.NaN;
        List<List<Object>> rows = new ArrayList<>();
        for (Spot spot : grid.spots()) {
            cell(spot).trials().forEach((seed, trial) -> {
                List<Object> row =
                        new ArrayList<>(List.of(spot.curve().algorithm().id(), firstSeed + seed));
                grid.spans().forEach(span -> row.add(span.value(grid.indexAlong(span, spot))));
                row.addAll(List.of(
                        trial.status().id(),
                        trial.iterations(),
                        trial.evaluations(),
                        trial.objective(),
                        trial.error()));
                if (labelled) {
                    row.add(spot.curve().label());
                }
                if (withResidual) {
                    row.add(trial.residual());
                }
                readings.forEach(id -> row.add(trial.reading(id)));
                rows.add(row);
            });
        }
        return new Sheet(header, rows);
    }
}
