package viexplorer.ui.studies;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import viexplorer.studies.Progress;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.FileChoosers;

/** The button that starts or cancels a study, its progress, and a word when the result is not of the present settings. */
final class RunBar extends VBox {
    private final String id;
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
        this.id = id;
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

    /** Adds the button that writes {@code what} into a new folder, which is named as the study is. */
    Button addSaveButton(String what, FileChoosers choosers, Consumer<Path> saveUnder) {
        Button save = Controls.explained(
                Controls.button(
                        id + "-save",
                        "Save tables and figures…",
                        () -> choosers.folder("Choose where to make the folder \"" + id + "\"")
                                .ifPresent(saveUnder)),
                "Save tables and figures",
                "Writes " + what + ", into a new folder.");
        row.getChildren().addAll(Controls.spacer(), save);
        return save;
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
