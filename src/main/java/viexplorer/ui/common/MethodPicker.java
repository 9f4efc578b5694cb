package viexplorer.ui.common;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import viexplorer.experiment.Plan;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.experiment.Variants;
import viexplorer.figures.Pen;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Method;
import viexplorer.ui.internal.EditItems;

/** A tick box for each method, with its line. Under them it says why a ticked one was skipped. */
final class MethodPicker extends OptionControl {
    private final GridPane grid = Controls.styled(new GridPane(), "methods");
    private final Map<Algorithm, CheckBox> boxes = new LinkedHashMap<>();

    /** It takes no room while {@code offered} has no method. */
    MethodPicker(String id, Function<Setup, List<Algorithm>> offered, int columns, ExperimentModel model) {
        super(id, id, model);
        ColumnConstraints share = new ColumnConstraints();
        share.setMinWidth(columns > 1 ? USE_PREF_SIZE : 0);
        share.setHgrow(Priority.ALWAYS);
        grid.getColumnConstraints().addAll(Collections.nCopies(columns, share));
        Label reasons = Controls.named(id + "-skipped", Controls.sentence("remark"));
        place(grid, reasons);
        model.onSetup(setup -> show(setup, offered.apply(setup), columns));
        model.onOutcome(outcome -> reasons.setText(outcome.skipped().stream()
                .filter(skipped -> boxes.containsKey(skipped.variant().algorithm()))
                .map(Plan.Skipped::reason)
                .distinct()
                .map(reason -> "Skipped: " + reason)
                .collect(Collectors.joining("\n"))));
    }

    private void show(Setup setup, List<Algorithm> methods, int columns) {
        if (!List.copyOf(boxes.keySet()).equals(methods)) {
            boxes.clear();
            grid.getChildren().clear();
            for (Algorithm method : methods) {
                CheckBox box = box(method);
                grid.add(
                        EditItems.withPencil(model.app(), method, box), boxes.size() % columns, boxes.size() / columns);
                boxes.put(method, box);
            }
        }
        boxes.forEach((method, box) -> {
            box.setSelected(Variants.isTicked(setup, method));
            ((Swatch) box.getGraphic()).show(Pen.of(setup, Variant.of(method)));
        });
        Controls.show(this, !methods.isEmpty());
    }

    private CheckBox box(Algorithm method) {
        String help = method instanceof Method builtIn ? Glossary.of(builtIn) : method.description();
        CheckBox box = Controls.named(
                "method-" + method.id(),
                Controls.explained(
                        new CheckBox(method.label()), method.label(), help.isEmpty() ? method.label() : help));
        box.setMnemonicParsing(false);
        box.setGraphic(new Swatch(model.app()));
        box.setOnAction(event -> {
            attempt(setup -> box.isSelected() ? Variants.tick(setup, method) : Variants.untick(setup, method));
            box.setSelected(Variants.isTicked(model.setup().get(), method));
        });
        return box;
    }
}
