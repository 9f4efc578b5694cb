package viexplorer.ui.studies;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.internal.study.CompareCharts;
import viexplorer.figures.internal.study.CompareFolder;
import viexplorer.figures.internal.study.StudyChart;
import viexplorer.solver.Choice;
import viexplorer.studies.Progress;
import viexplorer.studies.internal.CompareResult;
import viexplorer.studies.internal.Cost;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.Exportable;
import viexplorer.ui.common.FileChoosers;
import viexplorer.ui.common.Picker;
import viexplorer.ui.common.Segments;
import viexplorer.ui.common.ZoomableChart;

/** The run button, the table, and under it the curves of one case or the performance profile. */
final class CompareView extends VBox {
    private static final double TABLE_SHARE = 0.42;

    enum Chart implements Choice {
        CURVES("Curves"),
        PROFILE("Performance profile");

        private final String label;

        Chart(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    private final CompareModel model;
    private final RunBar bar;
    private final CompareGrid table;
    private final Label notes =
            Controls.named("compare-notes", Controls.styled(Controls.sentence("remark"), "caption"));
    private final ObservableValue<Chart> kind;
    private final ObservableValue<Cost> cost;
    private final Picker<String> cases;
    private final ZoomableChart<StudyChart> chart;
    private final Button save;
    private int place;

    CompareView(CompareModel model, FileChoosers choosers) {
        this.model = model;
        AppModel app = model.app;
        bar = new RunBar("compare", "Compare", model.run, model::start, model::restoreSettings);
        table = new CompareGrid(app, this::open);
        table.maxHeightProperty().bind(heightProperty().multiply(TABLE_SHARE));
        table.minHeightProperty().bind(Bindings.min(table.prefHeightProperty(), table.maxHeightProperty()));
        kind = StudiesPage.saved(app, "chart", Chart.values());
        cost = StudiesPage.saved(app, "cost", Cost.values());
        cases = new Picker<>("compare-case", "case", label -> label, this::turnTo);

        chart = Controls.growing(
                new ZoomableChart<>("compare-chart", "The comparison's curves or profile", app, StudyChart::showing));
        save = bar.addSaveButton(
                "the runs, the table as CSV, Markdown and LaTeX, and every figure", choosers, model::save);
        HBox header = Controls.row(
                new Segments<>(
                        "compare-chart",
                        List.of(Chart.values()),
                        kind,
                        chosen -> StudiesPage.save(app, "chart", chosen.id())),
                cases,
                Controls.spacer(),
                new Segments<>(
                        "compare-cost",
                        List.of(Cost.values()),
                        cost,
                        chosen -> StudiesPage.save(app, "cost", chosen.id())));
        getChildren().addAll(bar, table, notes, Controls.styled(header, "panel-header"), chart);
        Stream.<ObservableValue<?>>of(
                        model.plan(),
                        model.run.result(),
                        model.run.busy(),
                        model.saving(),
                        kind,
                        cost,
                        visibleProperty())
                .forEach(cause -> cause.addListener((any, before, after) -> refresh()));
        refresh();
    }

    /** The chart on view comes first. */
    List<Exportable> exports() {
        return model.run.result().get().stream()
                .flatMap(last -> Stream.concat(
                        Stream.of(export(last, kind.getValue(), place, cost.getValue())),
                        Stream.of(Chart.values())
                                .flatMap(each -> Stream.of(Cost.values())
                                        .filter(by -> each != kind.getValue() || by != cost.getValue())
                                        .map(by -> export(last, each, place, by)))))
                .toList();
    }

    private static Exportable export(CompareModel.Compared last, Chart kind, int place, Cost cost) {
        return new Exportable(
                kind == Chart.CURVES
                        ? CompareFolder.curvesOf(last.result().plan(), place, cost)
                        : CompareFolder.profileOf(cost),
                kind.label() + " by " + cost.label(),
                () -> chartOf(last.result(), kind, place, cost),
                Optional.empty(),
                last::origin);
    }

    private static StudyChart chartOf(CompareResult result, Chart kind, int place, Cost cost) {
        return kind == Chart.CURVES ? CompareCharts.curves(result, place, cost) : CompareCharts.profile(result, cost);
    }

    private void open(Variant curve, int column) {
        model.shown().map(CompareModel.Compared::result).ifPresent(result -> {
            Setup single = result.setupOf(curve, column);
            String where = Stream.of(
                            result.plan().cases().label(column),
                            result.plan().seeds() > 1
                                    ? "seed " + single.text(ProblemOptions.SEED).orElse("")
                                    : "")
                    .filter(words -> !words.isEmpty())
                    .map(words -> ", " + words)
                    .collect(Collectors.joining());
            // The study takes its methods from that screen, so the others come along.
            model.app.open(single.with(
                            MethodOptions.VARIANTS,
                            result.plan().setupOf(column).variants())
                    .with(ViewOptions.FOCUSED_CURVE, curve.key()));
            model.app
                    .confirmation()
                    .set("In focus is the run of " + curve.label() + where
                            + ". Undo brings back the settings from before.");
        });
    }

    private void turnTo(String label) {
        place = Math.max(0, cases.getItems().indexOf(label));
        refresh();
    }

    private void refresh() {
        if (!isVisible()) {
            return;
        }
        CompareModel.Plan plan = model.plan().get();
        Optional<Progress> progress =
                model.run.result().get().map(last -> last.result().progress());
        bar.show(
                progress,
                plan.runs()
                        .map(runs -> runs.runs()
                                + " runs, then each again alone for its time. A saved setup does not keep the results.")
                        .orElse(""),
                plan.refusal(),
                model.isStale());
        save.setDisable(model.run.busy().get()
                || model.saving().get()
                || progress.filter(made -> made.done() > 0).isEmpty());
        Optional<CompareModel.Compared> shown = model.shown();
        Stream.of(table, chart).forEach(part -> part.setVisible(shown.isPresent()));
        notes.setText(shown.map(last -> String.join(" ", last.table().notes()) + " A click on a cell opens its run.")
                .orElse(""));
        shown.ifPresent(this::show);
    }

    private void show(CompareModel.Compared last) {
        table.show(last.table());
        List<String> labels = last.table()
                .places()
                .mapToObj(last.result().plan().cases()::label)
                .toList();
        place = Math.min(place, labels.size() - 1);
        cases.present(labels, labels.get(place));
        Controls.show(cases, kind.getValue() == Chart.CURVES && labels.size() > 1);
        Chart wanted = kind.getValue();
        Cost by = cost.getValue();
        int at = place;
        chart.show(() -> chartOf(last.result(), wanted, at, by));
    }
}
