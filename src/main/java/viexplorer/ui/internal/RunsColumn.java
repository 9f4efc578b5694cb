package viexplorer.ui.internal;

import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import viexplorer.experiment.ResultColumn;
import viexplorer.experiment.ViewOptions;
import viexplorer.ui.common.ChartPane;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.ConvergencePanel;
import viexplorer.ui.common.ExperimentModel;
import viexplorer.ui.common.ResultsPanel;

/** The chart of the runs above their results, to stand beside a picture. */
public final class RunsColumn extends VBox {
    /** Under this height in ems, only one of the two has room. */
    private static final double ROOM_FOR_BOTH = 30;

    /** {@code remarks} stand between the chart and the results. */
    public RunsColumn(ExperimentModel model, Predicate<ResultColumn> columns, Node... remarks) {
        ConvergencePanel chart = Controls.growing(new ConvergencePanel(model));
        ChartPane phi = ConvergencePanel.phiChart(model);
        ResultsPanel results = Controls.styled(new ResultsPanel(model, columns), "ruled-above");
        VBox charts = Controls.growing(new VBox(chart, phi));
        charts.getChildren().addAll(remarks);
        charts.setMinHeight(0);

        BooleanBinding roomy = heightProperty().greaterThan(model.app().ems(ROOM_FOR_BOTH));
        // The unfolded theory has a chart of its own, and its verdict must be read beside the run's status.
        BooleanBinding theory =
                Bindings.createBooleanBinding(() -> model.setup().get().get(ViewOptions.THEORY), model.setup());
        Controls.shownWhen(model.app().presenting().not().and(roomy.or(theory)), results);
        Controls.shownWhen(roomy.or(results.visibleProperty().not()), charts);
        getChildren().addAll(charts, results);
        setMinHeight(0);
    }
}
