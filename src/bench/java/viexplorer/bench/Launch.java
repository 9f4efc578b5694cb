package viexplorer.bench;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.TableView;
import javafx.stage.Window;
import viexplorer.Main;
import viexplorer.experiment.Lane;

/**
 * Starts the app as a user does. It prints a line once the signal of the method in focus is solved and drawn, and another
 * once all seven methods have ended. It runs on either release.
 */
public final class Launch {
    private Launch() {}

    public static void main(String[] args) {
        new Thread(Launch::watch).start();
        Main.main(args);
    }

    private static void watch() {
        waitUntil(() -> Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().equals("JavaFX Application Thread")));
        waitToSee(Launch::showsTheSignal);
        System.out.println("first picture");
        waitToSee(scene -> rows(scene).stream().allMatch(Launch::hasEnded));
        System.out.println("every result");
        Runtime.getRuntime().halt(0);
    }

    /** Returns after the frame that follows the condition has been laid out, which is when a chart is drawn. */
    private static void waitToSee(Predicate<Scene> condition) {
        waitUntil(() -> CompletableFuture.supplyAsync(
                        () -> Window.getWindows().stream().map(Window::getScene).anyMatch(condition),
                        Platform::runLater)
                .join());
        CompletableFuture<Boolean> drawn = new CompletableFuture<>();
        Platform.runLater(() -> {
            Window.getWindows().get(0).getScene().addPostLayoutPulseListener(() -> drawn.complete(true));
            Platform.requestNextPulse();
        });
        drawn.join();
    }

    private static void waitUntil(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            LockSupport.parkNanos(10_000_000);
        }
    }

    /** The method in focus is the last row. */
    private static boolean showsTheSignal(Scene scene) {
        List<?> rows = rows(scene);
        return !rows.isEmpty()
                && hasEnded(rows.get(rows.size() - 1))
                && ((Optional<?>) ((ObservableValue<?>) call(scene.lookup("#signal"), "drawn")).getValue()).isPresent();
    }

    private static List<?> rows(Scene scene) {
        return scene.lookup(".table-view") instanceof TableView<?> table ? table.getItems() : List.of();
    }

    /** Release 1's rows are lanes, and later ones hold a lane. */
    private static boolean hasEnded(Object row) {
        return row instanceof Lane lane
                ? !lane.isBusy()
                : ((Optional<?>) call(row, "lane")).filter(Launch::hasEnded).isPresent();
    }

    /** By name, since the releases have these methods in different classes. */
    private static Object call(Object target, String name) {
        try {
            Method method = target.getClass().getDeclaredMethod(name);
            method.setAccessible(true);
            return method.invoke(target);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(target + " has no " + name, e);
        }
    }
}
