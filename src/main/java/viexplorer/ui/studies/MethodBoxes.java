package viexplorer.ui.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.GridPane;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.figures.Pen;
import viexplorer.methods.Algorithms;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Method;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.Glossary;

/** A check box for each method that a study can run: the app's own, and those typed on the studied screen. */
final class MethodBoxes extends GridPane {
    private final String id;
    private final AppModel app;
    private final Consumer<String> choose;
    private final Map<Algorithm, CheckBox> boxes = new LinkedHashMap<>();
    private Setup studied = Setup.DEFAULT;
    private List<Variant> chosen = List.of();
    private boolean single;

    /** {@code choose} gets the curves as the option for methods spells them. */
    MethodBoxes(String id, AppModel app, Consumer<String> choose) {
        this.id = id;
        this.app = app;
        this.choose = choose;
        getStyleClass().add("methods");
    }

    /** {@code onlyOne} makes a tick take the place of the others. */
    void show(Setup screen, List<Variant> curves, boolean onlyOne) {
        studied = screen;
        chosen = curves;
        single = onlyOne;
        List<Algorithm> all = Stream.concat(
                        Algorithms.all().stream(), screen.variants().stream().map(Variant::algorithm))
                .distinct()
                .toList();
        if (!all.equals(List.copyOf(boxes.keySet()))) {
            layOut(all);
        }
        boxes.forEach((method, box) -> box.setSelected(isChosen(method)));
    }

    /** Filling by columns puts the long names in one. The rivals' names are longer still, and get a row each. */
    private void layOut(List<Algorithm> all) {
        boxes.clear();
        getChildren().clear();
        int rows = (Method.values().length + 1) / 2;
        int nextRow = rows;
        for (Algorithm method : all) {
            CheckBox box = Controls.explained(
                    new CheckBox(method.label()),
                    method.label(),
                    method instanceof Method builtIn ? Glossary.of(builtIn) : method.description());
            box.setMnemonicParsing(false);
            box.setGraphic(Controls.swatch(Pen.of(studied, Variant.of(method)), app));
            box.setOnAction(event -> {
                toggle(method);
                box.setSelected(isChosen(method));
            });
            boxes.put(method, Controls.named(id + "-method-" + method.id(), box));
            if (method instanceof Method paired) {
                int place = List.of(Method.values()).indexOf(paired);
                box.setMinWidth(USE_PREF_SIZE);
                add(box, place / rows, place % rows);
            } else {
                add(box, 0, nextRow++, 2, 1);
            }
        }
    }

    private boolean isChosen(Algorithm method) {
        return chosen.stream().anyMatch(curve -> curve.algorithm().equals(method));
    }

    /** A tick brings the method's curves from the studied screen, if it has some there. The last method stays ticked. */
    private void toggle(Algorithm method) {
        List<Variant> after = new ArrayList<>(single ? List.of() : chosen);
        if (!after.removeIf(curve -> curve.algorithm().equals(method))) {
            List<Variant> own = studied.variants().stream()
                    .filter(curve -> curve.algorithm().equals(method) && !curve.pinned())
                    .map(curve -> curve.hidden(false))
                    .toList();
            after.addAll(own.isEmpty() ? List.of(Variant.of(method)) : own);
            List<Algorithm> order = List.copyOf(boxes.keySet());
            after.sort(Comparator.comparingInt(curve -> order.indexOf(curve.algorithm())));
        }
        if (!after.isEmpty() && after.size() <= Variant.MOST) {
            choose.accept(MethodOptions.VARIANTS.format(after));
        }
    }
}
