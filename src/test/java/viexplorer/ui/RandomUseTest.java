package viexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Workspace;
import viexplorer.solver.Method;
import viexplorer.ui.internal.Editing;

/** Clicks, drags and types at random. The base class fails the test on any uncaught exception. */
class RandomUseTest extends WindowTest {
    private static final int ACTIONS = Integer.getInteger("actions", 50);
    private static final List<KeyCode> KEYS = List.of(
            KeyCode.SPACE,
            KeyCode.LEFT,
            KeyCode.RIGHT,
            KeyCode.UP,
            KeyCode.DOWN,
            KeyCode.TAB,
            KeyCode.ENTER,
            KeyCode.ESCAPE,
            KeyCode.HOME,
            KeyCode.END,
            KeyCode.PAGE_UP,
            KeyCode.PAGE_DOWN,
            KeyCode.BACK_SPACE,
            KeyCode.DIGIT0,
            KeyCode.DIGIT7,
            KeyCode.MINUS,
            KeyCode.COMMA,
            KeyCode.X,
            KeyCode.F1,
            KeyCode.F4);
    private static final List<KeyCode> SHORTCUTS = List.of(
            KeyCode.Z,
            KeyCode.Z,
            KeyCode.D,
            KeyCode.E,
            KeyCode.L,
            KeyCode.DIGIT1,
            KeyCode.DIGIT2,
            KeyCode.DIGIT3,
            KeyCode.DIGIT4,
            KeyCode.DIGIT5,
            KeyCode.DIGIT6);
    private static final List<String> TEXTS = List.of(
            "0", "-1", "1e9", "0,5", "2", "", "inf", "1/x", "ln(y)", "1e300x", "0 0", "1e99 -1e99", "((", "x^y");

    private final Random random = new Random();

    @ParameterizedTest
    @ValueSource(strings = {"recovery", "editor", "plane", "problems", "pictures", "studies", "lesson"})
    void nothingIsThrownAndTheAppStillSolves(String beginning) {
        random.setSeed(Long.getLong("seed", 8) + beginning.hashCode());
        beginOn(beginning);
        Set<Workspace> visited = new HashSet<>();
        for (int i = 0; i < ACTIONS; i++) {
            actAtRandom();
            visited.add(read(() -> app.workspace().get()));
        }
        assertThat(visited).hasSizeGreaterThan(2);
        interact(() -> {
            Stream.of(shell.plane(), shell.recovery())
                    .forEach(page -> page.playback().pause());
            app.update(any -> firstWorkspace());
        });
        waitUntil(() -> outcome().setup().equals(firstWorkspace().recovery())
                && !outcome().isBusy());
        assertThat(outcome().lane(Method.PC2).status()).isEqualTo("converged");
    }

    private void beginOn(String beginning) {
        act(() -> app.update(
                state -> state.with(Setup.DEFAULT.withTexts(Map.of("image", "scene", "size", "32", "iterations", "20")))
                        .on(Screen.RECOVERY)));
        switch (beginning) {
            case "editor" -> act(() -> app.askEditor(Editing::newMethod));
            case "problems" -> show(Setup.DEFAULT.withTexts(Map.of("problem", "cournot")));
            case "lesson" -> {
                click("#screen-lessons");
                click("#lesson-1");
            }
            default -> click("#screen-" + beginning);
        }
    }

    private void actAtRandom() {
        List<Node> targets = read(this::targets);
        int kind = random.nextInt(40);
        if (kind < 10 || targets.isEmpty()) {
            push(oneOf(KEYS));
            return;
        }
        if (kind < 12) {
            push(KeyCode.SHORTCUT, oneOf(SHORTCUTS));
            return;
        }
        Node target = oneOf(targets);
        Point2D at = read(() -> target.localToScreen(
                random.nextDouble() * target.getLayoutBounds().getWidth(),
                random.nextDouble() * target.getLayoutBounds().getHeight()));
        if (at == null || !(at.getX() > 0 && at.getY() > 0 && at.getX() < 1900 && at.getY() < 1060)) {
            return;
        }
        if (target instanceof TextField field) {
            String text = oneOf(TEXTS);
            interact(() -> {
                field.setText(text);
                field.fireEvent(new ActionEvent());
            });
        } else if (target instanceof CodeArea code) {
            String text = oneOf(TEXTS);
            interact(() -> code.insertText(random.nextInt(code.getLength() + 1), text));
        } else if (kind < 21) {
            drag(at).dropTo(new Point2D(
                    Math.max(1, at.getX() + 120 * random.nextGaussian()),
                    Math.max(1, at.getY() + 60 * random.nextGaussian())));
        } else {
            clickOn(at);
        }
    }

    /** What can be used in the window or popup that is on top. Quit would end the test. */
    private List<Node> targets() {
        List<javafx.stage.Window> windows = Stage.getWindows().stream()
                .filter(window -> !(window instanceof Tooltip))
                .toList();
        List<Node> targets = new ArrayList<>();
        collect(windows.get(windows.size() - 1).getScene().getRoot(), targets);
        return targets;
    }

    private static void collect(Node node, List<Node> targets) {
        if (!node.isVisible() || node.isDisabled() || "menu-file".equals(node.getId())) {
            return;
        }
        if (node instanceof ButtonBase
                || node instanceof Slider
                || node instanceof TextField
                || node instanceof ComboBox
                || node instanceof CodeArea
                || node instanceof IndexedCell
                || node.getStyleClass().contains("menu-item")) {
            targets.add(node);
        } else if (node.getStyleClass().contains("figure")) {
            targets.addAll(Collections.nCopies(4, node));
        } else if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(child -> collect(child, targets));
        }
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
