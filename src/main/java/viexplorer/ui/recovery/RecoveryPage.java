package viexplorer.ui.recovery;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.ResultColumn;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Source;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.Workspace;
import viexplorer.figures.SignalFigure;
import viexplorer.problems.Regression;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.ChartPane;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.ConvergencePanel;
import viexplorer.ui.common.ExperimentModel;
import viexplorer.ui.common.ExperimentPage;
import viexplorer.ui.common.FileChoosers;
import viexplorer.ui.common.ResultsPanel;
import viexplorer.ui.common.Segments;
import viexplorer.ui.common.Sidebar;
import viexplorer.ui.common.Theme;
import viexplorer.ui.common.ZoomableChart;

/** The recovered signal above; the convergence chart and the results below. */
public final class RecoveryPage extends ExperimentPage {
    /** Under this height in ems, the unfolded theory leaves one row, in which the signal takes the chart's place. */
    private static final double ROOM_FOR_ALL = 62;

    /** Widths in ems: of the lower row, and of the results in it. */
    private static final double ROOM_FOR_EVERY_COLUMN = 68;

    private static final double WIDE_RESULTS = 39.5;
    private static final double NARROW_RESULTS = 25;

    private static final double SHARE_OF_RESULTS = 0.44;
    private static final double LEAST_PHI_HEIGHT = 13;

    private final Node view;

    /** A field, since a binding that only its listener holds is collected. */
    private final BooleanBinding roomForAll;

    /** {@code openData} lets the user bring their own files. */
    public RecoveryPage(AppModel app, Runnable openData) {
        this(app, openData, Optional.empty());
    }

    /** With {@code choosers}, a regression's coefficients can be saved. */
    public RecoveryPage(AppModel app, Runnable openData, Optional<FileChoosers> choosers) {
        super(new ExperimentModel(app, Workspace::recovery));
        Sidebar sidebar = new Sidebar(app);
        RecoveryControls.addTo(sidebar, model, openData);
        VBox upper = Controls.growing(signalPanel(choosers));
        ConvergencePanel chart = Controls.growing(new ConvergencePanel(model));
        HBox lower = Controls.growing(lowerRow(chart));
        upper.setPrefHeight(0);
        lower.setPrefHeight(0);
        Stream.of(upper, lower).forEach(half -> half.setMinHeight(0));
        upper.setMinWidth(0);
        upper.setPrefWidth(0);
        VBox rows = new VBox(upper, lower);
        view = frame(sidebar, rows);
        roomForAll = Bindings.createBooleanBinding(
                () -> !model.setup().get().get(ViewOptions.THEORY)
                        || view.getLayoutBounds().getHeight()
                                > ROOM_FOR_ALL * Theme.EM * app.scale().get(),
                model.setup(),
                view.layoutBoundsProperty(),
                app.scale());
        roomForAll.subscribe(roomy -> {
            lower.getChildren().set(0, roomy ? chart : upper);
            rows.getChildren().setAll(roomy ? List.of(upper, lower) : List.of(lower));
        });
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void reset() {
        playback.pause();
        model.resetTo(Setup.DEFAULT);
    }

    private VBox signalPanel(Optional<FileChoosers> choosers) {
        ZoomableChart<SignalFigure> figure = Controls.growing(new ZoomableChart<>(
                "signal", "The recovered signal over the true one", model.app(), SignalFigure::showing));
        Node zoom = figure.keepZoomIn(ViewOptions.SIGNAL_ZOOM, model, "signal");
        model.onOutcome(outcome -> figure.show(() -> new SignalFigure(outcome)));
        Node domain = Segments.of(ViewOptions.DOMAIN, model);
        Label title = Controls.styled(Controls.label(""), "panel-title");
        model.onSetup(setup -> {
            Controls.show(domain, setup.source() == Source.SIGNAL);
            title.setText(
                    (setup.source() == Source.TABLE || setup.get(ProblemOptions.SCALE) != Regression.Scale.NONE)
                            ? "Coefficients"
                            : "Signal");
        });
        return new VBox(
                Controls.styled(
                        Controls.row(
                                title,
                                Controls.spacer(),
                                domain,
                                focusPicker(),
                                Segments.of(ViewOptions.LAYOUT, model),
                                pinButton(),
                                zoom),
                        "panel-header"),
                exampleCaption(),
                figure,
                new RegressionBar(model, choosers));
    }

    private HBox lowerRow(ConvergencePanel chart) {
        ResultsPanel results = Controls.shownWhen(
                model.app().presenting().not(),
                new ResultsPanel(model, column -> column != ResultColumn.EVALUATIONS).withoutReadingsLine());
        ChartPane phi = ConvergencePanel.phiChart(model);
        phi.minHeightProperty().bind(model.app().ems(LEAST_PHI_HEIGHT));
        VBox right = Controls.shownWhen(
                results.visibleProperty().or(phi.visibleProperty()),
                Controls.styled(new VBox(results, phi), "ruled-left"));
        chart.setMinWidth(0);
        HBox row = Controls.styled(new HBox(chart, right), "ruled-above");
        right.prefWidthProperty()
                .bind(Bindings.when(row.widthProperty().greaterThan(model.app().ems(ROOM_FOR_EVERY_COLUMN)))
                        .then(Bindings.max(
                                model.app().ems(WIDE_RESULTS),
                                row.widthProperty().multiply(SHARE_OF_RESULTS)))
                        .otherwise(model.app().ems(NARROW_RESULTS)));
        right.setMinWidth(Region.USE_PREF_SIZE);
        return row;
    }
}
