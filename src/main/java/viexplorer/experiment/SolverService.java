package viexplorer.experiment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.base.Workers;
import viexplorer.experiment.Tasks.Task;
import viexplorer.problems.Problem;

/**
 * Solves the newest setup in the background and streams snapshots to a listener. A run that the new setup still wants
 * goes on, any other is cancelled, and a late result is dropped. The lock on this object guards every field.
 */
public final class SolverService implements AutoCloseable {
    private static final int REMEMBERED_RUNS = 24;
    private static final long REMEMBERED_BYTES = Runtime.getRuntime().maxMemory() / 8;
    private static final long HEAD_START_NANOS = 60_000_000;
    private static final long SLOW_ENOUGH_NANOS = 4_000_000;

    /** Runs are timed only once the hand has rested and the picture is drawn. */
    private static final long REST_NANOS = 400_000_000;

    /** Is called through the publisher, and only ever with the newest state. */
    public interface Listener {
        void solved(Outcome outcome);

        /** The setup cannot be solved; {@code cause} is a {@link BadInputException} unless there is a bug. */
        void refused(Setup setup, Throwable cause);
    }

    private final Executor publisher;
    private final Listener listener;
    private final Tasks tasks = new Tasks(this, this::fail);
    private final Problems problems = new Problems();
    private final Map<Key, Task> running = new HashMap<>();
    private final Map<Key, Run> growing = new HashMap<>();
    private final Map<Key, Run> ended = new LinkedHashMap<>(16, 0.75f, true);

    private final BuiltProblems built = new BuiltProblems();

    private List<Lane> lastShown = List.of();
    private Setup wanted = Setup.DEFAULT;
    private Set<Setup> wantedProblems = Set.of();
    private @Nullable Plan plan;
    private @Nullable Task building;
    private @Nullable Task timing;
    private @Nullable Throwable refusal;
    private long plannedAt;
    /** How long the other methods leave the cores to the one in focus, and to the drawing of its curve. */
    private long headStart;

    private boolean stopped;
    private boolean publishing;

    /** Until the listener has answered once, its window is still being built, and only the curve in focus takes a core. */
    private boolean heard;

    private int undelivered;

    /** Equal keys give equal runs. */
    private record Key(Problem problem, Job job) {
        static Key of(Plan.Entry entry) {
            return new Key(entry.problem(), entry.lane().job());
        }
    }

    public SolverService(Executor publisher, Listener listener) {
        this.publisher = publisher;
        this.listener = listener;
    }

    public synchronized void request(Setup setup) {
        boolean onlyTheView = !wantedProblems.isEmpty() && setup.withoutView().equals(wanted.withoutView());
        wanted = setup;
        if (onlyTheView) {
            startRuns();
            publish();
            return;
        }
        stopped = false;
        refusal = null;
        stopTiming();
        Set<Setup> parts = Plan.problemParts(setup);
        if (building == null || !parts.equals(wantedProblems)) {
            build(parts);
        }
    }

    /** Solves a setup afresh, reading its files again if they have changed. */
    public synchronized void reload(Setup setup) {
        wantedProblems = Set.of();
        built.keepOnly(Set.of());
        request(setup);
    }

    /** Cancels what is in flight, and keeps what it had reached. */
    public synchronized void stop() {
        stopped = true;
        if (building != null) {
            refusal = new BadInputException("Cancelled before the problem was ready.");
        }
        cancelAll();
        publish();
    }

    /** Whether the listener has heard all there is to hear, but for fair times, which come later. */
    public synchronized boolean isIdle() {
        return tasks.areIdle() && undelivered == 0;
    }

    @Override
    public synchronized void close() {
        stopped = true;
        cancelAll();
    }

    /** Lets go of the problems that are no longer needed, builds those that are missing, and then plans. */
    private void build(Set<Setup> parts) {
        wantedProblems = parts;
        plan = null;
        stopBuilding();
        built.keepOnly(parts);
        List<Setup> missing = parts.stream().filter(part -> !built.has(part)).toList();
        if (missing.isEmpty()) {
            plan();
            return;
        }
        keepRuns(key -> built.holds(key.problem), key -> built.holds(key.problem));
        building = tasks.start(task -> {
            for (Setup part : missing) {
                try {
                    Problem problem = problems.build(part);
                    task.ifWanted(() -> built.put(part, problem));
                } catch (BadInputException e) {
                    task.ifWanted(() -> built.putRefusal(part, e));
                }
            }
            task.ifWanted(() -> {
                building = null;
                plan();
            });
        });
    }

    private void plan() {
        try {
            Plan made = Plan.on(wanted, built::get);
            plan = made;
            lastShown = lastShown.stream()
                    .filter(lane -> lane.run()
                            .filter(run ->
                                    built.holds(run.problem()) || Kinds.canStandIn(run.problem(), made.problem()))
                            .isPresent())
                    .toList();
        } catch (BadInputException e) {
            refusal = e;
        }
        Set<Key> keys = keys();
        keepRuns(keys::contains, key -> built.holds(key.problem));
        plannedAt = System.nanoTime();
        startRuns();
        publish();
    }

    private void keepRuns(Predicate<Key> unfinished, Predicate<Key> finished) {
        for (Key key : List.copyOf(running.keySet())) {
            if (!unfinished.test(key)) {
                requireNonNull(running.remove(key)).cancel();
            }
        }
        growing.keySet().retainAll(running.keySet());
        ended.keySet().removeIf(finished.negate());
    }

    private Set<Key> keys() {
        return plan == null ? Set.of() : plan.entries().stream().map(Key::of).collect(Collectors.toSet());
    }

    private void startRuns() {
        if (plan == null || stopped || refusal != null) {
            return;
        }
        String focus = wanted.focused().key();
        // The curve in focus does not wait for a core; of the rest, the later ones tend to be the quicker.
        List<Plan.Entry> order = new ArrayList<>(plan.entries());
        Collections.reverse(order);
        order.sort(Comparator.comparing(entry -> !entry.lane().variant().key().equals(focus)));
        for (Plan.Entry entry : order) {
            Key key = Key.of(entry);
            boolean inFocus = entry.lane().variant().key().equals(focus);
            if (!ended.containsKey(key)
                    && !running.containsKey(key)
                    && (inFocus || (heard && running.size() < Workers.cores()))) {
                // The rest of a fan is watched as closely as the curve in focus.
                boolean watched =
                        wanted.fanOf(wanted.focused()).contains(entry.lane().variant());
                long notBefore = watched ? plannedAt : plannedAt + headStart;
                Scalar charted = wanted.yAxis();
                running.put(key, tasks.start(task -> solve(key, charted, inFocus, notBefore, task)));
            }
        }
        if (heard && running.isEmpty() && timing == null) {
            startTiming();
        }
    }

    private void solve(Key key, Scalar charted, boolean inFocus, long notBefore, Task task) {
        Tasks.waitUntil(notBefore);
        Run run = Run.solve(
                key.problem,
                key.job,
                charted,
                part -> task.ifWanted(() -> {
                    growing.put(key, part);
                    publish();
                }));
        task.ifWanted(() -> {
            running.remove(key);
            growing.remove(key);
            ended.put(key, run);
            if (inFocus) {
                double nanos = 1e9 * run.report().orElseThrow().result().seconds();
                headStart = nanos < SLOW_ENOUGH_NANOS ? 0 : HEAD_START_NANOS;
            }
            Set<Key> keys = keys();
            List<Key> unused =
                    ended.keySet().stream().filter(old -> !keys.contains(old)).toList();
            long remembered = Math.min(REMEMBERED_RUNS, REMEMBERED_BYTES / run.bytes());
            unused.stream().limit(Math.max(0, unused.size() - remembered)).forEach(ended::remove);
            startRuns();
            publish();
        });
    }

    private void startTiming() {
        List<Run> runs = keys().stream()
                .map(ended::get)
                .filter(run -> run != null && !run.isTimed())
                .toList();

        long notBefore = System.nanoTime() + REST_NANOS;
        timing = runs.isEmpty()
                ? null
                : tasks.startUnawaited(task -> {
                    Tasks.waitUntil(notBefore);
                    Map<Run, Run> timed = Stopwatch.timed(runs);
                    task.ifWanted(() -> {
                        ended.replaceAll((key, run) -> timed.getOrDefault(run, run));
                        publish();
                    });
                });
    }

    private void stopTiming() {
        if (timing != null) {
            timing.cancel();
            timing = null;
        }
    }

    private void stopBuilding() {
        if (building != null) {
            building.cancel();
            building = null;
        }
    }

    private void cancelAll() {
        running.values().forEach(Task::cancel);
        running.clear();
        stopBuilding();
        stopTiming();
    }

    private void fail(Throwable cause) {
        refusal = cause instanceof OutOfMemoryError ? BadInputException.outOfMemory() : cause;
        cancelAll();
        publish();
    }

    private void publish() {
        if (!publishing) {
            publishing = true;
            undelivered++;
            publisher.execute(this::deliver);
        }
    }

    private void deliver() {
        try {
            news().run();
        } finally {
            synchronized (this) {
                if (!heard) {
                    heard = true;
                    plannedAt = System.nanoTime();
                    startRuns();
                }
                undelivered--;
            }
        }
    }

    /** The call to make to the listener, outside the lock. */
    private synchronized Runnable news() {
        publishing = false;
        Setup setup = wanted;
        Throwable cause = refusal;
        if (cause != null) {
            return () -> listener.refused(setup, cause);
        }
        if (plan == null) {
            return () -> {};
        }
        Outcome outcome = new Outcome(
                setup, plan.problem(), plan.entries().stream().map(this::lane).toList(), Ghost.NONE, plan.skipped());
        lastShown = outcome.lanes();
        return () -> listener.solved(outcome);
    }

    private Lane lane(Plan.Entry entry) {
        Key key = Key.of(entry);
        Lane lane = entry.lane();
        if (ended.containsKey(key)) {
            return lane.at(Lane.State.ENDED, Optional.of(ended.get(key)));
        }
        Optional<Run> part = Optional.ofNullable(growing.get(key));
        if (stopped || part.isPresent()) {
            return lane.at(stopped ? Lane.State.CANCELLED : Lane.State.GROWING, part);
        }
        return lane.at(
                Lane.State.WAITING,
                lastShown.stream().filter(lane::isTheCurveOf).findFirst().flatMap(Lane::run));
    }
}
