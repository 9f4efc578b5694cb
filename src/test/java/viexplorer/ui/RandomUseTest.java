package viexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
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
import org.junit.jupiter.api.Test;
import viexplorer.experiment.Workspace;
import viexplorer.solver.Method;

/** Clicks, drags and types at random. The base class fails the test on any uncaught exception. */
class RandomUseTest extends WindowTest {
    private static final int ACTIONS = Integer.getInteger("actions", 400);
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
            KeyCode.F1);
    private static final List<KeyCode> SHORTCUTS = List.of(
            KeyCode.Z,
            KeyCode.Z,
            KeyCode.D,
            KeyCode.E,
            KeyCode.DIGIT1,
            KeyCode.DIGIT2,
            KeyCode.DIGIT2,
            KeyCode.DIGIT3,
            KeyCode.DIGIT4);
    private static final List<String> TEXTS = List.of(
            "0", "-1", "1e9", "0,5", "2", "", "inf", "1/x", "ln(y)", "1e300x", "0 0", "1e99 -1e99", "((", "x^y");

    private final Random random = new Random(Long.getLong("seed", 8));

    @Test
    void nothingIsThrownAndTheAppStillSolves() {
        Set<Workspace> visited = new HashSet<>();
        for (int i = 0; i < ACTIONS; i++) {
            actAtRandom();
            visited.add(read(() -> app.workspace().get()));
        }
        assertThat(visited).hasSizeGreaterThan(ACTIONS / 10);
        interact(() -> {
            Stream.of(shell.plane(), shell.recovery())
                    .forEach(page -> page.playback().pause());
            app.update(any -> firstWorkspace());
        });
        waitUntil(() -> outcome().setup().equals(firstWorkspace().recovery())
                && !outcome().isBusy());
        assertThat(outcome().lane(Method.PC2).status()).isEqualTo("converged");
    }

    private void actAtRandom() {
        List<Node> targets = read(this::targets);
        int kind = random.nextInt(20);
        if (kind < 5 || targets.isEmpty()) {
            push(oneOf(KEYS));
            return;
        }
        if (kind < 7) {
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
        } else if (kind < 11) {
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
