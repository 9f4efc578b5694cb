package viexplorer.ui.studies;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Workspace;
import viexplorer.experiment.internal.Command;
import viexplorer.figures.Exporter;
import viexplorer.figures.StudyFolder;
import viexplorer.figures.Style;
import viexplorer.figures.SweepFigure;
import viexplorer.figures.internal.study.FileSet;
import viexplorer.studies.Grid;
import viexplorer.studies.Measure;
import viexplorer.studies.ReadyMade;
import viexplorer.studies.Sweep;
import viexplorer.studies.SweepChoices;
import viexplorer.studies.SweepResult;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.LatestTask;

/** The chosen sweep and the last one that was run. A result stays until the next run, whatever is chosen meanwhile. */
final class SweepModel {
    /**
     * A result with what it was run from.
     *
     * @param asked the grid that was chosen, of which the result lacks the methods that were skipped
     * @param kept the runs as a setup saves them; empty until the sweep has ended
     */
    record Swept(SweepResult result, Grid asked, SweepChoices choices, Setup studied, Optional<String> kept) {
        /** A workspace in which this result is the chosen sweep. */
        Workspace origin(Workspace present) {
            return choices.shownIn(keptIn(present).showing(studied));
        }

        Workspace keptIn(Workspace present) {
            Map<String, String> study = new HashMap<>(present.study());
            study.compute(Workspace.RESULTS, (same, old) -> kept.orElse(null));
            return present.withStudy(study);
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
                choices = SweepChoices.read(state.study(), studied);
                return new Plan(choices, studied, Optional.of(choices.grid(studied)), "");
            } catch (BadInputException e) {
                return new Plan(choices, studied, Optional.empty(), e.sentence());
            }
        }

        /** The studied setup with the study's own methods and options. */
        Setup setup() {
            return choices.applyTo(studied);
        }

        Swept swept(SweepResult result, Optional<String> kept) {
            return new Swept(result, grid.orElseThrow(), choices, studied, kept);
        }
    }

    final AppModel app;
    final StudyRun<Swept> run;
    private final ReadOnlyObjectWrapper<Plan> plan;

    /** Saved runs that cannot be shown are passed over. The run button then says what is wrong. */
    private final LatestTask opening = new LatestTask(refusal -> {});

    private final LatestTask saving;
    private List<Object> lastOpened = List.of();

    SweepModel(AppModel app) {
        this.app = app;
        run = new StudyRun<>(app);
        saving = new LatestTask(app.notice()::set);
        plan = new ReadOnlyObjectWrapper<>(Plan.of(app.workspace().get()));
        app.workspace().subscribe(state -> {
            // Other screens change the workspace at every frame of a drag.
            if (state.screen() == Screen.STUDIES) {
                plan.set(Plan.of(state));
                openKeptRuns(state.study());
            }
        });
        run.result()
                .subscribe(result ->
                        result.filter(last -> last.kept().isPresent()).ifPresent(last -> app.update(last::keptIn)));
    }

    ReadOnlyObjectProperty<Plan> plan() {
        return plan.getReadOnlyProperty();
    }

    SweepChoices choices() {
        return plan.get().choices();
    }

    /** Refuses a text that cannot be read, and then changes nothing. */
    void set(String name, String text) {
        choose(choices().with(name, text, plan.get().studied()));
    }

    void start(ReadyMade study) {
        choose(study.choicesFor(plan.get().studied()));
        start();
    }

    void start() {
        Plan now = plan.get();
        now.grid().ifPresent(grid -> {
            run.start(now.swept(SweepResult.empty(grid), Optional.empty()), post -> {
                SweepResult result = new Sweep(grid).run(growing -> post.accept(now.swept(growing, Optional.empty())));
                return now.swept(
                        result, Optional.ofNullable(result.over(Map.of()).get(Workspace.RESULTS)));
            });
        });
    }

    /** The last result by the chosen measure, where it has that one; before any run, the empty grid. */
    Optional<Swept> shown() {
        Plan now = plan.get();
        return run.result()
                .get()
                .map(last -> isStale() ? last : now.swept(last.result(), last.kept()))
                .or(() -> now.grid().map(grid -> now.swept(SweepResult.empty(grid), Optional.empty())));
    }

    /** Whether the result on view was run with other settings than are chosen now. */
    boolean isStale() {
        return run.result()
                .get()
                .filter(last -> !plan.get().grid().equals(Optional.of(last.asked())))
                .isPresent();
    }

    void restoreSettings() {
        run.result().get().ifPresent(last -> app.update(last::origin));
    }

    /** Writes into a new folder under {@code parent}. */
    void save(Path parent) {
        shown().ifPresent(last -> {
            Workspace origin = last.origin(app.workspace().get());
            Measure measure = last.choices().measure();
            saving.submit(
                    () -> {
                        StudyFolder folder = StudyFolder.forSweep(
                                FileSet.unused(parent.resolve("sweep")),
                                new Exporter(PaperModel.PAGE, Style.PAPER),
                                measure);
                        folder.write(SweepFigure.of(last.result(), measure), origin);
                        return folder.summary();
                    },
                    app.notice()::set);
        });
    }

    Optional<Command> command() {
        Plan now = plan.get();
        return now.grid()
                .map(grid -> Command.of(
                        "sweep",
                        now.choices().applyTo(now.studied()),
                        now.choices().arguments(now.studied())));
    }

    /** Shows the runs that an opened setup or picture carries, if they are those of the chosen sweep. */
    private void openKeptRuns(Map<String, String> study) {
        Plan now = plan.get();
        Optional<String> kept = Optional.ofNullable(study.get(Workspace.RESULTS));
        List<Object> offered = List.of(kept, now.grid());
        boolean onView =
                run.result().get().filter(last -> last.kept().equals(kept)).isPresent();
        if (kept.isEmpty() || now.grid().isEmpty() || onView || run.busy().get() || offered.equals(lastOpened)) {
            return;
        }
        lastOpened = offered;
        opening.restart(
                () -> new Sweep(now.grid().orElseThrow()).keptIn(study),
                found -> found.filter(any -> !run.busy().get()).ifPresent(result -> {
                    lastOpened = List.of();
                    run.show(now.swept(result, kept));
                }));
    }

    private void choose(SweepChoices choices) {
        app.update(state -> state.withStudy(choices.over(state.study())));
    }
}
