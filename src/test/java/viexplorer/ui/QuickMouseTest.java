package viexplorer.ui;

import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.robot.Motion;
import org.testfx.service.query.PointQuery;
import org.testfx.util.WaitForAsyncUtils;

/** Moves the mouse in a few steps. TestFX takes up to 200, and waits for a frame after each. */
abstract class QuickMouseTest extends ApplicationTest {
    private static final int STEPS = 4;

    @Override
    public FxRobot moveTo(PointQuery target, Motion motion) {
        travelTo(target);
        return super.moveTo(target, motion);
    }

    @Override
    public FxRobot clickOn(PointQuery target, Motion motion, MouseButton... buttons) {
        travelTo(target);
        return super.clickOn(target, motion, buttons);
    }

    @Override
    public FxRobot drag(PointQuery target, MouseButton... buttons) {
        travelTo(target);
        return super.drag(target, buttons);
    }

    @Override
    public FxRobot dropTo(PointQuery target) {
        travelTo(target);
        return super.dropTo(target);
    }

    private void travelTo(PointQuery target) {
        Point2D from = robotContext().getBaseRobot().retrieveMouse();
        Point2D to = target.query();
        for (int step = 1; step <= STEPS; step++) {
            robotContext().getMouseRobot().moveNoWait(from.interpolate(to, (double) step / STEPS));
        }
        WaitForAsyncUtils.waitForFxEvents(1);
    }
}
