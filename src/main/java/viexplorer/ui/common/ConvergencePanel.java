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

/** The chart of the runs' histories, with its choice of axes, and the chart of φ while a run is steered. */
public final class ConvergencePanel extends VBox {
    private record Entry<T>(T value, String label) {}

    public ConvergencePanel(ExperimentModel model) {
        ChartPane chart = Controls.growing(new ChartPane(
                "convergence", "Convergence chart. The results table has its final values.", model.app()));
        Node zoom = Controls.veiledBy(model, chart).keepZoomIn(ViewOptions.ZOOM, model, "chart");
        Runnable steady =
                () -> chart.setSteady(model.setup().get().find(ViewOptions.ZOOM).isEmpty()
                        && (model.app().inGesture().get() || model.busy().get()));
        model.app().inGesture().addListener((any, before, held) -> steady.run());
        TimedRuns timed = new TimedRuns();
        Consumer<Outcome> show = outcome -> {
            Outcome shown = timed.standingIn(outcome);
            chart.show(() -> Charts.convergence(shown));
            steady.run();
        };
        // In the plane it is the paths that must keep up with the hand, unless the hand is on this chart.
        Predicate<Outcome> urgent = outcome -> !Playback.isRace(outcome.setup()) || chart.isPressed();
        model.onOutcome(outcome -> Optional.of(outcome).filter(urgent).ifPresent(show));
        model.onOutcomeAtLeisure(
                outcome -> Optional.of(outcome).filter(urgent.negate()).ifPresent(show));

        Node y = axis(
                ViewOptions.CHARTED,
                model,
                setup -> setup.charted().stream()
                        .map(scalar -> new Entry<>(scalar.id(), scalar.label()))
                        .toList(),
                setup -> setup.yAxis().id());
        Node x = axis(
                ViewOptions.X_AXIS,
                model,
                setup -> ViewOptions.X_AXIS.choices().stream()
                        .map(along -> new Entry<>(along, along.label()))
                        .toList(),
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
        TimedRuns timed = new TimedRuns();
        model.onOutcome(outcome -> {
            Controls.show(chart, FigureKind.PHI.suits(outcome.setup()));
            if (chart.isVisible()) {
                Outcome shown = timed.standingIn(outcome);
                chart.show(() -> Charts.history(shown, Quantity.PHI));
            }
        });
        return chart;
    }

    /** A zoom means nothing on other axes, so a new axis drops it. */
    private static <T> Node axis(
            Option<T> option,
            ExperimentModel model,
            Function<Setup, List<Entry<T>>> choices,
            Function<Setup, T> shown) {
        Picker<Entry<T>> picker = new Picker<>(
                option.id(),
                option.label(),
                Entry::label,
                entry -> model.edit(setup -> setup.with(option, entry.value()).without(ViewOptions.ZOOM)));
        model.onSetup(setup -> {
            List<Entry<T>> entries = choices.apply(setup);
            T value = shown.apply(setup);
            picker.present(
                    entries,
                    entries.stream()
                            .filter(entry -> entry.value().equals(value))
                            .findFirst()
                            .orElseThrow());
        });
        picker.setMinWidth(0);
        return Controls.litBy(option.id(), model.app(), Controls.explained(picker, option.label(), option.help()));
    }
}
