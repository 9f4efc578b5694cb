package viexplorer.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Example;
import viexplorer.experiment.Workspace;

class MemoryTest {
    @TempDir
    Path folder;

    @Test
    void theLastStateLookAndRecentFilesComeBack() {
        Workspace state = Workspace.DEFAULT.showing(Example.BRAESS.setup());
        Memory memory = new Memory(folder);
        IntStream.of(1, 2, 1).forEach(i -> memory.addRecent(folder.resolve("größe " + i + ".json")));
        memory.keep(state, true, 1.5);

        Memory next = new Memory(folder);
        assertThat(next.lastState().orElseThrow().workspace()).isEqualTo(state);
        assertThat(next.dark()).isTrue();
        assertThat(next.zoom()).isEqualTo(1.5);
        assertThat(next.recent()).containsExactly(folder.resolve("größe 1.json"), folder.resolve("größe 2.json"));
    }

    @Test
    void aStateThatCannotBeReadIsKept() throws IOException {
        Files.writeString(folder.resolve("last-state.json"), "{\"format\": ");
        Memory memory = new Memory(folder);
        assertThatThrownBy(memory::lastState)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("unread-state.json");
        memory.keep(Workspace.DEFAULT, false, 1);
        assertThat(folder.resolve("unread-state.json")).hasContent("{\"format\": ");
    }
}
