package viexplorer.ui.studies;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import org.jspecify.annotations.Nullable;
import viexplorer.experiment.Variant;
import viexplorer.figures.Pen;
import viexplorer.studies.internal.ComparePlan;
import viexplorer.studies.internal.CompareTable;
import viexplorer.studies.internal.CompareTable.Column;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.Tables;

/** A comparison's table. Pointing at a cell gives its range over the seeds, and a click or Enter opens its run. */
final class CompareGrid extends TableView<Variant> {
    private static final double ROW_EMS = 1.75;
    private static final double HEADER_ROWS = 3;
    private static final double COUNT_EMS = 3;
    private static final double FIGURES_EMS = 4.1;
    private static final double LETTER_EMS = 0.53;

    private final AppModel app;
    private final BiConsumer<Variant, Integer> open;
    private final ObjectProperty<Optional<CompareTable>> shown = new SimpleObjectProperty<>(Optional.empty());

    /** {@code open} gets a method and the place of a case. */
    CompareGrid(AppModel app, BiConsumer<Variant, Integer> open) {
        this.app = app;
        this.open = open;
        setId("compare-table");
        setAccessibleText("A row for each method, and a group of columns for each case");
        setPlaceholder(new Label());
        getSelectionModel().setCellSelectionEnabled(true);
        fixedCellSizeProperty().bind(app.ems(ROW_EMS).map(height -> Math.rint(height.doubleValue())));
        prefHeightProperty()
                .bind(fixedCellSizeProperty().multiply(Bindings.size(getItems()).add(HEADER_ROWS)));
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER && !getSelectionModel().isEmpty()) {
                int column = getSelectionModel().getSelectedCells().get(0).getColumn();
                open.accept(getSelectionModel().getSelectedItem(), Math.max(0, column - 1) / Column.values().length);
            }
        });
    }

    void show(CompareTable table) {
        boolean samePlan =
                shown.get().filter(old -> old.plan().equals(table.plan())).isPresent();
        if (!samePlan) {
            getItems().clear();
            getColumns().clear();
        }
        shown.set(Optional.of(table));
        if (!samePlan) {
            getColumns().add(names(table.plan()));
            table.places().forEach(place -> addGroup(table, place));
            getItems().setAll(table.plan().curves());
        }
    }

    private TableColumn<Variant, String> names(ComparePlan plan) {
        int longest = plan.curves().stream()
                .mapToInt(curve -> curve.label().length())
                .max()
                .orElse(0);
        TableColumn<Variant, String> names = Tables.column("method", 0, Variant::label);
        size(names, app.ems(Math.min(20, 3.2 + LETTER_EMS * Math.max(6, longest))));
        names.setCellFactory(column -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable String label, boolean empty) {
                super.updateItem(label, empty);
                setText(empty ? null : label);
                setGraphic(
                        empty || getIndex() >= plan.curves().size()
                                ? null
                                : Controls.swatch(
                                        Pen.of(plan.setup(), plan.curves().get(getIndex())), app));
            }
        });
        return names;
    }

    private void addGroup(CompareTable table, int place) {
        TableColumn<Variant, String> group = Tables.column(table.plan().cases().label(place), 0, curve -> "");
        for (Column part : Column.values()) {
            TableColumn<Variant, String> column = Tables.column(table.heading(place, part), 0, curve -> "");
            size(
                    column,
                    shown.flatMap(now -> app.ems(Math.max(
                            part == Column.ITERATIONS ? COUNT_EMS : FIGURES_EMS,
                            0.7
                                    + LETTER_EMS
                                            * table.plan().curves().stream()
                                                    .mapToInt(curve -> textIn(now, table.plan(), curve, place, part)
                                                            .length())
                                                    .max()
                                                    .orElse(0)))));
            column.getStyleClass()
                    .addAll(part == Column.ITERATIONS ? List.of("figures", "first-of-group") : List.of("figures"));
            column.setCellValueFactory(
                    cell -> shown.map(now -> textIn(now, table.plan(), cell.getValue(), place, part)));
            column.setCellFactory(any -> new RunCell(place));
            (group.getText().isEmpty() ? this.getColumns() : group.getColumns()).add(column);
        }
        if (!group.getText().isEmpty()) {
            getColumns().add(group);
        }
    }

    /** A column of an earlier plan may still be listening. */
    private static String textIn(
            Optional<CompareTable> table, ComparePlan plan, Variant curve, int place, Column part) {
        return table.filter(newest -> newest.plan().equals(plan))
                .map(newest -> newest.text(curve, place, part))
                .orElse("");
    }

    private static void size(TableColumn<Variant, String> column, ObservableValue<Number> width) {
        column.minWidthProperty().bind(width);
        column.prefWidthProperty().bind(column.minWidthProperty());
    }

    private final class RunCell extends TableCell<Variant, String> {
        RunCell(int place) {
            textProperty().bind(itemProperty());
            cursorProperty().bind(emptyProperty().map(empty -> empty ? Cursor.DEFAULT : Cursor.HAND));
            setOnMouseEntered(mouse -> setTooltip(shown.get()
                    .filter(any -> !isEmpty())
                    .map(table -> new Tooltip(table.describe(getTableRow().getItem(), place)))
                    .orElse(null)));
            setOnMouseClicked(mouse -> {
                if (!isEmpty() && mouse.getButton() == MouseButton.PRIMARY) {
                    open.accept(getTableRow().getItem(), place);
                }
            });
        }
    }
}
