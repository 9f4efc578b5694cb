package viexplorer.ui.shell;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import viexplorer.figures.Exporter;
import viexplorer.figures.Figure;
import viexplorer.figures.PageSize;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.Exportable;
import viexplorer.ui.common.Images;
import viexplorer.ui.common.LatestTask;

/** The very picture that an export will write, drawn in the background. */
final class ExportPreview extends StackPane {
    private static final double LONGER_SIDE_PIXELS = 1100;
    private static final double MARGIN = 16;

    private final ImageView picture = Controls.named("export-preview", new ImageView());
    private final LatestTask drawing;

    /** Making a figure can be slow, so it is made once while its formatting changes. */
    private final Map<Exportable, Figure> made = new ConcurrentHashMap<>();

    private record Drawn(Image image, Map<String, String> curveLabels) {}

    ExportPreview(Consumer<String> onMistake) {
        drawing = new LatestTask(onMistake);
        getStyleClass().add("preview");
        getChildren().add(picture);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        picture.setPreserveRatio(true);
        picture.setAccessibleText("Preview");
        picture.fitWidthProperty().bind(widthProperty().subtract(MARGIN));
        picture.fitHeightProperty().bind(heightProperty().subtract(MARGIN));
    }

    /** {@code withCurves} then gets the names of the figure's curves, by key. */
    void show(Exportable chosen, Exporter exporter, Consumer<Map<String, String>> withCurves) {
        PageSize size = exporter.size();
        double shrink = LONGER_SIDE_PIXELS / Math.max(size.width(), size.height());
        int width = (int) Math.ceil(shrink * size.width());
        int height = (int) Math.ceil(shrink * size.height());
        drawing.submit(
                () -> new Drawn(
                        Images.toFx(figureOf(chosen).image(width, height, shrink * size.scale(), exporter.style())),
                        figureOf(chosen).curveLabels()),
                drawn -> {
                    picture.setImage(drawn.image());
                    withCurves.accept(drawn.curveLabels());
                });
    }

    /** Can be slow, so it is not for the JavaFX thread. */
    Figure figureOf(Exportable chosen) {
        return made.computeIfAbsent(chosen, any -> chosen.figure().get());
    }

    void cancel() {
        drawing.cancel();
    }
}
