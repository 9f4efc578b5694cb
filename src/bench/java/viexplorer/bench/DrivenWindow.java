package viexplorer.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import viexplorer.experiment.Workspace;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.FileChoosers;
import viexplorer.ui.shell.Memory;
import viexplorer.ui.shell.Shell;

/** The real window, driven by a program from a thread of its own. */
public final class DrivenWindow implements FileChoosers {
    public final AppModel app;
    public final Shell shell;
    public final Stage stage = new Stage(StageStyle.UNDECORATED);

    static {
        Platform.startup(() -> {});
    }

    private DrivenWindow(Path home, double width, double height) {
        app = new AppModel(Workspace.DEFAULT);
        shell = new Shell(stage, app, new Memory(home), this);
        stage.setX(0);
        stage.setY(0);
        stage.setWidth(width);
        stage.setHeight(height);
        stage.show();
    }

    public static DrivenWindow open(double width, double height) {

        // A new home has no theme, zoom or unsaved text from an earlier window.
        Path home = Path.of("target", "homes", UUID.randomUUID().toString());
        DrivenWindow window = read(() -> new DrivenWindow(home, width, height));
        window.settle();
        return window;
    }

    public static <T> T read(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    public static void waitUntil(Supplier<Boolean> condition) {
        while (!read(condition)) {
            LockSupport.parkNanos(2_000_000);
        }
    }

    /** Does something on the JavaFX thread, and waits until all that follows from it is on the screen. */
    public void act(Runnable action) {
        Platform.runLater(action);
        settle();
    }

    public <N extends Node> N find(String query, Class<N> type) {
        return type.cast(stage.getScene().lookup(query));
    }

    private void settle() {
        for (int round = 0; round < 3; round++) {
            waitUntil(() -> {
                stage.getScene().getRoot().applyCss();
                stage.getScene().getRoot().layout();
                return shell.isIdle();
            });
        }
    }

    @Override
    public List<Path> toOpen(String title) {
        return List.of();
    }

    @Override
    public Optional<Path> toSave(String title, String suggestedName) {
        return Optional.empty();
    }

    @Override
    public Optional<Path> folder(String title) {
        return Optional.empty();
    }
}
