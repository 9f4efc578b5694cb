package viexplorer.ui.common;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Report;
import viexplorer.experiment.ResultColumn;
import viexplorer.experiment.ViewOptions;

/** The results table, which can be copied, with any sentence on why a run did not converge. A click sets the focus. */
public final class ResultsPanel extends VBox {
    private static final double ROW_EMS = 1.9;
    private static final double NARROW_EMS = 32;
    /** The columns that a narrow table leaves out. */
    private static final Set<ResultColumn> DISPENSABLE =
            EnumSet.of(ResultColumn.ERROR, ResultColumn.GAP, ResultColumn.TIME);

    private final ExperimentModel model;
    private final TableView<Lane> table = Controls.named("results", new TableView<>());
    private final Label messages =
            Controls.named("run-messages", Controls.styled(Controls.sentence("remark"), "caption"));
    private final Predicate<ResultColumn> wanted;
    private List<ResultColumn> columns = List.of();
    private boolean showing;

    /** Only the {@code wanted} columns are shown, but all are copied. */
    public ResultsPanel(ExperimentModel model, Predicate<ResultColumn> wanted) {
        this.model = model;
        this.wanted = wanted;
        Controls.veiledBy(model, this);
        table.setAccessibleText("Results");
        table.setPlaceholder(new Label("Solving…"));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.fixedCellSizeProperty()
                .bind(model.app().scale().map(scale -> Math.rint(ROW_EMS * Theme.EM * scale.doubleValue())));
        table.prefHeightProperty()
                .bind(table.fixedCellSizeProperty()
                        .multiply(Bindings.size(table.getItems()).add(1.2)));
        table.minHeightProperty().bind(table.fixedCellSizeProperty().multiply(2.2));
        table.getSelectionModel().selectedItemProperty().addListener((any, before, lane) -> {
            if (!showing && lane != null) {
                model.set(ViewOptions.FOCUSED_CURVE, lane.variant().key());
            }
        });
        table.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.C && key.isShortcutDown() && !key.isShiftDown()) {
                copy();
            }
        });
        getChildren()
                .addAll(
                        Controls.header(
                                "Results",
                                Controls.spacer(),
                                Controls.iconButton("copy-results", Feather.COPY, "Copy the table", this::copy)),
                        table,
                        messages);
        model.onOutcomeAtLeisure(this::show);
    }

    private void show(Outcome outcome) {
        List<ResultColumn> needed =
                ResultColumn.of(outcome.setup()).stream().filter(wanted).toList();
        showing = true;
        if (!needed.equals(columns)) {
            columns = needed;
            table.getColumns()
                    .setAll(Stream.concat(
                                    Stream.of(methodColumn()), needed.stream().map(this::column))
                            .toList());
        }
        if (!table.getItems().equals(outcome.lanes())) {
            table.getItems().setAll(outcome.lanes());
        }
        table.getSelectionModel().select(outcome.focused());
        showing = false;
        Map<String, String> methodsByMessage = outcome.lanes().stream()
                .flatMap(lane -> lane.report().stream())
                .filter(report -> !report.message().isEmpty())
                .collect(Collectors.groupingBy(
                        Report::message,
                        LinkedHashMap::new,
                        Collectors.mapping(report -> report.algorithm().label(), Collectors.joining(", "))));
        messages.setText(methodsByMessage.entrySet().stream()
                .map(entry -> entry.getValue() + ": " + entry.getKey())
                .limit(3)
                .collect(Collectors.joining("\n")));
    }

    private void copy() {
        model.outcome().get().ifPresent(outcome -> {
            List<ResultColumn> all = ResultColumn.of(outcome.setup());
            StringBuilder text = new StringBuilder(
                    all.stream().map(ResultColumn::label).collect(Collectors.joining("\t", "method\t", "\n")));
            for (Lane lane : outcome.lanes()) {
                text.append(all.stream()
                        .map(column -> cell(lane, column))
                        .collect(Collectors.joining("\t", lane.label() + "\t", "\n")));
            }
            Controls.copy(text.toString());
        });
    }

    private static TableColumn<Lane, String> methodColumn() {
        return Tables.column("method", 86, lane -> lane.job().twin() ? "unperturbed" : lane.label());
    }

    private TableColumn<Lane, String> column(ResultColumn kind) {
        TableColumn<Lane, String> column = Tables.column(kind.label(), width(kind), lane -> cell(lane, kind));
        if (kind != ResultColumn.STATUS) {
            column.getStyleClass().add("figures");
        }
        if (DISPENSABLE.contains(kind)) {
            column.visibleProperty()
                    .bind(widthProperty().greaterThan(model.app().ems(NARROW_EMS)));
        }
        return column;
    }

    private static double width(ResultColumn kind) {
        return switch (kind) {
            case STATUS -> 86;
            case ITERATIONS -> 68;
            case OBJECTIVE -> 76;
            default -> 62;
        };
    }

    private static String cell(Lane lane, ResultColumn column) {
        if (column == ResultColumn.STATUS) {
            return lane.status();
        }
        boolean counted = column == ResultColumn.ITERATIONS && lane.state() != Lane.State.WAITING;
        return lane.report()
                .map(column::text)
                .orElse(
                        counted
                                ? lane.run()
                                        .map(run -> Integer.toString(run.iterations()))
                                        .orElse("")
                                : "");
    }
}
