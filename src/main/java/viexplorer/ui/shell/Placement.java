package viexplorer.ui.shell;

import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Where windows open, and how large. */
final class Placement {
    /** Some X11 window managers first map a window at GTK's default size, whatever was asked for. */
    private static final double GTK_WIDTH = 210;

    private Placement() {}

    /** The screen that holds the middle of the window. */
    static Screen screenOf(Stage stage) {
        return Screen.getScreensForRectangle(
                        stage.getX() + stage.getWidth() / 2, stage.getY() + stage.getHeight() / 2, 1, 1)
                .stream()
                .findFirst()
                .orElse(Screen.getPrimary());
    }

    /** Has a window open in the middle of a screen, and no larger than it. */
    static void centre(Stage stage, Screen screen, double wantedWidth, double wantedHeight) {
        Rectangle2D room = screen.getVisualBounds();
        double width = Math.min(wantedWidth, room.getWidth());
        double height = Math.min(wantedHeight, room.getHeight());
        Runnable place = () -> {
            stage.setWidth(width);
            stage.setHeight(height);
            stage.setX(room.getMinX() + (room.getWidth() - width) / 2);
            stage.setY(room.getMinY() + (room.getHeight() - height) / 2);
        };
        place.run();
        stage.widthProperty().addListener((any, before, now) -> {
            if (now.doubleValue() < GTK_WIDTH) {
                Platform.runLater(place);
            }
        });
    }
}
