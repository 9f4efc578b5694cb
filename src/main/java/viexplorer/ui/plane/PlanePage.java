package viexplorer.ui.plane;

import java.util.EnumSet;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import viexplorer.experiment.Example;
import viexplorer.experiment.ResultColumn;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.Workspace;
import viexplorer.experiment.internal.PlaneOptions;
import viexplorer.figures.PlaneFigure;
import viexplorer.figures.StepSheet;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.ExperimentModel;
import viexplorer.ui.common.ExperimentPage;
import viexplorer.ui.common.FigurePane;
import viexplorer.ui.common.OptionControl;
import viexplorer.ui.common.Segments;
import viexplorer.ui.common.Sidebar;
import viexplorer.ui.internal.RunsColumn;
import viexplorer.ui.internal.Scrolling;

/** The plane, with the formulas or the results beside it, and the chart on the same timeline. */
public final class PlanePage extends ExperimentPage {
    /** The widths in ems that the picture's header needs, without its zoom buttons and with them. */
    private static final double LEAST_WIDTH = 35;

    private static final double ROOM_FOR_ZOOM = 41;

    private static final Set<ResultColumn> COLUMNS =
            EnumSet.of(ResultColumn.STATUS, ResultColumn.ITERATIONS, ResultColumn.RESIDUAL);

    private final Label mistake = Controls.named("drag-mistake", Controls.sentence("refusal"));
    private final PlaneView plane = new PlaneView(model);
    private final PlaneKeys keys = new PlaneKeys(plane, model, playback, mistake::setText);
    private final Node view;

    public PlanePage(AppModel app) {
        super(new ExperimentModel(app, Workspace::plane));
        Sidebar sidebar = new Sidebar(app);
        PlaneControls.addTo(sidebar, model);
        view = frame(sidebar, new HBox(picture(), beside()));
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void reset() {
        playback.pause();
        model.resetTo(model.setup()
                .get()
                .find(ViewOptions.EXAMPLE)
                .map(Example::setup)
                .orElse(Workspace.DEFAULT.plane()));
    }

    @Override
    public boolean handle(KeyEvent key) {
        return keys.handle(key) || super.handle(key);
    }

    private Node picture() {
        FigurePane<PlaneFigure> figure = Controls.growing(plane.pane);
        Label caption = Controls.named("plane-caption", exampleCaption());
        // The sentence may tell where the solution is, and a tool has words of its own.
        Node captioned = Controls.shownWhen(
                model.setup()
                        .map(setup -> !setup.get(PlaneOptions.HIDE_ANSWER)
                                && setup.get(PlaneOptions.TOOL) == PlaneOptions.Tool.NONE),
                new VBox(caption));
        Label narration = Controls.named("step-caption", Controls.styled(Controls.sentence("caption"), "step-caption"));
        figure.drawn()
                .subscribe(drawn -> narration.setText(
                        drawn.map(shown -> shown.figure().narration()).orElse("")));

        StackPane.setAlignment(mistake, Pos.TOP_CENTER);
        mistake.setMouseTransparent(true);
        new PlaneGestures(plane, model, playback, mistake::setText).install();
        StackPane layers = Controls.named("plane-layers", new StackPane(figure));
        layers.getChildren().addAll(keys.overlays());
        layers.setMinSize(0, 0);
        MenuButton tools = ToolMenu.of(model, () -> {
            playback.pause();
            figure.requestFocus();
        });
        Node mode = new Segments<>(
                ViewOptions.MODE.id(),
                ViewOptions.MODE.choices(),
                model.setup().map(setup -> setup.get(ViewOptions.MODE)),
                this::switchTo);
        Node zoom = new HBox(
                Controls.iconButton(
                        "plane-zoom-in", Feather.ZOOM_IN, new Scrolling().zoomHelp(), () -> plane.zoom(1 / 1.5)),
                Controls.iconButton("plane-zoom-out", Feather.ZOOM_OUT, "Zoom out", () -> plane.zoom(1.5)),
                Controls.iconButton(
                        "plane-fit", Feather.MAXIMIZE, "Fit the problem and its paths (or double-click)", plane::fit));
        Node follow = Controls.litBy(
                ViewOptions.FOLLOW.id(), model.app(), new StackPane(OptionControl.checkBox(ViewOptions.FOLLOW, model)));
        Controls.shownWhen(model.setup().map(setup -> setup.get(PlaneOptions.TOOL) == PlaneOptions.Tool.NONE), follow);
        HBox header = Controls.styled(
                Controls.row(
                        Controls.litBy(ViewOptions.MODE.id(), model.app(), mode),
                        Controls.litBy(PlaneOptions.TOOL.id(), model.app(), new StackPane(tools)),
                        Controls.spacer(),
                        follow,
                        focusPicker(),
                        pinButton(),
                        zoom),
                "panel-header");
        VBox picture = Controls.growing(
                new VBox(header, captioned, narration, Controls.growing(new StackPane(layers, mistake))));
        picture.setPrefWidth(0);
        picture.minWidthProperty().bind(model.app().ems(LEAST_WIDTH));
        Controls.shownWhen(picture.widthProperty().greaterThan(model.app().ems(ROOM_FOR_ZOOM)), zoom);
        return picture;
    }

    private void switchTo(ViewOptions.Mode mode) {
        playback.pause();
        model.edit(setup -> {
            Setup fresh = setup.with(ViewOptions.MODE, mode)
                    .without(ViewOptions.K, ViewOptions.PART, ViewOptions.FOLLOW, ViewOptions.REGION)
                    .without(PlaneOptions.HOLD, PlaneOptions.TOOL, PlaneOptions.POINT, PlaneOptions.SECOND_POINT);
            return mode == ViewOptions.Mode.STEP
                    ? fresh.with(ViewOptions.K, setup.find(ViewOptions.K).orElse(0.0))
                            .with(ViewOptions.PART, 0.0)
                    : fresh;
        });
    }

    private Node beside() {
        FigurePane<StepSheet> formulas =
                new FigurePane<>("formulas", "The method's formulas with this step's numbers", model.app());
        model.onOutcome(outcome -> {
            if (outcome.isStepwise()) {
                formulas.show(() -> StepSheet.of(outcome, false));
            }
        });
        BooleanBinding stepwise = Bindings.createBooleanBinding(
                () -> model.setup().get().get(ViewOptions.MODE) == ViewOptions.Mode.STEP, model.setup());
        RunsColumn chart = Controls.growing(new RunsColumn(model, COLUMNS::contains));
        chart.setPrefHeight(0);
        VBox column =
                Controls.styled(new VBox(Controls.shownWhen(stepwise, formulas), chart), "beside-plane", "ruled-left");
        // In a low window the formulas need all of the column.
        Controls.shownWhen(
                stepwise.not()
                        .or(column.heightProperty().greaterThan(model.app().ems(42))),
                chart);
        formulas.prefHeightProperty()
                .bind(Bindings.when(chart.visibleProperty())
                        .then(Bindings.min(
                                column.heightProperty().multiply(0.71),
                                model.app().scale().multiply(560)))
                        .otherwise(column.heightProperty()));
        column.setMinHeight(0);
        return column;
    }
}
