package viexplorer.ui.studies;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import viexplorer.experiment.internal.Command;
import viexplorer.solver.Choice;
import viexplorer.studies.StudyKind;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.Exportable;
import viexplorer.ui.common.FileChoosers;
import viexplorer.ui.common.Page;
import viexplorer.ui.common.Segments;
import viexplorer.ui.common.Sidebar;

/** The paper redone, a sweep or a comparison, with the controls of each. A study goes on while another screen is in view. */
public final class StudiesPage implements Page {
    private final AppModel app;
    private final PaperModel paper;
    private final SweepModel sweep;
    private final CompareModel compare;
    private final PaperView paperView;
    private final SweepView sweepView;
    private final CompareView compareView;
    private final ObservableValue<StudyKind> kind;
    private final HBox view;

    public StudiesPage(AppModel app, FileChoosers choosers) {
        this.app = app;
        paper = new PaperModel(app);
        sweep = new SweepModel(app);
        compare = new CompareModel(app);
        paperView = new PaperView(paper, choosers);
        compareView = new CompareView(compare, choosers);
        sweepView = new SweepView(sweep, choosers);
        kind = app.workspace().map(state -> StudyKind.read(state.study()));
        Sidebar sidebar = new Sidebar(app);
        sidebar.section(
                "Studies",
                new Segments<>(
                        "study",
                        List.of(StudyKind.values()),
                        kind,
                        chosen -> app.update(state -> state.withStudy(chosen.over(state.study())))));
        showFor(StudyKind.PAPER, paperView, PaperControls.addTo(sidebar, paper));
        showFor(StudyKind.SWEEP, sweepView, SweepControls.addTo(sidebar, sweep));
        showFor(StudyKind.COMPARE, compareView, CompareControls.addTo(sidebar, compare));
        StackPane main = Controls.growing(new StackPane(paperView, sweepView, compareView));
        main.setMinSize(0, 0);
        main.setPrefSize(0, 0);
        view = new HBox(sidebar, main);
        view.getStylesheets()
                .add(requireNonNull(StudiesPage.class.getResource("studies.css"))
                        .toExternalForm());
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public List<Exportable> exports() {
        return switch (kind.getValue()) {
            case PAPER -> paperView.exports();
            case SWEEP -> sweepView.exports();
            case COMPARE -> compareView.exports();
        };
    }

    @Override
    public void reset() {
        runs().forEach(StudyRun::clear);
        app.update(state -> state.withStudy(kind.getValue().over(Map.of())));
    }

    @Override
    public Optional<Command> command() {
        Optional<Command> study = switch (kind.getValue()) {
            case PAPER -> Optional.of(Command.of("paper", paper.study().arguments()));
            case SWEEP -> sweep.command();
            case COMPARE -> compare.command();
        };
        return study.map(Command::intoItsFolder);
    }

    @Deprecated
    @Override
    public Optional<String> commandLine() {
        return command().map(Command::line);
    }

    @Override
    public boolean isIdle() {
        return runs().noneMatch(run -> run.busy().get());
    }

    @Override
    public void close() {
        runs().forEach(StudyRun::cancel);
    }

    /** Puts one choice into the workspace. */
    static void save(AppModel app, String name, String value) {
        Map<String, String> study = new HashMap<>(app.workspace().get().study());
        study.put(name, value);
        app.update(state -> state.withStudy(study));
    }

    /** A saved choice of view; the first, where none is saved. */
    static <T extends Choice> ObservableValue<T> saved(AppModel app, String name, T[] choices) {
        return app.workspace()
                .map(state -> Arrays.stream(choices)
                        .filter(choice -> choice.id().equals(state.study().get(name)))
                        .findFirst()
                        .orElse(choices[0]));
    }

    private Stream<StudyRun<?>> runs() {
        return Stream.of(paper.run, sweep.run, compare.run);
    }

    private void showFor(StudyKind wanted, Node main, List<Node> sections) {
        Stream.concat(Stream.of(main), sections.stream())
                .forEach(node -> Controls.shownWhen(kind.map(wanted::equals), node));
    }
}
