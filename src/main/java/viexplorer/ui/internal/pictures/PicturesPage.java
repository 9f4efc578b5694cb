package viexplorer.ui.internal.pictures;

import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import viexplorer.experiment.ResultColumn;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Workspace;
import viexplorer.kinds.image.internal.Costs;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.ExperimentModel;
import viexplorer.ui.common.ExperimentPage;
import viexplorer.ui.common.FileChoosers;
import viexplorer.ui.common.Sidebar;
import viexplorer.ui.internal.RunsColumn;

/** The pictures on the left; the chart of their PSNR and the results on the right. */
public final class PicturesPage extends ExperimentPage {
    private static final double CHART_SHARE = 0.38;
    private static final double LEAST_CHART_WIDTH_EMS = 24;

    private final Node view;

    /** {@code openFile} lets the user bring a picture of their own. */
    public PicturesPage(AppModel app, Runnable openFile, FileChoosers choosers) {
        super(new ExperimentModel(app, state -> state.setupOn(Screen.PICTURES)));
        Sidebar sidebar = new Sidebar(app);
        PictureControls.addTo(sidebar, model, openFile);
        VBox pictures = Controls.growing(new PicturesPanel(model, choosers, focusPicker(), pinButton()));
        VBox numbers = numbers();
        HBox row = new HBox(pictures, numbers);
        pictures.setMinWidth(0);
        pictures.setPrefWidth(0);
        numbers.prefWidthProperty()
                .bind(Bindings.max(row.widthProperty().multiply(CHART_SHARE), app.ems(LEAST_CHART_WIDTH_EMS)));
        numbers.setMinWidth(Region.USE_PREF_SIZE);
        view = frame(sidebar, row);
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void reset() {
        playback.pause();
        model.resetTo(Workspace.DEFAULT.setupOn(Screen.PICTURES));
    }

    private VBox numbers() {
        Label cost = Controls.named("cost", Controls.sentence("caption"));
        // The last sentence keeps its space while the runs grow, so that the chart does not jump.
        model.onOutcome(outcome -> {
            if (!outcome.isBusy()) {
                cost.setText(Costs.sentence(outcome));
            }
        });
        cost.opacityProperty()
                .bind(Bindings.when(model.busy().or(model.veiled())).then(0).otherwise(1));
        return Controls.styled(
                new RunsColumn(
                        model, column -> column != ResultColumn.OBJECTIVE && column != ResultColumn.ITERATIONS, cost),
                "ruled-left");
    }
}
