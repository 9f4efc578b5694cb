package viexplorer.ui.shell;

import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.transform.Transform;
import viexplorer.experiment.DataPreview;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.experiment.SetupFile;
import viexplorer.experiment.Workspace;
import viexplorer.experiment.internal.DataSearch;
import viexplorer.figures.Exporter;
import viexplorer.figures.PageSize;
import viexplorer.figures.internal.lesson.StepFigures;
import viexplorer.io.ArrayReference;
import viexplorer.kinds.image.ImageOptions;
import viexplorer.kinds.image.internal.source.ImageFile;
import viexplorer.lessons.Lesson;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.Images;
import viexplorer.ui.common.LatestTask;
import viexplorer.ui.internal.editor.Editor;

/** Opening and saving, in the background. What goes wrong is said in the notice bar and changes nothing. */
final class FileActions {
    private final Dialogs dialogs;
    private final AppModel app;
    private final Memory memory;
    private final LatestTask reading;
    private final StringProperty doing = new SimpleStringProperty("");
    private Runnable opening = () -> {};
    private Runnable dataOpened = () -> {};
    private Consumer<Lesson> lessonOpened = lesson -> {};
    private BiConsumer<Path, String> textOpened = (file, text) -> {};

    FileActions(Dialogs dialogs, Memory memory) {
        this.dialogs = dialogs;
        this.memory = memory;
        app = dialogs.app();
        reading = new LatestTask(app.notice()::set);
    }

    /** The same file may have new contents, which a setup alone does not show. */
    void onData(Runnable reload) {
        dataOpened = reload;
    }

    /** Before a file's setup takes the place of the present one. */
    void onOpening(Runnable makeWay) {
        opening = makeWay;
    }

    void onLesson(Consumer<Lesson> start) {
        lessonOpened = start;
    }

    void onText(BiConsumer<Path, String> edit) {
        textOpened = edit;
    }

    List<Path> recent() {
        return memory.recent();
    }

    CommandCopier copier() {
        return new CommandCopier(app, memory.commands());
    }

    Node progressBar() {
        BooleanProperty slow = Controls.lasting(reading.busy());
        Label label = new Label();
        label.textProperty().bind(doing);
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(slow.map(shown -> shown ? ProgressBar.INDETERMINATE_PROGRESS : 0));
        return Controls.shownWhen(
                slow,
                Controls.styled(
                        new HBox(label, bar, Controls.button("cancel-reading", "Cancel", reading::cancel)), "notice"));
    }

    void acceptDrops(Scene scene) {
        scene.setOnDragOver(drag -> drag.acceptTransferModes(
                drag.getDragboard().hasFiles() ? new TransferMode[] {TransferMode.COPY} : TransferMode.NONE));
        scene.setOnDragDropped(drop -> {
            drop.setDropCompleted(drop.getDragboard().hasFiles());
            if (drop.getDragboard().hasFiles()) {
                open(drop.getDragboard().getFiles().stream().map(File::toPath).toList());
            }
        });
    }

    void chooseAndOpen() {
        open(dialogs.choosers()
                .toOpen("Open a setup, a picture, a method, a problem, a lesson, or data (A and b together)"));
    }

    /** The first file's kind decides; only data comes several files at a time. */
    void open(List<Path> chosen) {
        if (chosen.isEmpty()) {
            return;
        }
        Path first = chosen.get(0);
        String name = first.toString().toLowerCase(Locale.ROOT);
        app.notice().set("");
        if (name.endsWith(".json")) {
            read(first, () -> SetupFile.read(first), opened -> apply(opened, first));
        } else if (ImageFile.isNamedAsOne(first)) {
            read(first, () -> readPicture(first), Runnable::run);
        } else if (Editor.opens(first)) {
            read(first, () -> Editor.read(first), text -> {
                textOpened.accept(first, text);
                dataOpened.run();
            });
        } else if (Lesson.isNamedAsOne(first)) {
            read(first, () -> StepFigures.check(Lesson.read(first)), lessonOpened);
        } else {
            read(
                    first,
                    () -> DataPreview.read(chosen),
                    preview -> new ImportDialog(dialogs, preview, this::importSetup).show());
        }
    }

    void save() {
        Workspace state = app.workspace().get();
        dialogs.choosers()
                .toSave("Save the setup", "setup.json")
                .ifPresent(file -> write(file, () -> SetupFile.write(state, file)));
    }

    void exportWindow() {
        app.confirmation().set("");
        double density = dialogs.owner().getRenderScaleX();
        SnapshotParameters sharp = new SnapshotParameters();
        sharp.setTransform(Transform.scale(density, density));
        Scene scene = dialogs.owner().getScene();
        sharp.setViewport(
                new Rectangle2D(0, 0, Math.floor(density * scene.getWidth()), Math.floor(density * scene.getHeight())));
        BufferedImage picture = Images.fromFx(scene.getRoot().snapshot(sharp, null));
        Workspace state = app.workspace().get();
        dialogs.choosers()
                .toSave("Export the window", "window.png")
                .ifPresent(file -> write(
                        file,
                        () -> Exporter.writePng(picture, density * PageSize.SCREEN_DPI, file, Optional.of(state))));
    }

    /** Reads a picture, and returns what opens it: as the setup that it carries, or else as one to recover. */
    private Runnable readPicture(Path file) {
        if (SetupFile.isCarriedBy(file)) {
            SetupFile.Opened opened = SetupFile.read(file);
            return () -> apply(opened, file);
        }
        // Decoding it now keeps a damaged file from replacing the picture on the screen.
        ImageFile.read(file, 1, false);
        return () -> importSetup(
                ImageOptions.withImage(app.workspace().get().setupOn(Screen.PICTURES), new ArrayReference(file, "")));
    }

    /** Work that shows in the progress bar under this name, and can be cancelled there. */
    <T> void work(String name, Supplier<T> work, Consumer<T> then) {
        doing.set(name);
        reading.restart(work, then);
    }

    private <T> void read(Path file, Supplier<T> reader, Consumer<T> then) {
        work("Reading…", reader, contents -> {
            memory.addRecent(file);
            then.accept(contents);
        });
    }

    /** Each write has a task of its own, so that no later action can cancel it. */
    <T> void write(Path file, Supplier<T> writer, Consumer<T> then) {
        new LatestTask(app.notice()::set).submit(writer, written -> {
            memory.addRecent(file);
            app.confirmation().set("Saved " + file + ".");
            then.accept(written);
        });
    }

    private void write(Path file, Runnable writer) {
        write(
                file,
                () -> {
                    writer.run();
                    return file;
                },
                written -> {});
    }

    private void apply(SetupFile.Opened opened, Path file) {
        if (opened.lacksData()) {
            new LocateDialog(dialogs, file, found -> apply(found, file)).show(opened, DataSearch.usual());
            return;
        }
        app.notice().set(opened.sentences());
        opening.run();
        app.update(any -> opened.workspace());
        app.confirmation().set("Opened the setup of " + file.getFileName() + ".");
        if (opened.workspace().setups().values().stream()
                .anyMatch(setup -> !setup.files().isEmpty())) {
            dataOpened.run();
        }
    }

    private void importSetup(Setup setup) {
        opening.run();
        app.open(setup);
        dataOpened.run();
    }
}
