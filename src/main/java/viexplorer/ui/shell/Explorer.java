package viexplorer.ui.shell;

import java.nio.file.Path;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Setup;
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
    private @Nullable Shell shell;

    /** Runs before the window and off its thread, so it may read files. */
    @Override
    public void init() {
        try {
            memory.lastState().ifPresent(opened -> {
                start = opened.lacksData() ? opened.workspace().with(Setup.DEFAULT) : opened.workspace();
                startNotice = opened.troubles().stream()
                        .map(SetupFile.FileTrouble::sentence)
                        .findFirst()
                        .orElse("");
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
        if (!getParameters().getRaw().isEmpty()) {
            opened.open(getParameters().getRaw().stream().map(Path::of).toList());
        }
    }

    @Override
    public void stop() {
        if (shell != null) {
            shell.close();
        }
    }
}
