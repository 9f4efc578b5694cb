package viexplorer.ui.shell;

import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import viexplorer.ui.common.AppModel;

/** The interface zoom, and presenting in full screen. There and on the stage, type is as large as the room allows. */
final class Presenter {
    private static final double ZOOM_STEP = 0.25;

    /** The least that a whole screen and the stage need at 100%, which is scaled up to the room that there is. */
    private static final Dimension2D WHOLE = new Dimension2D(1060, 600);

    private static final Dimension2D STAGE = new Dimension2D(900, 490);

    private final BooleanProperty allControls = new SimpleBooleanProperty();
    private final BooleanProperty onStage = new SimpleBooleanProperty();
    private final DoubleProperty zoom = new SimpleDoubleProperty();

    Presenter(Stage stage, AppModel app, double startZoom) {
        zoom.set(startZoom);
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        app.presenting().addListener((any, before, on) -> stage.setFullScreen(on));
        stage.fullScreenProperty()
                .addListener((any, before, full) ->
                        app.presenting().set(full && app.presenting().get()));
        Stream.of(app.presenting(), app.inLesson())
                .forEach(cause -> cause.addListener((any, before, after) -> allControls.set(false)));
        Runnable rescale = () -> app.scale()
                .set(Math.max(zoom.get(), filling(stage, app.presenting().get())));
        Stream.of(zoom, app.presenting(), onStage, stage.widthProperty(), stage.heightProperty())
                .forEach(cause -> cause.addListener((any, before, after) -> rescale.run()));
        rescale.run();
    }

    /** Whether the user has left the stage for the whole screen. */
    BooleanProperty allControls() {
        return allControls;
    }

    BooleanProperty onStage() {
        return onStage;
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

    private double filling(Stage stage, boolean presenting) {
        if (!presenting) {
            return onStage.get() && stage.getWidth() > 0 ? fitting(STAGE, stage.getWidth(), stage.getHeight()) : 1;
        }
        Rectangle2D screen = Placement.screenOf(stage).getBounds();
        return fitting(onStage.get() ? STAGE : WHOLE, screen.getWidth(), screen.getHeight());
    }

    private static double fitting(Dimension2D least, double width, double height) {
        return Math.floor(10 * Math.min(width / least.getWidth(), height / least.getHeight())) / 10;
    }
}
