package viexplorer.ui.common;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Label;
import javafx.scene.shape.Circle;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;
import viexplorer.figures.Axes;
import viexplorer.figures.LineChart;
import viexplorer.figures.Style;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/** Shows a line chart through JFreeChart FX, with zoom, pan and values on hover. The chart is built in the background. */
public final class ChartPane extends DrawingPane {
    private static final double ZOOM_A_NOTCH = 1.2;

    private final ChartCanvas canvas = new ChartCanvas(null);
    private final Label reading = Controls.styled(new Label(), "reading");
    private final Circle ring = Controls.styled(new Circle(5), "reading-ring");
    private final ReadOnlyObjectWrapper<Optional<LineChart>> drawn = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Consumer<Optional<Region>> zoomer = this::zoomLocally;
    private Optional<Region> zoom = Optional.empty();
    private @Nullable Supplier<LineChart> source;
    private @Nullable Built arrived;
    private @Nullable Grip grip;
    private boolean steady;

    private record Built(LineChart figure, JFreeChart chart) {}

    private record Grip(Axes axes, Point at) {}

    public ChartPane(String id, String name, AppModel app) {
        super(id, name, app);
        canvas.setMouseTransparent(true);
        canvas.setTooltipEnabled(false);
        reading.setId(id + "-reading");
        Stream.of(reading, ring).forEach(node -> node.setMouseTransparent(true));
        ring.visibleProperty().bind(reading.visibleProperty());
        reading.setVisible(false);
        getChildren().addAll(canvas, ring, reading);
        setOnMouseMoved(mouse -> read(at(mouse.getX(), mouse.getY())));
        setOnMouseExited(mouse -> reading.setVisible(false));
        setOnMousePressed(mouse -> grip = axes().map(axes -> new Grip(axes, at(mouse.getX(), mouse.getY())))
                .orElse(null));
        setOnMouseDragged(mouse -> {
            if (grip != null && !mouse.isStillSincePress()) {
                zoomer.accept(Optional.of(grip.axes().panned(grip.at(), at(mouse.getX(), mouse.getY()))));
            }
        });
        setOnMouseClicked(mouse -> {
            if (mouse.getClickCount() == 2) {
                zoomer.accept(Optional.empty());
            }
        });
        setOnScroll(wheel ->
                zoomBy(Math.pow(ZOOM_A_NOTCH, -wheel.getDeltaY() / 40), Optional.of(at(wheel.getX(), wheel.getY()))));
    }

    public void show(Supplier<LineChart> chart) {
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
        axes().ifPresent(shown -> {
            Axes axes = new Axes(zoom.orElse(shown.region()), shown.frame());
            zoomer.accept(Optional.of(
                    axes.zoomed(about.orElse(axes.toScreen(axes.region().centre())), factor)));
        });
    }

    public ReadOnlyObjectProperty<Optional<LineChart>> drawn() {
        return drawn.getReadOnlyProperty();
    }

    @Override
    void redraw(double width, double height, double scale, Style style) {
        Supplier<LineChart> maker = source;
        if (maker == null) {
            return;
        }
        Optional<Region> zoomed = zoom;
        Optional<LineChart> before = drawn.get().filter(any -> steady);
        task.submit(
                () -> {
                    LineChart made = maker.get();
                    LineChart figure = made.showing(zoomed.orElseGet(() -> steadied(made, before)));
                    return new Built(figure, new ScaledChart(figure.chart(width, height, style), scale));
                },
                built -> {
                    arrived = built;
                    requestLayout();
                });
    }

    /** Drawing here, and not on arrival, makes it once a frame. */
    @Override
    protected void layoutChildren() {
        Built built = arrived;
        if (built != null) {
            arrived = null;
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            canvas.setChart(built.chart());
            reading.setVisible(false);
            drawn.set(Optional.of(built.figure()));
        }
    }

    private static Region steadied(LineChart chart, Optional<LineChart> before) {
        return before.filter(old -> old.x().equals(chart.x()) && old.y().equals(chart.y()))
                .map(old -> Region.around(Stream.concat(old.view().corners().stream(), chart.view().corners().stream())
                        .toList()))
                .orElse(chart.view());
    }

    private void zoomLocally(Optional<Region> region) {
        zoom = region;
        refresh();
    }

    private Optional<Axes> axes() {
        return drawn.get()
                .flatMap(chart -> Optional.ofNullable(canvas.getRenderingInfo())
                        .map(info -> info.getPlotInfo().getDataArea())
                        .filter(area -> !area.isEmpty())
                        .map(area -> new Axes(chart.view(), area)));
    }

    private void read(Point mouse) {
        reading.setVisible(false);
        drawn.get()
                .ifPresent(chart -> axes().flatMap(axes -> chart.readNear(mouse, axes))
                        .ifPresent(found -> {
                            Point at = found.at().times(app.scale().get());
                            ring.setCenterX(at.x());
                            ring.setCenterY(at.y());
                            reading.setText(chart.describe(found));
                            reading.setVisible(true);
                            reading.autosize();
                            double x = at.x() + 12 + reading.getWidth() < getWidth()
                                    ? at.x() + 12
                                    : at.x() - 12 - reading.getWidth();
                            reading.relocate(Math.max(0, x), Math.max(0, at.y() - 8 - reading.getHeight()));
                        }));
    }

    /** JFreeChart FX has no zoom of its own for type and lines. */
    private static final class ScaledChart extends JFreeChart {
        private static final long serialVersionUID = 1L;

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
                java.awt.geom.Rectangle2D area,
                java.awt.geom.@Nullable Point2D anchor,
                @Nullable ChartRenderingInfo info) {
            AffineTransform before = g.getTransform();
            g.scale(scale, scale);
            chart.draw(
                    g,
                    new java.awt.geom.Rectangle2D.Double(0, 0, area.getWidth() / scale, area.getHeight() / scale),
                    anchor,
                    info);
            g.setTransform(before);
        }
    }
}
