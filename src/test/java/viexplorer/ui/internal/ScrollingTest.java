package viexplorer.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.event.EventType;
import javafx.scene.Group;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import viexplorer.base.Numbers;
import viexplorer.problems.Point;

class ScrollingTest implements Scrolling.View {
    private final Group node = new Group();
    private final List<String> moves = new ArrayList<>();

    @Override
    public void zoom(double factor, Point about) {
        moves.add("zoom " + Numbers.brief(factor) + " about " + about);
    }

    @Override
    public void pan(Point by, Point at) {
        moves.add("pan " + by);
    }

    @Test
    void onAMacTwoFingersPanAndMomentumNeverZooms() {
        driveOn("Mac OS X");

        scroll(ScrollEvent.SCROLL, false, false);
        scroll(ScrollEvent.SCROLL, false, true);
        scroll(ScrollEvent.SCROLL, true, false);
        scroll(ScrollEvent.SCROLL, true, true);

        assertThat(moves).containsExactly("pan 3 20", "pan 3 20", "zoom 0.833 about 5 10");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Linux", "Windows 11"})
    void elsewhereAWheelZoomsAndAGesturePans(String system) {
        driveOn(system);

        scroll(ScrollEvent.SCROLL_STARTED, false, false);
        scroll(ScrollEvent.SCROLL, false, false);
        scroll(ScrollEvent.SCROLL_FINISHED, false, false);
        scroll(ScrollEvent.SCROLL, false, true);
        scroll(ScrollEvent.SCROLL, false, false);

        assertThat(moves).containsExactly("pan 3 20", "pan 3 20", "zoom 0.833 about 5 10");
    }

    @Test
    void spreadingTwoFingersZoomsInUntilTheyLift() {
        driveOn("Mac OS X");

        for (boolean momentum : List.of(false, true)) {
            node.fireEvent(new ZoomEvent(
                    ZoomEvent.ZOOM, 10, 20, 10, 20, false, false, false, false, false, momentum, 2, 2, null));
        }

        assertThat(moves).containsExactly("zoom 0.5 about 5 10");
    }

    /** The figure is drawn at twice its size. */
    private void driveOn(String system) {
        new Scrolling(system).drive(this, node, (x, y) -> new Point(x / 2, y / 2));
    }

    private void scroll(EventType<ScrollEvent> type, boolean command, boolean momentum) {
        node.fireEvent(new ScrollEvent(
                type,
                10,
                20,
                10,
                20,
                false,
                false,
                false,
                command,
                false,
                momentum,
                6,
                40,
                0,
                0,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                0,
                null));
    }
}
