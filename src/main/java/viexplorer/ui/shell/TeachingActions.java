package viexplorer.ui.shell;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Workspace;
import viexplorer.figures.internal.lesson.Handout;
import viexplorer.figures.internal.lesson.StepFigures;
import viexplorer.lessons.Lesson;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.LatestTask;
import viexplorer.ui.common.OptionControl;
import viexplorer.ui.lessons.LessonsPage;

/** What the File menu offers teachers: a lesson as a handout, and the present view as a step of one. */
final class TeachingActions {
    private final Dialogs dialogs;
    private final AppModel app;
    private final FileActions files;
    private final LessonsPage lessons;
    private Optional<Path> lastLesson = Optional.empty();

    TeachingActions(Dialogs dialogs, FileActions files, LessonsPage lessons) {
        app = dialogs.app();
        this.dialogs = dialogs;
        this.files = files;
        this.lessons = lessons;
        lessons.onHandout(this::writeHandout);
    }

    /** Of the lesson that is open, or else of a file. */
    void writeHandout() {
        lessons.lesson()
                .ifPresentOrElse(
                        this::writeHandout,
                        () -> chooseLesson("Choose the lesson for the handout")
                                .ifPresent(file -> files.work(
                                        "Reading…", () -> StepFigures.check(Lesson.read(file)), this::writeHandout)));
    }

    void addView() {
        Workspace state = app.workspace().get();
        if (Screen.of(state.current()) != state.screen()) {
            app.notice().set("Turn to a screen that shows a run, to add its view to a lesson.");
            return;
        }
        TextField heading = Controls.named("step-heading", new TextField());
        TextArea text = Controls.named("step-text", Controls.growing(new TextArea()));
        heading.setAccessibleText("The step's heading");
        text.setAccessibleText("The step's text");
        text.setPromptText("What to watch. LaTeX stands between dollar signs.");
        text.setWrapText(true);
        text.setPrefRowCount(4);
        Label mistake = Controls.named("step-mistake", Controls.sentence("mistake"));
        HBox buttons = Controls.row(Controls.spacer());
        Stage dialog = dialogs.create(
                "Add this view to a lesson",
                Controls.styled(new VBox(OptionControl.labelled("Heading", heading), text, mistake, buttons), "stack"),
                46,
                18);
        LatestTask writing = new LatestTask(mistake::setText);
        Consumer<Path> add = file -> {
            String title = heading.getText();
            String words = text.getText();
            writing.submit(() -> Lesson.addStep(file, title, words, state.current(), StepFigures::check), lesson -> {
                lastLesson = Optional.of(file);
                dialog.close();
                app.confirmation().set("Added step " + lesson.steps().size() + " to " + file + ".");
            });
        };
        buttons.disableProperty().bind(heading.textProperty().isEmpty().or(writing.busy()));
        buttons.getChildren()
                .addAll(
                        Controls.button(
                                "step-to-new",
                                "Begin a new lesson…",
                                () -> dialogs.choosers()
                                        .toSave("Begin a lesson", "My lesson.lesson")
                                        .map(file -> Lesson.isNamedAsOne(file) ? file : Path.of(file + ".lesson"))
                                        .ifPresent(add)),
                        Controls.button(
                                "step-to-file",
                                "Add to a lesson…",
                                () -> chooseLesson("Choose the lesson to add to")
                                        .ifPresent(add)));
        lastLesson.ifPresent(file -> buttons.getChildren()
                .add(Controls.styled(
                        Controls.button("step-to-last", "Add to " + file.getFileName(), () -> add.accept(file)),
                        Styles.ACCENT)));
        dialog.show();
    }

    private void writeHandout(Lesson lesson) {
        dialogs.choosers()
                .toSave("Write the handout", "handout.pdf")
                .ifPresent(file -> files.work(
                        "Writing the handout…",
                        () -> {
                            Handout.write(lesson, file);
                            return "Saved " + file + ".";
                        },
                        app.confirmation()::set));
    }

    private Optional<Path> chooseLesson(String title) {
        return dialogs.choosers().toOpen(title).stream().findFirst();
    }
}
