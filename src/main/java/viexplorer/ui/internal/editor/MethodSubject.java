package viexplorer.ui.internal.editor;

import java.util.*;
import java.util.concurrent.CancellationException;
import java.util.regex.*;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.experiment.*;
import viexplorer.language.*;
import viexplorer.methods.*;
import viexplorer.problems.Problem;
import viexplorer.solver.*;

/** A typed method is in a setup as the curves of its name. Its pins keep the text that they were taken with. */
final class MethodSubject implements Subject {
    static final Subject METHOD = new MethodSubject();

    /** How a run's message names the line in which it broke down. */
    private static final Pattern IN_LINE = Pattern.compile("(?s)In line (\\d+): (.)(.*)");

    /** Most runs that break down do so at once, and a longer trial would only delay the curve. */
    private static final long TRIAL_NANOS = 40_000_000;

    @Override
    public Dialect dialect() {
        return Dialect.METHOD;
    }

    @Override
    public String example() {
        return Algorithms.example();
    }

    @Override
    public Screen screen(Workspace state) {
        return Screen.of(state.current());
    }

    @Override
    public Optional<String> textIn(Setup setup, String name) {
        return curves(setup, name)
                .filter(curve -> !curve.hidden())
                .findFirst()
                .map(curve -> script(curve).text());
    }

    @Override
    public Setup put(Setup setup, Draft draft) {
        TextMethod method = TextMethod.of(draft.name(), draft.text());
        Setup changed = replace(setup, draft.name(), method);
        return Variants.isTicked(changed, method)
                ? changed
                : Variants.tick(changed, method).with(ViewOptions.FOCUSED_CURVE, method.id());
    }

    @Override
    public Setup renamed(Setup setup, String name, Draft to) {
        return textIn(setup, name)
                .map(text -> replace(setup, name, TextMethod.of(to.name(), text)))
                .orElse(setup);
    }

    @Override
    public void tryOut(Setup setup, String name, Optional<Problem> built, boolean run) {
        Optional<Variant> tried = curves(setup, name)
                .filter(curve ->
                        !curve.hidden() && curve.appliedTo(setup).problemPart().equals(setup.problemPart()))
                .findFirst();
        if (tried.isPresent() && built.isPresent()) {
            Job job = Job.of(setup, tried.get());
            job.check(built.get());
            Optional<Mistake> breakdown = run
                    ? briefly(job, built.get()).flatMap(result -> breakdown(result, tried.get()))
                    : Optional.empty();
            if (breakdown.isPresent()) {
                throw breakdown.get();
            }
        }
    }

    @Override
    public Optional<Lane> laneIn(Outcome outcome, String name) {
        return Stream.concat(Stream.of(outcome.focused()), outcome.lanes().stream())
                .filter(lane -> isOf(lane.variant(), name))
                .findFirst();
    }

    @Override
    public Optional<Verdict> mistakeIn(Outcome outcome, String name) {
        return outcome.skipped().stream()
                .filter(skipped -> isOf(skipped.variant(), name))
                .map(skipped -> skipped.mistake()
                        .map(Verdict::of)
                        .orElseGet(() -> Verdict.of(Verdict.Kind.MISTAKE, skipped.reason())))
                .findFirst()
                .or(() -> laneIn(outcome, name)
                        .flatMap(lane -> lane.report().flatMap(report -> breakdown(report.result(), lane.variant())))
                        .map(Verdict::of));
    }

    /** The end of a run, if it comes at once. */
    private static Optional<Result> briefly(Job job, Problem problem) {
        long deadline = System.nanoTime() + TRIAL_NANOS;
        try {
            return Optional.of(new Solver(problem.inequality(), job.settings())
                    .solve(problem.start(), (now, seconds) -> {
                        if (now.k() > 1 && System.nanoTime() - deadline > 0) {
                            throw new CancellationException();
                        }
                    }));
        } catch (CancellationException unfinished) {
            return Optional.empty();
        }
    }

    /** A run that diverges is a result like any other, and no mistake. */
    private static Optional<Mistake> breakdown(Result result, Variant curve) {
        Matcher said = IN_LINE.matcher(result.message());
        if (result.status() != Status.FAILED || !said.matches()) {
            return Optional.empty();
        }
        String reason = said.group(2).toUpperCase(Locale.ROOT) + said.group(3);
        return script(curve).statements().stream()
                .filter(line -> line.line() == Integer.parseInt(said.group(1)))
                .findFirst()
                .map(line -> new Mistake(line.place(), reason));
    }

    /** Gives the curves of this name another method. Their places, names, kicks and the focus stay. */
    private static Setup replace(Setup setup, String name, TextMethod method) {
        List<Variant> keyed = new ArrayList<>(setup.variants());
        List<Variant> all = new ArrayList<>();
        Map<String, String> keys = new HashMap<>();
        for (Variant old : setup.variants()) {
            if (!isOf(old, name)) {
                // The file that a method is saved over is gone, and so are its curves.
                if (!isOf(old, method.id())) {
                    all.add(old);
                }
                continue;
            }
            Variant curve = withValuesOf(old, method, setup.fanOf(old));
            Variant renamed = name.equals(method.id()) ? curve : curve.keyedAmong(keyed);
            boolean repeats = !curve.values().equals(old.values())
                    && all.stream()
                            .anyMatch(other ->
                                    isOf(other, method.id()) && other.values().equals(curve.values()));
            if (!repeats) {
                keyed.add(renamed);
                all.add(renamed);
                keys.put(old.key(), renamed.key());
            }
        }
        if (all.stream().allMatch(Variant::hidden)) {
            all.replaceAll(curve -> curve.hidden(!isOf(curve, method.id())));
        }
        List<Kick> kicks = setup.get(PerturbationOptions.KICKS).stream()
                .map(kick -> new Kick(keys.getOrDefault(kick.curve(), kick.curve()), kick.k(), kick.by()))
                .filter(kick -> all.stream().anyMatch(curve -> curve.key().equals(kick.curve())))
                .toList();
        Setup changed = setup.with(MethodOptions.VARIANTS, List.copyOf(all)).with(PerturbationOptions.KICKS, kicks);
        String focus = keys.get(setup.focused().key());
        return focus == null ? changed : changed.with(ViewOptions.FOCUSED_CURVE, focus);
    }

    private static Variant withValuesOf(Variant old, TextMethod method, List<Variant> fan) {
        Variant curve = new Variant(old.key(), method, Map.of(), old.name(), false, old.hidden());
        for (Map.Entry<String, String> held : old.values().entrySet()) {
            String id = held.getKey();
            boolean compared = fan.stream()
                    .anyMatch(other -> !held.getValue().equals(other.values().get(id)));
            if (compared || !Subject.changesDefault(script(old), method.script(), id)) {
                try {
                    curve = curve.with(id, held.getValue());
                } catch (BadInputException noLongerTaken) {
                    // The value goes with its param.
                }
            }
        }
        return curve;
    }

    private static Stream<Variant> curves(Setup setup, String name) {
        return setup.variants().stream().filter(curve -> isOf(curve, name));
    }

    private static boolean isOf(Variant curve, String name) {
        return !curve.pinned()
                && curve.algorithm() instanceof TextMethod
                && curve.algorithm().id().equals(name);
    }

    private static Script script(Variant curve) {
        return ((TextMethod) curve.algorithm()).script();
    }
}
