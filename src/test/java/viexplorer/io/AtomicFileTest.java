package viexplorer.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static viexplorer.io.Expect.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeOldFile() {
        file = Fixtures.write(folder.resolve("out.txt"), "old");
    }

    @Test
    void replacesTheFileOnlyWhenTheNewOneIsComplete() throws IOException {
        AtomicFile.write(file, out -> {
            out.write("new β".getBytes(UTF_8));
            out.flush();
            assertThat(file).hasContent("old");
        });
        assertOnlyFileHolds("new β");
    }

    @Test
    void aFailedWriteLeavesTheOldFileWhole() throws IOException {
        assertRefused(
                () -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }),
                "Cannot write",
                "out.txt",
                "No space left");
        assertOnlyFileHolds("old");
    }

    @Test
    void anInterruptedWriteLeavesTheOldFileWhole() throws IOException {
        try {
            assertThatThrownBy(() ->
                            AtomicFile.write(file, out -> Thread.currentThread().interrupt()))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertOnlyFileHolds("old");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need a privilege there")
    void writesThroughALink() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        AtomicFile.writeText(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no POSIX permissions")
    void aPrivateFileStaysPrivate() throws IOException {
        var ownerOnly = PosixFilePermissions.fromString("rw-------");
        Files.setPosixFilePermissions(file, ownerOnly);
        AtomicFile.writeText(file, "new");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(ownerOnly);
    }

    @Test
    void refusesAPlaceThatCannotHoldIt() {
        assertRefused(() -> AtomicFile.writeText(folder, ""), "a folder");
        assertRefused(() -> AtomicFile.writeText(folder.resolve("absent/out.txt"), ""), "no folder");
        assertRefused(() -> AtomicFile.createFolder(file), "a file, not a folder");
    }

    private void assertOnlyFileHolds(String text) throws IOException {
        assertThat(Files.readString(file)).isEqualTo(text);
        assertThat(folder.toFile().list()).containsExactly("out.txt");
    }
}
