package viexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Workspace;
import viexplorer.figures.LineChart;
import viexplorer.figures.internal.chart.ChartFigure;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.ChartPane;
import viexplorer.ui.common.FigurePane;
import viexplorer.ui.common.FileChoosers;
import viexplorer.ui.common.ZoomableChart;
import viexplorer.ui.shell.Memory;
import viexplorer.ui.shell.Shell;

/** The real window, with file dialogs that a test answers. Any uncaught exception fails the test. */
@Tag("window")
public abstract class WindowTest extends QuickMouseTest {
    @TempDir
    protected Path folder;

    protected AppModel app;
    protected Shell shell;
    protected Stage stage;
    /** What the next file dialogs answer, in order. */
    protected final Deque<List<Path>> answers = new ArrayDeque<>();

    private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();

    @Override
    public void start(Stage primary) {
        Thread.setDefaultUncaughtExceptionHandler((thread, error) -> uncaught.add(error));

        stage = new Stage(StageStyle.UNDECORATED);
        app = new AppModel(firstWorkspace());
        shell = new Shell(stage, app, new Memory(folder.resolve("home")), choosers());
        stage.setX(0);
        stage.setY(0);
        stage.setWidth(1280);
        stage.setHeight(720);
        stage.show();
    }

    @Override
    public void stop() {
        shell.close();
        List.copyOf(Stage.getWindows()).forEach(javafx.stage.Window::hide);
    }

    @BeforeEach
    void waitForTheFirstResult() {
        settle();
    }

    @AfterEach
    void nothingWasThrown() {
        assertThat(uncaught).isEmpty();
    }

    protected FileChoosers choosers() {
        return new Answers();
    }

    /** A small problem keeps the tests quick. */
    protected Workspace firstWorkspace() {
        return Workspace.DEFAULT.with(
                Setup.DEFAULT.withTexts(Map.of("m", "40", "n", "128", "sparsity", "4", "max-iter", "1500")));
    }

    /** Waits until every run has ended and every figure is on the screen. */
    protected void settle() {
        BooleanSupplier quiet = () -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
            return shell.isIdle();
        };
        waitUntil(() -> IntStream.range(0, 3).allMatch(look -> read(quiet::getAsBoolean)));
    }

    protected void waitUntil(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(Integer.getInteger("patience", 120), TimeUnit.SECONDS, condition);
        } catch (TimeoutException e) {
            throw new AssertionError("The window never got there; uncaught: " + uncaught, e);
        }
    }

    /** Asks the JavaFX thread. */
    protected <T> T read(Callable<T> question) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(question));
    }

    protected void act(Runnable action) {
        WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(action));
        settle();
    }

    protected void click(String query) {
        clickOn(query, Motion.DIRECT);
        settle();
    }

    protected void keys(KeyCode... together) {
        push(together);
        settle();
    }

    /** Replaces a field's text and presses Enter. */
    protected void enter(String query, String text) {
        act(() -> {
            TextField field = lookup(query).queryAs(TextField.class);
            field.requestFocus();
            field.setText(text);
        });
        keys(KeyCode.ENTER);
    }

    /** Picks the entry of a drop-down list that reads so. */
    protected <T> void choose(String query, String label) {
        act(() -> {
            ComboBox<T> box = lookup(query).queryComboBox();
            box.setValue(box.getConverter().fromString(label));
        });
    }

    protected String text(String query) {
        return read(() -> lookup(query).query() instanceof TextInputControl field
                ? field.getText()
                : lookup(query).queryLabeled().getText());
    }

    protected void show(Setup setup) {
        act(() -> app.open(setup));
    }

    protected Setup setup() {
        return read(() -> app.workspace().get().current());
    }

    protected Outcome outcome() {
        return read(() -> shell.experimentOn(Screen.of(app.workspace().get().current()))
                .orElseThrow()
                .model()
                .outcome()
                .get()
                .orElseThrow());
    }

    protected LineChart chart() {
        return read(() ->
                lookup("#convergence").queryAs(ChartPane.class).drawn().get().orElseThrow());
    }

    protected ChartFigure chart(String query) {
        return read(
                () -> ((ZoomableChart<?>) lookup(query).query()).drawn().get().orElseThrow());
    }

    protected FigurePane.Drawn<?> drawn(String query) {
        return read(() -> ((FigurePane<?>) lookup(query).query()).drawn().get().orElseThrow());
    }

    private final class Answers implements FileChoosers {
        @Override
        public List<Path> toOpen(String title) {
            return answers.isEmpty() ? List.of() : answers.remove();
        }

        @Override
        public Optional<Path> toSave(String title, String suggestedName) {
            return toOpen(title).stream().findFirst();
        }

        @Override
        public Optional<Path> folder(String title) {
            return toOpen(title).stream().findFirst();
        }
    }
}
