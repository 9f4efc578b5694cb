package viexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of docs/problems.md work. */
class ProblemsPageTest {
    @TempDir
    Path folder;

    @Test
    void everyCommandSucceeds() throws IOException {
        List<String> commands = found("(?m)^java -jar \\S+ (.*)$");

        assertThat(commands).isNotEmpty().allSatisfy(command -> {
            Invocation run = Invocation.in(folder, command.replace('"', '\'').replace("--out ", "--out @"));
            assertThat(run.exit()).as(run.err()).isZero();
        });
    }

    @Test
    void everyTextIsSolvedWithNoNoteAndDrawn() throws IOException {
        Files.writeString(folder.resolve("M.csv"), "2,1\n1,2\n");
        Files.writeString(folder.resolve("q.csv"), "-4\n1\n");
        List<String> texts = found("(?s)```problem\\R(.*?)```");

        assertThat(texts).hasSize(3);
        for (String text : texts) {
            Files.writeString(folder.resolve("example.problem"), text);
            Invocation solved = Invocation.in(folder, "solve --problem @example.problem --method pc2 --json");
            JsonNode run = solved.runs().get(0);

            assertThat(solved.err()).isEmpty();
            assertThat(run.get("error").isNumber()).isEqualTo(text.contains("solution"));
            assertThat(Invocation.in(folder, "export --problem @example.problem --method pc2 --out @example.svg")
                            .exit())
                    .isZero();
        }
    }

    private static List<String> found(String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(Path.of("docs", "problems.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
