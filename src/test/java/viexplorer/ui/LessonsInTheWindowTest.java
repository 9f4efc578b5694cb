package viexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import viexplorer.experiment.Example;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.SetupFile;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.Workspace;
import viexplorer.experiment.internal.PlaneOptions;
import viexplorer.lessons.Lesson;
import viexplorer.ui.common.ExperimentPage;

class LessonsInTheWindowTest extends WindowTest {
    @Test
    void aClickerGoesThroughEveryStepOfEveryLesson() {
        List<Lesson> lessons = Lesson.builtIn();
        click("#screen-lessons");
        for (int number = 1; number <= lessons.size(); number++) {
            String start = "#lesson-" + number;
            still(() -> lookup(start).queryButton().fire());
            for (Lesson.Step step : lessons.get(number - 1).steps()) {
                if (step.question().isPresent()) {
                    assertStaged(step, true);
                    pageDown();
                }
                assertStaged(step, false);
                assertThat(text("#lesson-heading")).isEqualTo(step.heading());
                assertThat(read(() -> page().model()
                                .outcome()
                                .get()
                                .orElseThrow()
                                .setup()
                                .withoutView()))
                        .isEqualTo(step.opening().withoutView());
                assertThat(read(() -> lookup(".lit").queryAll().stream().anyMatch(LessonsInTheWindowTest::isInSight)))
                        .as(step.heading())
                        .isEqualTo(!step.highlight().isEmpty());
                pageDown();
            }
        }
    }

    /** The layout does not wait for the runs, so neither does this. */
    @Test
    void everyStepFillsALargeWindowToo() {
        click("#screen-lessons");
        act(() -> {
            stage.setWidth(1920);
            stage.setHeight(1080);
        });
        List<Lesson> lessons = Lesson.builtIn();
        for (int number = 1; number <= lessons.size(); number++) {
            String start = "#lesson-" + number;
            Lesson lesson = lessons.get(number - 1);
            List<Double> shares = read(() -> {
                lookup(start).queryButton().fire();
                List<Double> found = new ArrayList<>();
                while (app.inLesson().get()) {
                    found.add(figureShare());
                    lookup("#lesson-next").queryButton().fire();
                }
                return found;
            });
            assertThat(shares)
                    .as(lesson.title())
                    .hasSizeGreaterThanOrEqualTo(lesson.steps().size())
                    .allMatch(share -> share >= 0.7);
        }
    }

    @Test
    void aStepPlaysToItsStopAndTheRestIsOneKeyAway() throws IOException {
        open("""
                # Mine
                ## Race
                @setup --example disc --method pc2
                @figure plane results
                @controls gamma
                @play
                @speed 16
                @stop --k 3
                ## Step
                @change --method pc1 --beta 0.1 --mode step --part 0
                @play
                @speed 50
                @stop --k 1 --part 2
                """);
        waitUntil(() -> read(() -> !page().playback().playing().get()));
        assertThat(setup().get(ViewOptions.K)).isEqualTo(3);
        assertThat(Stream.of("#plane", "#stage-results", "#gamma", "#timeline")).allMatch(this::shows);
        assertThat(Stream.of("#nu", "#convergence", "#screen-plane")).noneMatch(this::shows);
        enter("#gamma-field", "1.5");
        assertThat(setup().get(MethodOptions.GAMMA)).isEqualTo(1.5);
        keys(KeyCode.F4);
        assertThat(Stream.of("#plane", "#gamma", "#nu", "#convergence", "#lesson-text", "#timeline"))
                .allMatch(this::shows);
        keys(KeyCode.F4);
        keys(KeyCode.PAGE_DOWN);
        waitUntil(() -> read(() -> !page().playback().playing().get()));
        assertThat(setup().texts()).containsEntry("k", "1").containsEntry("part", "2");
        assertThat(shows("#formulas")).isTrue();
    }

    @Test
    void theUsersOwnSetupsOutliveALesson() throws IOException {
        enter("#gamma-field", "1.5");
        Workspace own = read(() -> app.workspace().get());
        String lesson =
                "# Mine\n## One\n@setup --m 20 --n 40 --sparsity 2 --radius 1\n## Two\n@setup --example cournot";
        open(lesson);
        keys(KeyCode.PAGE_DOWN);
        click("#lesson-leave");
        assertThat(read(() -> app.workspace().get())).isEqualTo(own);
        assertThat(read(() -> lookup("#advanced").queryAs(ToggleButton.class).isSelected()))
                .isFalse();
        act(app::undo);
        assertThat(setup().get(MethodOptions.GAMMA)).isOne();
        act(app::redo);
        open(lesson);
        interact(shell::close);
        assertThat(SetupFile.read(folder.resolve("home/last-state.json")).workspace())
                .isEqualTo(own);
    }

    @Test
    void aTeacherAddsAViewAndWritesTheHandout() {
        show(Example.COURNOT.setup().with(ViewOptions.K, 2.0));
        Path lesson = folder.resolve("Markets.lesson");
        Path handout = folder.resolve("handout.pdf");
        answers.addAll(List.of(List.of(folder.resolve("Markets")), List.of(lesson), List.of(handout)));
        keys(KeyCode.SHORTCUT, KeyCode.L);
        act(() -> {
            lookup("#step-heading").queryTextInputControl().setText("Two firms");
            lookup("#step-to-new").queryButton().fire();
        });
        assertThat(Lesson.read(lesson).steps().get(0).setup()).isEqualTo(setup().without(ViewOptions.EXAMPLE));
        click("#menu-file");
        click("#handout");
        assertThat(handout).isNotEmptyFile();
    }

    @Test
    void aTeachersOwnLessonAsksBeforeItShows() throws IOException {
        open("""
                # Mine
                ## Guess
                @setup --example cournot
                @ask Is $x^*$ inside?
                @right Yes
                @wrong No
                @answer It is at (3, 3).
                """);
        assertThat(outcome().k()).isZero();
        assertThat(shows("#convergence")).isFalse();
        assertThat(setup().get(PlaneOptions.HIDE_ANSWER)).isTrue();
        click("#lesson-choice-1");
        assertThat(read(() -> ((Text) lookup("#lesson-text")
                                .queryTextFlow()
                                .getChildren()
                                .get(0))
                        .getText()))
                .startsWith("Not quite. The answer: “");
        assertThat(outcome().showsAnIterate()).isFalse();
        assertThat(shows("#convergence")).isTrue();
        assertThat(setup().get(PlaneOptions.HIDE_ANSWER)).isFalse();
    }

    @Test
    void presentingEnlargesAndEscapeLeaves() {
        keys(KeyCode.F5);
        assertThat(read(() -> app.scale().get())).isGreaterThan(1.5);
        assertThat(read(() -> isInSight(lookup("#advanced").query()))).isFalse();
        assertThat(read(this::figureShare)).isGreaterThanOrEqualTo(0.7);
        act(() -> app.open(app.workspace().get().current().with(ViewOptions.LAYOUT, ViewOptions.Layout.GRID)));
        assertThat(read(() -> lookup("#stage-figures").queryParent().getChildrenUnmodifiable().stream()
                        .map(Node::getId)
                        .toList()))
                .containsExactly("signal");
        keys(KeyCode.ESCAPE);
        assertThat(Stream.of("#signal", "#convergence", "#advanced", "#timeline"))
                .allMatch(this::shows);
        assertThat(read(() -> app.scale().get())).isOne();
        IntStream.range(0, 6).forEach(press -> push(KeyCode.SHORTCUT, KeyCode.UP));
        assertThat(read(() -> app.scale().get())).isEqualTo(2);
    }

    @Test
    void everyControlHasANameForAScreenReader() {
        act(() -> app.update(state -> state.with(state.setupOn(viexplorer.experiment.Screen.PICTURES)
                .withTexts(Map.of("size", "16", "iterations", "3")))));
        for (viexplorer.experiment.Screen screen : viexplorer.experiment.Screen.values()) {
            click("#screen-" + screen.id());
            List<String> nameless = read(() ->
                    lookup((Node node) -> node instanceof Control && node.isFocusTraversable()).queryAll().stream()
                            .filter(node -> node.getAccessibleText() == null
                                    && !(node instanceof Labeled labeled
                                            && !labeled.getText().isEmpty()))
                            .map(Node::toString)
                            .toList());
            assertThat(nameless).as(screen.id()).isEmpty();
        }
    }

    private void pageDown() {
        still(() -> Event.fireEvent(
                stage.getScene(),
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.PAGE_DOWN, false, false, false, false)));
    }

    /** Acts, and pauses before a frame is played. */
    private void still(Runnable action) {
        act(() -> {
            action.run();
            shell.experimentOn(app.workspace().get().screen())
                    .ifPresent(page -> page.playback().pause());
        });
    }

    private void open(String lesson) throws IOException {
        Path file = Files.writeString(folder.resolve("mine.lesson"), lesson);
        act(() -> shell.open(List.of(file)));
    }

    private ExperimentPage page() {
        return shell.experimentOn(app.workspace().get().screen()).orElseThrow();
    }

    private void assertStaged(Lesson.Step step, boolean asking) {
        assertThat(read(this::figureShare)).as(step.heading()).isGreaterThanOrEqualTo(0.7);
        ScrollPane words = lookup("#stage-scroll").query();
        assertThat(read(() -> words.getContent().getLayoutBounds().getHeight()))
                .as(step.heading() + " needs no scrolling")
                .isLessThanOrEqualTo(read(words::getHeight));
        if (!asking) {
            assertThat(read(() -> Stream.concat(step.staging().controls().stream(), Stream.of(step.highlight()))
                            .filter(name -> !name.isEmpty() && !showsAny(node -> name.equals(node.getUserData())))
                            .toList()))
                    .as("the controls that " + step.heading() + " lacks")
                    .isEmpty();
        }
    }

    /** The part of the window's area that the figures in sight take. */
    private double figureShare() {
        Parent root = stage.getScene().getRoot();
        root.applyCss();
        root.layout();
        return root.lookupAll(".figure").stream()
                        .filter(LessonsInTheWindowTest::isInSight)
                        .mapToDouble(figure -> figure.getLayoutBounds().getWidth()
                                * figure.getLayoutBounds().getHeight())
                        .sum()
                / (stage.getWidth() * stage.getHeight());
    }

    private boolean shows(String query) {
        return read(() -> showsAny(node -> query.equals("#" + node.getId())));
    }

    private boolean showsAny(Predicate<Node> wanted) {
        return lookup(wanted).queryAll().stream().anyMatch(LessonsInTheWindowTest::isInSight);
    }

    private static boolean isInSight(Node node) {
        return node.isVisible() && node.getOpacity() > 0 && (node.getParent() == null || isInSight(node.getParent()));
    }
}
