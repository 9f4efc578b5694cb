package viexplorer.ui.internal;

import java.util.function.BiFunction;
import javafx.scene.Node;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import viexplorer.problems.Point;

/**
 * The wheel, the trackpad and the touch screen on a figure. A wheel zooms, a pinch zooms, and two fingers pan, as does
 * their momentum. On macOS all scrolling pans unless ⌘ or Ctrl is held, as is usual there.
 */
public final class Scrolling {
    private static final double ZOOM_A_NOTCH = 1.2;
    private static final double PIXELS_A_NOTCH = 40;

    private final boolean mac;
    private boolean fingersAreDown;

    /** A view that can be moved. Places and moves are in the figure's own points. */
    public interface View {
        /** A factor under 1 shows less, and so zooms in. */
        void zoom(double factor, Point about);

        /** The picture goes along with the fingers, which are over {@code at}. */
        void pan(Point by, Point at);
    }

    public Scrolling() {
        this(System.getProperty("os.name"));
    }

    public Scrolling(String osName) {
        mac = osName.startsWith("Mac");
    }

    /** The tooltip of a button that zooms in. */
    public String zoomHelp() {
        return mac ? "Zoom in (or pinch, or scroll with ⌘; drag to pan)" : "Zoom in (or scroll, and drag to pan)";
    }

    /** {@code toPoints} turns the node's pixels into the figure's points. */
    public void drive(View view, Node node, BiFunction<Double, Double, Point> toPoints) {
        // JavaFX brackets a gesture with these two, and sends neither for a wheel.
        node.addEventHandler(ScrollEvent.SCROLL_STARTED, any -> fingersAreDown = true);
        node.addEventHandler(ScrollEvent.SCROLL_FINISHED, any -> fingersAreDown = false);
        node.addEventHandler(ScrollEvent.SCROLL, scroll -> {
            Point at = toPoints.apply(scroll.getX(), scroll.getY());
            boolean zoomKey = scroll.isControlDown() || scroll.isMetaDown();
            boolean pans = !zoomKey && (mac || fingersAreDown || scroll.isDirect() || scroll.isInertia());
            if (pans && !scroll.isDirect()) {
                // On a touch screen the finger drags the mouse too, which pans already.
                view.pan(toPoints.apply(scroll.getDeltaX(), scroll.getDeltaY()), at);
            } else if (!pans && !scroll.isInertia() && scroll.getDeltaY() != 0) {
                view.zoom(Math.pow(ZOOM_A_NOTCH, -scroll.getDeltaY() / PIXELS_A_NOTCH), at);
            }
            scroll.consume();
        });
        node.addEventHandler(ZoomEvent.ZOOM, pinch -> {
            if (!pinch.isInertia() && pinch.getZoomFactor() > 0) {
                view.zoom(1 / pinch.getZoomFactor(), toPoints.apply(pinch.getX(), pinch.getY()));
            }
            pinch.consume();
        });
    }
}
