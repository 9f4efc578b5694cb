package viexplorer.ui.common;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import viexplorer.figures.Style;
import viexplorer.problems.Point;

/** A place for a figure. It draws again when its size or look changes, and not at all while it is out of sight. */
abstract class DrawingPane extends Region {
    final AppModel app;
    final LatestTask task;

    /** The screen's pixels to one of the window's. It changes when the window moves to another screen. */
    final ObservableValue<Number> screenDensity = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1.0);

    DrawingPane(String id, String name, AppModel app) {
        this.app = app;
        task = new LatestTask(app.notice()::set);
        setId(id);
        getStyleClass().add("figure");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(name);
        setMinSize(0, 0);
        setPrefSize(100, 100);
        Rectangle clip = new Rectangle();
        layoutBoundsProperty().subscribe(bounds -> {
            clip.setWidth(bounds.getWidth());
            clip.setHeight(bounds.getHeight());
        });
        setClip(clip);
        Stream.of(layoutBoundsProperty(), sceneProperty(), screenDensity, app.style(), app.scale())
                .forEach(cause -> cause.addListener((any, before, after) -> refresh()));
        app.litCurve().addListener((any, before, after) -> {
            if (hasCurve(before) || hasCurve(after)) {
                refresh();
            }
        });
        addEventHandler(
                MouseEvent.MOUSE_MOVED,
                mouse -> app.litCurve()
                        .set(curveAt(at(mouse.getX(), mouse.getY())).orElse("")));
        // A drag moves the picture from under the mouse.
        Stream.of(MouseEvent.MOUSE_EXITED, MouseEvent.MOUSE_DRAGGED)
                .forEach(type -> addEventHandler(type, mouse -> app.litCurve().set("")));
    }

    /** The key of the curve or legend entry at a point of what is on the screen. */
    abstract Optional<String> curveAt(Point point);

    abstract boolean hasCurve(String key);

    /** Starts to draw in the background, at a size in points. */
    abstract void redraw(double width, double height, double scale, Style style);

    final void refresh() {
        double scale = app.scale().get();
        if (getScene() != null && getWidth() >= 8 && getHeight() >= 8) {
            redraw(
                    getWidth() / scale,
                    getHeight() / scale,
                    scale,
                    app.style().getValue().lighting(app.litCurve().get()));
        }
    }

    /** Where the mouse is, in the figure's own points. */
    public final Point at(double x, double y) {
        return new Point(x, y).times(1 / app.scale().get());
    }
}
