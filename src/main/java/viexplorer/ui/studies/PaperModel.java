package viexplorer.ui.studies;

import java.nio.file.Path;
import java.util.Optional;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Outcome;
import viexplorer.figures.Exporter;
import viexplorer.figures.PageSize;
import viexplorer.figures.StudyFolder;
import viexplorer.figures.Style;
import viexplorer.figures.internal.study.FileSet;
import viexplorer.studies.Comparison;
import viexplorer.studies.PaperStudy;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.LatestTask;

/** The chosen way to redo the paper, and the last result. */
final class PaperModel {
    /** The tables as far as they have come, and the runs of the two figures, which are made first. */
    record Redone(Comparison comparison, Optional<Outcome> figures) {}

    static final PageSize PAGE = new PageSize(2000, 1250, 200);

    final AppModel app;
    final StudyRun<Redone> run;
    private final LatestTask saving;

    PaperModel(AppModel app) {
        this.app = app;
        run = new StudyRun<>(app);
        saving = new LatestTask(app.notice()::set);
    }

    /** Where a saved setup holds choices that cannot be read, the usual ones; {@link #refusal} says so. */
    PaperStudy study() {
        return refusal().isEmpty() ? PaperStudy.read(app.workspace().get().study()) : PaperStudy.DEFAULT;
    }

    String refusal() {
        try {
            PaperStudy.read(app.workspace().get().study());
            return "";
        } catch (BadInputException e) {
            return e.sentence();
        }
    }

    void choose(PaperStudy study) {
        app.update(state -> state.withStudy(study.over(state.study())));
    }

    void start() {
        PaperStudy study = study();
        run.start(new Redone(Comparison.empty(study), Optional.empty()), post -> {
            Optional<Outcome> figures = Optional.of(Outcome.solve(study.figureSetup()));
            return new Redone(study.run(growing -> post.accept(new Redone(growing, figures))), figures);
        });
    }

    /** The last result; before any run, the published tables alone. */
    Comparison shown() {
        return run.result().get().map(Redone::comparison).orElseGet(() -> Comparison.empty(study()));
    }

    Optional<Outcome> figures() {
        return run.result().get().flatMap(Redone::figures);
    }

    boolean isStale() {
        return run.result()
                .get()
                .filter(last -> !last.comparison().study().equals(study()))
                .isPresent();
    }

    /** Writes what the paper command writes, into a new folder inside {@code parent}, so that nothing is replaced. */
    void save(Path parent) {
        Comparison comparison = shown();
        figures()
                .ifPresent(outcome -> saving.submit(
                        () -> {
                            Path folder = FileSet.unused(parent.resolve("paper"));
                            StudyFolder files = StudyFolder.forPaper(folder, new Exporter(PAGE, Style.PAPER));
                            files.write(comparison, outcome);
                            return files.summary();
                        },
                        app.notice()::set));
    }
}
