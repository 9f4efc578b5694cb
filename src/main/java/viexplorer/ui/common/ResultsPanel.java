package viexplorer.ui.common;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Report;
import viexplorer.experiment.ResultColumn;

/** The results table, which can be copied, with what there is to say of the runs. A click sets the focus. */
public final class ResultsPanel extends VBox {
    private static final double MOST_MESSAGE_EMS = 5.2;
    private static final int MOST_NAMES = 3;

    private final ExperimentModel model;
    private final ResultsTable table;
    private final Label readings =
            Controls.named("run-readings", Controls.styled(Controls.sentence("remark"), "caption"));
    private final Label messages =
            Controls.named("run-messages", Controls.styled(Controls.sentence("remark"), "caption"));

    /** Only the {@code wanted} columns are shown, with the problem's own readings, but all are copied. */
    public ResultsPanel(ExperimentModel model, Predicate<ResultColumn> wanted) {
        this.model = model;
        table = new ResultsTable(model);
        Controls.veiledBy(model, this);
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
                        notes());
        model.onOutcomeAtLeisure(outcome -> {
            table.show(outcome, ResultField.of(outcome, wanted));
            messages.setText(messagesOn(outcome));
            showReadings();
        });
        table.leftOut().addListener((InvalidationListener) any -> showReadings());
    }

    /** For a screen that shows the readings of the curve in focus itself. */
    public ResultsPanel withoutReadingsLine() {
        Controls.shownWhen(new SimpleBooleanProperty(false), readings);
        return this;
    }

    /** Many notes scroll, so that the table keeps its room. */
    private Node notes() {
        VBox lines = Controls.styled(new VBox(readings, messages), "of-the-result");
        ScrollPane notes = Controls.styled(new ScrollPane(lines), "notes");
        notes.setFitToWidth(true);
        notes.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        notes.setPrefWidth(0);
        notes.setMinHeight(USE_PREF_SIZE);
        notes.prefHeightProperty()
                .bind(Bindings.min(lines.heightProperty(), model.app().ems(MOST_MESSAGE_EMS)));
        return notes;
    }

    /** The readings that the table has no room for are still given for the curve in focus. */
    private void showReadings() {
        readings.setText(Optional.ofNullable(table.getSelectionModel().getSelectedItem())
                .map(row -> {
                    String values = table.leftOut().stream()
                            .sorted(Comparator.comparingInt(ResultField::rank))
                            .filter(field -> field instanceof ResultField.Reported
                                    && !field.text(row).isEmpty())
                            .map(field -> field.title() + " " + field.text(row))
                            .collect(Collectors.joining(" · "));
                    return values.isEmpty() ? "" : row.curve().label() + ": " + values;
                })
                .orElse(""));
    }

    private static String messagesOn(Outcome outcome) {
        Map<String, List<String>> curves = new LinkedHashMap<>();
        BiConsumer<String, String> say = (label, sentence) ->
                curves.computeIfAbsent(sentence, any -> new ArrayList<>()).add(label);
        outcome.skipped().forEach(skipped -> say.accept(skipped.variant().label(), "Skipped. " + skipped.reason()));
        outcome.lanes().stream()
                .filter(lane -> lane.isPinnedElsewhere() && !lane.job().twin())
                .forEach(lane -> say.accept(
                        "† " + lane.variant().label(), "Pinned on another problem, with " + lane.otherProblem() + "."));
        Lane focused = outcome.focused();
        outcome.lanes().stream()
                .sorted(Comparator.comparing(lane -> !lane.equals(focused)))
                .forEach(lane -> lane.report()
                        .map(Report::message)
                        .filter(message -> !message.isEmpty())
                        .ifPresent(message -> say.accept(lane.label(), message)));
        return curves.entrySet().stream()
                .map(entry -> some(entry.getValue()) + ": " + entry.getKey())
                .collect(Collectors.joining("\n"));
    }

    private static String some(List<String> labels) {
        return labels.size() > MOST_NAMES
                ? labels.get(0) + " and " + (labels.size() - 1) + " more"
                : String.join(labels.stream().anyMatch(label -> label.contains(",")) ? "; " : ", ", labels);
    }

    private void copy() {
        model.outcome().get().ifPresent(outcome -> {
            List<ResultField> all = ResultField.of(outcome, any -> true);
            StringBuilder text = new StringBuilder(
                    all.stream().map(ResultField::title).collect(Collectors.joining("\t", "method\t", "\n")));
            for (ResultRow row : ResultRow.allOf(outcome)) {
                // A spreadsheet would take a name such as "=2+2" for a formula.
                String label = row.label().replaceFirst("^[=+\\-@\"]", "'$0");
                text.append(all.stream()
                        .map(field -> field.text(row))
                        .collect(Collectors.joining("\t", label + "\t", "\n")));
            }
            Controls.copy(text.toString());
        });
    }
}
