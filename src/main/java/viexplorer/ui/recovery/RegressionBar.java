package viexplorer.ui.recovery;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import viexplorer.base.Numbers;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Run;
import viexplorer.experiment.internal.OwnData;
import viexplorer.kinds.internal.CoefficientSheet;
import viexplorer.problems.Problem;
import viexplorer.problems.Recovery;
import viexplorer.problems.Regression;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.ExperimentModel;
import viexplorer.ui.common.FileChoosers;
import viexplorer.ui.common.LatestTask;

/** Shown for a regression: the numbers of the fit in focus, and a way to save every curve's coefficients. */
final class RegressionBar extends HBox {
    private static final String HELP =
            "The intercept is in the response's units. R² is the share of its variance that the fit explains. The same fit minimises ½‖Ax − b‖² + λ‖x‖₁, with the scaled columns as A.";

    private final ExperimentModel model;

    RegressionBar(ExperimentModel model, Optional<FileChoosers> choosers) {
        this.model = model;
        Label numbers = Controls.named("regression-numbers", Controls.sentence("of-the-result"));
        Controls.withHelp(numbers, HELP);
        Button save =
                Controls.button("save-coefficients", "Save the coefficients…", () -> choosers.ifPresent(this::save));
        save.setMinWidth(Region.USE_PREF_SIZE);
        Controls.show(save, choosers.isPresent());
        getChildren().addAll(numbers, Controls.spacer(), save);
        getStyleClass().add("panel-header");
        setAlignment(Pos.CENTER_LEFT);
        Controls.show(this, false);
        model.onOutcome(outcome -> {
            Controls.show(this, regression(outcome.problem()).isPresent());
            numbers.setText(isVisible() ? inWords(outcome.focused()) : "");
            save.setDisable(outcome.isBusy() || ended(outcome).isEmpty());
        });
    }

    private static String inWords(Lane lane) {
        return heading(lane)
                + lane.report().stream()
                        .flatMap(report -> report.readings().stream())
                        .map(reading -> "  ·  " + reading.label() + " " + Numbers.brief(reading.value(), 5))
                        .collect(Collectors.joining());
    }

    private void save(FileChoosers choosers) {
        Outcome outcome = model.outcome().get().orElseThrow();
        choosers.toSave("Save the coefficients", "coefficients.csv")
                .ifPresent(file -> new LatestTask(model.app().notice()::set)
                        .submit(() -> write(outcome, file), model.app().confirmation()::set));
    }

    /** Returns the sentence that confirms it. A column whose run did not converge says so in its heading. */
    private static String write(Outcome outcome, Path file) {
        OwnData.protect(outcome.setup(), file);
        CoefficientSheet.of(ended(outcome).stream().map(RegressionBar::column).toList())
                .write(file);
        return "Saved " + file + ".";
    }

    private static CoefficientSheet.Column column(Lane lane) {
        Run run = lane.run().orElseThrow();
        Recovery problem = (Recovery) run.problem();
        return new CoefficientSheet.Column(
                heading(lane), regression(problem).orElseThrow(), problem.tidied(run.latest()));
    }

    private static String heading(Lane lane) {
        boolean converged =
                lane.report().filter(report -> report.result().converged()).isPresent();
        return converged ? lane.label() : lane.label() + " (" + lane.status() + ")";
    }

    private static List<Lane> ended(Outcome outcome) {
        return outcome.lanes().stream()
                .filter(lane -> lane.report().isPresent())
                .filter(lane -> regression(lane.run().orElseThrow().problem()).isPresent())
                .toList();
    }

    private static Optional<Regression> regression(Problem problem) {
        return problem instanceof Recovery recovery ? recovery.data().regression() : Optional.empty();
    }
}
