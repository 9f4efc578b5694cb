package viexplorer.ui.internal.pictures;

import static viexplorer.kinds.image.ImageOptions.AGAINST;
import static viexplorer.kinds.image.ImageOptions.COMPARISON;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import viexplorer.experiment.Workspace;
import viexplorer.figures.Exporter;
import viexplorer.figures.PageSize;
import viexplorer.kinds.image.ImageOptions;
import viexplorer.kinds.image.internal.figure.ImageFigure;
import viexplorer.kinds.image.internal.figure.RecoveredType;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.ExperimentModel;
import viexplorer.ui.common.FigurePane;
import viexplorer.ui.common.FileChoosers;
import viexplorer.ui.common.LatestTask;
import viexplorer.ui.common.Picker;
import viexplorer.ui.common.Segments;

/** The pictures, under the controls that say how they are compared. */
final class PicturesPanel extends VBox {
    private final ExperimentModel model;

    private record Side(String id, String label) {}

    PicturesPanel(ExperimentModel model, FileChoosers choosers, Node focusPicker, Node pinButton) {
        this.model = model;
        FigurePane<ImageFigure> figure = Controls.growing(new FigurePane<>(
                "picture-figure",
                "The original, what was measured, and each curve's picture. The results table has their PSNR.",
                model.app()));
        model.onOutcome(outcome -> figure.show(() -> new ImageFigure(outcome)));
        PictureGestures gestures = new PictureGestures(figure, model);
        Button fit = Controls.iconButton(
                "pictures-fit", Feather.MAXIMIZE, "Show the whole picture (or double-click it)", gestures::showAll);
        Node wipe = Controls.styled(
                Controls.row(
                        Controls.spacer(), againstPicker(), Controls.label("against"), focusPicker, Controls.spacer()),
                "panel-header");
        model.onSetup(setup -> {
            fit.setDisable(!setup.isSet(ImageOptions.DETAIL));
            Controls.show(wipe, setup.get(COMPARISON) == ImageOptions.Comparison.WIPE);
        });
        getChildren()
                .addAll(
                        Controls.styled(
                                Controls.row(
                                        Segments.of(COMPARISON, model),
                                        Controls.spacer(),
                                        pinButton,
                                        Controls.iconButton(
                                                "pictures-zoom",
                                                Feather.ZOOM_IN,
                                                "Zoom in (or scroll, and drag to pan)",
                                                gestures::zoomIn),
                                        fit,
                                        Controls.iconButton(
                                                "save-picture",
                                                Feather.DOWNLOAD,
                                                "Save the picture of the curve in focus as a PNG",
                                                () -> save(choosers))),
                                "panel-header"),
                        wipe,
                        figure);
    }

    private Node againstPicker() {
        Picker<Side> picker =
                new Picker<>(AGAINST.id(), AGAINST.label(), Side::label, side -> model.set(AGAINST, side.id));
        model.onSetup(setup -> {
            List<Side> sides = Stream.concat(
                            Stream.of(
                                    new Side(ImageOptions.MEASURED_SIDE, "What was measured"),
                                    new Side(ImageOptions.ORIGINAL_SIDE, "Original")),
                            setup.shownVariants().stream().map(curve -> new Side(curve.key(), curve.label())))
                    .toList();
            picker.present(
                    sides,
                    sides.stream()
                            .filter(side -> side.id.equals(setup.get(AGAINST)))
                            .findFirst()
                            .orElse(sides.get(0)));
        });
        picker.setMinWidth(0);
        return Controls.explained(picker, AGAINST.label(), AGAINST.help());
    }

    private void save(FileChoosers choosers) {
        AppModel app = model.app();
        model.outcome()
                .get()
                .ifPresent(outcome -> choosers.toSave("Save the recovered picture", "recovered.png")
                        .ifPresent(file -> {
                            Workspace carried = app.workspace().get().with(outcome.setup());
                            new LatestTask(app.notice()::set)
                                    .submit(
                                            () -> {
                                                Exporter.writePng(
                                                        RecoveredType.pixels(outcome),
                                                        PageSize.SCREEN_DPI,
                                                        file,
                                                        Optional.of(carried));
                                                return file;
                                            },
                                            written -> app.confirmation().set("Saved " + written + "."));
                        }));
    }
}
