package viexplorer.ui.internal.problems;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Workspace;
import viexplorer.experiment.internal.Command;
import viexplorer.kinds.text.ProblemText;
import viexplorer.kinds.text.TextKind;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.ExperimentPage;
import viexplorer.ui.common.Exportable;
import viexplorer.ui.common.FileChoosers;
import viexplorer.ui.common.Page;

/** The Problems screen: the cards, or the problem that was chosen. Each is built only when it is first shown. */
public final class ProblemsPage implements Page {
    private final AppModel app;
    private final FileChoosers choosers;
    private final Runnable openFile;
    private final Consumer<ExperimentPage> built;
    private final StackPane view = new StackPane();
    private boolean browsing;
    private @Nullable Cards cards;
    private @Nullable ProblemPage problem;

    /** {@code openFile} lets the user bring a text or data of their own, and {@code built} hears of the problem's page. */
    public ProblemsPage(AppModel app, FileChoosers choosers, Runnable openFile, Consumer<ExperimentPage> built) {
        this.app = app;
        this.choosers = choosers;
        this.openFile = openFile;
        this.built = built;
        browsing = chosenIn(app.workspace().get()).isEmpty();
        app.workspace().addListener((any, before, after) -> {
            if (!chosenIn(before).equals(chosenIn(after))) {
                browsing = chosenIn(after).isEmpty();
                refresh();
            }
        });
    }

    /** Turns to this screen and shows the text solved. */
    public void open(ProblemText text) {
        open(TextKind.opening(app.workspace().get().setupOn(Screen.PROBLEMS), text));
    }

    private void open(Setup setup) {
        if (problem != null) {
            problem.playback().pause();
        }
        app.open(setup);
        browse(false);
    }

    /** Shows the screen's problem in place of the cards. */
    public void leaveTheCards() {
        browse(false);
    }

    /** The page of the chosen problem. */
    public ExperimentPage problem() {
        if (problem == null) {
            problem = new ProblemPage(app, choosers, this::open, () -> browse(true));
            built.accept(problem);
        }
        return problem;
    }

    @Override
    public Node view() {
        refresh();
        return view;
    }

    @Override
    public List<Exportable> exports() {
        return browsing ? List.of() : problem().exports();
    }

    @Override
    public void reset() {
        if (!browsing) {
            problem().reset();
        }
    }

    @Override
    public Optional<Command> command() {
        return browsing
                ? Optional.of(Command.of("list", List.of("problems")))
                : problem().command();
    }

    @Override
    public boolean handle(KeyEvent key) {
        return !browsing && problem().handle(key);
    }

    @Override
    public boolean isIdle() {
        return problem == null || problem.isIdle();
    }

    @Override
    public void close() {
        if (cards != null) {
            cards.stopDrawing();
        }
        if (problem != null) {
            problem.close();
        }
    }

    private static Optional<Setup> chosenIn(Workspace workspace) {
        return Optional.ofNullable(workspace.setups().get(Screen.PROBLEMS));
    }

    private void browse(boolean wanted) {
        browsing = wanted;
        if (wanted && problem != null) {
            problem.playback().pause();
        }
        refresh();
    }

    private void refresh() {
        if (app.workspace().get().screen() != Screen.PROBLEMS) {
            return;
        }
        if (browsing && cards == null) {
            cards = new Cards(app, this::open, this::open, openFile);
        }
        Node wanted = browsing ? Objects.requireNonNull(cards) : problem().view();
        if (!view.getChildren().contains(wanted)) {
            view.getChildren().setAll(wanted);
        }
    }
}
