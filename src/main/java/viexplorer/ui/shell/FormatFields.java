package viexplorer.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import viexplorer.base.BadInputException;
import viexplorer.experiment.FigureOptions;
import viexplorer.experiment.Option;
import viexplorer.experiment.Setup;
import viexplorer.experiment.internal.KeyedText;
import viexplorer.solver.Choice;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.Picker;

/** The export dialog's controls for the options that format one figure or one curve. An empty one means the default. */
final class FormatFields {
    private static final String USUAL = "as usual";

    private final Supplier<Setup> setup;
    private final Consumer<UnaryOperator<Setup>> edit;
    private final Supplier<String> key;
    private final Supplier<List<String>> allKeys;
    private final List<Runnable> shows = new ArrayList<>();
    private final Map<Option<KeyedText>, String> mistakes = new LinkedHashMap<>();
    private final GridPane grid = Controls.styled(new GridPane(), "form");
    private boolean showing;

    /** {@code key} gives the figure or curve that the controls stand for, of {@code allKeys}. */
    FormatFields(
            Supplier<Setup> setup,
            Consumer<UnaryOperator<Setup>> edit,
            Supplier<String> key,
            Supplier<List<String>> allKeys) {
        this.setup = setup;
        this.edit = edit;
        this.key = key;
        this.allKeys = allKeys;
        ColumnConstraints values = new ColumnConstraints();
        values.setHgrow(Priority.ALWAYS);
        grid.getColumnConstraints().addAll(new ColumnConstraints(), values);
    }

    GridPane view() {
        return grid;
    }

    /** A sentence on a value that was refused, and that the setup therefore lacks. */
    Optional<String> mistake() {
        return mistakes.values().stream().findFirst();
    }

    /** Shows what the setup holds for the present key. */
    void show() {
        showing = true;
        mistakes.clear();
        shows.forEach(Runnable::run);
        showing = false;
    }

    <N extends Node> N add(String label, N control) {
        if (control instanceof Control sized && !(control instanceof Labeled)) {
            sized.setMaxWidth(Double.MAX_VALUE);
            sized.setPrefWidth(0);
        }
        grid.addRow(grid.getRowCount(), Controls.label(label), control);
        return control;
    }

    TextField text(Option<KeyedText> option, String prompt, String help) {
        return add(option.label(), field(option, prompt, help));
    }

    void choice(Option<KeyedText> option, List<? extends Choice> choices) {
        List<String> ids =
                Stream.concat(Stream.of(""), choices.stream().map(Choice::id)).toList();
        Picker<String> picker = new Picker<>(
                "export-" + option.id(),
                option.label(),
                id -> id.isEmpty() ? USUAL : id.replace('-', ' '),
                id -> set(option, id));
        shows.add(() -> picker.present(ids, value(option)));
        add(option.label(), picker);
    }

    /** A field for a colour's name or code, and a palette that fills it in. */
    void colour(Option<KeyedText> option) {
        TextField field = field(option, USUAL, "A name such as black, red or blue, or #rrggbb.");
        field.setPrefWidth(0);
        ColorPicker palette = Controls.explained(
                Controls.named("export-palette", new ColorPicker()), "Pick a colour", "Pick a colour");
        palette.setStyle("-fx-color-label-visible: false");
        palette.setOnAction(
                event -> field.setText("#" + palette.getValue().toString().substring(2, 8)));
        add(option.label(), Controls.row(Controls.growing(field), palette));
    }

    /** Gives every option of these controls its default back. */
    void reset(List<Option<KeyedText>> options) {
        options.forEach(option -> set(option, ""));
        show();
    }

    private TextField field(Option<KeyedText> option, String prompt, String help) {
        TextField field =
                Controls.explained(Controls.named("export-" + option.id(), new TextField()), option.label(), help);
        field.setPromptText(prompt);
        field.textProperty().addListener((any, before, text) -> {
            if (!showing) {
                set(option, text);
            }
            field.pseudoClassStateChanged(Styles.STATE_DANGER, mistakes.containsKey(option));
        });
        // A label that was set to nothing shows as a space, since an empty field is the default.
        shows.add(() -> field.setText(FigureOptions.find(setup.get(), option, key.get())
                .map(text -> text.isEmpty() ? " " : text)
                .orElse("")));
        return field;
    }

    private String value(Option<KeyedText> option) {
        return FigureOptions.find(setup.get(), option, key.get()).orElse("");
    }

    private void set(Option<KeyedText> option, String text) {
        mistakes.remove(option);
        edit.accept(before -> {
            try {
                return text.isEmpty()
                        ? FigureOptions.without(before, option, key.get(), allKeys.get())
                        : FigureOptions.with(before, option, key.get(), text);
            } catch (BadInputException e) {
                mistakes.put(option, e.sentence());
                return before;
            }
        });
    }
}
