package viexplorer.ui.common;

import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.event.ActionEvent;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import viexplorer.experiment.Option;
import viexplorer.experiment.Setup;

/** A field for a formula, a point or a set. It takes effect when the typing pauses; a mistake changes nothing. */
public final class TextControl extends OptionControl {
    private static final Duration PAUSE = Duration.millis(500);

    private final TextField field = new TextField();
    private final Label name;
    private String current = "";
    private boolean committing;

    /** {@code read} gives the text for a setup, and {@code write} puts a text into one. */
    public TextControl(
            String id,
            String label,
            Option<?> option,
            ExperimentModel model,
            Function<Setup, String> read,
            BiFunction<Setup, String, Setup> write) {
        super(id, option.id(), model);
        HBox row = labelled(label, Controls.named(id, Controls.explained(field, label, option.help())));
        name = (Label) row.getChildren().get(0);
        place(row);
        Runnable commit = () -> {
            committing = true;
            attempt(setup -> write.apply(setup, field.getText()));
            committing = false;
        };
        commitOnLeaving(field, () -> current, commit);
        PauseTransition pause = new PauseTransition(PAUSE);
        pause.setOnFinished(event -> {
            if (field.isFocused()) {
                field.fireEvent(new ActionEvent());
            }
        });
        field.setOnKeyReleased(key -> pause.playFromStart());
        model.onSetup(setup -> show(read.apply(setup)));
    }

    public static TextControl of(Option<?> option, ExperimentModel model) {
        return new TextControl(
                option.id(),
                option.label(),
                option,
                model,
                setup -> setup.text(option).orElse(""),
                (setup, text) -> setup.withText(option, text));
    }

    public TextControl labelledBy(Function<Setup, String> label) {
        model.onSetup(setup -> name.setText(label.apply(setup)));
        return this;
    }

    private void show(String text) {
        if (!text.equals(current) && !committing) {
            field.setText(text);
            forgive();
        }
        current = text;
    }
}
