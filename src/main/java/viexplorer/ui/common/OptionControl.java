package viexplorer.ui.common;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Option;
import viexplorer.experiment.Setup;
import viexplorer.solver.Choice;

/** A control in the sidebar, with room under it for a remark or for what is wrong. */
public class OptionControl extends VBox {
    private static final PseudoClass IDLE = PseudoClass.getPseudoClass("idle");

    final ExperimentModel model;
    private final Label remark = Controls.sentence("remark");
    private final Label mistake = Controls.sentence("mistake");

    OptionControl(String id, String lessonId, ExperimentModel model) {
        this.model = model;
        setId(id + "-control");
        getStyleClass().add("option");
        mistake.setId(id + "-mistake");
        remark.setId(id + "-remark");
        getChildren().addAll(remark, mistake);
        Controls.litBy(lessonId, model.app(), this);
        model.refusal()
                .addListener(
                        (any, before, sentence) -> mistake.setText(model.wasLastEditedBy(getId()) ? sentence : ""));
    }

    /** The control that suits an option's values. */
    @SuppressWarnings("unchecked") // Option's own factories give each form of option its type.
    public static OptionControl suiting(Option<?> option, ExperimentModel model) {
        if (option.parameter().isPresent()) {
            return new NumberControl((Option<Double>) option, model);
        }
        if (!option.choices().isEmpty()) {
            return choice((Option<? extends Choice>) option, model);
        }
        return option.constantDefault().filter(Boolean.class::isInstance).isPresent()
                ? flag((Option<Boolean>) option, model)
                : TextControl.of(option, model);
    }

    public static <T extends Choice> OptionControl choice(Option<T> option, ExperimentModel model) {
        return choice(option, model, setup -> option.choices());
    }

    static <T extends Choice> OptionControl choice(
            Option<T> option, ExperimentModel model, Function<Setup, List<T>> choices) {
        OptionControl control = new OptionControl(option.id(), option.id(), model);
        Picker<T> picker = new Picker<>(
                option.id(),
                option.label(),
                Choice::label,
                value -> control.attempt(setup -> setup.with(option, value)));
        model.onSetup(setup -> picker.present(choices.apply(setup), setup.get(option)));
        control.place(labelled(option.label(), Controls.explained(picker, option.label(), option.help())));
        return control;
    }

    public static OptionControl flag(Option<Boolean> option, ExperimentModel model) {
        OptionControl control = new OptionControl(option.id(), option.id(), model);
        control.place(Controls.row(checkBox(option, model)));
        return control;
    }

    public static CheckBox checkBox(Option<Boolean> option, ExperimentModel model) {
        CheckBox box = Controls.explained(
                Controls.named(option.id(), new CheckBox(option.label())), option.label(), option.help());
        box.setMinWidth(USE_PREF_SIZE);
        box.setOnAction(event -> model.set(option, box.isSelected()));
        model.onSetup(setup -> box.setSelected(setup.get(option)));
        return box;
    }

    /** A label with a control that takes the rest of the row. */
    public static HBox labelled(String text, Control control) {
        Label label = Controls.label(text);
        label.setLabelFor(control);
        control.setMaxWidth(Double.MAX_VALUE);
        control.setPrefWidth(0);
        return Controls.row(label, Controls.growing(control));
    }

    public OptionControl shownWhen(Predicate<Setup> condition) {
        model.onSetup(setup -> Controls.show(this, condition.test(setup)));
        return this;
    }

    /** Dims the control while it does nothing, and says what {@code remarks} says. */
    OptionControl remarking(Function<Setup, Remark> remarks) {
        model.onSetup(setup -> {
            Remark now = remarks.apply(setup);
            remark.setText(now.sentence());
            pseudoClassStateChanged(IDLE, now.idle());
        });
        return this;
    }

    /** Puts parts of the control above its remark. */
    final void place(Node... parts) {
        getChildren().addAll(getChildren().size() - 2, List.of(parts));
    }

    /** Puts a button at the end of the part that was placed last. */
    final void placeBeside(Node button) {
        place(Controls.row(Controls.growing(getChildren().remove(getChildren().size() - 3)), button));
    }

    /** Makes a change, or says here why it cannot be made. */
    final boolean attempt(UnaryOperator<Setup> change) {
        try {
            model.editBy(getId(), change);
            mistake.setText(model.wasLastEditedBy(getId()) ? model.refusal().get() : "");
            return true;
        } catch (BadInputException e) {
            mistake.setText(e.sentence());
            return false;
        }
    }

    /** Forgets a typing mistake, once the value has changed in some other way. */
    final void forgive() {
        mistake.setText("");
    }

    /** Commits a field on Enter and when the focus leaves it, and takes the typing back on Escape. */
    final void commitOnLeaving(TextField field, Supplier<String> current, Runnable commit) {
        Runnable ifChanged = () -> {
            if (!field.getText().equals(current.get())) {
                commit.run();
            } else if (!model.wasLastEditedBy(getId()) || model.refusal().get().isEmpty()) {
                forgive();
            }
        };
        Runnable takeBack = () -> {
            field.setText(current.get());
            ifChanged.run();
        };
        model.onReset(takeBack);
        field.setOnAction(event -> ifChanged.run());
        field.focusedProperty().addListener((any, had, has) -> {
            if (!has) {
                ifChanged.run();
            }
        });
        field.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                takeBack.run();
            }
        });
        // With no typing left to take back, Undo and Redo are the window's and not the field's.
        field.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.Z
                    && key.isShortcutDown()
                    && field.getText().equals(current.get())) {
                key.consume();
                if (key.isShiftDown()) {
                    model.app().redo();
                } else {
                    model.app().undo();
                }
            }
        });
    }
}
