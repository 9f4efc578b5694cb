package viexplorer.ui.common;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import viexplorer.experiment.Option;
import viexplorer.experiment.Setup;
import viexplorer.solver.Choice;

/** A drop-down list that tells the user's choice from the program's. */
public final class Picker<T> extends ComboBox<T> {
    private boolean showing;

    public Picker(String id, String name, Function<T, String> label, Consumer<T> chosen) {
        setId(id);
        setAccessibleText(name);
        setVisibleRowCount(16);
        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : label.apply(value);
            }

            @Override
            public T fromString(String text) {
                return getItems().stream()
                        .filter(item -> label.apply(item).equals(text))
                        .findFirst()
                        .orElseThrow();
            }
        });
        valueProperty().addListener((any, before, value) -> {
            if (!showing && value != null) {
                // The list must not change while it is still reporting its selection.
                Platform.runLater(() -> chosen.accept(value));
            }
        });
    }

    /** A picker of one of a setup's options, from the choices that suit the setup. */
    public static <T extends Choice> Picker<T> of(
            Option<T> option, ExperimentModel model, Function<Setup, List<T>> choices, Function<Setup, T> shown) {
        Picker<T> picker = new Picker<>(
                option.id(),
                option.label(),
                Choice::label,
                value -> model.editBy(option.id(), setup -> setup.with(option, value)));
        model.onSetup(setup -> picker.present(choices.apply(setup), shown.apply(setup)));
        return Controls.litBy(option.id(), model.app(), Controls.explained(picker, option.label(), option.help()));
    }

    public void present(List<T> choices, T value) {
        showing = true;
        if (!getItems().equals(choices)) {
            getItems().setAll(choices);
        }
        setValue(value);
        showing = false;
    }
}
