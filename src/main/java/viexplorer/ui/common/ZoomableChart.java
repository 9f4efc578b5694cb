package viexplorer.ui.common;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.shape.Circle;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import viexplorer.experiment.Option;
import viexplorer.figures.Axes;
import viexplorer.figures.Style;
import viexplorer.figures.internal.chart.ChartFigure;
import viexplorer.figures.internal.chart.ChartSpec;
import viexplorer.problems.Point;
import viexplorer.problems.Region;
import viexplorer.ui.internal.Scrolling;

/**
 * Shows a chart through JFreeChart FX, with zoom, pan and values on hover. The chart is built in the background. Its
 * panels share one view, so they zoom together.
 */
public class ZoomableChart<F extends ChartFigure> extends DrawingPane {

    private static final double ZOOM_A_CLICK = 1.5;

    private final ChartCanvas canvas = new ChartCanvas(null);
    private final Label reading = Controls.styled(new Label(), "reading");
    private final Circle ring = Controls.styled(new Circle(5), "reading-ring");
    private final ReadOnlyObjectWrapper<Optional<F>> drawn = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final BiFunction<F, Region, F> showing;
    private Consumer<Optional<Region>> zoomer = this::zoomLocally;
    private Optional<Region> zoom = Optional.empty();
    private @Nullable Supplier<F> source;
    private @Nullable Built<F> arrived;
    private @Nullable Built<F> shown;
    private @Nullable Grip grip;
    private @Nullable Point mouse;
    private boolean steady;

    private record Built<F>(F figure, ChartSpec spec, JFreeChart chart) {}

    private record Grip(Axes axes, Point at) {}

    /** {@code showing} gives a figure with another view. */
    public ZoomableChart(String id, String name, AppModel app, BiFunction<F, Region, F> showing) {
        super(id, name, app);
        this.showing = showing;
        canvas.setMouseTransparent(true);
        canvas.setTooltipEnabled(false);
        reading.setId(id + "-reading");
        Stream.of(reading, ring).forEach(node -> node.setMouseTransparent(true));
        ring.visibleProperty().bind(reading.visibleProperty());
        reading.setVisible(false);
        getChildren().addAll(canvas, ring, reading);
        setOnMouseMoved(event -> read(at(event.getX(), event.getY())));
        setOnMouseExited(event -> read(null));
        setOnMousePressed(event -> {
            Point at = at(event.getX(), event.getY());
            grip = axesAt(at).map(axes -> new Grip(axes, at)).orElse(null);
        });
        setOnMouseDragged(event -> {
            if (grip != null && !event.isStillSincePress()) {
                read(null);
                zoomer.accept(Optional.of(grip.axes().panned(grip.at(), at(event.getX(), event.getY()))));
            }
        });
        setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                zoomer.accept(Optional.empty());
            }
        });
        new Scrolling().drive(new Scrolled(), this, this::at);
    }

    public void show(Supplier<F> chart) {
        source = chart;
        refresh();
    }

    /** While this holds, the axes may grow but not shrink, so that they do not jump under a slider. */
    public void setSteady(boolean hold) {
        boolean released = steady && !hold;
        steady = hold;
        if (released) {
            refresh();
        }
    }

    /** Hands the zoom to an owner, who brings it back through {@link #setZoom}. */
    public void onZoom(Consumer<Optional<Region>> owner) {
        zoomer = owner;
    }

    public void setZoom(Optional<Region> region) {
        zoom = region;
    }

    /** Zooms about a place, or about the middle. */
    public void zoomBy(double factor, Optional<Point> about) {
        axesAt(about.orElse(Point.ORIGIN)).ifPresent(present -> {
            Axes axes = new Axes(zoom.orElse(present.region()), present.frame());
            zoomer.accept(Optional.of(
                    axes.zoomed(about.orElse(axes.toScreen(axes.region().centre())), factor)));
        });
    }

    /** Keeps the zoom in an option of the setup, and returns buttons to zoom in and to show all. Their ids begin with {@code id}. */
    public Node keepZoomIn(Option<Region> option, ExperimentModel model, String id) {
        onZoom(wanted -> model.edit(
                setup -> wanted.map(region -> setup.with(option, region)).orElse(setup.without(option))));
        Button fit = Controls.iconButton(
                id + "-fit",
                Feather.MAXIMIZE,
                "Show the whole chart (or double-click it)",
                () -> zoomer.accept(Optional.empty()));
        model.onSetup(setup -> {
            fit.setDisable(!setup.isSet(option));
            setZoom(setup.find(option));
        });
        return new HBox(
                Controls.iconButton(
                        id + "-zoom",
                        Feather.ZOOM_IN,
                        new Scrolling().zoomHelp(),
                        () -> zoomBy(1 / ZOOM_A_CLICK, Optional.empty())),
                fit);
    }

    public ReadOnlyObjectProperty<Optional<F>> drawn() {
        return drawn.getReadOnlyProperty();
    }

    @Override
    void redraw(double width, double height, double scale, Style style) {
        Supplier<F> maker = source;
        if (maker == null) {
            return;
        }
        Optional<Region> zoomed = zoom;
        Optional<F> before = drawn.get().filter(any -> steady);
        task.submit(
                () -> {
                    F made = maker.get();
                    F figure = showing.apply(made, zoomed.orElseGet(() -> steadied(made, before)));
                    ChartSpec spec = figure.spec(width, height, style);
                    return new Built<>(figure, spec, new ScaledChart(spec.chart(), scale));
                },
                built -> {
                    arrived = built;
                    requestLayout();
                });
    }

    @Override
    Optional<String> curveAt(Point point) {
        Built<F> built = shown;
        return built == null || canvas.getRenderingInfo() == null
                ? Optional.empty()
                : built.spec().curveAt(point, canvas.getRenderingInfo());
    }

    @Override
    boolean hasCurve(String key) {
        return drawn.get()
                .filter(figure -> figure.curveLabels().containsKey(key))
                .isPresent();
    }

    /** Drawing here, and not on arrival, makes it once a frame. */
    @Override
    protected void layoutChildren() {
        Built<F> built = arrived;
        if (built != null) {
            arrived = null;
            shown = built;
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            canvas.setChart(built.chart());
            drawn.set(Optional.of(built.figure()));
            read(mouse);
        }
    }

    private Region steadied(F chart, Optional<F> before) {
        return before.filter(chart::sharesAxesWith)
                .map(old -> Region.around(Stream.concat(old.view().corners().stream(), chart.view().corners().stream())
                        .toList()))
                .orElse(chart.view());
    }

    private void zoomLocally(Optional<Region> region) {
        zoom = region;
        refresh();
    }

    private List<Rectangle2D> frames() {
        return canvas.getRenderingInfo() == null || shown == null
                ? List.of()
                : ChartSpec.frames(canvas.getRenderingInfo());
    }

    /** The index of the panel that is nearest to a place. */
    private Optional<Integer> panelAt(Point at) {
        List<Rectangle2D> frames = frames();
        return IntStream.range(0, frames.size())
                .filter(i -> !frames.get(i).isEmpty())
                .boxed()
                .min(Comparator.comparingDouble(i -> at.distance(
                        new Point(frames.get(i).getCenterX(), frames.get(i).getCenterY()))));
    }

    private Optional<Axes> axesAt(Point at) {
        return drawn.get().flatMap(chart -> panelAt(at).map(panel -> new Axes(chart.view(), frames().get(panel))));
    }

    private void read(@Nullable Point at) {
        mouse = at;
        Optional<ChartFigure.Hover> found = Optional.ofNullable(at)
                .flatMap(point -> panelAt(point)
                        .filter(panel -> frames().get(panel).intersects(point.x() - 6, point.y() - 6, 12, 12))
                        .flatMap(panel -> drawn.get()
                                .flatMap(chart ->
                                        chart.hover(point, panel, new Axes(chart.view(), frames().get(panel))))));
        reading.setVisible(found.isPresent());
        found.ifPresent(hover -> {
            Point place = hover.at().times(app.scale().get());
            ring.setCenterX(place.x());
            ring.setCenterY(place.y());
            reading.setText(hover.text());
            reading.autosize();
            double x = place.x() + 12 + reading.getWidth() < getWidth()
                    ? place.x() + 12
                    : place.x() - 12 - reading.getWidth();
            reading.relocate(Math.max(0, x), Math.max(0, place.y() - 8 - reading.getHeight()));
        });
    }

    private final class Scrolled implements Scrolling.View {
        @Override
        public void zoom(double factor, Point about) {
            zoomBy(factor, Optional.of(about));
        }

        @Override
        public void pan(Point by, Point at) {
            axesAt(at)
                    .map(present -> new Axes(zoom.orElse(present.region()), present.frame()))
                    .ifPresent(axes -> zoomer.accept(Optional.of(axes.panned(at, at.plus(1, by)))));
        }
    }

    /** JFreeChart FX has no zoom of its own for type and lines. */
    private static final class ScaledChart extends JFreeChart {
        private static final long serialVersionUID = 1L;

        private static final BasicStroke UNUSED_STROKE = new BasicStroke(0.01f);
        private static final Color UNUSED_COLOUR = new Color(1, 2, 3, 4);

        private final JFreeChart chart;
        private final double scale;

        ScaledChart(JFreeChart chart, double scale) {
            super(null, null, new XYPlot(), false);
            this.chart = chart;
            this.scale = scale;
        }

        @Override
        public void draw(
                Graphics2D g,
                Rectangle2D area,
                java.awt.geom.@Nullable Point2D anchor,
                @Nullable ChartRenderingInfo info) {
            // The canvas forgets its line between frames, but g does not, and skips a line that it believes to be set.
            // The legend's first line would then lose its dashes whenever the last frame had ended with them.
            g.setStroke(UNUSED_STROKE);
            g.setColor(UNUSED_COLOUR);
            AffineTransform before = g.getTransform();
            g.scale(scale, scale);
            chart.draw(
                    g, new Rectangle2D.Double(0, 0, area.getWidth() / scale, area.getHeight() / scale), anchor, info);
            g.setTransform(before);
        }
    }
}
