package viexplorer.ui.shell;

import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import viexplorer.ui.common.AppModel;

/** The interface zoom, and presenting: full screen, with type as large as the screen allows. */
final class Presenter {
    private static final double ZOOM_STEP = 0.25;
    /** Presenting scales a window of about this size up to the screen. */
    private static final double STAGE_WIDTH = 1060;

    private static final double STAGE_HEIGHT = 600;

    private final DoubleProperty zoom = new SimpleDoubleProperty();

    Presenter(Stage stage, AppModel app, double startZoom) {
        zoom.set(startZoom);
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        app.presenting().addListener((any, before, on) -> stage.setFullScreen(on));
        stage.fullScreenProperty()
                .addListener((any, before, full) ->
                        app.presenting().set(full && app.presenting().get()));
        app.scale()
                .bind(Bindings.createDoubleBinding(
                        () -> app.presenting().get() ? Math.max(zoom.get(), filling(stage)) : zoom.get(),
                        zoom,
                        app.presenting()));
    }

    ReadOnlyDoubleProperty zoom() {
        return zoom;
    }

    void zoomBy(int steps) {
        zoom.set(Math.max(1, Math.min(2, zoom.get() + steps * ZOOM_STEP)));
    }

    void resetZoom() {
        zoom.set(1);
    }

    private static double filling(Stage stage) {
        Rectangle2D screen = Placement.screenOf(stage).getBounds();
        return Math.floor(10 * Math.min(screen.getWidth() / STAGE_WIDTH, screen.getHeight() / STAGE_HEIGHT)) / 10;
    }
}
