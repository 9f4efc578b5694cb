package viexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantsTest {
    private static final String SOLVE = "solve --json --m 24 --n 48 --sparsity 3 ";

    @TempDir
    Path folder;

    @Test
    void eachVariantEqualsItsSingleRunAlsoAfterSaving() {
        JsonNode runs = run(SOLVE
                        + "--gamma 1.2 --save @s.json --method pc2[gamma=0.6],ipc2-2[alpha=0:0.9:4],pc1[noise=0.1]")
                .runs();
        List<String> singles = List.of(
                "pc2 --gamma 0.6",
                "ipc2-2 --gamma 1.2 --alpha 0",
                "ipc2-2 --gamma 1.2 --alpha 0.3",
                "ipc2-2 --gamma 1.2 --alpha 0.6",
                "ipc2-2 --gamma 1.2 --alpha 0.9",
                "pc1 --gamma 1.2 --noise 0.1");
        assertThat(runs.findValuesAsText("label"))
                .containsExactly(
                        "PC II, γ = 0.6",
                        "iPC II-2, α = 0",
                        "iPC II-2, α = 0.3",
                        "iPC II-2, α = 0.6",
                        "iPC II-2, α = 0.9",
                        "PC I, σ = 0.1");
        JsonNode reopened = run("solve --json --setup @s.json").runs();
        for (int i = 0; i < singles.size(); i++) {
            JsonNode single = run(SOLVE + "--method " + singles.get(i)).runs().get(0);
            for (String key : List.of("method", "iterations", "evaluations", "x")) {
                assertThat(runs.get(i).get(key))
                        .isEqualTo(single.get(key))
                        .isEqualTo(reopened.get(i).get(key));
            }
        }
    }

    @Test
    void aBudgetRunsExactlyThatManyIterationsAndClaimsNothing() {
        for (JsonNode run : run("solve --json --example disc --iterations 300").runs()) {
            assertThat(run.get("status").asText()).isEqualTo("done");
            assertThat(run.get("iterations").asInt()).isEqualTo(300);
        }
    }

    @Test
    void aMethodThatDoesNotSuitIsSkippedUnlessNoneSuits() {
        Invocation both = run("solve --json --example disc --method pc2,fista");
        assertThat(both.runs().findValuesAsText("method")).containsExactly("pc2");
        assertThat(both.json().at("/skipped/0/reason").asText()).contains("gradient");
        assertThat(both.err()).contains("Skipped FISTA");
        assertThat(run("solve --example disc --method fista").exit()).isEqualTo(2);
    }

    @Test
    void filesTellTheCurvesApart() throws IOException {
        run(SOLVE + "--iterations 1 --method pc2,pc2[gamma=0.5] --trace @t.csv --solution @x.csv")
                .runs();
        assertThat(Files.readAllLines(folder.resolve("x.csv")).get(0)).endsWith("pc2,\"PC II, γ = 0.5\"");
        assertThat(Files.readAllLines(folder.resolve("t.csv")))
                .hasSize(5)
                .last()
                .asString()
                .startsWith("pc2,1,")
                .endsWith("\"PC II, γ = 0.5\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pc2[gama=1]                              | PC II has no parameter "gama"; it takes gamma, nu,
            pc2[alpha=0.5]                           | PC II has no parameter "alpha"
            pc2[gamma=2]                             | must be above 0 and below 2, not 2
            pc2[gamma=1:2:3]                         | must be above 0 and below 2, not 2
            pc2[gamma=1,gamma=1.5]                   | twice
            pc2[gamma=0.1:1:999999999]               | at most 64 curves
            pc2[gamma=0.1:1:9,nu=0.1:0.9:9]          | at most 64 curves
            pc2[gamma=0.1:1:40],pc1[gamma=0.1:1:40]  | at most 64 curves
            pc2[gamma=0.1:1]                         | FROM:TO:COUNT
            pc2[gamma=0.1:1:1]                       | at least 2 values
            pc2[gamma=1                              | at its end
            pc2[gamma]                               | a value of "gamma"
            pc2[label="a]                            | closing quotation mark
            pc2[]x                                   | a comma at character 6
            pc2[hidden]                              | At least one curve
            pc2[matrix=a.csv]                        | no parameter "matrix"
            """)
    void aMistakeGetsOneSentence(String methods, String words) {
        Invocation refused = run(SOLVE + "--method " + methods);
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains(words).hasLineCount(1);
    }

    private Invocation run(String line) {
        return Invocation.in(folder, line);
    }
}
