package viexplorer.ui.shell;

import java.util.HashSet;
import java.util.List;
import javafx.beans.Observable;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import viexplorer.io.DataColumn;
import viexplorer.io.DataTable;
import viexplorer.io.internal.Messages;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.Tables;

/** Lists a table's columns with their first values, and a tick box for each that could be a predictor. */
final class ColumnChooser {
    private final DataTable data;
    private final ReadOnlyObjectProperty<String> response;
    private final ObservableSet<String> unticked = FXCollections.observableSet(new HashSet<>());
    private final TableView<DataColumn> table;

    ColumnChooser(DataTable data, ReadOnlyObjectProperty<String> response) {
        this.data = data;
        this.response = response;
        data.names().stream().filter(data::looksLikeRowNumbers).forEach(unticked::add);
        table = Controls.named("import-columns", new TableView<>(FXCollections.observableArrayList(data.columns())));
        table.setAccessibleText("The table's columns; Space ticks or unticks one");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setPrefHeight(100);
        TableColumn<DataColumn, String> ticks = Tables.column("column", 150, DataColumn::name);
        ticks.setCellFactory(column -> new TickCell());
        table.getColumns()
                .setAll(List.of(
                        ticks,
                        Tables.column("read as", 190, DataColumn::reading),
                        Tables.column("used as", 100, this::role),
                        Tables.column("begins", 290, DataColumn::beginning)));
        table.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.SPACE) {
                table.getSelectionModel().getSelectedItems().forEach(this::toggle);
            }
        });
        response.addListener(any -> table.refresh());
    }

    Node view() {
        Label hint = new Label(Messages.count(data.rows(), "row") + " and "
                + Messages.count(data.names().size(), "column") + ". Untick the columns to ignore.");
        return Controls.styled(new VBox(hint, Controls.growing(table)), "stack");
    }

    Observable ticks() {
        return unticked;
    }

    List<String> ignored() {
        return data.names().stream().filter(this::isIgnored).toList();
    }

    private boolean isIgnored(String name) {
        return unticked.contains(name) && !name.equals(response.get());
    }

    /** A column with a stray word stays ticked, and so is refused, until the user gives it up. */
    private boolean canBeTicked(DataColumn column) {
        return (column.canPredict() || column.kind() == DataColumn.Kind.FAULTY)
                && !column.name().equals(response.get());
    }

    private String role(DataColumn column) {
        if (!canBeTicked(column)) {
            return column.name().equals(response.get()) ? "response" : "left out";
        }
        if (isIgnored(column.name())) {
            return "ignored";
        }
        return column.canPredict() ? "predictor" : "refused";
    }

    private void toggle(DataColumn column) {
        if (canBeTicked(column) && !unticked.remove(column.name())) {
            unticked.add(column.name());
        }
        table.refresh();
    }

    private final class TickCell extends TableCell<DataColumn, String> {
        @Override
        protected void updateItem(@Nullable String name, boolean empty) {
            super.updateItem(name, empty);
            setGraphic(name == null || empty ? null : box(data.columns().get(getIndex())));
        }

        private CheckBox box(DataColumn column) {
            CheckBox box = Controls.named("import-column-" + getIndex(), new CheckBox(column.name()));
            box.setMnemonicParsing(false);
            box.setFocusTraversable(false);
            box.setSelected(
                    canBeTicked(column)
                            ? !isIgnored(column.name())
                            : column.name().equals(response.get()));
            box.setDisable(!canBeTicked(column));
            box.setOnAction(event -> toggle(column));
            return box;
        }
    }
}
