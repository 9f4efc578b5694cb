package viexplorer.ui.internal.stage;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import viexplorer.figures.FigureKind;
import viexplorer.figures.internal.lesson.StepFigures;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.ExperimentPage;
import viexplorer.ui.common.Theme;

/** One or two figures over the timeline, and a column with the words and a few controls. */
public final class StageView extends Region {
    /** The figures' share of the stage's area. The column takes what is left. */
    private static final double SHARE = 0.705;

    private static final double LEAST_SIDE_EMS = 16;
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    private final AppModel app;
    private final Loans loans = new Loans();
    private final Map<ExperimentPage, Props> props = new HashMap<>();
    private final Figures figures = Controls.named("stage-figures", new Figures());
    private final VBox column = Controls.styled(new VBox(), "stage-column");
    private final ScrollPane scroll = Controls.named("stage-scroll", Controls.growing(new ScrollPane(column)));
    private final StackPane buttons = new StackPane();
    private final VBox side;
    private final VBox timeline = new VBox();
    private Optional<Cue> shown = Optional.empty();
    private Subscription dimming = Subscription.EMPTY;

    /** {@code showAll} leaves the stage for the whole screen. */
    public StageView(AppModel app, Runnable showAll) {
        this.app = app;
        setId("stage");
        getStyleClass().addAll("stage", "results");
        getStylesheets()
                .add(Objects.requireNonNull(StageView.class.getResource("stage.css"))
                        .toExternalForm());
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        Button all = Controls.styled(
                Controls.button("all-controls", "All controls and menus (F4)", showAll), Styles.FLAT, "remark");
        side = Controls.styled(new VBox(scroll, Controls.styled(new VBox(buttons, all), "stage-foot")), "stage-side");
        getChildren().addAll(side, figures, timeline);
    }

    /** An empty cue gives everything back to its screen. */
    public void show(Optional<Cue> cue) {
        if (cue.equals(shown)) {
            return;
        }
        shown = cue;
        dimming.unsubscribe();
        Stream.of(figures, column, buttons, timeline)
                .forEach(pane -> pane.getChildren().clear());
        loans.giveBack();
        cue.ifPresent(this::fill);
    }

    private void fill(Cue cue) {
        Props own = props.computeIfAbsent(cue.page(), page -> new Props(page, loans));
        figures.stacked = StepFigures.areStacked(cue.figures());
        cue.figures().forEach(type -> figures.getChildren().addAll(own.figure(type)));
        timeline.getChildren().add(own.timeline());
        column.getChildren().add(loans.take(cue.words()));
        own.part("refusal").forEach(column.getChildren()::add);
        if (cue.figures().contains(FigureKind.PLANE) || cue.figures().contains(FigureKind.STEP)) {
            Stream.of("drag-mistake", "step-caption").flatMap(own::part).forEach(column.getChildren()::add);
        }
        cue.controls().forEach(name -> column.getChildren().addAll(own.control(name)));
        buttons.getChildren().add(loans.take(cue.buttons()));
        scroll.setVvalue(0);
        dimming = cue.page().model().stale().subscribe(stale -> pseudoClassStateChanged(STALE, stale));
    }

    @Override
    protected void layoutChildren() {
        double below = snapSizeY(timeline.prefHeight(-1));
        double above = Math.max(1, getHeight() - below);
        double spare = getWidth() * (1 - SHARE * getHeight() / above);
        double left = Math.floor(
                Math.max(spare, LEAST_SIDE_EMS * Theme.EM * app.scale().get()));
        side.resizeRelocate(0, 0, left, getHeight());
        figures.resizeRelocate(left, 0, getWidth() - left, above);
        timeline.resizeRelocate(left, above, getWidth() - left, below);
    }

    private static final class Figures extends Pane {
        private boolean stacked;

        @Override
        protected void layoutChildren() {
            double whole = stacked ? getHeight() : getWidth();
            double from = 0;
            for (Node figure : getChildren()) {
                double size = from == 0 && getChildren().size() > 1
                        ? Math.rint(StepFigures.FIRST_SHARE * whole)
                        : whole - from;
                if (stacked) {
                    figure.resizeRelocate(0, from, getWidth(), size);
                } else {
                    figure.resizeRelocate(from, 0, size, getHeight());
                }
                from += size;
            }
        }
    }
}
