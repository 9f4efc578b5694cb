package viexplorer.ui.internal.stage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.Figure;
import viexplorer.figures.FigureType;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.ExperimentModel;
import viexplorer.ui.common.ExperimentPage;
import viexplorer.ui.common.FigurePane;
import viexplorer.ui.common.OptionControl;
import viexplorer.ui.common.Sidebar;
import viexplorer.ui.common.TimelineBar;

/** A screen's figures and controls by name: its own where it has them, and otherwise ones made here, once. */
final class Props {
    /** The name of all the sidebar's controls together. */
    static final String SIDEBAR = "sidebar";

    /** The ids of the screens' own panes, which can be dragged and zoomed, by the figure that they show. */
    private static final Map<String, List<String>> PANES = Map.of(
            "plane", List.of("plane-layers"),
            "step", List.of("plane-layers", "formulas"),
            "signal", List.of("signal"),
            "convergence", List.of("convergence"),
            "pictures", List.of("picture-figure"));

    private final ExperimentPage page;
    private final ExperimentModel model;
    private final Loans loans;
    private final Map<FigureType, Node> figures = new HashMap<>();
    private final Map<String, Node> controls = new HashMap<>();

    Props(ExperimentPage page, Loans loans) {
        this.page = page;
        this.loans = loans;
        model = page.model();
    }

    Node timeline() {
        return loans.take(
                parts().filter(TimelineBar.class::isInstance).findFirst().orElseGet(Region::new));
    }

    /** The screen's node with this id, if it has one. */
    Stream<Node> part(String id) {
        return Loans.find(page.view(), id).map(loans::take).stream();
    }

    List<Node> figure(FigureType type) {
        List<Node> own = PANES.getOrDefault(type.id(), List.of()).stream()
                .flatMap(this::part)
                .toList();
        return own.isEmpty() ? List.of(figures.computeIfAbsent(type, this::pane)) : own;
    }

    List<Node> control(String name) {
        if (name.equals(SIDEBAR)) {
            return parts().filter(Sidebar.class::isInstance).toList().stream()
                    .map(sidebar -> loans.takeContentOf((Sidebar) sidebar))
                    .toList();
        }
        if (name.equals(ViewOptions.K.id())) {
            return List.of();
        }
        List<Node> own = parts().filter(node -> name.equals(node.getUserData()) && node.isVisible())
                .toList();
        if (own.isEmpty() || name.equals(ViewOptions.THEORY.id())) {
            return Stream.ofNullable(controls.computeIfAbsent(name, this::made)).toList();
        }
        return own.stream().map(loans::take).toList();
    }

    private Stream<Node> parts() {
        return Loans.within(page.view());
    }

    private Node pane(FigureType type) {
        FigurePane<Figure> pane = new FigurePane<>("stage-" + type.id(), type.label(), model.app());
        model.onOutcome(outcome -> {
            // A figure that stands still is of whole runs.
            if (type.suits(outcome.setup()) && (type.moves() || !outcome.isBusy())) {
                pane.show(() -> type.of(outcome));
            }
        });
        return pane;
    }

    /** Null for a param that the problem or the method in focus no longer has. */
    private @Nullable Node made(String name) {
        if (name.equals(ViewOptions.THEORY.id())) {
            Label verdict = Controls.named("stage-verdict", Controls.sentence("remark"));
            Loans.find(page.view(), "verdict")
                    .ifPresent(own -> verdict.textProperty().bind(((Label) own).textProperty()));
            return Controls.litBy(name, model.app(), verdict);
        }
        if (name.equals("edit")) {
            return Controls.litBy(
                    name,
                    model.app(),
                    new StackPane(Controls.button("stage-edit", "Open it in the editor", this::edit)));
        }
        return Setup.OPTIONS.stream()
                .filter(option -> option.id().equals(name))
                .findFirst()
                .map(option -> OptionControl.suiting(option, model))
                .orElse(null);
    }

    private void edit() {
        model.app()
                .askEditor(editor -> editor.method(model.setup().get().focused().algorithm()));
    }
}
