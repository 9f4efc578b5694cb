package viexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import viexplorer.lessons.Lesson;

class LessonsInTheWindowTest extends WindowTest {
    @Test
    void aClickerGoesThroughEveryStepOfEveryLesson() {
        List<Lesson> lessons = Lesson.builtIn();
        click("#screen-lessons");
        for (int number = 1; number <= lessons.size(); number++) {
            clickOn("#lesson-" + number);
            for (Lesson.Step step : lessons.get(number - 1).steps()) {
                if (step.question().isPresent()) {
                    waitUntil(() -> lookup("#lesson-choice-0").tryQuery().isPresent());
                    push(KeyCode.PAGE_DOWN);
                }
                act(() -> Stream.of(shell.plane(), shell.recovery())
                        .forEach(page -> page.playback().pause()));
                assertThat(text("#lesson-heading")).isEqualTo(step.heading());
                assertThat(outcome().setup().withoutView())
                        .isEqualTo(step.setup().withoutView());
                assertThat(read(() -> lookup(".lit").queryAll().stream().anyMatch(LessonsInTheWindowTest::isInSight)))
                        .as(step.heading())
                        .isEqualTo(!step.highlight().isEmpty());
                push(KeyCode.PAGE_DOWN);
            }
            settle();
        }
    }

    @Test
    void aTeachersOwnLessonAsksBeforeItShows() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.lesson"), """
                # Mine
                ## Guess
                @setup --example cournot
                @ask Is $x^*$ inside?
                @right Yes
                @wrong No
                @answer It is at (3, 3).
                """);
        act(() -> shell.open(List.of(file)));
        assertThat(outcome().k()).isZero();
        assertThat(read(() -> lookup("#convergence").query().getOpacity())).isZero();
        click("#lesson-choice-1");
        assertThat(read(() -> ((Text) lookup("#lesson-text")
                                .queryTextFlow()
                                .getChildren()
                                .get(0))
                        .getText()))
                .startsWith("Not quite");
        assertThat(outcome().showsAnIterate()).isFalse();
        assertThat(read(() -> lookup("#convergence").query().getOpacity())).isOne();
    }

    @Test
    void presentingEnlargesAndEscapeLeaves() {
        keys(KeyCode.F5);
        assertThat(read(() -> app.scale().get())).isGreaterThan(1.5);
        assertThat(read(() -> isInSight(lookup("#advanced").query()))).isFalse();
        keys(KeyCode.ESCAPE);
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

    private static boolean isInSight(Node node) {
        return node.isVisible() && (node.getParent() == null || isInSight(node.getParent()));
    }
}
