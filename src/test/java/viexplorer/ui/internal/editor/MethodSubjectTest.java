package viexplorer.ui.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.ui.internal.editor.MethodSubject.METHOD;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import viexplorer.experiment.*;

class MethodSubjectTest {
    private static final String TEXT = "param step = 0.1 in 0..1\nx = P(x - step F(x))";
    private static final Draft MINE = Draft.of("mine.method", Optional.empty(), TEXT);

    private final Setup plain = METHOD.put(Example.DISC.setup().withTexts(Map.of("method", "pc2")), MINE);
    private final Setup fanned = Variants.fan(plain, plain.focused(), "step", List.of("0.05", "0.2"));

    @Test
    void aFanOutlivesItsParamsDefaultButNotTheParam() {
        assertThat(METHOD.put(fanned, MINE.withText(TEXT.replace("0.1", "0.15")))
                        .variants())
                .extracting(Variant::values)
                .containsExactly(Map.of(), Map.of("step", "0.05"), Map.of("step", "0.2"));
        assertThat(METHOD.put(fanned, MINE.withText("x = P(x - 0.1 F(x))")).variants())
                .extracting(Variant::key)
                .containsExactly("pc2", "mine.method");
    }

    @Test
    void aPinKeepsItsTextInASavedSetup(@TempDir Path folder) {
        String edited = TEXT + "\nx = P(x)";
        Setup both = METHOD.put(Variants.pin(plain, plain.focused()), MINE.withText(edited));
        Path file = folder.resolve("both.json");
        SetupFile.write(Workspace.DEFAULT.showing(both), file);

        Setup opened = SetupFile.read(file).workspace().current();
        assertThat(opened.typedTexts().values()).containsExactly(edited, TEXT);
        assertThat(METHOD.textIn(opened, MINE.name())).contains(edited);
    }

    @Test
    void aNewNameTakesTheFanAndTheFocusWithIt(@TempDir Path folder) {
        Setup renamed = METHOD.renamed(
                fanned.with(ViewOptions.FOCUSED_CURVE, "mine.method#2"),
                MINE.name(),
                MINE.savedAs(folder.resolve("my, [new].method"), TEXT));
        Path file = folder.resolve("renamed.json");
        SetupFile.write(Workspace.DEFAULT.showing(renamed), file);

        Setup opened = SetupFile.read(file).workspace().current();
        assertThat(opened.variants())
                .extracting(Variant::key)
                .containsExactly("pc2", "my, [new].method", "my, [new].method#2");
        assertThat(opened.focused().values()).containsEntry("step", "0.2");
    }
}
