package viexplorer.ui.internal;

import javafx.application.Platform;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import viexplorer.ui.common.*;

/** A screen's sidebar and results, and the editor while it is open: between them, or over the sidebar where room is short. */
public final class Dock extends Region {
    /** Widths in ems. */
    private static final double LEAST_EDITOR = 22;

    private static final double USUAL_EDITOR = 35;
    private static final double LEAST_RESULTS = 52;
    private static final double AMPLE_RESULTS = 72;

    private static final double EDITOR_SHARE_OF_WIDTH = 0.29;
    private static final double SIDEBAR_SHARE_OF_HEIGHT = 0.27;
    private static final double GRIP = 6;

    private final AppModel app;
    private final Sidebar sidebar;
    private final Region results;
    private final Region grip = new Region();
    private @Nullable Region editor;

    public Dock(AppModel app, Sidebar sidebar, Region results) {
        this.app = app;
        this.sidebar = sidebar;
        this.results = results;
        getChildren().addAll(sidebar, results);
        grip.setCursor(Cursor.H_RESIZE);
        grip.setOnMouseDragged(mouse -> {
            if (editor != null) {
                editor.setPrefWidth(
                        Math.max(0, editor.sceneToLocal(mouse.getSceneX(), 0).getX()));
            }
        });
    }

    public void show(Region pane) {
        if (!getChildren().contains(pane)) {
            hide();
            editor = pane;
            getChildren().add(1, pane);
            getChildren().add(grip);
        }
    }

    public void hide() {
        if (editor != null) {
            getChildren().removeAll(editor, grip);
            editor = null;
            sidebar.setVvalue(0);
        }
    }

    /** While the editor is open, brings the sliders of the method in focus into view. */
    public void revealSliders() {
        Platform.runLater(() -> {
            applyCss();
            layout();
            Node sliders = sidebar.lookup(".own-parameters");
            if (editor != null && sliders != null && sliders.isVisible()) {
                // Under the editor there is little room, so they go to its top.
                sidebar.setVvalue(sidebar.getLayoutY() > 0 ? 1 : sidebar.getVvalue());
                Controls.scrollTo(
                        sidebar, sliders.getParent().getChildrenUnmodifiable().get(0));
                Controls.scrollTo(sidebar, sliders);
            }
        });
    }

    @Override
    protected void layoutChildren() {
        double em = app.scale().get() * Theme.EM;
        double height = getHeight();
        double side = snapSizeX(sidebar.prefWidth(height));
        double left = side;
        if (editor == null) {
            sidebar.resizeRelocate(0, 0, side, height);
        } else {
            double usual = Math.max(USUAL_EDITOR * em, EDITOR_SHARE_OF_WIDTH * getWidth());
            boolean between = getWidth() - side - usual >= AMPLE_RESULTS * em;
            double x = between ? side : 0;
            double wanted = editor.getPrefWidth() < 0 ? usual : editor.getPrefWidth();
            double width =
                    snapSizeX(Math.max(LEAST_EDITOR * em, Math.min(wanted, getWidth() - x - LEAST_RESULTS * em)));
            double bottom = between ? height : snapSizeY(height * (1 - SIDEBAR_SHARE_OF_HEIGHT));
            double top = between ? 0 : bottom;
            editor.resizeRelocate(x, 0, width, bottom);
            sidebar.resizeRelocate(0, top, between ? side : width, height - top);
            left = x + width;
            grip.resizeRelocate(left - 1, 0, GRIP, height);
        }
        results.resizeRelocate(left, 0, getWidth() - left, height);
    }
}
