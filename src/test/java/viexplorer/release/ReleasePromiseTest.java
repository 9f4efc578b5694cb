package viexplorer.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Programs written against release 1's public classes still compile and run. */
class ReleasePromiseTest {
    static final Path RELEASE_1 = Path.of("src/test/resources/viexplorer/release/1");

    private static List<String> promised;
    private static Set<String> present;

    @BeforeAll
    static void list() throws Exception {
        promised = Files.readAllLines(RELEASE_1.resolve("public-members.txt"));
        present = new HashSet<>(PublicSurface.lines(true));
    }

    @Test
    void noPublicMemberIsGone() {
        assertThat(promised).hasSizeGreaterThan(1000);
        assertThat(promised.stream().filter(line -> !line.contains(PublicSurface.REQUIRES) && !present.contains(line)))
                .as("members of release 1 that are gone")
                .isEmpty();
    }

    @Test
    void noImplementerHasANewMethodToWrite() {
        assertThat(present.stream()
                        .filter(line -> line.contains(PublicSurface.REQUIRES))
                        .filter(line -> promised.contains(line.split(" ", 2)[0] + " open") && !promised.contains(line)))
                .as("abstract methods added to types of release 1")
                .isEmpty();
    }
}
