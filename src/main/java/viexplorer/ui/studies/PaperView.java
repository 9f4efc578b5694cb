package viexplorer.ui.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import viexplorer.base.Numbers;
import viexplorer.experiment.Outcome;
import viexplorer.figures.Charts;
import viexplorer.figures.FigureKind;
import viexplorer.figures.SignalFigure;
import viexplorer.solver.Choice;
import viexplorer.studies.Comparison;
import viexplorer.studies.PaperStudy;
import viexplorer.studies.PaperWords;
import viexplorer.studies.Verdict;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.ChartPane;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.Exportable;
import viexplorer.ui.common.FileChoosers;
import viexplorer.ui.common.Segments;
import viexplorer.ui.common.ZoomableChart;

/** The run button, and one part of the result at a time: a table, a figure, or the conclusions with their evidence. */
final class PaperView extends VBox {
    private static final String PART = "paper-part";
    private static final String TOLERANCE = "paper-tolerance";

    enum Part implements Choice {
        TABLE_1,
        TABLE_2,
        FIGURE_1,
        FIGURE_2,
        CONCLUSIONS;

        @Override
        public String label() {
            return name().charAt(0) + Choice.super.label().substring(1);
        }
    }

    enum Tolerance implements Choice {
        TIGHT(PaperStudy.TIGHT),
        LOOSE(PaperStudy.LOOSE);

        private final double value;

        Tolerance(double value) {
            this.value = value;
        }

        @Override
        public String label() {
            return "ε = " + Numbers.exact(value);
        }
    }

    private final PaperModel model;
    private final RunBar bar;
    private final ObservableValue<Part> part;
    private final ObservableValue<Tolerance> tolerance;
    private final Label caption = Controls.named("paper-caption", Controls.sentence("caption"));
    private final PaperTable table;
    private final ZoomableChart<SignalFigure> signals;
    private final ChartPane objectives;
    private final VBox evidence = Controls.named("paper-evidence", Controls.styled(new VBox(), "evidence"));
    private final ScrollPane conclusions = new ScrollPane(evidence);
    private Optional<Outcome> drawn = Optional.empty();

    PaperView(PaperModel model, FileChoosers choosers) {
        this.model = model;
        AppModel app = model.app;
        bar = new RunBar(
                "paper",
                "Redo the paper",
                model.run,
                model::start,
                () -> model.choose(model.shown().study()));
        Button save =
                bar.addSaveButton("the two figures, and the tables as CSV, Markdown and LaTeX", choosers, model::save);
        model.run.result().subscribe(result -> save.setDisable(model.figures().isEmpty()));
        part = StudiesPage.saved(app, PART, Part.values());
        tolerance = StudiesPage.saved(app, TOLERANCE, Tolerance.values());
        table = new PaperTable(app.scale(), line -> app.open(model.shown().setupOf(line)));
        signals = new ZoomableChart<>(
                "paper-signals", "Figure 1: the recovered signals over the true one", app, SignalFigure::showing);
        objectives = new ChartPane("paper-objectives", "Figure 2: the objective against the iteration", app);
        conclusions.setFitToWidth(true);
        conclusions.setFocusTraversable(true);
        conclusions.setAccessibleText("The conclusions with their evidence");
        Node tolerances = new Segments<>(
                TOLERANCE,
                List.of(Tolerance.values()),
                tolerance,
                chosen -> StudiesPage.save(app, TOLERANCE, chosen.id()));
        StackPane body = Controls.growing(new StackPane(table, signals, objectives, conclusions));
        body.setMinSize(0, 0);
        body.setPrefSize(0, 0);
        HBox header = Controls.row(
                new Segments<>(PART, List.of(Part.values()), part, chosen -> StudiesPage.save(app, PART, chosen.id())),
                Controls.spacer(),
                Controls.shownWhen(table.visibleProperty(), tolerances));
        getChildren().addAll(bar, Controls.styled(header, "panel-header"), caption, body);
        model.run.result().subscribe(result -> refresh());
        model.run.busy().subscribe(busy -> refresh());
        app.workspace().addListener((any, before, after) -> {
            if (!before.study().equals(after.study())) {
                refresh();
            }
        });
    }

    /** The figure on view comes first. */
    List<Exportable> exports() {
        return model.figures().stream()
                .flatMap(outcome ->
                        Stream.of(export(1, FigureKind.SIGNAL, outcome), export(2, FigureKind.CONVERGENCE, outcome)))
                .sorted(Comparator.comparing(
                        figure -> figure.id().equals("figure1") == (part.getValue() == Part.FIGURE_2)))
                .toList();
    }

    private static Exportable export(int number, FigureKind kind, Outcome outcome) {
        return new Exportable(
                "figure" + number,
                "Figure " + number + ": " + kind.label(),
                () -> kind.of(outcome),
                Optional.empty(),
                present -> present.showing(outcome.setup()));
    }

    private void refresh() {
        Comparison comparison = model.shown();
        bar.show(
                model.run.result().get().map(last -> last.comparison().progress()),
                comparison.progress().total() + " runs with the paper's step rule. Cancelling keeps what is done.",
                model.refusal(),
                model.isStale());
        Part shown = part.getValue();
        int number = shown == Part.TABLE_1 ? 1 : 2;
        table.setVisible(shown == Part.TABLE_1 || shown == Part.TABLE_2);
        signals.setVisible(shown == Part.FIGURE_1 && model.figures().isPresent());
        objectives.setVisible(shown == Part.FIGURE_2 && model.figures().isPresent());
        conclusions.setVisible(shown == Part.CONCLUSIONS);
        String awaited = model.figures().isPresent() ? "" : " It is drawn when the paper is redone.";
        caption.setText(
                switch (shown) {
                    case TABLE_1, TABLE_2 ->
                        PaperWords.caption(number, tolerance.getValue().value)
                                + ". Our median (range) over the seeds, then the paper's value. A double click or Enter opens a run.";
                    case FIGURE_1 ->
                        "The recovered signals over the true one, for K = 30 without noise on seed 1." + awaited;
                    case FIGURE_2 ->
                        "The objective against the iteration, for K = 30 without noise on seed 1." + awaited;
                    case CONCLUSIONS -> "";
                });
        if (table.isVisible()) {
            table.show(comparison, number, tolerance.getValue().value);
        }
        if (conclusions.isVisible()) {
            showEvidence(comparison);
        }
        showFigures();
    }

    private void showFigures() {
        if (!drawn.equals(model.figures())) {
            drawn = model.figures();
            drawn.ifPresent(outcome -> {
                signals.show(() -> new SignalFigure(outcome));
                objectives.show(() -> Charts.convergence(outcome));
            });
        }
    }

    private void showEvidence(Comparison comparison) {
        List<Node> parts = new ArrayList<>(List.of(
                PaperControls.words("label", PaperWords.method(comparison.study()) + " " + PaperWords.HOW_JUDGED)));
        for (Verdict verdict : comparison.verdicts()) {
            parts.add(new VBox(
                    Controls.styled(PaperControls.row(verdict), "panel-title"),
                    PaperControls.words("label", verdict.evidence())));
        }
        PaperWords.remarks(comparison).forEach(remark -> parts.add(PaperControls.words("label", remark)));
        evidence.getChildren().setAll(parts);
    }
}
