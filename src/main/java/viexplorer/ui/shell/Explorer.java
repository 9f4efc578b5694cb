package viexplorer.ui.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.base.internal.OperatingSystem;
import viexplorer.experiment.SetupFile;
import viexplorer.experiment.Workspace;
import viexplorer.ui.common.AppModel;

/** The JavaFX application. */
public final class Explorer extends Application {
    private static final double WIDTH = 1440;
    private static final double HEIGHT = 860;
    private static final double LEAST_WIDTH = 640;
    private static final double LEAST_HEIGHT = 320;

    private final Memory memory = new Memory(
            Path.of(System.getProperty("viexplorer.home", System.getProperty("user.home") + "/.vi-explorer")));
    private Workspace start = Workspace.DEFAULT;
    private String startNotice = "";
    private Optional<SetupFile.Opened> lackingData = Optional.empty();
    private final List<Path> awaited = new ArrayList<>();
    private @Nullable Shell shell;

    /** JavaFX calls this on its own thread, in time for the files that Finder started the app with. */
    public Explorer() {
        // Finder knows only the packaged app. Started by "java", Cocoa would report that command's words as files.
        if (System.getProperty("jpackage.app-path") != null) {
            new MacDesktop(OperatingSystem.current()).onFilesOpened(this::open);
        }
    }

    /** Runs before the window and off its thread, so it may read files. */
    @Override
    public void init() {
        try {
            memory.lastState().ifPresent(opened -> {
                start = opened.usable();
                lackingData = Optional.of(opened).filter(SetupFile.Opened::lacksData);
                startNotice = opened.sentences();
            });
        } catch (BadInputException e) {
            startNotice = "The last state was not restored. " + e.sentence();
        }
    }

    @Override
    public void start(Stage stage) {
        AppModel app = new AppModel(start);
        app.notice().set(startNotice);
        Shell opened = new Shell(stage, app, memory, new SystemChoosers(stage));
        shell = opened;
        Thread.setDefaultUncaughtExceptionHandler(new ErrorReport(opened.dialogs()));
        Placement.centre(stage, Screen.getPrimary(), WIDTH, HEIGHT);
        stage.setOnShown(event -> Platform.runLater(() -> {
            stage.setMinWidth(LEAST_WIDTH);
            stage.setMinHeight(LEAST_HEIGHT);
        }));
        stage.show();
        List<Path> files = Stream.concat(getParameters().getRaw().stream().map(Path::of), awaited.stream())
                .map(Path::toAbsolutePath)
                .distinct()
                .toList();
        if (files.isEmpty()) {
            lackingData.ifPresent(last -> new LocateDialog(opened.dialogs(), memory.state(), found -> {
                        app.notice().set(found.sentences());
                        app.update(any -> found.workspace());
                    })
                    .show(last, Memory.SEARCH));
        }
        opened.open(files);
    }

    private void open(List<Path> files) {
        if (shell == null) {
            awaited.addAll(files);
        } else {
            shell.open(files);
        }
    }

    @Override
    public void stop() {
        if (shell != null) {
            shell.close();
        }
    }
}
