package viexplorer.bench;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import javafx.scene.control.TableView;
import javafx.stage.Window;
import viexplorer.Main;
import viexplorer.experiment.Lane;
import viexplorer.ui.common.LatestTask;

/** Starts the app as a user does, and prints a line once its first screen is solved and drawn. It runs on either release. */
public final class Launch {
    private Launch() {}

    public static void main(String[] args) {
        Thread watcher = new Thread(() -> {
            while (!isSolved()) {
                LockSupport.parkNanos(10_000_000);
            }
            System.out.println("solved");
            Runtime.getRuntime().halt(0);
        });
        watcher.start();
        Main.main(args);
    }

    private static boolean isSolved() {
        boolean started = Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().equals("JavaFX Application Thread"));
        return started
                && CompletableFuture.supplyAsync(
                                () -> Window.getWindows().stream().anyMatch(Launch::showsEveryResult)
                                        && LatestTask.allIdle(),
                                Platform::runLater)
                        .join();
    }

    private static boolean showsEveryResult(Window window) {
        return window.getScene().lookup(".table-view") instanceof TableView<?> table
                && !table.getItems().isEmpty()
                && table.getItems().stream().allMatch(row -> row instanceof Lane lane && !lane.isBusy());
    }
}
