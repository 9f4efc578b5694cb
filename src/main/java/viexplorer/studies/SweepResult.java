package viexplorer.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import viexplorer.base.Numbers;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.io.Sheet;
import viexplorer.solver.Method;

/** A sweep as far as it has come. Immutable. */
public final class SweepResult {
    private final Grid grid;
    private final List<String> names;
    private final Map<Sweep.Task, Sweep.Done> done;
    private final Progress progress;

    /** The answer at one value of x, with the radius that it was found in. */
    public record Answer(int column, double radius, double[] x) {}

    SweepResult(Grid grid, List<String> names, Map<Sweep.Task, Sweep.Done> done, Progress progress) {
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

    /** A method's best cell among those where every seed converged. Fewer iterations break a tie. */
    public Optional<Spot> best(Method method, Measure measure) {
        double sign = measure == Measure.SUCCESS ? -1 : 1;
        return grid.spots().stream()
                .filter(spot -> spot.method() == method && grid.standIn(spot).equals(spot))
                .map(spot -> Map.entry(spot, cell(spot)))
                .filter(entry -> entry.getValue().trials().size() == grid.seeds()
                        && entry.getValue().allConverged())
                .filter(entry ->
                        Double.isFinite(entry.getValue().spread(measure).median()))
                .min(Map.Entry.comparingByValue(Comparator.comparingDouble(
                                (Cell cell) -> sign * cell.spread(measure).median())
                        .thenComparingDouble(
                                cell -> cell.spread(Measure.ITERATIONS).median())))
                .map(Map.Entry::getKey);
    }

    /** Where a cell is, and its numbers, on several lines. */
    public String describe(Spot spot) {
        return grid.describe(spot) + "\n" + String.join("\n", cell(spot).lines(grid.setup()));
    }

    /** Such as "iPC II-2, γ = 1, α = 0.8: iterations 199". */
    public String summary(Spot spot, Measure measure) {
        return spot.method().label() + ", " + grid.settingOf(spot) + ": " + measure.labelIn(grid.setup()) + " "
                + cell(spot)
                        .spread(measure)
                        .text(
                                value -> Numbers.brief(
                                        value, measure == Measure.ERROR || measure == Measure.SUCCESS ? 3 : 7),
                                " to ");
    }

    /** The single run that gives a cell's median. */
    public Setup setupOf(Spot spot, Measure measure) {
        return grid.setupOf(spot, cell(spot).typicalSeed(measure));
    }

    /** The kept answers of the method in focus along x, without those of runs that broke down. */
    public List<Answer> answers() {
        List<Answer> answers = new ArrayList<>();
        for (int column = 0; column < grid.x().count(); column++) {
            Sweep.Done found = done.get(new Sweep.Task(new Spot(grid.setup().focus(), column, 0), 0));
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
        List<String> header = new ArrayList<>(List.of("method", "seed"));
        grid.spans().forEach(span -> header.add(span.knob().id()));
        header.addAll(List.of("status", "iterations", "evaluations", "objective", "error"));
        double firstSeed = Seeds.applyTo(grid.setup()) ? grid.setup().get(ProblemOptions.SEED) : Double.NaN;
        List<List<Object>> rows = new ArrayList<>();
        for (Spot spot : grid.spots()) {
            cell(spot).trials().forEach((seed, trial) -> {
                List<Object> row = new ArrayList<>(List.of(spot.method().id(), firstSeed + seed));
                grid.spans().forEach(span -> row.add(span.value(grid.indexAlong(span, spot))));
                row.addAll(List.of(
                        trial.status().id(),
                        trial.iterations(),
                        trial.evaluations(),
                        trial.objective(),
                        trial.error()));
                rows.add(row);
            });
        }
        return new Sheet(header, rows);
    }
}
