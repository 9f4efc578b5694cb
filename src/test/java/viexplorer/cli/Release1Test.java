package viexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import viexplorer.experiment.SetupFile;
import viexplorer.io.PngText;

/** What release 1 saved still opens whole, and what scripts read from it is still there. The fixtures are its output. */
@Tag("slow")
class Release1Test {
    private static final Path SAVED = Path.of("src/test/resources/viexplorer/release/1");
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"spikes.json", "table.json", "arrays.json", "signal.json", "plane.json", "plane.png", "sweep.png"
            })
    void aSetupOpensWholeAndIsSavedAsItWas(String name) throws IOException {
        Path file = SAVED.resolve(name);
        String saved = name.endsWith(".png")
                ? PngText.read(file, SetupFile.FORMAT, 1 << 20).orElseThrow()
                : Files.readString(file);
        SetupFile.Opened opened = SetupFile.read(file);
        assertThat(opened.troubles()).isEmpty();
        assertThat(JSON.readTree(SetupFile.toJson(opened.workspace(), file))).isEqualTo(JSON.readTree(saved));
    }

    @ParameterizedTest
    @ValueSource(strings = {"spikes", "table", "arrays", "signal", "plane"})
    void aSetupGivesTheSameAnswersUnderTheSameNames(String name) throws IOException {
        JsonNode then = JSON.readTree(SAVED.resolve(name + ".printed.json").toFile());
        JsonNode now = Invocation.in(SAVED, "solve --json --check --setup @" + name + ".json")
                .json();
        assertThat(paths(now, "")).containsAll(paths(then, "").toList());
        assertThat(now.findValuesAsText("method")).isEqualTo(then.findValuesAsText("method"));
        for (int run = 0; run < then.get("runs").size(); run++) {
            String x = "/runs/" + run + "/x";
            assertThat(Invocation.numbers(now.at(x))).containsExactly(Invocation.numbers(then.at(x)), offset(1e-4));
        }
    }

    @Test
    void everyCommandKeepsItsOptions() throws IOException {
        for (String line : Files.readAllLines(SAVED.resolve("commands.txt"))) {
            List<String> words = List.of(line.split(" ", -1));
            String help = Invocation.of(List.of(words.get(0), "--help")).out();
            assertThat(help.split("[^\\w-]+", -1)).containsAll(words);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            table.json  | solve --trace @out.csv | out.csv | method,iteration,evaluations,seconds,objective,gap,error,step,beta,rho,alpha
            plane.json  | solve --trace @out.csv | out.csv | method,iteration,evaluations,seconds,x,y,residual,error,step,beta,rho,alpha
            table.json  | solve --solution @out.csv | out.csv | name,pc2
            spikes.json | solve --solution @out.csv | out.csv | pc1,ipc1,ipc2-2,fista
            spikes.json | sweep --x gamma=1:1.5:2 --out @s | s/sweep.csv | method,seed,gamma,status,iterations,evaluations,objective,error
            """)
    void aCsvFileKeepsItsColumnsInPlace(String setup, String command, String written, String header)
            throws IOException {
        Invocation.in(folder, command + " --setup " + SAVED.resolve(setup));
        assertThat(Files.readAllLines(folder.resolve(written)).get(0) + ",").startsWith(header + ",");
    }

    @ParameterizedTest
    @ValueSource(strings = {"what-is-a-vi", "rotation", "one-step", "inertia", "perturbations", "sparse-recovery"})
    void aLessonRunsAndItsClaimsHold(String name) {
        Invocation run = Invocation.in(SAVED, "lesson @" + name + ".lesson");
        assertThat(run.exit()).as(run.toString()).isZero();
    }

    /** Where each value stands, with the entries of a list taken together. */
    private static Stream<String> paths(JsonNode node, String path) {
        if (node.isArray()) {
            return node.valueStream()
                    .flatMap(entry -> paths(entry, path + "[]"))
                    .distinct();
        }
        return node.isObject()
                ? node.propertyStream().flatMap(entry -> paths(entry.getValue(), path + "." + entry.getKey()))
                : Stream.of(path);
    }
}
