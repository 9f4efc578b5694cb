package viexplorer.ui.common;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import viexplorer.experiment.Example;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.internal.Command;
import viexplorer.figures.FigureType;
import viexplorer.ui.internal.Dock;
import viexplorer.ui.internal.NoteList;

/** What the screens that solve one problem share: a sidebar, figures, the theory's verdict and the timeline. */
public abstract class ExperimentPage implements Page {
    protected final ExperimentModel model;
    protected final Playback playback;
    private final TheoryPanel theory;
    private @Nullable Dock dock;

    protected ExperimentPage(ExperimentModel model) {
        this.model = model;
        playback = new Playback(model);
        theory = Controls.veiledBy(model, new TheoryPanel(model));
        model.app().workspace().addListener((any, before, after) -> {
            if (before.screen() != after.screen()) {
                playback.halt();
            }
        });
    }

    public ExperimentModel model() {
        return model;
    }

    public Playback playback() {
        return playback;
    }

    /** Where the editor opens; empty for a page that has no {@link #frame}. */
    public Optional<Dock> dock() {
        return Optional.ofNullable(dock);
    }

    @Override
    public List<Exportable> exports() {
        return model.outcome().get().stream()
                .flatMap(outcome ->
                        FigureType.offeredFor(outcome.setup()).stream().map(kind -> Exportable.of(kind, outcome)))
                .toList();
    }

    @Override
    public Optional<Command> command() {
        return Optional.of(Command.solve(model.setup().get()));
    }

    @Deprecated
    @Override
    public Optional<String> commandLine() {
        return command().map(Command::line);
    }

    @Override
    public boolean handle(KeyEvent key) {
        return playback.handle(key);
    }

    @Override
    public boolean isIdle() {
        return model.isIdle() && theory.isIdle();
    }

    @Override
    public void close() {
        playback.halt();
        model.close();
    }

    /** What to look for in the example. A lesson silences it, since it may give an answer away. */
    protected final Label exampleCaption() {
        Label caption = Controls.sentence("caption");
        caption.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> {
                            Setup setup = model.setup().get();
                            return model.app().inLesson().get() || setup.get(ViewOptions.MODE) == ViewOptions.Mode.STEP
                                    ? ""
                                    : setup.find(ViewOptions.EXAMPLE)
                                            .map(Example::sentence)
                                            .orElse("");
                        },
                        model.setup(),
                        model.app().inLesson()));
        // Hide a stale caption but keep its space, or the picture would jump under a dragging hand.
        model.onSetup(setup -> caption.setOpacity(
                setup.find(ViewOptions.EXAMPLE)
                                .filter(example -> example.describes(setup))
                                .isPresent()
                        ? 1
                        : 0));
        return caption;
    }

    protected final Node frame(Sidebar sidebar, Region figures) {
        Label refusal = Controls.named("refusal", Controls.sentence("refusal"));
        refusal.textProperty()
                .bind(model.refusal()
                        .map(sentence ->
                                sentence.isEmpty() || model.outcome().get().isEmpty()
                                        ? sentence
                                        : sentence + " The last good result is shown."));
        figures.setMinSize(0, 0);
        figures.setPrefSize(0, 0);
        VBox main = new VBox(
                refusal,
                NoteList.ofProblem(model),
                Controls.growing(figures),
                theory,
                new TimelineBar(model, playback));
        Controls.styled(main, "results").setMinWidth(0);
        model.stale().subscribe(stale -> main.pseudoClassStateChanged(PseudoClass.getPseudoClass("stale"), stale));
        dock = new Dock(model.app(), sidebar, main);
        return dock;
    }

    protected final Node focusPicker() {
        return FocusPicker.of(model);
    }

    protected final Node pinButton() {
        Button pin = Controls.explained(
                Controls.button(
                        "pin",
                        "Pin",
                        () -> CurveActions.pin(model, model.setup().get().focused())),
                "Pin",
                "Keep the curve in focus as it is now, to compare the next with.");
        return Controls.litBy("pin", model.app(), new StackPane(pin));
    }
}
