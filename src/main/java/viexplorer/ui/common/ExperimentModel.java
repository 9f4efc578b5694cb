package viexplorer.ui.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Ghost;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Option;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Plan;
import viexplorer.experiment.Setup;
import viexplorer.experiment.SolverService;
import viexplorer.experiment.Workspace;

/** One screen's setup, and the newest outcome that the solver service has streamed for it. */
public final class ExperimentModel implements AutoCloseable {
    private final AppModel app;
    private final SolverService service = new SolverService(Platform::runLater, new Listener());
    private final List<Runnable> onReset = new ArrayList<>();
    private final Pacer pacer = new Pacer(service::request);
    private final ReadOnlyObjectWrapper<Setup> setup = new ReadOnlyObjectWrapper<>(Setup.DEFAULT);
    private final ReadOnlyObjectWrapper<Optional<Outcome>> outcome = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyStringWrapper refusal = new ReadOnlyStringWrapper("");
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<Ghost> ghost = new ReadOnlyObjectWrapper<>(Ghost.NONE);
    private final BooleanProperty veiled = new SimpleBooleanProperty();
    private final StringProperty renaming = new SimpleStringProperty("");

    /** From a change until the solver's first word on it, which for a large problem comes only once that is built. */
    private final BooleanProperty unanswered = new SimpleBooleanProperty();

    private final BooleanProperty longUnanswered = Controls.lasting(unanswered);
    private final BooleanBinding stale = refusal.isNotEmpty().or(longUnanswered);
    /** Drawing old runs again would only delay the new ones, so a snapshot that lacks them waits a moment. */
    private final PauseTransition holding = new PauseTransition(Duration.millis(70));

    private String lastEdited = "";

    /** {@code part} picks this screen's setup from the workspace. */
    public ExperimentModel(AppModel app, Function<Workspace, Setup> part) {
        this.app = app;
        request(part.apply(app.workspace().get()));
        app.workspace().addListener((any, before, after) -> {
            if (!part.apply(after).equals(setup.get())) {
                request(part.apply(after));
            }
        });
    }

    public AppModel app() {
        return app;
    }

    public ReadOnlyObjectProperty<Setup> setup() {
        return setup.getReadOnlyProperty();
    }

    /** Empty only until the first problem is built. After a refusal it stays the last good one. */
    public ReadOnlyObjectProperty<Optional<Outcome>> outcome() {
        return outcome.getReadOnlyProperty();
    }

    /** Why the setup cannot be solved; empty if it can. */
    public ReadOnlyStringProperty refusal() {
        return refusal.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    /**
     * What {@link #togglePin} holds.
     *
     * @deprecated a pin is a curve of the setup: see {@link Variants#pin}
     */
    @Deprecated
    public ReadOnlyObjectProperty<Ghost> ghost() {
        return ghost.getReadOnlyProperty();
    }

    /** Whether a lesson is waiting for a prediction, so that what tells how the runs end must be hidden. */
    public BooleanProperty veiled() {
        return veiled;
    }

    /** Calls {@code show} now and after each change. */
    public void onSetup(Consumer<Setup> show) {
        setup.subscribe(show);
    }

    public void onOutcome(Consumer<Outcome> show) {
        outcome.subscribe(newest -> newest.ifPresent(show));
    }

    /** As {@link #onOutcome}, but under the hand only a few times a second, for what the eye is not following. */
    void onOutcomeAtLeisure(Consumer<Outcome> show) {
        PauseTransition rest = new PauseTransition(Duration.millis(120));
        Runnable newest = () -> outcome.get().ifPresent(show);
        rest.setOnFinished(event -> newest.run());
        app.inGesture().addListener((any, before, held) -> {
            if (rest.getStatus() == Animation.Status.RUNNING) {
                rest.stop();
                newest.run();
            }
        });
        outcome.subscribe(any -> (app.inGesture().get() ? (Runnable) rest::play : newest).run());
    }

    /** The curves that the newest outcome left out, since they do not suit the problem. */
    List<Plan.Skipped> skipped() {
        return outcome.get().map(Outcome::skipped).orElse(List.of());
    }

    public <T> void set(Option<T> option, T value) {
        edit(current -> current.with(option, value));
    }

    public void edit(UnaryOperator<Setup> change) {
        editBy("", change);
    }

    /** A change by the control with this id, beside which a refusal will stand. */
    void editBy(String control, UnaryOperator<Setup> change) {
        Setup changed = change.apply(setup.get());
        boolean solvesAgain = !changed.withoutView().equals(setup.get().withoutView());
        app.update(state -> state.with(changed));
        lastEdited = solvesAgain ? control : lastEdited;
    }

    boolean wasLastEditedBy(String control) {
        return lastEdited.equals(control);
    }

    /**
     * Pins the present result as a ghost, or lets the pinned one go.
     *
     * @deprecated use {@link Variants#pin}, whose curves are saved and may be many
     */
    @Deprecated
    public void togglePin() {
        showGhost(ghost.get().isEmpty() ? outcome.get().map(Ghost::of).orElse(Ghost.NONE) : Ghost.NONE);
    }

    private void showGhost(Ghost pinned) {
        ghost.set(pinned);
        outcome.set(outcome.get().map(shown -> shown.with(pinned)));
    }

    /** The key of the curve whose name is being edited; empty for none. */
    StringProperty renaming() {
        return renaming;
    }

    /** Whether the outcome is not of the present setup, and will not be in a moment. */
    public ObservableValue<Boolean> stale() {
        return stale;
    }

    /** Goes to a setup with nothing pinned. */
    public void resetTo(Setup fresh) {
        showGhost(Ghost.NONE);
        edit(any -> fresh);
        onReset.forEach(Runnable::run);
    }

    /** For what a reset must clear though no value changes, such as refused typing. */
    void onReset(Runnable action) {
        onReset.add(action);
    }

    public void cancel() {
        service.stop();
    }

    /** Solves again, and reads the data files again if they have changed. */
    public void reload() {
        busy.set(true);
        service.reload(setup.get());
    }

    public boolean isIdle() {
        return pacer.isIdle() && service.isIdle();
    }

    @Override
    public void close() {
        service.close();
    }

    private void request(Setup wanted) {
        lastEdited = wanted.withoutView().equals(setup.get().withoutView()) ? lastEdited : "";
        pacer.request(wanted, app.inGesture().get());
        busy.set(true);
        unanswered.set(true);
        setup.set(wanted);
    }

    private final class Listener implements SolverService.Listener {
        @Override
        public void solved(Outcome newest) {
            refusal.set("");
            unanswered.set(false);
            busy.set(newest.isBusy() || !pacer.isIdle());
            Runnable show = () -> outcome.set(Optional.of(newest.with(ghost.get())));
            boolean aboutToChange = Playback.isRace(newest.setup())
                    ? newest.isBusy()
                    : newest.focused().state() == Lane.State.WAITING;
            if (aboutToChange) {
                holding.setOnFinished(event -> show.run());
                holding.play();
            } else {
                holding.stop();
                show.run();
                pacer.release();
            }
        }

        @Override
        public void refused(Setup refused, Throwable cause) {
            busy.set(false);
            holding.stop();
            boolean isNews = refusal.get().isEmpty();
            refusal.set(
                    cause instanceof BadInputException mistake
                            ? mistake.sentence()
                            : "An unexpected error stopped the solver.");
            if (isNews && !(cause instanceof BadInputException)) {
                LatestTask.report(cause);
            }
        }
    }
}
