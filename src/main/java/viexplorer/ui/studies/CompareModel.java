package viexplorer.ui.studies;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Workspace;
import viexplorer.experiment.internal.Command;
import viexplorer.figures.Exporter;
import viexplorer.figures.Style;
import viexplorer.figures.internal.study.CompareFolder;
import viexplorer.figures.internal.study.FileSet;
import viexplorer.studies.StudyKind;
import viexplorer.studies.internal.CompareChoices;
import viexplorer.studies.internal.ComparePlan;
import viexplorer.studies.internal.CompareResult;
import viexplorer.studies.internal.CompareStudy;
import viexplorer.studies.internal.CompareTable;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.LatestTask;

/** The chosen comparison and the last one that was run. A result stays until the next run, whatever is chosen meanwhile. */
final class CompareModel {
    /** A result, as its table, with what it was run from. */
    record Compared(CompareTable table, CompareChoices choices, Setup studied) {
        CompareResult result() {
            return table.result();
        }

        /** A workspace in which this result is the chosen comparison. */
        Workspace origin(Workspace present) {
            return choices.shownIn(present.showing(studied));
        }
    }

    /**
     * The choices, and the runs that they give or why they give none.
     *
     * @param studied the setup on the problem's own screen
     * @param setup the same with the study's own methods and options, where those can be read
     */
    record Plan(CompareChoices choices, Setup studied, Setup setup, Optional<ComparePlan> runs, String refusal) {
        static Plan of(Workspace state) {
            Setup studied = state.on(Screen.STUDIES).current();
            CompareChoices choices = CompareChoices.DEFAULT;
            Setup setup = studied.withoutView();
            try {
                choices = CompareChoices.read(state.study());
                setup = choices.applyTo(studied);
                return new Plan(choices, studied, setup, Optional.of(choices.plan(studied)), "");
            } catch (BadInputException e) {
                return new Plan(choices, studied, setup, Optional.empty(), e.sentence());
            }
        }

        Compared compared(CompareResult result) {
            return new Compared(new CompareTable(result), choices, studied);
        }
    }

    final AppModel app;
    final StudyRun<Compared> run;
    private final ReadOnlyObjectWrapper<Plan> plan;
    private final LatestTask saving;

    CompareModel(AppModel app) {
        this.app = app;
        run = new StudyRun<>(app);
        saving = new LatestTask(app.notice()::set);
        plan = new ReadOnlyObjectWrapper<>(Plan.of(app.workspace().get()));
        app.workspace().subscribe(state -> {
            if (state.screen() == Screen.STUDIES && StudyKind.read(state.study()) == StudyKind.COMPARE) {
                plan.set(Plan.of(state));
            }
        });
    }

    ReadOnlyObjectProperty<Plan> plan() {
        return plan.getReadOnlyProperty();
    }

    /** Changes one choice, whether or not the comparison can then be run. */
    void set(String name, String text) {
        choose(plan.get().choices().with(name, text));
    }

    /** Refuses choices that cannot be run, where the present ones can, and then changes nothing. */
    void attempt(UnaryOperator<CompareChoices> change) {
        Plan now = plan.get();
        CompareChoices changed = change.apply(now.choices());
        if (now.runs().isPresent()) {
            changed.plan(now.studied());
        }
        choose(changed);
    }

    void start() {
        Plan now = plan.get();
        now.runs()
                .ifPresent(runs -> run.start(
                        now.compared(CompareResult.empty(runs)),
                        post -> now.compared(
                                new CompareStudy(runs).run(growing -> post.accept(now.compared(growing))))));
    }

    /** The last result; before any run, the empty table. */
    Optional<Compared> shown() {
        Plan now = plan.get();
        return run.result().get().or(() -> now.runs().map(runs -> now.compared(CompareResult.empty(runs))));
    }

    boolean isStale() {
        return run.result()
                .get()
                .filter(last ->
                        !plan.get().runs().equals(Optional.of(last.result().plan())))
                .isPresent();
    }

    void restoreSettings() {
        run.result().get().ifPresent(last -> app.update(last::origin));
    }

    Optional<Command> command() {
        Plan now = plan.get();
        return now.runs()
                .map(runs -> Command.of(
                        "compare",
                        now.choices().plan(now.studied()).setup(),
                        now.choices().arguments(now.studied())));
    }

    /** Writes what the compare command writes, into a new folder inside {@code parent}, so that nothing is replaced. */
    void save(Path parent) {
        run.result().get().ifPresent(last -> {
            Workspace origin = last.origin(app.workspace().get());
            app.confirmation().set("Writing the tables and figures…");
            saving.submit(
                    () -> new CompareFolder(FileSet.unused(parent.resolve("compare")))
                            .write(last.result(), new Exporter(PaperModel.PAGE, Style.PAPER), origin),
                    app.notice()::set);
        });
    }

    ReadOnlyBooleanProperty saving() {
        return saving.busy();
    }

    private void choose(CompareChoices choices) {
        app.update(state -> state.withStudy(choices.over(state.study())));
    }
}
