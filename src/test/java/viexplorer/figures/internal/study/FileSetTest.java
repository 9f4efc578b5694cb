package viexplorer.figures.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import viexplorer.base.BadInputException;
import viexplorer.io.AtomicFile;

class FileSetTest {
    @TempDir
    Path parent;

    @Test
    void aStudyReplacesAllOfTheLastAndNothingElse() throws IOException {
        Path folder =
                folderWith("a.csv", "stale.png", "mine.txt", "unfinished-a.csv", "." + UUID.randomUUID() + ".part");
        filesIn(folder).write(Map.of("a.csv", writing("new")));
        assertThat(folder.toFile().list()).containsOnly("a.csv", "mine.txt");
        assertThat(folder.resolve("a.csv")).hasContent("new");
    }

    @Test
    void aFileThatCannotBeReplacedLeavesTheOldStudyWholeAndTheNewOneBesideIt() throws IOException {
        Path folder = folderWith("a.csv", "stale.png");
        FileSet files = filesIn(folder);
        // The second of the old files cannot be moved aside, as when another program has opened it meanwhile.
        Files.createDirectory(folder.resolve("replaced-stale.png"));
        assertThatThrownBy(() -> files.write(Map.of("a.csv", writing("new"))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(
                        "Cannot write " + folder.resolve("stale.png"),
                        "the results are in " + parent.resolve("out-2") + " instead.");
        assertThat(folder.toFile().list()).containsOnly("a.csv", "stale.png", "replaced-stale.png");
        assertThat(folder.resolve("a.csv")).hasContent("old");
        assertThat(parent.resolve("out-2/a.csv")).hasContent("new");
    }

    private Path folderWith(String... names) throws IOException {
        Path folder = Files.createDirectory(parent.resolve("out"));
        for (String name : names) {
            Files.setLastModifiedTime(Files.writeString(folder.resolve(name), "old"), FileTime.fromMillis(0));
        }
        return folder;
    }

    private static FileSet filesIn(Path folder) {
        return new FileSet(folder, List.of("a.csv"), file -> file.endsWith("stale.png"));
    }

    private static Consumer<Path> writing(String text) {
        return file -> AtomicFile.writeText(file, text);
    }
}
