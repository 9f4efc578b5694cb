package viexplorer.ui.shell;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import viexplorer.experiment.DataPreview;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.Tables;

/** Lists a table's columns with their first values, and a tick box for each that could be a predictor. */
final class ColumnChooser {
    private final DataPreview.Columns columns;
    private final ReadOnlyObjectProperty<String> response;
    private final Set<String> unticked = new HashSet<>();
    private final TableView<String> table;

    ColumnChooser(DataPreview.Columns columns, ReadOnlyObjectProperty<String> response) {
        this.columns = columns;
        this.response = response;
        unticked.addAll(columns.unwanted());
        table = Controls.named("import-columns", new TableView<>(FXCollections.observableArrayList(columns.names())));
        table.setAccessibleText("The table's columns; Space ticks or unticks one");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setPrefHeight(100);
        TableColumn<String, String> ticks = Tables.column("column", 200, name -> name);
        ticks.setCellFactory(column -> new TickCell());
        table.getColumns()
                .setAll(List.of(
                        ticks,
                        Tables.column("used as", 110, this::role),
                        Tables.column(
                                "begins", 300, name -> columns.firstValues().getOrDefault(name, ""))));
        table.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.SPACE) {
                table.getSelectionModel().getSelectedItems().forEach(this::toggle);
            }
        });
        response.addListener(any -> table.refresh());
    }

    Node view() {
        Label hint = new Label(columns.rows() + " rows. Untick the columns to ignore, such as row numbers and flags.");
        return Controls.styled(new VBox(hint, Controls.growing(table)), "stack");
    }

    List<String> ignored() {
        return columns.names().stream().filter(this::isIgnored).toList();
    }

    private boolean isIgnored(String name) {
        return unticked.contains(name) && !name.equals(response.get());
    }

    private boolean canPredict(String name) {
        return columns.firstValues().containsKey(name) && !name.equals(response.get());
    }

    private String role(String name) {
        if (canPredict(name)) {
            return isIgnored(name) ? "ignored" : "predictor";
        }
        return isIgnored(name) ? "not all numbers" : "response";
    }

    private void toggle(String name) {
        if (canPredict(name) && !unticked.remove(name)) {
            unticked.add(name);
        }
        table.refresh();
    }

    private final class TickCell extends TableCell<String, String> {
        @Override
        protected void updateItem(@Nullable String name, boolean empty) {
            super.updateItem(name, empty);
            setGraphic(name == null ? null : box(name));
        }

        private CheckBox box(String name) {
            CheckBox box = Controls.named("import-column-" + getIndex(), new CheckBox(name));
            box.setMnemonicParsing(false);
            box.setFocusTraversable(false);
            box.setSelected(!isIgnored(name));
            box.setDisable(!canPredict(name));
            box.setOnAction(event -> toggle(name));
            return box;
        }
    }
}
