package viexplorer.ui.studies;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import viexplorer.experiment.CommandText;
import viexplorer.studies.StudyKind;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.Exportable;
import viexplorer.ui.common.FileChoosers;
import viexplorer.ui.common.Page;
import viexplorer.ui.common.Segments;
import viexplorer.ui.common.Sidebar;

/** The paper redone, or a sweep, with the controls of each. A study goes on while another screen is in view. */
public final class StudiesPage implements Page {
    private final AppModel app;
    private final PaperModel paper;
    private final SweepModel sweep;
    private final PaperView paperView;
    private final SweepView sweepView;
    private final ObservableValue<StudyKind> kind;
    private final HBox view;

    public StudiesPage(AppModel app, FileChoosers choosers) {
        this.app = app;
        paper = new PaperModel(app);
        sweep = new SweepModel(app);
        paperView = new PaperView(paper);
        sweepView = new SweepView(sweep);
        kind = app.workspace().map(state -> StudyKind.read(state.study()));
        Sidebar sidebar = new Sidebar(app);
        sidebar.section(
                "Studies",
                new Segments<>(
                        "study",
                        List.of(StudyKind.values()),
                        kind,
                        chosen -> app.update(state -> state.withStudy(chosen.over(state.study())))));
        showFor(StudyKind.PAPER, paperView, PaperControls.addTo(sidebar, paper, choosers));
        showFor(StudyKind.SWEEP, sweepView, SweepControls.addTo(sidebar, sweep));
        StackPane main = Controls.growing(new StackPane(paperView, sweepView));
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
        return kind.getValue() == StudyKind.PAPER ? paperView.exports() : sweepView.exports();
    }

    @Override
    public void reset() {
        paper.run.clear();
        sweep.run.clear();
        app.update(state -> state.withStudy(kind.getValue().over(Map.of())));
    }

    @Override
    public Optional<String> commandLine() {
        return kind.getValue() == StudyKind.PAPER
                ? Optional.of(command("paper", paper.study().arguments()))
                : sweep.commandLine();
    }

    @Override
    public boolean isIdle() {
        return !paper.run.busy().get() && !sweep.run.busy().get();
    }

    @Override
    public void close() {
        paper.run.cancel();
        sweep.run.cancel();
    }

    /** Puts one choice into the workspace. */
    static void save(AppModel app, String name, String value) {
        Map<String, String> study = new HashMap<>(app.workspace().get().study());
        study.put(name, value);
        app.update(state -> state.withStudy(study));
    }

    /** A command that writes into a folder of its own name. */
    static String command(String name, List<String> arguments) {
        return CommandText.line(
                name,
                Stream.concat(arguments.stream(), Stream.of("--out", name)).toList());
    }

    private void showFor(StudyKind wanted, Node main, List<Node> sections) {
        Stream.concat(Stream.of(main), sections.stream())
                .forEach(node -> Controls.shownWhen(kind.map(wanted::equals), node));
    }
}
