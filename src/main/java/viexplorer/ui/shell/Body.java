package viexplorer.ui.shell;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Workspace;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.ExperimentPage;
import viexplorer.ui.common.Page;
import viexplorer.ui.internal.stage.Cue;
import viexplorer.ui.internal.stage.FreeCue;
import viexplorer.ui.internal.stage.StageView;
import viexplorer.ui.lessons.LessonsPage;

/** The chosen screen: whole, or on the stage in a lesson and while presenting. */
final class Body extends StackPane {
    private final AppModel app;
    private final Presenter presenter;
    private final LessonsPage lessons;
    private final Supplier<Page> page;
    private final Function<Screen, Optional<ExperimentPage>> experimentOn;
    private final StageView stage;
    private final FreeCue free;

    Body(
            AppModel app,
            Presenter presenter,
            LessonsPage lessons,
            Supplier<Page> page,
            Function<Screen, Optional<ExperimentPage>> experimentOn) {
        this.app = app;
        this.presenter = presenter;
        this.lessons = lessons;
        this.page = page;
        this.experimentOn = experimentOn;
        stage = new StageView(app, () -> presenter.allControls().set(true));
        free = new FreeCue(app, this::refresh);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        Stream.of(app.workspace(), app.presenting(), presenter.allControls(), lessons.cue(), lessons.turning())
                .forEach(cause -> cause.addListener((any, before, after) -> refresh()));
        refresh();
    }

    private void refresh() {
        if (lessons.turning().getValue()) {
            return;
        }
        Optional<Cue> cue = presenter.allControls().get()
                ? Optional.empty()
                : cue(app.workspace().get());
        if (cue.isEmpty()) {
            stage.show(cue);
        }
        Node wanted = cue.isPresent() ? stage : page.get().view();
        if (!getChildren().contains(wanted)) {
            getChildren().setAll(wanted);
        }
        presenter.onStage().set(cue.isPresent());
        stage.show(cue);
    }

    private Optional<Cue> cue(Workspace state) {
        if (app.inLesson().get()) {
            return lessons.cue()
                    .getValue()
                    .filter(cue -> Screen.of(cue.page().model().setup().get()) == state.screen());
        }
        boolean hasCardsOnly =
                state.screen() == Screen.PROBLEMS && !state.setups().containsKey(Screen.PROBLEMS);
        return app.presenting().get() && !hasCardsOnly
                ? experimentOn.apply(state.screen()).map(shown -> free.on(shown, state.setupOn(state.screen())))
                : Optional.empty();
    }
}
