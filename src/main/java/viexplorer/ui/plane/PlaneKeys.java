package viexplorer.ui.plane;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Circle;
import viexplorer.base.BadInputException;
import viexplorer.figures.Axes;
import viexplorer.problems.Point;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.ExperimentModel;
import viexplorer.ui.common.Playback;

/** The keys on the plane. Enter picks up each thing in turn, and only then are the arrows taken from the timeline. */
final class PlaneKeys {
    private static final String VIEW = "the view";
    private static final double STEP = 10;
    private static final double FINE_STEP = 2;
    private static final double PAN_STEPS = 4;
    private static final double ZOOM = 1.5;

    private final PlaneView view;
    private final ExperimentModel model;
    private final Playback playback;
    private final Consumer<String> complain;
    private final Label hint = Controls.named("plane-keys", Controls.styled(new Label(), "reading"));
    private final Circle ring = Controls.styled(new Circle(), "reading-ring");
    /** The name of what the arrows move; empty for nothing. */
    private String held = "";

    PlaneKeys(PlaneView view, ExperimentModel model, Playback playback, Consumer<String> complain) {
        this.view = view;
        this.model = model;
        this.playback = playback;
        this.complain = complain;
        view.pane.setFocusTraversable(true);
        view.pane.focusedProperty().subscribe(any -> take(""));
        view.pane.focusVisibleProperty().subscribe(any -> show());
        view.pane.addEventHandler(MouseEvent.MOUSE_PRESSED, any -> take(""));
        view.pane.drawn().subscribe(any -> show());
        hint.setWrapText(true);
        hint.visibleProperty().bind(hint.textProperty().isNotEmpty());
        StackPane.setAlignment(hint, Pos.BOTTOM_CENTER);
        ring.setManaged(false);
        ring.radiusProperty().bind(model.app().scale().multiply(15));
        ring.getStrokeDashArray().setAll(3.0, 4.0);
        overlays().forEach(node -> node.setMouseTransparent(true));
    }

    /** What lies over the picture: a ring about the thing in hand, and a line on the keys. */
    List<Node> overlays() {
        return List.of(ring, hint);
    }

    /** Returns whether the key was the plane's. */
    boolean handle(KeyEvent key) {
        if (!view.pane.equals(key.getTarget())) {
            return false;
        }
        KeyCode code = key.getCode();
        if (!held.isEmpty() && code.isArrowKey()) {
            view.axes().ifPresent(axes -> move(direction(code).times(key.isShiftDown() ? FINE_STEP : STEP), axes));
            return true;
        }
        switch (code) {
            case ENTER -> takeNext(key.isShiftDown() ? -1 : 1);
            case PLUS, EQUALS, ADD -> view.zoom(1 / ZOOM);
            case MINUS, SUBTRACT -> view.zoom(ZOOM);
            case DIGIT0, NUMPAD0 -> view.fit();
            case ESCAPE -> {
                boolean wasHolding = !held.isEmpty();
                take("");
                return wasHolding;
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void takeNext(int direction) {
        List<String> names = Stream.concat(grips().stream().map(Grip::name).distinct(), Stream.of(VIEW, ""))
                .toList();
        take(names.get(Math.floorMod(names.indexOf(held) + direction, names.size())));
        // What is out of sight could not be seen to move.
        grip().filter(grip -> view.axes()
                        .filter(axes -> axes.region().contains(grip.at()))
                        .isEmpty())
                .ifPresent(grip -> view.release(List.of(grip.at())));
    }

    private void take(String name) {
        held = name;
        complain.accept("");
        show();
    }

    private void move(Point by, Axes axes) {
        if (held.equals(VIEW)) {
            view.pan(by.times(-PAN_STEPS), Point.ORIGIN);
        }
        grip().ifPresent(grip -> {
            try {
                model.edit(setup -> grip.movedTo(axes.toScreen(grip.at()).plus(1, by), axes, setup));
                view.release(grip.extent().apply(model.setup().get()));
                complain.accept("");
            } catch (BadInputException e) {
                complain.accept(e.sentence());
            }
        });
    }

    private void show() {
        Optional<Point> at = grip().flatMap(grip -> view.axes()
                .filter(axes -> axes.region().contains(grip.at()))
                .map(axes -> axes.toScreen(grip.at()).times(model.app().scale().get())));
        ring.setVisible(at.isPresent());
        at.ifPresent(place -> {
            ring.setCenterX(place.x());
            ring.setCenterY(place.y());
        });
        String idle = view.pane.isFocusVisible() ? "Enter picks up a point or the view; + and − zoom, 0 fits." : "";
        hint.setText(held.isEmpty() ? idle : "The arrows move " + held + ". Enter takes the next, Esc lets go.");
    }

    private Optional<Grip> grip() {
        return held.isEmpty()
                ? Optional.empty()
                : grips().stream().filter(grip -> grip.name().equals(held)).findFirst();
    }

    private List<Grip> grips() {
        return view.grips(playback.playing().get());
    }

    private static Point direction(KeyCode arrow) {
        return switch (arrow) {
            case LEFT, KP_LEFT -> new Point(-1, 0);
            case RIGHT, KP_RIGHT -> new Point(1, 0);
            case UP, KP_UP -> new Point(0, -1);
            default -> new Point(0, 1);
        };
    }
}
