package viexplorer.ui.studies;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import viexplorer.studies.Progress;
import viexplorer.ui.common.Controls;

/** The button that starts or cancels a study, its progress, and a word when the result is not of the present settings. */
final class RunBar extends VBox {
    private final String verb;
    private final StudyRun<?> run;
    private final Button button;
    private final ProgressBar bar = new ProgressBar(0);
    private final Label status = new Label();
    private final Label refusal = Controls.sentence("refusal");
    private final Label warning = Controls.sentence("caption");
    private final HBox row;
    private final HBox stale;

    /** One button both starts and cancels, so that the focus stays on it. */
    RunBar(String id, String verb, StudyRun<?> run, Runnable start, Runnable restore) {
        this.verb = verb;
        this.run = run;
        button = Controls.styled(
                Controls.button(id + "-run", verb, () -> (run.busy().get() ? (Runnable) run::cancel : start).run()),
                Styles.ACCENT,
                "run");
        button.disableProperty()
                .bind(run.busy().not().and(refusal.textProperty().isNotEmpty().or(Bindings.isNotEmpty(run.mistyped))));
        bar.setAccessibleText("Progress of the study");
        stale = Controls.styled(
                new HBox(
                        new Label("This result is of earlier settings."),
                        Controls.spacer(),
                        Controls.button(id + "-restore", "Bring them back", restore)),
                "notice");
        row = Controls.styled(
                Controls.row(button, Controls.shownWhen(run.busy(), bar), Controls.named(id + "-status", status)),
                "run-bar");
        getChildren()
                .addAll(
                        row,
                        Controls.named(id + "-warning", warning),
                        Controls.named(id + "-refusal", refusal),
                        Controls.named(id + "-stale", stale));
    }

    /** Puts a control at the right end of the button's row. */
    void addAtEnd(Node control) {
        row.getChildren().addAll(Controls.spacer(), control);
    }

    /** {@code invitation} is what to say while there is no result. */
    void show(Optional<Progress> progress, String invitation, String whyNot, boolean isStale) {
        boolean busy = run.busy().get();
        button.setText(busy ? "Cancel" : verb);
        bar.setProgress(progress.map(Progress::share).orElse(0.0));
        status.setText(progress.filter(made -> busy || made.done() > 0)
                .map(busy ? Progress::whileRunning : Progress::afterwards)
                .orElse(invitation));
        // Once said, it stays until the study ends, so that the picture under it does not jump.
        warning.setText(
                busy
                        ? progress.flatMap(Progress::warning)
                                .map(words -> words + " Cancelling keeps what is done.")
                                .orElse(warning.getText())
                        : "");
        refusal.setText(whyNot);
        Controls.show(stale, isStale);
    }
}
