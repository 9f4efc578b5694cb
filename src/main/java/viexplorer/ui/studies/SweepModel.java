package viexplorer.ui.studies;

import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Workspace;
import viexplorer.studies.Grid;
import viexplorer.studies.ReadyMade;
import viexplorer.studies.Sweep;
import viexplorer.studies.SweepChoices;
import viexplorer.studies.SweepResult;
import viexplorer.ui.common.AppModel;

/** The chosen sweep and the last one that was run. A result stays until the next run, whatever is chosen meanwhile. */
final class SweepModel {
    /** A result with what it was run from. */
    record Swept(SweepResult result, SweepChoices choices, Setup studied) {
        /** A workspace in which this result is the chosen sweep. */
        Workspace origin(Workspace present) {
            return choices.shownIn(present.showing(studied));
        }
    }

    /**
     * The choices, and the grid that they give or why they give none.
     *
     * @param studied the setup on the problem's own screen
     */
    record Plan(SweepChoices choices, Setup studied, Optional<Grid> grid, String refusal) {
        static Plan of(Workspace state) {
            Setup studied = state.on(Screen.STUDIES).current().withoutView();
            SweepChoices choices = ReadyMade.GAMMA_ALPHA.choices();
            try {
                choices = SweepChoices.read(state.study());
                return new Plan(choices, studied, Optional.of(choices.grid(studied)), "");
            } catch (BadInputException e) {
                return new Plan(choices, studied, Optional.empty(), e.sentence());
            }
        }
    }

    final AppModel app;
    final StudyRun<Swept> run;
    private final ReadOnlyObjectWrapper<Plan> plan;

    SweepModel(AppModel app) {
        this.app = app;
        run = new StudyRun<>(app);
        plan = new ReadOnlyObjectWrapper<>(Plan.of(app.workspace().get()));
        app.workspace().subscribe(state -> {
            // Other screens change the workspace at every frame of a drag.
            if (state.screen() == Screen.STUDIES) {
                plan.set(Plan.of(state));
            }
        });
    }

    ReadOnlyObjectProperty<Plan> plan() {
        return plan.getReadOnlyProperty();
    }

    SweepChoices choices() {
        return plan.get().choices();
    }

    /** Refuses a text that cannot be read, and then changes nothing. */
    void set(String name, String text) {
        choose(choices().with(name, text));
    }

    void study(Screen screen) {
        StudiesPage.save(app, Workspace.STUDIED, screen.id());
    }

    void start(ReadyMade study) {
        choose(study.choices());
        start();
    }

    void start() {
        Plan now = plan.get();
        now.grid().ifPresent(grid -> {
            Function<SweepResult, Swept> swept = result -> new Swept(result, now.choices(), now.studied());
            run.start(
                    swept.apply(SweepResult.empty(grid)),
                    post -> swept.apply(new Sweep(grid).run(growing -> post.accept(swept.apply(growing)))));
        });
    }

    /** The last result by the chosen measure, where it has that one; before any run, the empty grid. */
    Optional<Swept> shown() {
        Plan now = plan.get();
        return run.result()
                .get()
                .map(last -> isStale() ? last : new Swept(last.result(), now.choices(), now.studied()))
                .or(() -> now.grid().map(grid -> new Swept(SweepResult.empty(grid), now.choices(), now.studied())));
    }

    /** Whether the result on view was run with other settings than are chosen now. */
    boolean isStale() {
        return run.result()
                .get()
                .filter(last ->
                        !plan.get().grid().equals(Optional.of(last.result().grid())))
                .isPresent();
    }

    void restoreSettings() {
        run.result().get().ifPresent(last -> app.update(last::origin));
    }

    Optional<String> commandLine() {
        Plan now = plan.get();
        return now.grid().map(grid -> StudiesPage.command("sweep", now.choices().arguments(now.studied())));
    }

    private void choose(SweepChoices choices) {
        app.update(state -> state.withStudy(choices.over(state.study())));
    }
}
