package viexplorer.ui.plane;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.experiment.Kick;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.PerturbationOptions;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Run;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.Axes;
import viexplorer.figures.PlaneFigure;
import viexplorer.problems.PlaneSet;
import viexplorer.problems.Point;
import viexplorer.problems.Region;
import viexplorer.ui.common.ExperimentModel;
import viexplorer.ui.common.FigurePane;
import viexplorer.ui.common.Playback;

/** The mouse on the plane: drags the start, the target, a handle of C or the iterate, and otherwise pans and zooms. */
final class PlaneGestures {
    private static final double REACH = 12;
    private static final double ZOOM_A_NOTCH = 1.15;

    private final FigurePane<PlaneFigure> pane;
    private final ExperimentModel model;
    private final Playback playback;
    private final Consumer<String> complain;
    private @Nullable Drag drag;

    /** Something that can be dragged, and the setup that follows from putting it somewhere. */
    private record Grip(Point at, boolean isKick, BiFunction<Setup, Point, Setup> move) {}

    private record Drag(Axes axes, Point from, Optional<Grip> grip) {}

    PlaneGestures(FigurePane<PlaneFigure> pane, ExperimentModel model, Playback playback, Consumer<String> complain) {
        this.pane = pane;
        this.model = model;
        this.playback = playback;
        this.complain = complain;
        pane.setOnMouseMoved(mouse -> pane.setCursor(gripAt(place(mouse)).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
        pane.setOnMousePressed(mouse -> {
            pane.requestFocus();
            drag = axes().map(axes -> new Drag(axes, place(mouse), gripAt(place(mouse))))
                    .orElse(null);
        });
        pane.setOnMouseDragged(mouse -> dragTo(place(mouse)));
        pane.setOnMouseReleased(this::release);
        pane.setOnMouseClicked(mouse -> {
            if (mouse.getClickCount() == 2) {
                fit();
            }
        });
        pane.setOnScroll(
                wheel -> zoomBy(Math.pow(ZOOM_A_NOTCH, -wheel.getDeltaY() / 40), pane.at(wheel.getX(), wheel.getY())));
    }

    void fit() {
        model.edit(setup -> setup.without(ViewOptions.REGION).with(ViewOptions.FOLLOW, false));
    }

    void zoomBy(double factor) {
        axes().ifPresent(axes -> zoomBy(factor, axes.toScreen(axes.region().centre())));
    }

    private void zoomBy(double factor, Point about) {
        axes().ifPresent(shown -> model.edit(setup -> {
            // The picture can be a frame behind a fast wheel.
            Region region = setup.find(ViewOptions.REGION)
                    .filter(any -> !setup.get(ViewOptions.FOLLOW))
                    .orElse(shown.region());
            return viewing(setup, Axes.equal(region, shown.frame()).zoomed(about, factor));
        }));
    }

    private void dragTo(Point mouse) {
        Drag now = drag;
        if (now == null) {
            return;
        }
        Axes axes = now.axes();
        try {
            model.edit(setup -> now.grip()
                    .map(grip ->
                            viewing(grip.move().apply(setup, rounded(axes.fromScreen(mouse), axes)), axes.region()))
                    .orElseGet(() -> viewing(setup, axes.panned(now.from(), mouse))));
            complain.accept("");
        } catch (BadInputException e) {
            complain.accept(e.sentence());
        }
    }

    private void release(MouseEvent mouse) {
        boolean kicked = drag != null
                && !mouse.isStillSincePress()
                && drag.grip().filter(Grip::isKick).isPresent();
        drag = null;
        complain.accept("");
        if (kicked) {
            playback.resume();
        }
    }

    private Optional<Grip> gripAt(Point mouse) {
        return pane.drawn().get().flatMap(drawn -> {
            Axes axes = drawn.figure().axes(drawn.width(), drawn.height());
            ToDoubleFunction<Grip> distance = grip -> axes.toScreen(grip.at()).distance(mouse);
            return grips(drawn.figure().outcome()).stream()
                    .filter(grip -> distance.applyAsDouble(grip) < REACH)
                    .min(Comparator.comparingDouble(distance));
        });
    }

    /** Of grips at one place, the first wins. */
    private List<Grip> grips(Outcome outcome) {
        Setup shown = outcome.setup();
        List<Grip> grips = new ArrayList<>();
        grips.add(
                new Grip(shown.get(ProblemOptions.START), false, (setup, to) -> setup.with(ProblemOptions.START, to)));
        if (PerturbationOptions.isInPlay(PerturbationOptions.TARGET, shown)) {
            grips.add(new Grip(
                    shown.get(PerturbationOptions.TARGET),
                    false,
                    (setup, to) -> setup.with(PerturbationOptions.TARGET, to)));
        }
        PlaneSet set = shown.get(ProblemOptions.SET);
        IntStream.range(0, set.handles().size())
                .forEach(i -> grips.add(new Grip(
                        set.handles().get(i),
                        false,
                        (setup, to) -> setup.with(ProblemOptions.SET, set.withHandle(i, to)))));
        outcome.focus()
                .filter(run -> !playback.playing().get() && outcome.showsAnIterate() && outcome.k() > 0)
                .filter(run -> !outcome.focused().variant().pinned())
                .ifPresent(run -> grips.add(kick(outcome.focused().variant(), run, outcome.k())));
        return grips;
    }

    /** A new kick replaces those of its curve from the same iteration on. */
    private static Grip kick(Variant curve, Run run, int wantedK) {
        int row = run.history().rowOf(wantedK);
        int k = run.history().k(row);
        Point iterate = run.history().point(row);

        return new Grip(iterate, true, (setup, to) -> {
            Stream<Kick> kept = setup.get(PerturbationOptions.KICKS).stream()
                    .filter(kick -> !kick.curve().equals(curve.key()) || kick.k() < k)
                    .limit(Kick.MOST - 1);
            Point by = new Point(Numbers.round(to.x() - iterate.x(), 4), Numbers.round(to.y() - iterate.y(), 4));
            return setup.with(
                            PerturbationOptions.KICKS,
                            Stream.concat(kept, Stream.of(new Kick(curve.key(), k, by)))
                                    .toList())
                    .with(ViewOptions.K, (double) k);
        });
    }

    private static Setup viewing(Setup setup, Region region) {
        return setup.with(ViewOptions.REGION, region).without(ViewOptions.FOLLOW);
    }

    /** To as many decimals as the mouse can tell apart. */
    private static Point rounded(Point point, Axes axes) {
        double step = Math.pow(10, Math.floor(Math.log10(2 * axes.perPoint())));
        return new Point(
                Numbers.round(step * Math.rint(point.x() / step), 14),
                Numbers.round(step * Math.rint(point.y() / step), 14));
    }

    private Optional<Axes> axes() {
        return pane.drawn().get().map(drawn -> drawn.figure().axes(drawn.width(), drawn.height()));
    }

    private Point place(MouseEvent mouse) {
        return pane.at(mouse.getX(), mouse.getY());
    }
}
