package viexplorer.ui.common;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.PerturbationOptions;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.Charts;
import viexplorer.problems.Problem;
import viexplorer.solver.Method;
import viexplorer.solver.Result;
import viexplorer.theory.Finding;
import viexplorer.theory.Promise;
import viexplorer.theory.TheoryCheck;

/** The check of the theory for the method in focus: one line that is always in view, and the rest folded away. */
public final class TheoryPanel extends VBox {
    private static final Duration SETTLING = Duration.millis(120);
    /** The width in ems that the findings need to have their details beside them. */
    private static final double ROOM_FOR_DETAILS = 44;

    private static final List<Promise.Kind> PROMISED =
            List.of(Promise.Kind.RHO, Promise.Kind.CONTRACTION, Promise.Kind.RATE);

    private final LatestTask task;
    private final PauseTransition settling = new PauseTransition(SETTLING);
    private final Label verdict = Controls.named("verdict", new Label());
    private final GridPane findings = Controls.named("findings", Controls.styled(new GridPane(), "findings"));
    private final List<Label> details = new ArrayList<>();
    private final BooleanBinding narrow;
    private final Button shrink;
    private final Map<Promise.Kind, ChartPane> charts = new EnumMap<>(Promise.Kind.class);
    private final ObjectProperty<Promise.Kind> chosen = new SimpleObjectProperty<>(Promise.Kind.RHO);
    private final HBox chooser;
    private List<Object> checked = List.of();

    public TheoryPanel(ExperimentModel model) {

        task = new LatestTask(verdict::setText);
        getStyleClass().add("ruled-above");
        ToggleButton toggle =
                Controls.named(ViewOptions.THEORY.id(), Controls.styled(new ToggleButton("Theory"), "fold"));
        toggle.graphicProperty()
                .bind(toggle.selectedProperty()
                        .map(open -> new FontIcon(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT)));
        toggle.setMinWidth(USE_PREF_SIZE);
        toggle.setOnAction(event -> model.set(ViewOptions.THEORY, toggle.isSelected()));
        shrink = Controls.styled(
                Controls.button(
                        "offer-shrink", "Shrink e₁ until it holds", () -> model.set(PerturbationOptions.SHRINK, true)),
                Styles.BUTTON_OUTLINED,
                Styles.ACCENT);
        shrink.setMinWidth(USE_PREF_SIZE);
        Controls.show(shrink, false);

        ScrollPane list = Controls.styled(new ScrollPane(findings), "findings-column");
        list.setFitToWidth(true);
        narrow = list.widthProperty().lessThan(model.app().ems(ROOM_FOR_DETAILS));
        narrow.addListener((any, before, now) -> placeDetails());

        StackPane shownChart = Controls.growing(new StackPane());
        for (Promise.Kind kind : Promise.Kind.values()) {
            charts.put(kind, new ChartPane("promise-" + kind.id() + "-chart", kind.claim(), model.app()));
        }
        chosen.subscribe(kind -> shownChart.getChildren().setAll(charts.get(kind)));
        chooser = Controls.row(Controls.label("Promise:"), new Segments<>("promise", PROMISED, chosen, chosen::set));
        VBox promised = Controls.growing(new VBox(chooser, shownChart));
        HBox unfolded =
                Controls.shownWhen(toggle.selectedProperty(), Controls.styled(new HBox(list, promised), "theory"));
        unfolded.prefHeightProperty()
                .bind(sceneProperty()
                        .flatMap(Scene::heightProperty)
                        .map(height -> height.doubleValue() / 3)
                        .orElse(0.0));
        getChildren()
                .addAll(
                        Controls.litBy(
                                ViewOptions.THEORY.id(),
                                model.app(),
                                Controls.styled(Controls.row(toggle, verdict, shrink), "verdict")),
                        unfolded);
        setMinHeight(USE_PREF_SIZE);

        model.onSetup(setup -> toggle.setSelected(setup.get(ViewOptions.THEORY)));
        // The check replays the run, so it waits until the hand has stopped and the solver has the cores free.
        settling.setOnFinished(event -> model.outcome().get().ifPresent(this::check));
        model.onOutcome(outcome -> {
            if (!subject(outcome).equals(checked)) {
                checked = subject(outcome);
                task.cancel();
                verdict.setOpacity(0.55);
                settling.playFromStart();
            }
        });
    }

    public boolean isIdle() {
        return settling.getStatus() == Animation.Status.STOPPED;
    }

    private static List<Object> subject(Outcome outcome) {
        Lane lane = outcome.focused();
        return List.of(
                lane.label(),
                lane.job(),
                lane.state(),
                lane.report().map(System::identityHashCode).orElse(0),
                outcome.setup().get(ViewOptions.THEORY));
    }

    private void check(Outcome outcome) {
        Lane lane = outcome.focused();
        if (lane.report().isEmpty()) {
            verdict.setText("The run of " + lane.label()
                    + (lane.isBusy() ? " is checked once it has ended." : " was cancelled, and is not checked."));
            return;
        }
        Result result = lane.report().get().result();
        // A pinned curve can be of another problem than the setup's.
        Problem problem = lane.run().orElseThrow().problem();
        boolean inFull = outcome.setup().get(ViewOptions.THEORY);
        task.restart(() -> TheoryCheck.ofAssumptions(problem, lane.job(), result), assumed -> {
            show(assumed, outcome, inFull);
            if (inFull) {
                task.restart(() -> TheoryCheck.of(problem, lane.job(), result), whole -> show(whole, outcome, true));
            }
        });
    }

    private void show(TheoryCheck check, Outcome outcome, boolean inFull) {
        verdict.setText(check.verdict());
        verdict.setOpacity(1);
        Controls.show(
                shrink,
                check.assumptions().stream()
                        .anyMatch(finding -> finding.id().equals("side-condition") && finding.fails()));
        if (!inFull) {
            return;
        }
        findings.getChildren().clear();
        details.clear();
        // Nothing is promised of a method that is not built in, so only its distance to x* is shown.
        boolean builtIn = check.algorithm() instanceof Method;
        List<Promise> promises = check.promises().stream()
                .filter(promise -> PROMISED.contains(promise.kind()) == builtIn)
                .toList();
        Controls.show(chooser, builtIn);
        if (PROMISED.contains(chosen.get()) != builtIn) {
            chosen.set(builtIn ? Promise.Kind.RHO : Promise.Kind.DISTANCE);
        }
        List<Finding> listed = new ArrayList<>(check.findings());
        check.promises().stream()
                .filter(promise -> !promises.contains(promise))
                .forEach(promise -> listed.remove(promise.finding()));
        for (Finding finding : listed) {
            Label detail = Controls.growing(Controls.sentence("remark"));
            detail.setText(finding.detail());
            findings.addRow(
                    2 * details.size(),
                    Controls.label(finding.name()),
                    Controls.named(
                            "finding-" + finding.id(),
                            Controls.styled(
                                    Controls.label(finding.verdict().label()),
                                    finding.verdict().id())));
            details.add(detail);
        }
        findings.getChildren().addAll(details);
        placeDetails();
        if (check.promises().isEmpty()) {
            findings.add(
                    new Label("Finding a solution x* to test the promises against…"), 0, findings.getRowCount(), 3, 1);
        } else {
            promises.forEach(promise -> Objects.requireNonNull(charts.get(promise.kind()))
                    .show(() -> Charts.promise(check, promise.kind(), outcome)));
        }
    }

    /** Each finding has two rows, and its detail takes the second only where it does not fit in the first. */
    private void placeDetails() {
        boolean below = narrow.get();
        for (int i = 0; i < details.size(); i++) {
            GridPane.setConstraints(details.get(i), below ? 0 : 2, below ? 2 * i + 1 : 2 * i, below ? 3 : 1, 1);
        }
    }
}
