package viexplorer.ui.plane;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.experiment.internal.PlaneOptions;
import viexplorer.figures.Axes;
import viexplorer.problems.Point;
import viexplorer.ui.common.ExperimentModel;
import viexplorer.ui.common.Playback;
import viexplorer.ui.internal.Scrolling;

/** The mouse on the plane: drags a {@link Grip}, and otherwise pans and zooms. Under a tool, a click places its point. */
final class PlaneGestures {
    private static final double REACH = 12;

    private final PlaneView view;
    private final ExperimentModel model;
    private final Playback playback;
    private final Consumer<String> complain;
    private @Nullable Drag drag;
    private boolean moved;

    private record Drag(Axes axes, Point from, Optional<Grip> grip) {}

    PlaneGestures(PlaneView view, ExperimentModel model, Playback playback, Consumer<String> complain) {
        this.view = view;
        this.model = model;
        this.playback = playback;
        this.complain = complain;
    }

    void install() {
        Region pane = view.pane;
        pane.setOnMouseMoved(mouse -> pane.setCursor(gripAt(place(mouse)).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
        pane.setOnMousePressed(mouse -> {
            pane.requestFocus();
            // Or the scroll pane around the screen would take the focus away again.
            mouse.consume();
            moved = false;
            drag = view.axes()
                    .map(axes -> new Drag(axes, place(mouse), gripAt(place(mouse))))
                    .orElse(null);
        });
        pane.setOnMouseDragged(this::dragTo);
        pane.setOnMouseReleased(this::release);
        pane.setOnMouseClicked(mouse -> {
            if (mouse.getClickCount() == 2 && !hasTool()) {
                view.fit();
            }
        });
        new Scrolling().drive(view, pane, view.pane::at);
    }

    private void dragTo(MouseEvent mouse) {
        Drag now = drag;
        if (now == null) {
            return;
        }
        if (now.grip().isPresent()) {
            move(now.grip().get(), place(mouse), now.axes());
        } else if (!mouse.isStillSincePress()) {
            view.show(now.axes().panned(now.from(), place(mouse)));
        }
    }

    /** It stops at the frame, so that it stays in sight. */
    private void move(Grip grip, Point to, Axes axes) {
        Rectangle2D frame = axes.frame();
        Point inFrame = new Point(
                Math.max(frame.getMinX(), Math.min(frame.getMaxX(), to.x())),
                Math.max(frame.getMinY(), Math.min(frame.getMaxY(), to.y())));
        view.hold();
        moved = true;
        try {
            model.edit(setup -> grip.movedTo(inFrame, axes, setup));
            complain.accept("");
        } catch (BadInputException e) {
            complain.accept(e.sentence());
        }
    }

    private void release(MouseEvent mouse) {
        Drag ended = drag;
        drag = null;
        if (ended == null) {
            return;
        }
        Optional<Grip> grip = ended.grip();
        if (grip.isEmpty() && isAToolsClick(mouse, ended.axes())) {
            grip = grips().stream().findFirst();
            grip.ifPresent(first -> move(first, place(mouse), ended.axes()));
        }
        complain.accept("");
        grip.filter(any -> moved).ifPresent(held -> {
            view.release(held.extent().apply(model.setup().get()));
            if (held.isKick()) {
                playback.resume();
            }
        });
    }

    private boolean isAToolsClick(MouseEvent mouse, Axes axes) {
        return hasTool()
                && mouse.isStillSincePress()
                && mouse.getButton() == MouseButton.PRIMARY
                && axes.region().contains(axes.fromScreen(place(mouse)));
    }

    private boolean hasTool() {
        return model.setup().get().get(PlaneOptions.TOOL) != PlaneOptions.Tool.NONE;
    }

    private Optional<Grip> gripAt(Point mouse) {
        return view.axes().flatMap(axes -> {
            ToDoubleFunction<Grip> distance = grip -> axes.toScreen(grip.at()).distance(mouse);
            return grips().stream()
                    .filter(grip -> distance.applyAsDouble(grip) < REACH)
                    .min(Comparator.comparingDouble(distance));
        });
    }

    private List<Grip> grips() {
        return view.grips(playback.playing().get());
    }

    private Point place(MouseEvent mouse) {
        return view.pane.at(mouse.getX(), mouse.getY());
    }
}
