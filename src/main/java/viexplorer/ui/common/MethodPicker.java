package viexplorer.ui.common;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import viexplorer.base.BadInputException;
import viexplorer.experiment.MethodOptions;
import viexplorer.figures.Pen;
import viexplorer.solver.Method;

/** A tick box for each method, with its line. */
final class MethodPicker extends OptionControl {
    MethodPicker(String id, List<Method> methods, int columns, ExperimentModel model) {
        super(id, id, model);
        GridPane grid = Controls.styled(new GridPane(), "methods");
        ColumnConstraints share = new ColumnConstraints();
        share.setMinWidth(USE_PREF_SIZE);
        share.setHgrow(Priority.ALWAYS);
        grid.getColumnConstraints().addAll(Collections.nCopies(columns, share));
        for (int i = 0; i < methods.size(); i++) {
            grid.add(box(methods.get(i)), i % columns, i / columns);
        }
        place(grid);
    }

    private CheckBox box(Method method) {
        CheckBox box = Controls.named(
                "method-" + method.id(),
                Controls.explained(new CheckBox(method.label()), method.label(), Glossary.of(method)));
        box.setGraphic(Controls.swatch(Pen.of(method), model.app()));
        box.setOnAction(event -> {
            attempt(setup -> setup.with(MethodOptions.METHODS, toggled(setup.methods(), method)));
            box.setSelected(model.setup().get().methods().contains(method));
        });
        model.onSetup(setup -> box.setSelected(setup.methods().contains(method)));
        return box;
    }

    private static List<Method> toggled(List<Method> chosen, Method method) {
        if (chosen.equals(List.of(method))) {
            throw new BadInputException("At least one method must stay ticked.");
        }
        return Arrays.stream(Method.values())
                .filter(other -> chosen.contains(other) != (other == method))
                .toList();
    }
}
