package viexplorer.ui;

import javafx.geometry.Point2D;
import viexplorer.experiment.Workspace;
import viexplorer.figures.Axes;
import viexplorer.figures.PlaneFigure;
import viexplorer.problems.Point;

/** The window on the Plane screen. */
abstract class PlaneWindowTest extends WindowTest {
    @Override
    protected Workspace firstWorkspace() {
        return super.firstWorkspace().on(viexplorer.experiment.Screen.PLANE);
    }

    void dragInPlane(Point from, Point to) {
        Point2D end = onScreen(to);
        drag(onScreen(from)).dropTo(end);
        waitUntil(() -> read(() -> !app.inGesture().get()));
        act(() -> shell.plane().playback().pause());
    }

    Point2D onScreen(Point point) {
        Point local = axes().toScreen(point);
        return read(() -> lookup("#plane").query().localToScreen(local.x(), local.y()));
    }

    Axes axes() {
        return figure().axes(drawn("#plane").width(), drawn("#plane").height());
    }

    PlaneFigure figure() {
        return (PlaneFigure) drawn("#plane").figure();
    }
}
