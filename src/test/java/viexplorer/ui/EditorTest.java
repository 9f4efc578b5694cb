package viexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;
import javafx.scene.control.*;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import viexplorer.experiment.*;
import viexplorer.kinds.text.*;
import viexplorer.methods.*;
import viexplorer.solver.*;
import viexplorer.ui.common.*;
import viexplorer.ui.shell.*;

class EditorTest extends WindowTest {
    private static final String MINE = "my-method.method";
    private static final String GRADIENT = "# Mine\nparam step = 0.1 in 0..0.2\nx = P(x - step F(x))";

    @Override
    protected Workspace firstWorkspace() {
        return super.firstWorkspace().on(Screen.PLANE);
    }

    @Test
    void aMethodIsTypedBrokenMendedAndTuned() {
        Setup before = setup();
        keys(KeyCode.SHORTCUT, KeyCode.N);
        assertThat(read(() -> stage.getScene().getFocusOwner())).isSameAs(read(this::code));
        assertThat(result(MINE).converged()).isTrue();

        retype("# Mine\nparam step = 0.1 in 0..0.2\nx = P(x - step");
        write(" F(x))", 0);
        settle();
        assertThat(running()).isEqualTo(GRADIENT);
        assertThat(setup().isSet(ViewOptions.K)).as("Space did not play").isFalse();
        assertThat(read(() -> lookup(".printed-line").queryAll())).hasSize(2);
        int slow = result(MINE).iterations();

        retype(GRADIENT.replace("x - step", "x - stepp"));
        assertThat(marked()).isEqualTo("stepp");
        assertThat(text("#editor-verdict")).contains("Line 3", "nearest known name is step", "last good result stays");
        assertThat(result(MINE).iterations()).isEqualTo(slow);

        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(typed()).isEqualTo(GRADIENT);
        assertThat(marked()).isEmpty();

        act(() -> ((Slider) lookup("#own-step-control .slider").query()).setValue(0.2));
        assertThat(result(MINE).iterations()).isLessThan(slow);
        Setup tuned = setup();
        retype(GRADIENT + "\nx = 1 x");
        retype(GRADIENT + "\nx = P(x)");
        assertThat(setup().focused().values()).containsEntry("step", "0.2");

        act(app::undo);
        assertThat(setup()).as("a burst of typing is one step").isEqualTo(tuned);
        assertThat(typed()).isEqualTo(GRADIENT);
        act(app::redo);
        assertThat(typed()).endsWith("x = P(x)");

        retype(GRADIENT.replace("0.1", "0.05"));
        assertThat(setup().focused().values()).as("a retyped default counts").isEmpty();
        assertThat(setup().variants()).containsAll(before.variants());

        retype(GRADIENT + " + [1, 2, 3]");
        assertThat(text("#editor-verdict")).contains("Line 3", "last good result stays");
        assertThat(marked()).isNotEmpty();
        retype(GRADIENT + "\nx = x + 0 / (k - 3)");
        assertThat(text("#editor-verdict")).contains("Line 4", "not finite at iteration 3");
        assertThat(marked()).isEqualTo("x = x + 0 / (k - 3)");
        assertThat(running()).isEqualTo(GRADIENT.replace("0.1", "0.05"));
        assertThat(result(MINE).converged()).isTrue();

        // This one crawls, and breaks down long after its trial has ended.
        act(() -> shell.plane().model().edit(setup -> setup.withTexts(Map.of("max-iter", "100000"))));
        retype("x = x + 1e-5 sin(k) + 0 sum(sin(range(100) k)) / (k - 60000)");
        assertThat(text("#editor-verdict")).contains("Line 1", "iteration 60000", "last good result stays");
        assertThat(result(MINE).converged()).isTrue();
    }

    @Test
    void brokenTextOutlivesResetClosingAndACrash() throws IOException {
        act(() -> app.askEditor(editor -> editor.method(Method.PC2)));
        assertThat(result("my-pc2.method").converged()).isTrue();
        String broken = "# β\nx = P(x - ";
        retype(broken);
        click("#reset-all");
        assertThat(setup().typedTexts()).isEmpty();
        assertThat(typed()).isEqualTo(broken);
        click("#editor-close");
        waitUntil(() -> drafts().stream().anyMatch(kept -> kept.contains("x - ")));

        // The first window is never closed, as after a crash.
        Shell crashed = shell;
        act(() -> {
            app = new AppModel(firstWorkspace());
            shell = new Shell(stage, app, new Memory(folder.resolve("home")), choosers());
        });
        assertThat(text("#draft-0")).isEqualTo("Open my-pc2.method");
        click("#draft-0");
        assertThat(typed()).isEqualTo(broken);
        assertThat(text("#editor-verdict")).startsWith("Line 2").doesNotContain("last good");
        act(crashed::close);

        retype(GRADIENT);
        Path file = folder.resolve("saved.method");
        answers.add(List.of(file));
        keys(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(file).hasContent(GRADIENT);
        assertThat(setup().typedTexts()).containsOnlyKeys("saved.method");
        waitUntil(() -> drafts().isEmpty());

        Files.writeString(file, "x = P(x)\r\nx = oops\r\n");
        retype(GRADIENT + "\n");
        keys(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(text("#notice")).contains("changed by another program");
        act(() -> shell.open(List.of(file)));
        assertThat(marked()).isEqualTo("oops");
        waitUntil(() -> drafts().size() == 1);

        act(() -> shell.open(List.of(Path.of("src/main/resources/viexplorer/lessons/rotation.lesson"))));
        assertThat(read(() -> lookup("#editor").tryQuery())).isEmpty();
        assertThat(drafts()).hasSize(1);
    }

    @Test
    void aCopyOfAProblemIsEditedAndSaved() {
        show(Setup.DEFAULT.withTexts(Map.of("problem", "cournot", "method", "pc2", "param", "demand=2000")));
        double[] answer = result("pc2").answer();
        act(() -> lookup("#edit-problem").queryButton().fire());
        assertThat(text("#editor-name")).isEqualTo("my-cournot.problem");
        assertThat(result("pc2").answer()).isEqualTo(answer);

        String dearer = typed().replace("c = [10,", "c = [20,");
        retype(dearer);
        assertThat(result("pc2").answer()[0]).isLessThan(answer[0]);
        assertThat(setup().get(ProblemOptions.PARAMS).byName()).containsEntry("demand", 2000.0);

        retype(dearer.replace("ones(5)", "ones(4)"));
        assertThat(text("#editor-verdict")).startsWith("Line").contains("last good result stays");
        assertThat(marked()).isNotEmpty();
        assertThat(setup().typedTexts()).containsValue(dearer);

        retype(dearer);
        Path file = folder.resolve("market.problem");
        answers.add(List.of(file));
        click("#editor-save");
        assertThat(file).hasContent(dearer);
        assertThat(setup().typedTexts()).containsOnlyKeys("market.problem");
        assertThat(setup().get(ProblemOptions.PARAMS).byName()).containsEntry("demand", 2000.0);

        act(() -> app.askEditor(editor -> editor.newProblem()));
        assertThat(result("pc2").converged()).isTrue();
        assertThat(result("pc2").answer()).hasSize(3);
    }

    private CodeArea code() {
        return lookup("#code").queryAs(CodeArea.class);
    }

    private String typed() {
        return read(() -> code().getText());
    }

    private void retype(String text) {
        act(() -> {
            code().requestFocus();
            code().getUndoManager().preventMerge();
            code().replaceText(text);
        });
    }

    private String running() {
        return setup().typedTexts().get(MINE);
    }

    /** The characters that are marked as wrong. */
    private String marked() {
        return read(() -> IntStream.range(0, code().getLength())
                .filter(i -> code().getStyleOfChar(i).contains("wrong"))
                .mapToObj(i -> code().getText(i, i + 1))
                .collect(Collectors.joining())
                .strip());
    }

    private Result result(String curve) {
        return outcome().lane(curve).flatMap(Lane::report).orElseThrow().result();
    }

    private List<String> drafts() throws IOException {
        List<String> kept = new ArrayList<>();
        for (File file : Objects.requireNonNullElse(
                folder.resolve("home/drafts").toFile().listFiles((any, name) -> name.endsWith(".draft")),
                new File[0])) {
            try {
                kept.add(Files.readString(file.toPath()));
            } catch (NoSuchFileException justDeleted) {
                // It is no longer among them.
            }
        }
        return kept;
    }
}
