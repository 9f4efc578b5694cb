package viexplorer.ui.common;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.VirtualFlow;
import org.jspecify.annotations.Nullable;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.Pen;

/** A row for each curve. A column is as wide as its text, and where there is no room for that it is left out. */
final class ResultsTable extends TableView<ResultRow> {
    private static final double ROW_EMS = 1.9;

    /** In ems of the table's own type, which app.css makes this much smaller than the window's. */
    private static final double TYPE = 0.94;

    /** Many rows scroll, and leave a chart above them its room. */
    private static final double MOST_OF_THE_WINDOW = 0.38;

    private static final double CELL_MARGIN = 0.9;
    private static final double SWATCH = 2.4;
    private static final double BORDER_AND_SCROLL_BAR = 1.7;

    private final ExperimentModel model;
    private final TableColumn<ResultRow, String> names = Tables.column("method", 0, ResultRow::name);
    private final Map<ResultField, TableColumn<ResultRow, String>> columns = new LinkedHashMap<>();
    private final Map<TableColumn<ResultRow, String>, Double> needs = new HashMap<>();
    private final ObservableList<ResultField> leftOut = FXCollections.observableArrayList();
    private boolean showing;
    private String focus = "";

    ResultsTable(ExperimentModel model) {
        this.model = model;
        AppModel app = model.app();
        setId("results");
        setAccessibleText("Results");
        setPlaceholder(new Label("Solving…"));
        fixedCellSizeProperty().bind(app.scale().map(scale -> Math.rint(ROW_EMS * Theme.EM * scale.doubleValue())));
        ObservableValue<Number> windowHeight =
                sceneProperty().flatMap(Scene::heightProperty).orElse(0);
        prefHeightProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> Math.min(
                                getFixedCellSize() * (getItems().size() + 1.2),
                                MOST_OF_THE_WINDOW * windowHeight.getValue().doubleValue()),
                        fixedCellSizeProperty(),
                        getItems(),
                        windowHeight));
        minHeightProperty().bind(fixedCellSizeProperty().multiply(2.2));
        setPrefWidth(0);
        names.setCellFactory(any -> new NameCell());
        setRowFactory(any -> row());
        getSelectionModel().selectedItemProperty().addListener((any, before, row) -> {
            if (!showing && row != null && row.lane().isPresent()) {
                model.set(ViewOptions.FOCUSED_CURVE, row.curve().key());
            } else if (!showing && row != null) {
                // A skipped curve has no run to put in focus.
                Platform.runLater(() -> getSelectionModel().select(before));
            }
        });
        Stream.of(widthProperty(), app.scale()).forEach(cause -> cause.addListener((any, before, after) -> fit()));
        // Rows that were made at another zoom, or off the screen, keep that height and style.
        Stream.of(fixedCellSizeProperty(), sceneProperty())
                .forEach(cause -> cause.addListener((any, before, after) -> refresh()));
        app.litCurve().addListener((any, before, key) -> {
            if (!isHover()) {
                reveal(key);
            }
        });
    }

    /** The fields that there is no room for. */
    ObservableList<ResultField> leftOut() {
        return leftOut;
    }

    void show(Outcome outcome, List<ResultField> fields) {
        showing = true;
        if (!List.copyOf(columns.keySet()).equals(fields)) {
            columns.clear();
            needs.clear();
            fields.forEach(field -> columns.put(field, column(field)));
            getColumns()
                    .setAll(Stream.concat(Stream.of(names), columns.values().stream())
                            .toList());
        }
        List<ResultRow> rows = ResultRow.allOf(outcome);
        if (getItems().size() != rows.size()) {
            getItems().setAll(rows);
            focus = "";
        }
        // Row by row, so that the table stays where it was scrolled to.
        IntStream.range(0, rows.size())
                .filter(i -> !rows.get(i).equals(getItems().get(i)))
                .forEach(i -> getItems().set(i, rows.get(i)));
        Lane focused = outcome.focused();
        rows.stream()
                .filter(row -> row.lane().equals(Optional.of(focused)))
                .findFirst()
                .ifPresent(getSelectionModel()::select);
        showing = false;
        // Columns do not narrow while results are changing, or they would shake under the hand.
        if (!outcome.isBusy() && !model.app().inGesture().get()) {
            needs.clear();
        }
        needs.merge(
                names,
                widest(names, rows.stream().map(ResultRow::name))
                        + (rows.get(0).pen().isPresent() ? SWATCH : 0),
                Math::max);
        columns.forEach((field, column) -> needs.merge(
                column,
                widest(
                        column,
                        Stream.concat(Stream.of(field.sample()), rows.stream().map(field::text))),
                Math::max));
        fit();
        if (!focus.equals(focused.variant().key())) {
            focus = focused.variant().key();
            // A new row can be scrolled to only once it is laid out.
            Platform.runLater(() -> {
                layout();
                reveal(focus);
            });
        }
    }

    private static double widest(TableColumn<ResultRow, String> column, Stream<String> texts) {
        return CELL_MARGIN + texts.mapToDouble(TextWidths::ems).reduce(TextWidths.boldEms(column.getText()), Math::max);
    }

    private void fit() {
        double em = TYPE * Theme.EM * model.app().scale().get();
        double room = getWidth() / em - BORDER_AND_SCROLL_BAR;
        if (needs.isEmpty() || room <= 0) {
            return;
        }
        double nameNeed = need(names);
        double name = Math.min(nameNeed, 0.6 * room);
        double spare =
                room - name - columns.values().stream().mapToDouble(this::need).sum();
        List<ResultField> dropped = new ArrayList<>();
        for (ResultField field : columns.keySet().stream()
                .sorted(Comparator.comparingInt(ResultField::rank).reversed())
                .toList()) {
            if (spare < 0 && field.rank() > 0) {
                dropped.add(field);
                spare += need(requireNonNull(columns.get(field)));
            }
        }
        double more = Math.min(nameNeed - name, spare);
        double share = (spare - more) / (1 + columns.size() - dropped.size());
        names.setPrefWidth(Math.floor(em * (name + more + share)));
        columns.forEach((field, column) -> {
            column.setVisible(!dropped.contains(field));
            column.setPrefWidth(Math.floor(em * (need(column) + share)));
        });
        if (!leftOut.equals(dropped)) {
            leftOut.setAll(dropped);
        }
    }

    private double need(TableColumn<ResultRow, String> column) {
        return needs.getOrDefault(column, 0.0);
    }

    private static TableColumn<ResultRow, String> column(ResultField field) {
        TableColumn<ResultRow, String> column = Tables.column(field.title(), 0, field::text);
        column.setResizable(false);
        if (field.isNumber()) {
            column.getStyleClass().add("figures");
        }
        return column;
    }

    private void reveal(String key) {
        if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            IntStream.range(0, getItems().size())
                    .filter(i -> getItems().get(i).curve().key().equals(key))
                    .findFirst()
                    .ifPresent(flow::scrollTo);
        }
    }

    private TableRow<ResultRow> row() {
        TableRow<ResultRow> row = new TableRow<>();
        Supplier<String> key =
                () -> row.getItem() == null ? "" : row.getItem().curve().key();
        CurveActions.lightWith(row, key, model.app());
        row.itemProperty().subscribe(item -> {
            if (row.isHover() && item != null) {
                model.app().litCurve().set(key.get());
            }
            CurveActions.showLight(row, key.get(), model.app());
            row.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("skipped"),
                    item != null && item.lane().isEmpty());
        });
        row.setOnContextMenuRequested(request -> {
            if (row.getItem() != null) {
                CurveActions.menu(model, row.getItem().curve())
                        .show(getScene().getWindow(), request.getScreenX(), request.getScreenY());
            }
        });
        return row;
    }

    /** A name too long for the table loses whole words, and has them all in its tooltip. */
    private final class NameCell extends TableCell<ResultRow, String> {
        private final Swatch swatch = new Swatch(model.app());
        private final Tooltip whole = new Tooltip();

        NameCell() {
            setTextOverrun(OverrunStyle.WORD_ELLIPSIS);
            whole.textProperty().bind(textProperty());
        }

        @Override
        protected boolean isItemChanged(@Nullable String before, @Nullable String after) {
            // The pen can change while the name stays.
            return true;
        }

        @Override
        protected void updateItem(@Nullable String name, boolean empty) {
            super.updateItem(name, empty);
            Optional<Pen> pen =
                    empty || getIndex() < 0 || getIndex() >= getItems().size()
                            ? Optional.empty()
                            : getItems().get(getIndex()).pen();
            pen.ifPresent(swatch::show);
            setText(empty ? null : name);
            setGraphic(pen.isPresent() ? swatch : null);
            setTooltip(pen.isPresent() ? whole : null);
        }
    }
}
