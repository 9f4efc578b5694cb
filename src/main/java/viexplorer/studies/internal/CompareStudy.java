package viexplorer.studies.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import viexplorer.base.BadInputException;
import viexplorer.base.Workers;
import viexplorer.experiment.Job;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Stopwatch;
import viexplorer.experiment.Variant;
import viexplorer.problems.Problem;
import viexplorer.studies.Progress;
import viexplorer.studies.Trial;
import viexplorer.studies.internal.ComparePlan.Instance;
import viexplorer.studies.internal.ComparePlan.Task;

/** Runs a comparison on all cores, and then runs each again alone for its time. */
public final class CompareStudy {
    /** Runs that are over within this are timed twice at least, since the first round fills their problem's caches. */
    private static final double BRIEF_SECONDS = 5;

    /** Curves keep every iterate up to twice this. Those of many runs share the next, and so stay under about 100 MB. */
    private static final int DENSEST = 500;

    private static final int ALL_DENSITY = 50 * ComparePlan.MOST_RUNS;

    private final ComparePlan plan;
    private final Problems problems = new Problems();
    private final List<String> notes = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();
    private final List<Task> tasks;
    private boolean large;

    /** Builds each case's problem and refuses what cannot be run, so this can be slow. */
    public CompareStudy(ComparePlan plan) {
        this.plan = plan;
        Map<Variant, Map<Integer, BadInputException>> unsuited = new LinkedHashMap<>();
        for (int place = 0; place < plan.cases().count(); place++) {
            Map<Setup, Problem> built = new HashMap<>();
            for (Variant curve : plan.curves()) {
                Task task = new Task(curve, new Instance(place, 0));
                Problem problem = built.computeIfAbsent(problemOf(task), problems::build);
                large |= problem.isLarge();
                problem.notes().stream()
                        .filter(note -> !notes.contains(note))
                        .toList()
                        .forEach(notes::add);
                Skips.objection(plan.setupOf(task), problem)
                        .ifPresent(reason -> unsuited.computeIfAbsent(curve, any -> new TreeMap<>())
                                .put(task.instance().place(), reason));
            }
        }
        unsuited.forEach((curve, reasons) -> skipped.add(Skips.sentence(
                curve,
                reasons.size() == plan.cases().count()
                        ? ""
                        : reasons.keySet().stream().map(plan.cases()::label).collect(Collectors.joining(", ")),
                reasons.values().iterator().next())));
        tasks = plan.instances().stream()
                .flatMap(instance -> plan.curves().stream().map(curve -> new Task(curve, instance)))
                .filter(task -> !unsuited.getOrDefault(task.curve(), Map.of())
                        .containsKey(task.instance().place()))
                .toList();
        if (tasks.isEmpty()) {
            throw unsuited.values().iterator().next().values().iterator().next();
        }
    }

    /** What was left out or assumed in reading the user's files. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Waits for the end, showing {@code watcher} the result as it grows. An interrupt ends it with what is done. */
    public CompareResult run(Consumer<CompareResult> watcher) {
        long began = System.nanoTime();
        Set<Task> planned = Set.copyOf(tasks);
        Function<Map<Task, Trace>, CompareResult> summary = done -> new CompareResult(
                plan,
                planned,
                Map.copyOf(done),
                List.copyOf(skipped),
                new Progress(done.size(), tasks.size(), (System.nanoTime() - began) / 1e9, OptionalInt.of((int)
                        done.values().stream().filter(Trace::timed).count())));
        CompareResult solved = new Batch<Task, Trace>(tasks, problems, this::problemOf, this::solve)
                .run(
                        large && plan.instances().size() > 1 ? 1 : Workers.cores(),
                        (done, progress) -> summary.apply(done),
                        watcher);
        if (solved.traces().size() < tasks.size()) {
            return solved;
        }
        Map<Task, Trace> done = new HashMap<>(solved.traces());
        try {
            for (List<Task> rivals : tasks.stream()
                    .collect(Collectors.groupingBy(Task::instance, LinkedHashMap::new, Collectors.toList()))
                    .values()) {
                watcher.accept(summary.apply(done));
                time(rivals, done);
            }
        } catch (CancellationException cancelled) {
            // As in a batch, the interrupt is spent.
            Thread.interrupted();
        }
        return summary.apply(done);
    }

    /** A curve may hold some of its problem's options itself. */
    private Setup problemOf(Task task) {
        Setup single = plan.setupOf(task);
        return single.focused().appliedTo(single).problemPart();
    }

    private Trace solve(Task task, Problem problem) {
        Setup single = plan.setupOf(task);
        try {
            Job.of(single, single.focused()).check(problem);
            return Trace.solve(single, problem, Math.min(DENSEST, ALL_DENSITY / tasks.size()));
        } catch (BadInputException refused) {
            // What suits one seed may not suit another, which must not cost the other runs.
            return new Trace(
                    Trial.REFUSED, new int[] {0}, new double[1], new double[1], new double[] {Double.NaN}, true);
        }
    }

    /** Whole runs are repeated, since all of their first times were taken on shared cores. */
    private void time(List<Task> rivals, Map<Task, Trace> done) {
        List<Task> untimed = rivals.stream()
                .filter(task -> !requireNonNull(done.get(task)).timed())
                .toList();
        Map<Setup, Problem> built = new HashMap<>();
        List<Stopwatch.Splits> splits = new ArrayList<>();
        for (Task task : untimed) {
            Setup single = plan.setupOf(task);
            Problem problem = built.computeIfAbsent(problemOf(task), problems::build);
            Job job = Job.of(single, single.focused());
            job.check(problem);
            Trace trace = requireNonNull(done.get(task));
            splits.add(new Stopwatch.Splits(problem, job, trace.k(), trace.seconds()));
        }
        double first = splits.stream()
                .mapToDouble(run -> run.seconds()[run.seconds().length - 1])
                .sum();
        List<double[]> fair = Batch.alone(
                () -> Stopwatch.fairSeconds(splits, Double.POSITIVE_INFINITY, first < BRIEF_SECONDS ? 2 : 1));
        for (int i = 0; i < untimed.size(); i++) {
            done.put(untimed.get(i), requireNonNull(done.get(untimed.get(i))).timed(fair.get(i)));
        }
    }
}
