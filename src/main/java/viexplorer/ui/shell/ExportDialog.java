package viexplorer.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.experiment.FigureOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Workspace;
import viexplorer.figures.Exporter;
import viexplorer.figures.Format;
import viexplorer.figures.PageSize;
import viexplorer.figures.Style;
import viexplorer.figures.internal.export.Pages;
import viexplorer.solver.Choice;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.Exportable;
import viexplorer.ui.common.Images;
import viexplorer.ui.common.LatestTask;
import viexplorer.ui.common.Picker;
import viexplorer.ui.common.Segments;

/** Exports a figure, with a preview of the very picture that will be written. The setup keeps its formatting. */
final class ExportDialog {

    private static final double FORM_EMS = 27;

    private final Dialogs dialogs;
    private final AppModel app;
    private final Label message = Controls.named("export-message", Controls.sentence("label"));
    private final ExportPreview preview = Controls.growing(new ExportPreview(message::setText));
    private final LatestTask writing = new LatestTask(message::setText);
    private final Picker<Exportable> figure =
            new Picker<>("export-which", "Figure", Exportable::label, any -> turnToFigure());
    private final Picker<Format> format = new Picker<>("export-format", "Format", Format::label, any -> refresh());
    private final Map<String, String> curveLabels = new LinkedHashMap<>();
    private final FormatFields file = fieldsOfTheFigure();
    private final FormatFields text = fieldsOfTheFigure();
    private final FormatFields curves =
            new FormatFields(this::setup, this::edit, this::curveKey, () -> List.copyOf(curveLabels.keySet()));
    private final Picker<String> curve =
            new Picker<>("export-curve", "Curve", key -> curveLabels.getOrDefault(key, key), any -> turnToCurve());
    private final PageFields page = new PageFields(this::resize);
    private final CheckBox dark = Controls.named("export-dark", new CheckBox("On a dark ground"));
    private final CheckBox inBlack =
            Controls.named("export-black-and-white", new CheckBox(FigureOptions.BLACK_AND_WHITE.label()));
    private final Label printed = Controls.named("export-printed", Controls.sentence("remark"));

    private final ProgressBar progress = new ProgressBar(0);
    private final BooleanProperty refused = new SimpleBooleanProperty();
    private final Stage stage;

    ExportDialog(Dialogs dialogs, List<Exportable> figures, Exportable first) {
        this.dialogs = dialogs;
        app = dialogs.app();
        figure.present(figures, first);
        format.present(List.of(Format.PNG), Format.PNG);
        HBox body = Controls.growing(Controls.styled(new HBox(form(), preview), "stack"));
        VBox content = Controls.styled(new VBox(body), "stack");
        stage = dialogs.create("Export a figure", content, 86, 42);
        content.getChildren().add(buttons());
        stage.setOnHidden(event -> {
            preview.cancel();
            writing.cancel();
        });
    }

    void show() {
        turnToFigure();
        stage.show();
    }

    private FormatFields fieldsOfTheFigure() {
        return new FormatFields(
                this::setup,
                this::edit,
                () -> figure.getValue().id(),
                () -> figure.getItems().stream().map(Exportable::id).toList());
    }

    private Node form() {
        file.add("Figure", figure);
        file.add("Format", format);
        page.addTo(file);
        file.text(
                        FigureOptions.GIF_RANGE,
                        "those drawn; or 0:50",
                        "The first and the last iteration of a GIF. Other formats stand still.")
                .disableProperty()
                .bind(format.valueProperty().isNotEqualTo(Format.GIF));
        file.add("", inBlack);
        file.add("", dark);
        dark.setOnAction(event -> refresh());
        inBlack.setSelected(setup().find(FigureOptions.BLACK_AND_WHITE).orElse(false));
        inBlack.setOnAction(event -> edit(setup -> inBlack.isSelected()
                ? setup.with(FigureOptions.BLACK_AND_WHITE, true)
                : setup.without(FigureOptions.BLACK_AND_WHITE)));

        text.text(FigureOptions.TITLE, "none", FigureOptions.TITLE.help());
        Stream.of(FigureOptions.X_LABEL, FigureOptions.Y_LABEL)
                .forEach(option -> text.text(option, "as usual", option.help() + " A space leaves it out."));
        text.text(FigureOptions.FONT_SIZE, "in points; by the page", FigureOptions.FONT_SIZE.help());
        text.choice(FigureOptions.LEGEND, List.of(FigureOptions.LegendPlace.values()));

        curves.add("Curve", curve);
        curves.text(FigureOptions.CURVE_NAME, "as usual", "Its name in every exported figure.");
        curves.colour(FigureOptions.CURVE_COLOUR);
        curves.choice(FigureOptions.CURVE_DASH, List.of(FigureOptions.Dash.values()));
        curves.choice(FigureOptions.CURVE_MARKER, List.of(FigureOptions.Marker.values()));
        curves.add(
                "",
                Controls.button(
                        "export-curve-reset", "Reset this curve", () -> curves.reset(FigureOptions.OF_A_CURVE)));

        ObjectProperty<Part> part = new SimpleObjectProperty<>(Part.FILE);
        VBox form = Controls.styled(
                new VBox(
                        new Segments<>("export-part", List.of(Part.values()), part, part::set),
                        Controls.shownWhen(part.isEqualTo(Part.FILE), file.view()),
                        Controls.shownWhen(part.isEqualTo(Part.TEXT), text.view()),
                        Controls.shownWhen(part.isEqualTo(Part.CURVES), curves.view()),
                        Controls.spacer(),
                        printed),
                "stack");
        form.prefWidthProperty().bind(app.ems(FORM_EMS));
        form.minWidthProperty().bind(form.prefWidthProperty());
        return form;
    }

    private enum Part implements Choice {
        FILE("File and size"),
        TEXT("Text and legend"),
        CURVES("Curves");

        private final String label;

        Part(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    private Node buttons() {
        Button save = Controls.button("export-save", "Save…", this::save);
        Button copy = Controls.button("export-copy", "Copy to the clipboard", this::copy);
        save.getStyleClass().add(Styles.ACCENT);
        Stream.of(save, copy)
                .forEach(button -> button.disableProperty().bind(writing.busy().or(refused)));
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

    private Setup setup() {
        return app.workspace().get().current();
    }

    private void edit(UnaryOperator<Setup> change) {
        app.update(state -> state.with(change.apply(state.current())));
        refresh();
    }

    private String curveKey() {
        return Objects.requireNonNullElse(curve.getValue(), "");
    }

    private void turnToFigure() {
        Stream.of(file, text).forEach(FormatFields::show);
        Pages.kept(setup(), figure.getValue().id()).ifPresent(page::show);
        refresh();
    }

    private void turnToCurve() {
        curves.show();
        refresh();
    }

    private void resize() {
        withExporter(format.getValue(), any -> keepSize());
        refresh();
    }

    private void keepSize() {
        app.update(state ->
                state.with(Pages.keeping(state.current(), figure.getValue().id(), page.page())));
    }

    private void refresh() {
        Exportable chosen = figure.getValue();
        List<Format> formats = Arrays.stream(Format.values())
                .filter(kind -> kind != Format.GIF || chosen.animation().isPresent())
                .toList();
        format.present(formats, formats.contains(format.getValue()) ? format.getValue() : Format.PNG);
        withExporter(format.getValue(), exporter -> {
            PageSize size = exporter.size();
            page.name(page.page());
            printed.setText("Prints at " + sides(size, 25.4) + " mm (" + sides(size, 1) + " inches), in type of "
                    + Numbers.brief(size.printedTypeSize(), 2) + " pt. " + describe(format.getValue()));
            preview.show(chosen, exporter, this::offerCurves);
        });
    }

    private void offerCurves(Map<String, String> labels) {
        curves.view().setDisable(labels.isEmpty());
        if (!curveLabels.equals(labels)) {
            curveLabels.clear();
            curveLabels.putAll(labels);
            List<String> keys = curveLabels.isEmpty() ? List.of("") : List.copyOf(curveLabels.keySet());
            curve.present(keys, keys.contains(curveKey()) ? curveKey() : keys.get(0));
            curves.show();
        }
    }

    private void save() {
        Exportable chosen = figure.getValue();
        Format kind = format.getValue();
        withExporter(
                kind,
                exporter -> dialogs.choosers()
                        .toSave("Export " + chosen.label(), chosen.id() + "." + kind.id())
                        .ifPresent(path -> {
                            keepSize();
                            Workspace origin =
                                    chosen.origin().apply(app.workspace().get());
                            Workspace carried = origin.with(FigureOptions.copy(setup(), origin.current()));
                            write(
                                    () -> {
                                        if (kind == Format.GIF) {
                                            chosen.animation()
                                                    .orElseThrow()
                                                    .write(
                                                            exporter,
                                                            path,
                                                            share -> Platform.runLater(
                                                                    () -> progress.setProgress(share)));
                                        } else {
                                            exporter.write(preview.figureOf(chosen), path, Optional.of(carried));
                                        }
                                        return path;
                                    },
                                    written -> message.setText("Saved " + written + "."));
                        }));
    }

    private void copy() {
        Exportable chosen = figure.getValue();
        withExporter(
                Format.PNG,
                exporter -> write(() -> Images.toFx(exporter.image(preview.figureOf(chosen))), picture -> {
                    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, picture));
                    message.setText("Copied as a picture.");
                }));
    }

    private <T> void write(Supplier<T> work, Consumer<T> then) {
        progress.setProgress(ProgressBar.INDETERMINATE_PROGRESS);
        writing.restart(work, then);
    }

    /** Does nothing but say why, while a field holds a mistake. The last good preview stays. */
    private void withExporter(Format kind, Consumer<Exporter> action) {
        Optional<String> mistake = Stream.of(file, text, curves)
                .flatMap(fields -> fields.mistake().stream())
                .findFirst();
        message.setText(mistake.orElse(""));
        refused.set(mistake.isPresent());
        try {
            if (mistake.isEmpty()) {
                action.accept(new Exporter(Pages.size(page.page(), kind), new Style(dark.isSelected(), false))
                        .formatted(setup(), figure.getValue().id()));
            }
        } catch (BadInputException e) {
            refused.set(true);
            message.setText(e.sentence());
        }
    }

    private static String sides(PageSize size, double perInch) {
        return Numbers.brief(perInch * size.width() / size.dpi()) + " × "
                + Numbers.brief(perInch * size.height() / size.dpi());
    }

    private static String describe(Format format) {
        return switch (format) {
            case PNG -> "Carries its setup: drop it here to return.";
            case SVG, PDF -> "True vectors, with text that stays text.";
            case TEX -> "For LaTeX, which sets it in your paper's font. Compile it alone, or \\input it.";
            case GIF -> "Plays the run. A small size suits it best.";
            case CSV -> "The numbers behind the figure.";
        };
    }
}
