package viexplorer.studies.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.io.Sheet;
import viexplorer.studies.Cell;
import viexplorer.studies.Measure;
import viexplorer.studies.Progress;
import viexplorer.studies.Trial;
import viexplorer.studies.internal.ComparePlan.Instance;
import viexplorer.studies.internal.ComparePlan.Task;

/**
 * A comparison as far as it has come. Immutable.
 *
 * @param planned the runs that are made: all but those of a method in a case that it does not suit
 * @param skipped a sentence on each such method
 */
public record CompareResult(
        ComparePlan plan, Set<Task> planned, Map<Task, Trace> traces, List<String> skipped, Progress progress) {
    /** A plan of which nothing is run yet. */
    public static CompareResult empty(ComparePlan plan) {
        return new CompareResult(
                plan,
                plan.instances().stream()
                        .flatMap(instance -> plan.curves().stream().map(curve -> new Task(curve, instance)))
                        .collect(Collectors.toSet()),
                Map.of(),
                List.of(),
                new Progress(0, plan.runs(), 0, OptionalInt.of(0)));
    }

    public boolean isSkipped(Variant curve, int place) {
        return !planned.contains(new Task(curve, new Instance(place, 0)));
    }

    /** The runs of a method in a case that are done, by seed. */
    public SortedMap<Integer, Trace> traces(Variant curve, int place) {
        SortedMap<Integer, Trace> bySeed = new TreeMap<>();
        IntStream.range(0, plan.seeds())
                .forEach(seed ->
                        bySeed.computeIfAbsent(seed, same -> traces.get(new Task(curve, new Instance(place, seed)))));
        return bySeed;
    }

    public Cell cell(Variant curve, int place) {
        SortedMap<Integer, Trial> trials = new TreeMap<>();
        traces(curve, place).forEach((seed, trace) -> trials.put(seed, trace.trial()));
        return new Cell(trials);
    }

    /** The single run that gives a cell's median count of iterations, or under a budget its median answer. */
    public Setup setupOf(Variant curve, int place) {
        Measure order = plan.hasBudget() ? Measure.ofAnswersIn(plan.setupOf(place)) : Measure.ITERATIONS;
        return plan.setupOf(
                new Task(curve, new Instance(place, cell(curve, place).typicalSeed(order))));
    }

    /** A row for each run that is done. A time that is not fair yet is left empty. */
    public Sheet runs() {
        Cases cases = plan.cases();
        List<String> readings = traces.values().stream()
                .flatMap(trace -> trace.trial().readings().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        List<String> header = new ArrayList<>(List.of("label", "seed"));
        List<String> figures =
                List.of("status", "iterations", "evaluations", "seconds", "residual", "error", "method", "objective");
        if (!cases.equals(Cases.ONE)) {
            header.add(figures.contains(cases.name()) ? "case" : cases.name());
        }
        header.addAll(figures);
        header.addAll(readings);
        List<List<Object>> rows = new ArrayList<>();
        for (Variant curve : plan.curves()) {
            IntStream.range(0, cases.count())
                    .forEach(place -> traces(curve, place).forEach((seed, trace) -> {
                        Trial trial = trace.trial();
                        List<Object> row =
                                new ArrayList<>(List.of(curve.label(), plan.seedOf(new Instance(place, seed))));
                        if (!cases.equals(Cases.ONE)) {
                            row.add(asNumberIfOne(cases.values().get(place)));
                        }
                        row.addAll(List.of(
                                trial.status().id(),
                                trial.iterations(),
                                trial.evaluations(),
                                trace.total(Cost.TIME),
                                trial.residual(),
                                trial.error(),
                                curve.algorithm().id(),
                                trial.objective()));
                        readings.forEach(id -> row.add(trial.reading(id)));
                        rows.add(row);
                    }));
        }
        return new Sheet(header, rows);
    }

    private static Object asNumberIfOne(String value) {
        try {
            return Numbers.parse(value);
        } catch (BadInputException text) {
            return value;
        }
    }
}
