package viexplorer.ui.common;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import viexplorer.experiment.Option;
import viexplorer.solver.Choice;

/** A few choices side by side, of which one is always on. */
public final class Segments<T extends Choice> extends HBox {
    private final Map<T, ToggleButton> buttons = new LinkedHashMap<>();

    /** Each button's id is this id, a dash and its choice's id. */
    public Segments(String id, List<T> choices, ObservableValue<T> value, Consumer<T> chosen) {
        setAlignment(Pos.CENTER_LEFT);
        setMinWidth(USE_PREF_SIZE);
        for (T choice : choices) {
            ToggleButton button = Controls.named(id + "-" + choice.id(), new ToggleButton(choice.label()));
            button.getStyleClass()
                    .add(
                            buttons.isEmpty()
                                    ? Styles.LEFT_PILL
                                    : buttons.size() == choices.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
            button.setOnAction(event -> {
                if (!choice.equals(value.getValue())) {
                    chosen.accept(choice);
                }
                select(value.getValue());
            });
            buttons.put(choice, button);
        }
        getChildren().addAll(buttons.values());
        // A mapped value lives only as long as something holds it.
        setUserData(value);
        value.subscribe(this::select);
    }

    public static <T extends Choice> Segments<T> of(Option<T> option, ExperimentModel model) {
        Segments<T> segments = new Segments<>(
                option.id(),
                option.choices(),
                model.setup().map(setup -> setup.get(option)),
                value -> model.set(option, value));
        return Controls.litBy(option.id(), model.app(), segments);
    }

    private void select(T chosen) {
        buttons.forEach((choice, button) -> button.setSelected(choice.equals(chosen)));
    }
}
