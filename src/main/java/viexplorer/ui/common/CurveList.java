package viexplorer.ui.common;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.kordamp.ikonli.feather.Feather;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.Pen;

/** The curves that a tick box does not describe, such as pins and fans. Each can be hidden, renamed and removed. */
final class CurveList extends VBox {
    private final ExperimentModel model;
    private final Map<String, Row> rows = new LinkedHashMap<>();

    CurveList(ExperimentModel model) {
        this.model = model;
        setId("curves");
        model.onSetup(any -> show());
        model.onOutcomeAtLeisure(any -> show());
        model.renaming().addListener((any, before, key) -> {
            show();
            Optional.ofNullable(rows.get(key)).ifPresent(Row::beginRenaming);
        });
    }

    private void show() {
        Setup setup = model.setup().get();
        List<Variant> curves = setup.variants().stream()
                .filter(curve -> !curve.isPlain()
                        || !curve.name().isEmpty()
                        || curve.number() > 1
                        || curve.key().equals(model.renaming().get()))
                .toList();
        List<String> keys = curves.stream().map(Variant::key).toList();
        for (String gone :
                rows.keySet().stream().filter(key -> !keys.contains(key)).toList()) {
            requireNonNull(rows.remove(gone)).light.unsubscribe();
        }
        List<Row> wanted = curves.stream()
                .map(curve -> rows.computeIfAbsent(curve.key(), Row::new).showing(setup, curve))
                .toList();
        if (!getChildren().equals(wanted)) {
            getChildren().setAll(wanted);
        }
    }

    /** What the newest outcome has to say of a curve. */
    private String remarkOn(String key) {
        return Stream.concat(
                        model.skipped().stream()
                                .filter(skipped -> skipped.variant().key().equals(key))
                                .map(skipped -> "Skipped: " + skipped.reason()),
                        model
                                .outcome()
                                .get()
                                .flatMap(outcome -> outcome.lane(key))
                                .filter(Lane::isPinnedElsewhere)
                                .map(lane -> "† On another problem: " + lane.otherProblem())
                                .stream())
                .findFirst()
                .orElse("");
    }

    private static String describe(Variant curve) {
        String values = curve.values().entrySet().stream()
                .map(value -> value.getKey() + " = " + value.getValue())
                .collect(Collectors.joining(", "));
        String rest = curve.pinned() ? "defaults, which no slider moves." : "the sliders' values.";
        return curve.algorithm().label() + " with " + (values.isEmpty() ? "" : values + ", and otherwise ") + rest;
    }

    private final class Row extends VBox {
        private final String key;
        private final CheckBox shown = new CheckBox();
        private final Swatch swatch = new Swatch(model.app());
        private final Label name = Controls.growing(new Label());
        private final TextField field = Controls.growing(new TextField());
        private final Label remark = Controls.sentence("remark");
        private final Subscription light;

        Row(String key) {
            this.key = key;
            String id = "curve-" + key.replace('#', '_');
            setId(id);
            getStyleClass().addAll("option", "curve");
            light = CurveActions.lightWith(this, () -> key, model.app());
            Controls.named(id + "-shown", Controls.explained(shown, "Show this curve", "Show or hide this curve"));
            shown.setMinWidth(USE_PREF_SIZE);
            shown.setOnAction(event -> {
                CurveActions.setHidden(model, key, !shown.isSelected());
                show();
            });
            Controls.named(id + "-name", name).setWrapText(true);
            name.setTooltip(new Tooltip());
            name.setMaxWidth(Double.MAX_VALUE);
            name.setMinHeight(USE_PREF_SIZE);
            name.setOnMouseClicked(click -> {
                if (click.getClickCount() == 2) {
                    model.renaming().set(key);
                } else if (shown.isSelected()) {
                    model.set(ViewOptions.FOCUSED_CURVE, key);
                }
            });
            editName(id);
            getChildren()
                    .addAll(
                            Controls.row(
                                    shown,
                                    swatch,
                                    name,
                                    field,
                                    Controls.styled(
                                            Controls.iconButton(
                                                    id + "-rename",
                                                    Feather.EDIT_2,
                                                    "Rename",
                                                    () -> model.renaming().set(key)),
                                            "reset"),
                                    Controls.styled(
                                            Controls.iconButton(
                                                    id + "-remove",
                                                    Feather.X,
                                                    "Remove",
                                                    () -> CurveActions.remove(model, key)),
                                            "reset")),
                            Controls.named(id + "-remark", remark));
        }

        Row showing(Setup setup, Variant curve) {
            shown.setSelected(!curve.hidden());
            swatch.show(Pen.of(setup, curve));
            name.setText(curve.label());
            name.getTooltip().setText(describe(curve));
            remark.setText(remarkOn(key));
            pseudoClassStateChanged(PseudoClass.getPseudoClass("selected"), curve.equals(setup.focused()));
            return this;
        }

        void beginRenaming() {
            field.setText(name.getText());
            Controls.show(name, false);
            Controls.show(field, true);
            field.requestFocus();
            field.selectAll();
        }

        private void editName(String id) {
            Controls.named(id + "-field", field).setAccessibleText("The curve's name");
            field.setPrefWidth(0);
            Controls.show(field, false);
            field.setOnAction(event -> endRenaming(true));
            field.focusedProperty().addListener((any, had, has) -> {
                if (!has) {
                    endRenaming(true);
                }
            });
            field.setOnKeyPressed(pressed -> {
                if (pressed.getCode() == KeyCode.ESCAPE) {
                    endRenaming(false);
                    pressed.consume();
                }
            });
        }

        private void endRenaming(boolean keep) {
            if (field.isManaged()) {
                field.setManaged(false);
                field.setVisible(false);
                Controls.show(name, true);
                if (keep) {
                    CurveActions.rename(model, key, field.getText());
                }
                if (model.renaming().get().equals(key)) {
                    model.renaming().set("");
                }
            }
        }
    }
}
