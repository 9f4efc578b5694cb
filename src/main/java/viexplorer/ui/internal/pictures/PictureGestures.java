package viexplorer.ui.internal.pictures;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import viexplorer.base.Numbers;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.kinds.image.ImageOptions;
import viexplorer.kinds.image.internal.figure.ImageFigure;
import viexplorer.kinds.image.internal.figure.Viewport;
import viexplorer.problems.Point;
import viexplorer.problems.Region;
import viexplorer.ui.common.ExperimentModel;
import viexplorer.ui.common.FigurePane;
import viexplorer.ui.internal.Scrolling;

/** The mouse on the pictures: scroll to zoom, drag to pan or to move the wipe, and click a curve's to focus on it. */
final class PictureGestures implements Scrolling.View {

    private static final double ZOOM_A_CLICK = 2;

    /** How near to the wipe, in points, the mouse takes hold of it in a picture that can also be panned. */
    private static final double REACH = 12;

    private final FigurePane<ImageFigure> pane;
    private final ExperimentModel model;
    private Consumer<Point> drag = to -> {};

    PictureGestures(FigurePane<ImageFigure> pane, ExperimentModel model) {
        this.pane = pane;
        this.model = model;
        new Scrolling().drive(this, pane, pane::at);
        pane.setOnMouseMoved(mouse -> pane.setCursor(frameAt(at(mouse))
                .map(frame ->
                        holdsWipe(at(mouse), frame) ? Cursor.H_RESIZE : isZoomed() ? Cursor.OPEN_HAND : Cursor.DEFAULT)
                .orElse(Cursor.DEFAULT)));
        pane.setOnMousePressed(mouse ->
                drag = frameAt(at(mouse)).map(frame -> grip(at(mouse), frame)).orElse(to -> {}));
        pane.setOnMouseDragged(mouse -> drag.accept(at(mouse)));
        pane.setOnMouseClicked(mouse -> {
            if (mouse.getClickCount() == 2) {
                showAll();
            } else if (mouse.isStillSincePress()) {
                pane.drawn()
                        .get()
                        .flatMap(drawn -> drawn.figure().curveAt(at(mouse), drawn.width(), drawn.height()))
                        .ifPresent(key -> model.set(ViewOptions.FOCUSED_CURVE, key));
            }
        });
    }

    @Override
    public void zoom(double factor, Point about) {
        frameAt(about)
                .map(frame -> share(about, frame))
                .ifPresent(share -> show(Viewport.zoomed(view(), view().at(share.x(), share.y()), factor)));
    }

    @Override
    public void pan(Point by, Point at) {
        frameAt(at).ifPresent(frame -> panning(at, frame).accept(at.plus(1, by)));
    }

    void zoomIn() {
        show(Viewport.zoomed(view(), view().centre(), 1 / ZOOM_A_CLICK));
    }

    void showAll() {
        show(Viewport.WHOLE);
    }

    /** What a drag from this point does. */
    private Consumer<Point> grip(Point from, Rectangle2D frame) {
        if (holdsWipe(from, frame)) {
            return to -> model.set(
                    ImageOptions.WIPE,
                    Numbers.round(Math.max(0, Math.min(1, share(to, frame).x())), 3));
        }
        return panning(from, frame);
    }

    private Consumer<Point> panning(Point from, Rectangle2D frame) {
        Region before = view();
        return to -> {
            Point by = share(from, frame).minus(share(to, frame));
            show(Viewport.moved(before, new Point(by.x() * before.width(), by.y() * before.height())));
        };
    }

    private boolean holdsWipe(Point at, Rectangle2D frame) {
        Setup setup = model.setup().get();
        return setup.get(ImageOptions.COMPARISON) == ImageOptions.Comparison.WIPE
                && (!isZoomed()
                        || Math.abs(share(at, frame).x() - setup.get(ImageOptions.WIPE)) * frame.getWidth() < REACH);
    }

    private void show(Region view) {
        model.edit(setup -> view.equals(Viewport.WHOLE)
                ? setup.without(ImageOptions.DETAIL)
                : setup.with(ImageOptions.DETAIL, view));
    }

    private Region view() {
        return Viewport.of(model.setup().get());
    }

    private boolean isZoomed() {
        return !view().equals(Viewport.WHOLE);
    }

    private Point at(MouseEvent mouse) {
        return pane.at(mouse.getX(), mouse.getY());
    }

    private Optional<Rectangle2D> frameAt(Point at) {
        return pane.drawn().get().flatMap(drawn -> drawn.figure().frameAt(at, drawn.width(), drawn.height()));
    }

    private static Point share(Point at, Rectangle2D frame) {
        return new Point((at.x() - frame.getX()) / frame.getWidth(), (at.y() - frame.getY()) / frame.getHeight());
    }
}
