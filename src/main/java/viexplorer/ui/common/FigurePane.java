package viexplorer.ui.common;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.ProgressBar;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import org.jspecify.annotations.Nullable;
import viexplorer.figures.Figure;
import viexplorer.figures.Style;
import viexplorer.problems.Point;

/** Shows a figure that is both made and drawn off the JavaFX thread. The old picture stays until the new one is ready. */
public final class FigurePane<F extends Figure> extends DrawingPane {
    private final ImageView picture = new ImageView();
    private final ProgressBar progress = new ProgressBar(0);
    private final ReadOnlyObjectWrapper<Optional<Drawn<F>>> drawn = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final BooleanProperty awaited = new SimpleBooleanProperty();
    private @Nullable Supplier<F> source;

    /** A figure as it is on the screen, with its size in points. */
    public record Drawn<F extends Figure>(F figure, double width, double height, Image image) {}

    public FigurePane(String id, String name, AppModel app) {
        super(id, name, app);
        picture.setSmooth(false);
        task.busy().subscribe(awaited::set);
        progress.visibleProperty().bind(Controls.lasting(awaited));
        progress.progressProperty()
                .bind(progress.visibleProperty().map(shown -> shown ? ProgressBar.INDETERMINATE_PROGRESS : 0));
        getChildren().addAll(picture, progress);
    }

    public void show(Supplier<F> figure) {
        source = figure;
        refresh();
    }

    public ReadOnlyObjectProperty<Optional<Drawn<F>>> drawn() {
        return drawn.getReadOnlyProperty();
    }

    @Override
    Optional<String> curveAt(Point point) {
        return drawn.get().flatMap(shown -> shown.figure().curveAt(point, shown.width(), shown.height()));
    }

    @Override
    boolean hasCurve(String key) {
        return drawn.get()
                .filter(shown -> shown.figure().curveLabels().containsKey(key))
                .isPresent();
    }

    @Override
    void redraw(double width, double height, double scale, Style style) {
        Supplier<F> maker = source;
        if (maker == null) {
            return;
        }
        double density = scale * screenDensity.getValue().doubleValue();
        task.submit(
                () -> {
                    F figure = maker.get();
                    return new Drawn<>(
                            figure,
                            width,
                            height,
                            Images.toFx(figure.image(
                                    (int) Math.round(width * density),
                                    (int) Math.round(height * density),
                                    density,
                                    style)));
                },
                done -> {
                    picture.setImage(done.image());
                    picture.setFitWidth(Math.rint(width * scale));
                    picture.setFitHeight(Math.rint(height * scale));

                    // The wait starts over, or an animation would look like one long piece of work.
                    awaited.set(false);
                    awaited.set(task.busy().get());
                    drawn.set(Optional.of(done));
                });
    }

    @Override
    protected void layoutChildren() {
        progress.autosize();
        progress.relocate(getWidth() - progress.getWidth() - 12, 4);
    }
}
