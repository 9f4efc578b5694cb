package viexplorer.ui.common;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import viexplorer.experiment.Option;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Quantity;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.Charts;
import viexplorer.figures.FigureKind;
import viexplorer.solver.Choice;

/** The chart of the runs' histories, with its choice of axes, and the chart of φ while a run is steered. */
public final class ConvergencePanel extends VBox {
    public ConvergencePanel(ExperimentModel model) {
        ChartPane chart = Controls.growing(new ChartPane(
                "convergence", "Convergence chart. The results table has its final values.", model.app()));
        Node zoom = Controls.veiledBy(model, chart).keepZoomIn(ViewOptions.ZOOM, model, "chart");
        Runnable steady =
                () -> chart.setSteady(model.setup().get().find(ViewOptions.ZOOM).isEmpty()
                        && (model.app().inGesture().get() || model.busy().get()));
        model.app().inGesture().addListener((any, before, held) -> steady.run());
        Consumer<Outcome> show = outcome -> {
            chart.show(() -> Charts.convergence(outcome));
            steady.run();
        };
        // In the plane it is the paths that must keep up with the hand, unless the hand is on this chart.
        Predicate<Outcome> urgent = outcome -> !outcome.setup().isPlane() || chart.isPressed();
        model.onOutcome(outcome -> Optional.of(outcome).filter(urgent).ifPresent(show));
        model.onOutcomeAtLeisure(
                outcome -> Optional.of(outcome).filter(urgent.negate()).ifPresent(show));

        Node y = axis(ViewOptions.Y_AXIS, model, Quantity::charted, Charts::shownQuantity);
        Node x = axis(
                ViewOptions.X_AXIS,
                model,
                setup -> ViewOptions.X_AXIS.choices(),
                setup -> setup.get(ViewOptions.X_AXIS));
        getChildren()
                .addAll(
                        Controls.styled(
                                Controls.row(y, Controls.label("vs"), x, Controls.spacer(), zoom), "panel-header"),
                        chart);
    }

    /** Shown only while the setup steers. */
    public static ChartPane phiChart(ExperimentModel model) {
        ChartPane chart =
                Controls.growing(new ChartPane("phi-chart", "The second objective φ along each run", model.app()));
        Controls.veiledBy(model, chart);
        model.onOutcome(outcome -> {
            Controls.show(chart, FigureKind.PHI.suits(outcome.setup()));
            if (chart.isVisible()) {
                chart.show(() -> Charts.history(outcome, Quantity.PHI));
            }
        });
        return chart;
    }

    /** A zoom means nothing on other axes, so a new axis drops it. */
    private static <T extends Choice> Node axis(
            Option<T> option, ExperimentModel model, Function<Setup, List<T>> choices, Function<Setup, T> shown) {
        Picker<T> picker = new Picker<>(
                option.id(),
                option.label(),
                Choice::label,
                value -> model.edit(setup -> setup.with(option, value).without(ViewOptions.ZOOM)));
        model.onSetup(setup -> picker.present(choices.apply(setup), shown.apply(setup)));
        picker.setMinWidth(0);
        return Controls.litBy(option.id(), model.app(), Controls.explained(picker, option.label(), option.help()));
    }
}
