package viexplorer.ui.studies;

import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableDoubleValue;
import javafx.css.PseudoClass;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import viexplorer.solver.Method;
import viexplorer.studies.Comparison;
import viexplorer.studies.PaperColumn;
import viexplorer.studies.PaperWords;
import viexplorer.ui.common.Tables;

/** One of the paper's tables at one tolerance, ours beside the published. A double click or Enter opens a line's run. */
final class PaperTable extends TableView<Comparison.Line> {
    private static final double ROW_HEIGHT = 22;

    private final TableColumn<Comparison.Line, String> varied =
            Tables.column("", 42, line -> line.published().setting().varied());

    PaperTable(ObservableDoubleValue scale, Consumer<Comparison.Line> open) {
        setId("paper-table");
        setAccessibleText("Our figures beside the published ones");
        getColumns().add(varied);
        getColumns()
                .add(Tables.column(
                        "Method", 66, line -> line.published().method().label()));
        for (PaperColumn column : PaperColumn.values()) {
            double width = switch (column) {
                case ITERATIONS -> 140;
                case SHARE -> 122;
                case OBJECTIVE, ERROR -> 180;
            };
            add(Tables.column(column.label(), width, column::ours), "figures");
            add(
                    Tables.column(
                            "paper",
                            column == PaperColumn.SHARE || column == PaperColumn.ITERATIONS ? 48 : 62,
                            column::published),
                    "figures",
                    "published");
        }
        keepLegible(scale);
        setRowFactory(table -> {
            TableRow<Comparison.Line> row = new TableRow<>();
            row.itemProperty()
                    .subscribe(line -> row.pseudoClassStateChanged(
                            PseudoClass.getPseudoClass("last-of-group"),
                            line != null && line.published().method() == Method.IPC2_2));
            row.setOnMouseClicked(mouse -> {
                if (mouse.getClickCount() == 2 && !row.isEmpty()) {
                    open.accept(row.getItem());
                }
            });
            return row;
        });
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER && !getSelectionModel().isEmpty()) {
                open.accept(getSelectionModel().getSelectedItem());
            }
        });
    }

    void show(Comparison comparison, int table, double tolerance) {
        int selected = getSelectionModel().getSelectedIndex();
        varied.setText(PaperWords.varied(table));
        getItems().setAll(comparison.lines(table, tolerance));
        getSelectionModel().select(selected);
    }

    /** The columns share out spare width, and scroll sideways where there is too little. */
    private void keepLegible(ObservableDoubleValue scale) {
        double needed = 0;
        for (TableColumn<Comparison.Line, ?> column : getColumns()) {
            double least = column.getPrefWidth();
            needed += least;
            column.minWidthProperty().bind(Bindings.multiply(least, scale));
            column.prefWidthProperty().bind(column.minWidthProperty());
        }

        columnResizePolicyProperty()
                .bind(widthProperty()
                        .greaterThan(Bindings.multiply(needed, scale))
                        .map(roomy -> roomy ? CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS : UNCONSTRAINED_RESIZE_POLICY));
        fixedCellSizeProperty()
                .bind(Bindings.multiply(ROW_HEIGHT, scale).map(height -> Math.rint(height.doubleValue())));
    }

    private void add(TableColumn<Comparison.Line, String> column, String... classes) {
        column.getStyleClass().addAll(classes);
        getColumns().add(column);
    }
}
