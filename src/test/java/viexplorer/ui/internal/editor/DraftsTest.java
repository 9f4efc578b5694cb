package viexplorer.ui.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftsTest {
    @TempDir
    Path folder;

    private final List<String> troubles = new CopyOnWriteArrayList<>();

    @Test
    void theLastOfQuickTypingIsReadBackWhole() throws IOException {
        Draft draft = Draft.of("a.problem", Optional.of(folder.resolve("a.problem")), "start 1");
        Drafts drafts = new Drafts(folder, troubles::add);
        for (char typed : " \\ ‖β‖ = #:\t\n  \n𝛼".toCharArray()) {
            draft = draft.withText(draft.text() + typed);
            drafts.keep(draft);
        }
        drafts.flush();
        Files.writeString(folder.resolve("damaged.draft"), "text=\\u12");

        assertThat(new Drafts(folder, troubles::add).read()).containsExactly(draft);
        assertThat(troubles).isEmpty();
    }

    @Test
    void aFolderThatCannotBeWrittenIsSaidOnceAndLosesNothing() throws IOException {
        Drafts drafts = new Drafts(Files.createFile(folder.resolve("drafts")), troubles::add);
        Draft draft = Draft.of("a.method", Optional.empty(), "");
        for (String typed : List.of("x", "x =")) {
            drafts.keep(draft.withText(typed));
            drafts.flush();
        }

        assertThat(troubles).singleElement().asString().contains("so save it", "not a folder");
        assertThat(drafts.all()).containsExactly(draft.withText("x ="));
    }

    @Test
    void aFileOpensInAnyEncodingWithPlainLineEnds() throws IOException {
        Path file = Files.writeString(folder.resolve("a.method"), "# β\r\nx = x\r", StandardCharsets.UTF_16);
        assertThat(Editor.read(file)).isEqualTo("# β\nx = x\n");

        Files.writeString(file, "x".repeat(20_001));
        assertThatThrownBy(() -> Editor.read(file)).hasMessageContaining("20,000 characters");
    }
}
