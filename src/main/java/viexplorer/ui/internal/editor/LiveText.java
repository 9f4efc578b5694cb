package viexplorer.ui.internal.editor;

import java.nio.file.Path;
import java.util.*;
import java.util.function.*;
import javafx.animation.*;
import javafx.beans.property.*;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.experiment.*;
import viexplorer.problems.Problem;
import viexplorer.ui.common.*;
import viexplorer.ui.internal.editor.Verdict.Kind;

/** A draft tied to the charts. Each text that it has is tried first, and only one that runs takes the last one's place. */
final class LiveText {
    private static final Duration BETWEEN_KEYS = Duration.millis(180);
    private static final long BETWEEN_BURSTS_NANOS = 10_000_000_000L;
    private static final String KEPT = "The last good result stays.";

    private final AppModel app;
    private final Drafts drafts;
    private final Supplier<Optional<ExperimentModel>> model;
    private final ReadOnlyObjectWrapper<Draft> draft;
    private final ReadOnlyObjectWrapper<Verdict> verdict = new ReadOnlyObjectWrapper<>(Verdict.of(Kind.RUNS, ""));
    private final PauseTransition pause = new PauseTransition(BETWEEN_KEYS);
    private final LatestTask trial = new LatestTask(sentence -> hold(Verdict.of(Kind.MISTAKE, sentence)));

    /** The texts that it has had on the charts, to which the window's undo may go back. */
    private final Set<String> versions = new HashSet<>();

    /** Why the text is not on the charts. */
    private @Nullable Verdict held;

    /** Stands for the typing since anything else was done, which is one step to undo. */
    private @Nullable Object burst;

    /** What typing is applied to, so that a value outlives a half-typed text which has no use for it. */
    private @Nullable Workspace beforeBurst;

    /** The newest text whose run was seen to end without a mistake. */
    private @Nullable String lastGood;

    /** The newest typing, while the window's undo shows an older text. */
    private @Nullable Draft undone;

    /** From a key until the verdict on it. */
    private boolean trying;

    private boolean committing;
    private long lastKey;

    /** {@code model} is that of the screen on which the text runs, while that is in view. */
    LiveText(Draft first, AppModel app, Drafts drafts, Supplier<Optional<ExperimentModel>> model) {
        this.app = app;
        this.drafts = drafts;
        this.model = model;
        draft = new ReadOnlyObjectWrapper<>(first);
        versions.add(first.running());
        pause.setOnFinished(event -> run(() -> {}));
    }

    ReadOnlyObjectProperty<Draft> draft() {
        return draft.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Verdict> verdict() {
        return verdict.getReadOnlyProperty();
    }

    boolean isIdle() {
        return pause.getStatus() != Animation.Status.RUNNING;
    }

    void type(String text) {
        if (text.equals(draft.get().text())) {
            return;
        }
        if (System.nanoTime() - lastKey > BETWEEN_BURSTS_NANOS) {
            endBurst();
        }
        lastKey = System.nanoTime();
        undone = null;
        held = null;
        trial.cancel();
        verdict.set(verdict.get().unplaced());
        keep(draft.get().withText(text));
        trySoon();
    }

    /** Tries the text, and puts it on the charts if it runs. {@code then} comes only after that. */
    void run(Runnable then) {
        pause.stop();
        trying = true;
        Draft tried = draft.get();
        Screen screen = screen();
        Workspace base = base();
        Optional<Problem> built = model.get()
                .flatMap(shown -> shown.outcome().get())
                .filter(outcome -> outcome.setup().problemPart().equals(setup().problemPart()))
                .map(Outcome::problem);
        boolean guardsACurve = hasGoodResult();
        trial.restart(
                () -> refusalOf(() -> tried.subject()
                        .tryOut(tried.subject().put(base.setupOn(screen), tried), tried.name(), built, guardsACurve)),
                refusal -> refusal.or(() -> refusalOf(() -> commit(tried, screen)))
                        .ifPresentOrElse(mistake -> hold(guardsACurve ? mistake.and(KEPT) : mistake), () -> {
                            held = null;
                            trying = false;
                            judge();
                            then.run();
                        }));
    }

    void endBurst() {
        burst = null;
        beforeBurst = null;
    }

    /** The text takes its file's name, in the setups too. */
    void savedAs(Path file, String written) {
        Draft old = draft.get();
        Draft saved = old.savedAs(file, written);
        keep(saved);
        if (!saved.file().equals(old.file())) {
            app.update(state -> inEachHolding(old, state, setup -> subject().renamed(setup, old.name(), saved)));
        }
    }

    /** Drops a trial, or what the last one found. The draft stays among the others if it is unsaved. */
    void stop() {
        pause.stop();
        trial.cancel();
        trying = false;
        held = null;
    }

    void workspaceChanged(Workspace before, Workspace after) {
        if (committing) {
            return;
        }
        beforeBurst = null;
        Screen screen = screen();
        if (before.screen() == after.screen()
                && before.setupOn(screen).withoutView().equals(setup().withoutView())) {
            return;
        }
        endBurst();
        Optional<String> shown = subject().textIn(setup(), draft.get().name());
        if (app.isRetracing() && shown.filter(versions::contains).isPresent() && !isOn(setup())) {
            follow(shown.get());
        } else if (!isOn(setup())) {
            stop();
        } else if (held != null && !app.isRetracing()) {
            // Another problem, or another value of a slider, may suit the text.
            trySoon();
        }
        judge();
    }

    /** Looks again at the screen's results. */
    void judge() {
        Draft now = draft.get();
        Optional<Verdict> late = outcome().flatMap(outcome -> subject().mistakeIn(outcome, now.name()));
        Optional<Lane> lane = outcome().flatMap(outcome -> subject().laneIn(outcome, now.name()));
        if (late.isEmpty() && lane.flatMap(Lane::report).isPresent()) {
            lastGood = now.running();
        }
        String good = lastGood;
        if (trying || committing) {
            return;
        }
        trial.cancel();
        if (held != null) {
            verdict.set(held);
        } else if (!isOn(setup()) || !Draft.withPlainLineEnds(now.running()).equals(now.text())) {
            verdict.set(Verdict.of(Kind.ABSENT, "This text is not on the charts."));
        } else if (late.isPresent() && burst != null && good != null && !good.equals(now.running())) {
            commit(now.withText(good), screen());
            hold(late.get().and(KEPT));
        } else if (model.get().filter(shown -> !shown.refusal().get().isEmpty()).isPresent()) {
            placeRefusal();
        } else {
            verdict.set(late.orElseGet(
                    () -> Verdict.of(Kind.RUNS, lane.map(this::tell).orElse("Solving…"))));
        }
    }

    private void trySoon() {
        trying = true;
        pause.playFromStart();
    }

    /** A slider can make a text wrong too. The screen says why, and a second look finds the place. */
    private void placeRefusal() {
        Setup refused = setup();
        Draft now = draft.get();
        trial.restart(
                () -> refusalOf(() -> now.subject().tryOut(refused, now.name(), Optional.empty(), false)),
                refusal -> verdict.set(refusal.orElseGet(() -> Verdict.of(
                        Kind.MISTAKE,
                        model.get().map(shown -> shown.refusal().get()).orElse("")))));
    }

    private String tell(Lane lane) {
        if (model.get().filter(shown -> shown.veiled().get()).isPresent()) {
            return "";
        }
        return lane.label() + ": " + lane.status()
                + lane.report()
                        .map(Report::result)
                        .map(result -> String.format(
                                Locale.ROOT,
                                ". Iterations: %d. Values of F: %d.",
                                result.iterations(),
                                result.evaluations()))
                        .orElse("");
    }

    /** The window's undo takes the text back with the curve. What was typed last stays among the drafts. */
    private void follow(String text) {
        stop();
        Draft newest = undone == null ? draft.get().copy() : undone;
        boolean isBack = newest.text().equals(text);
        undone = isBack ? null : newest;
        if (isBack) {
            drafts.remove(newest);
        } else {
            drafts.keep(newest);
        }
        keep(draft.get().withRunning(text).withText(Draft.withPlainLineEnds(text)));
    }

    /** Other screens that run the text get the new one too. */
    private void commit(Draft good, Screen screen) {
        Workspace base = base();
        Draft old = draft.get()
                .withRunning(subject().textIn(base.setupOn(screen), good.name()).orElse(good.running()));
        Workspace after = inEachHolding(old, base, setup -> subject().put(setup, good))
                .with(subject().put(base.setupOn(screen), good));
        Object step = burst == null ? new Object() : burst;
        burst = step;
        beforeBurst = base;
        versions.add(good.text());
        keep(draft.get().withRunning(good.text()));
        committing = true;
        try {
            app.updateInBurst(step, any -> after);
        } finally {
            committing = false;
        }
    }

    private static Workspace inEachHolding(Draft draft, Workspace state, UnaryOperator<Setup> change) {
        Workspace changed = state;
        for (Setup setup : state.setups().values()) {
            changed = holds(setup, draft) ? changed.with(change.apply(setup)) : changed;
        }
        return changed;
    }

    private static boolean holds(Setup setup, Draft draft) {
        return draft.subject().textIn(setup, draft.name()).equals(Optional.of(draft.running()));
    }

    private static Optional<Verdict> refusalOf(Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (BadInputException refusal) {
            return Optional.of(Verdict.of(refusal));
        }
    }

    private boolean hasGoodResult() {
        return isOn(setup())
                && outcome()
                        .flatMap(outcome ->
                                subject().mistakeIn(outcome, draft.get().name()))
                        .isEmpty();
    }

    private void hold(Verdict mistake) {
        held = mistake;
        trying = false;
        verdict.set(mistake);
    }

    private void keep(Draft changed) {
        drafts.keep(changed);
        draft.set(changed);
    }

    /** The newest results, if they are of the running text. */
    private Optional<Outcome> outcome() {
        return model.get().flatMap(shown -> shown.outcome().get()).filter(outcome -> isOn(outcome.setup()));
    }

    private boolean isOn(Setup setup) {
        return holds(setup, draft.get());
    }

    private Workspace base() {
        return beforeBurst == null ? app.workspace().get() : beforeBurst;
    }

    private Setup setup() {
        return app.workspace().get().setupOn(screen());
    }

    private Screen screen() {
        return subject().screen(app.workspace().get());
    }

    private Subject subject() {
        return draft.get().subject();
    }
}
