package viexplorer.ui.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import viexplorer.base.BadInputException;
import viexplorer.ui.common.Controls;

/** A row of labelled fields that take effect together, on Enter or on leaving one. A mistake is explained under them. */
final class Entry extends VBox {
    private final HBox row = Controls.row();
    private final Label mistake = Controls.sentence("mistake");
    private final List<TextField> fields = new ArrayList<>();
    private final Consumer<List<String>> commit;
    private List<String> current = List.of();

    /** {@code commit} gets a text for each field, and may refuse them. */
    Entry(StudyRun<?> run, String id, Consumer<List<String>> commit) {
        this.commit = commit;
        Stream.of(mistake.textProperty(), visibleProperty())
                .forEach(cause -> cause.addListener((any, before, after) -> {
                    if (isVisible() && !mistake.getText().isEmpty()) {
                        run.mistyped.add(this);
                    } else {
                        run.mistyped.remove(this);
                    }
                }));
        getStyleClass().add("option");
        getChildren().addAll(row, Controls.named(id + "-mistake", mistake));
    }

    /** One value, at the right of its name. */
    static Entry single(StudyRun<?> run, String id, String name, String help, Consumer<String> commit) {
        Entry entry = new Entry(run, id, texts -> commit.accept(texts.get(0)));
        Controls.styled(entry.field(id, name, name, help), "value");
        entry.row.getChildren().add(1, Controls.spacer());
        return entry;
    }

    /** Adds a field; {@code name} is what a screen reader says. */
    TextField field(String id, String words, String name, String help) {
        TextField field = Controls.named(id, Controls.explained(new TextField(), name, help));
        Label label = Controls.label(words);
        label.setLabelFor(field);
        field.setOnAction(event -> attempt());
        field.focusedProperty().addListener((any, had, has) -> {
            if (had) {
                attempt();
            }
        });
        field.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                revert();
            }
        });
        fields.add(field);
        row.getChildren().addAll(label, field);
        return field;
    }

    /** Typing is left alone unless the value itself has changed. */
    void show(String... texts) {
        if (!current.equals(List.of(texts))) {
            current = List.of(texts);
            revert();
        }
    }

    /** What an empty first field stands for. */
    void prompt(String text) {
        fields.get(0).setPromptText(text);
    }

    private void revert() {
        IntStream.range(0, current.size()).forEach(i -> fields.get(i).setText(current.get(i)));
        mistake.setText("");
    }

    private void attempt() {
        List<String> typed = fields.stream().map(TextField::getText).toList();
        try {
            if (!typed.equals(current)) {
                commit.accept(typed);
            }
            mistake.setText("");
        } catch (BadInputException e) {
            mistake.setText(e.sentence());
        }
    }
}
