package viexplorer.ui.studies;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import viexplorer.figures.SweepFigure;
import viexplorer.studies.ReadyMade;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.Exportable;
import viexplorer.ui.common.FileChoosers;

/** The run button, the map or curves, and what to look for in them. */
final class SweepView extends VBox {
    private static final String HOW =
            "Point at a cell for its numbers, and click to open its run. From the keyboard: Tab here, the arrows, Page Down and Enter.";

    private final SweepModel model;
    private final RunBar bar;
    private final Button save;
    private final MapPane map;
    private final Label caption = Controls.sentence("caption");

    SweepView(SweepModel model, FileChoosers choosers) {
        this.model = model;
        bar = new RunBar("sweep", "Run the sweep", model.run, model::start, model::restoreSettings);
        save = bar.addSaveButton("the runs as CSV, and the figure as PNG, SVG and PDF", choosers, model::save);
        map = Controls.growing(new MapPane(model.app));
        Label how = Controls.styled(Controls.sentence("remark"), "caption");
        how.setText(HOW);
        getChildren().addAll(bar, caption, map, how);
        Stream.<ObservableValue<?>>of(model.plan(), model.run.result(), model.run.busy())
                .forEach(cause -> cause.addListener((any, before, after) -> refresh()));
        refresh();
    }

    List<Exportable> exports() {
        return model.shown().stream()
                .map(swept -> new Exportable(
                        "sweep",
                        swept.choices().y().isPresent() ? "The map" : "The curves",
                        () -> SweepFigure.of(swept.result(), swept.choices().measure()),
                        Optional.empty(),
                        swept::origin))
                .toList();
    }

    private void refresh() {
        SweepModel.Plan plan = model.plan().get();
        bar.show(
                model.run.result().get().map(last -> last.result().progress()),
                plan.grid()
                        .map(grid -> grid.runs() + " runs, coarse to fine. Cancelling keeps what is done.")
                        .orElse(""),
                plan.refusal(),
                model.isStale());
        Optional<SweepModel.Swept> shown = model.shown();
        save.setDisable(model.run.busy().get()
                || shown.filter(last -> last.result().progress().done() > 0).isEmpty());
        caption.setText(shown.flatMap(swept -> SweepControls.matching(swept.choices(), swept.studied()))
                .map(ReadyMade::sentence)
                .orElse(""));
        map.setVisible(shown.isPresent());
        shown.ifPresent(swept -> map.show(swept.result(), swept.choices().measure()));
    }
}
