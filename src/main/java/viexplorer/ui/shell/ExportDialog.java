package viexplorer.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.experiment.Workspace;
import viexplorer.figures.Exporter;
import viexplorer.figures.Format;
import viexplorer.figures.PageSize;
import viexplorer.figures.Style;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.Exportable;
import viexplorer.ui.common.Images;
import viexplorer.ui.common.LatestTask;
import viexplorer.ui.common.Picker;

/** Exports a figure, with a preview of the very picture that will be written. */
final class ExportDialog {
    private static final double PREVIEW_PIXELS = 1100;
    private static final String CUSTOM = "Custom";

    private final Dialogs dialogs;
    private final Workspace workspace;
    private final Map<String, PageSize> presets = new LinkedHashMap<>();
    private final Label message = Controls.named("export-message", Controls.sentence("label"));
    private final LatestTask previewing = new LatestTask(message::setText);
    private final LatestTask writing = new LatestTask(message::setText);
    private final Picker<Exportable> figure =
            new Picker<>("export-which", "Figure", Exportable::label, any -> refresh());
    private final Picker<Format> format = new Picker<>("export-format", "Format", Format::label, any -> refresh());
    private final Picker<String> preset = new Picker<>("export-preset", "Size", name -> name, this::usePreset);
    private final TextField width = field("export-width", "Width in pixels");
    private final TextField height = field("export-height", "Height in pixels");
    private final TextField dpi = field("export-dpi", "Pixels per inch");
    private final CheckBox dark = Controls.named("export-dark", new CheckBox("On a dark ground"));
    private final Label printed = Controls.sentence("remark");
    private final ImageView preview = Controls.named("export-preview", new ImageView());
    private final ProgressBar progress = new ProgressBar(0);
    private final BooleanProperty badSize = new SimpleBooleanProperty();
    private final Stage stage;

    ExportDialog(Dialogs dialogs, List<Exportable> figures, Exportable first) {
        this.dialogs = dialogs;
        workspace = dialogs.app().workspace().get();
        presets.put("Slide, 16:9", PageSize.SLIDE);
        presets.put("Journal column", PageSize.JOURNAL_COLUMN);
        presets.put("Journal page width", PageSize.JOURNAL_PAGE);
        presets.put("Web page or GIF", new PageSize(800, 500, PageSize.SCREEN_DPI));
        figure.present(figures, first);
        format.present(List.of(Format.PNG), Format.PNG);
        dark.setOnAction(event -> refresh());
        HBox body = Controls.growing(Controls.styled(new HBox(form(), previewBox()), "stack"));
        VBox content = Controls.styled(new VBox(body), "stack");
        stage = dialogs.create("Export a figure", content, 76, 36);
        content.getChildren().add(buttons());
        stage.setOnHidden(event -> Stream.of(previewing, writing).forEach(LatestTask::cancel));
    }

    void show() {
        usePreset(presets.keySet().iterator().next());
        stage.show();
    }

    private Node form() {
        GridPane grid = Controls.styled(new GridPane(), "form");
        for (Control control : List.of(figure, format, preset, width, height, dpi)) {
            control.setMaxWidth(Double.MAX_VALUE);
            control.setStyle("-fx-pref-width: 15em");
            grid.addRow(grid.getRowCount(), Controls.label(control.getAccessibleText()), control);
        }
        grid.add(dark, 1, grid.getRowCount());
        grid.add(printed, 0, grid.getRowCount(), 2, 1);
        grid.setMinWidth(Region.USE_PREF_SIZE);
        return grid;
    }

    private Node previewBox() {
        StackPane box = Controls.growing(Controls.styled(new StackPane(preview), "preview"));
        box.setMinSize(0, 0);
        box.setPrefSize(0, 0);
        preview.setPreserveRatio(true);
        preview.setAccessibleText("Preview");
        preview.fitWidthProperty().bind(box.widthProperty().subtract(16));
        preview.fitHeightProperty().bind(box.heightProperty().subtract(16));
        return box;
    }

    private Node buttons() {
        Button save = Controls.button("export-save", "Save…", this::save);
        Button copy = Controls.button("export-copy", "Copy to the clipboard", this::copy);
        save.getStyleClass().add(Styles.ACCENT);
        Stream.of(save, copy)
                .forEach(button -> button.disableProperty().bind(writing.busy().or(badSize)));
        Node working = Controls.shownWhen(
                writing.busy(), Controls.row(progress, Controls.button("export-cancel", "Cancel", writing::cancel)));
        return Controls.row(
                message,
                Controls.spacer(),
                working,
                Controls.button("export-close", "Close", stage::close),
                copy,
                save);
    }

    private TextField field(String id, String name) {
        TextField field = Controls.named(id, new TextField());
        field.setAccessibleText(name);
        field.textProperty().addListener((any, before, after) -> {
            if (field.isFocused()) {
                refresh();
            }
        });
        return field;
    }

    private void usePreset(String name) {
        PageSize size = presets.get(name);
        if (size != null) {
            width.setText(Integer.toString(size.width()));
            height.setText(Integer.toString(size.height()));
            dpi.setText(Numbers.exact(size.dpi()));
            refresh();
        }
    }

    private void refresh() {
        Exportable chosen = figure.getValue();
        List<Format> formats = Arrays.stream(Format.values())
                .filter(kind -> kind != Format.GIF || chosen.animation().isPresent())
                .toList();
        format.present(formats, formats.contains(format.getValue()) ? format.getValue() : Format.PNG);
        withExporter(exporter -> {
            PageSize size = exporter.size();
            String name = presets.keySet().stream()
                    .filter(key -> size.equals(presets.get(key)))
                    .findFirst()
                    .orElse(CUSTOM);
            preset.present(
                    Stream.concat(presets.keySet().stream(), Stream.of(name))
                            .distinct()
                            .toList(),
                    name);
            printed.setText("Prints at " + Numbers.brief(size.width() / size.dpi()) + " × "
                    + Numbers.brief(size.height() / size.dpi()) + " inches.\n" + describe(format.getValue()));
            double shrink = PREVIEW_PIXELS / Math.max(size.width(), size.height());
            previewing.submit(
                    () -> Images.toFx(chosen.figure()
                            .get()
                            .image(
                                    (int) Math.ceil(shrink * size.width()),
                                    (int) Math.ceil(shrink * size.height()),
                                    shrink * size.scale(),
                                    exporter.style())),
                    preview::setImage);
        });
    }

    private void save() {
        Exportable chosen = figure.getValue();
        Format kind = format.getValue();
        withExporter(exporter -> dialogs.choosers()
                .toSave("Export " + chosen.label(), chosen.id() + "." + kind.id())
                .ifPresent(file -> write(
                        () -> {
                            if (kind == Format.GIF) {
                                chosen.animation()
                                        .orElseThrow()
                                        .write(
                                                exporter,
                                                file,
                                                share -> Platform.runLater(() -> progress.setProgress(share)));
                            } else {
                                exporter.write(
                                        chosen.figure().get(),
                                        file,
                                        Optional.of(chosen.origin().apply(workspace)));
                            }
                            return file;
                        },
                        written -> message.setText("Saved " + written + "."))));
    }

    private void copy() {
        Exportable chosen = figure.getValue();
        withExporter(exporter ->
                write(() -> Images.toFx(exporter.image(chosen.figure().get())), picture -> {
                    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, picture));
                    message.setText("Copied as a picture.");
                }));
    }

    private <T> void write(Supplier<T> work, Consumer<T> then) {
        progress.setProgress(ProgressBar.INDETERMINATE_PROGRESS);
        writing.restart(work, then);
    }

    private void withExporter(Consumer<Exporter> action) {
        try {
            Exporter exporter = new Exporter(
                    new PageSize(pixels(width), pixels(height), Numbers.parse(dpi.getText())),
                    new Style(dark.isSelected(), false));
            message.setText("");
            badSize.set(false);
            action.accept(exporter);
        } catch (BadInputException e) {
            badSize.set(true);
            message.setText(e.sentence());
        }
    }

    private static int pixels(TextField field) {
        return (int) Math.rint(Numbers.parse(field.getText()));
    }

    private static String describe(Format format) {
        return switch (format) {
            case PNG -> "Carries its setup: drop it here to return.";
            case SVG, PDF -> "True vectors, with text that stays text.";
            case GIF -> "Plays the run. A small size suits it best.";
            case CSV -> "The numbers behind the figure.";
        };
    }
}
