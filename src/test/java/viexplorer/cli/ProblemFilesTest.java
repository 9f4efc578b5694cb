package viexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemFilesTest {
    private static final String LOADING = """
            M = load("data/M.csv")
            q = load("data/table.csv#q")
            F(x) = M x + q
            set orthant
            start zeros(2)
            """;

    @TempDir
    Path folder;

    @Test
    void paramsAreRepeatedAndReportsAreInTheJson() {
        JsonNode run = run("solve --problem rocket --param n=50 --param weight=0,5 --method pc2 --json")
                .runs()
                .get(0);

        assertThat(run.get("x")).hasSize(50);
        assertThat(run.at("/reports/final_speed").asDouble()).isCloseTo(2.0 / 3, within(0.02));
        assertThat(run.get("objective")).isEqualTo(run.at("/reports/f"));
    }

    @Test
    void aSetupCarriesTheTextAndALaterParamJoinsItsOwn() throws IOException {
        Path file = write("mine.problem", "param a = 1\nparam b = 1\nF(x) = x - [a, b]\nset space\nstart [0, 0]");
        run("solve --problem @mine.problem --param a=3 --method pc2 --json --save @setup.json")
                .runs();
        Files.delete(file);

        assertThat(answer("solve --setup @setup.json --param b=4 --json"))
                .containsExactly(new double[] {3, 4}, within(1e-5));
    }

    @Test
    void loadedDataIsFoundBesideTheTextAndTravelsWithASetup() throws IOException {
        write("a/data/M.csv", "2,1\n1,2\n");
        write("a/data/table.csv", "p,q\n7,-4\n8,1\n");
        write("a/mine.problem", LOADING);
        assertThat(answer("solve --problem @a/mine.problem --method pc2 --json --save @a/setup.json"))
                .containsExactly(new double[] {2, 0}, within(1e-5));

        Files.move(folder.resolve("a"), folder.resolve("b"));
        assertThat(answer("solve --setup @b/setup.json --json")).containsExactly(new double[] {2, 0}, within(1e-5));

        write("b/data/M.csv", "4,1\n1,2\n");
        assertThat(run("solve --setup @b/setup.json").err()).contains("M.csv", "has changed", "--load1");
        assertThat(answer("solve --setup @b/setup.json --load1 @b/data/M.csv --json"))
                .containsExactly(new double[] {1, 0}, within(1e-5));
        assertThat(run("solve --problem @b/mine.problem --solution @b/data/M.csv")
                        .exit())
                .as("writing over the data")
                .isEqualTo(2);
    }

    /** Each text's lines are parted by " / ". */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            F(x) = x[1:2] / set space / start ones(3)                              | 1 | must give a vector of length 3
            F(x) = x + [1, 2] / set space / start ones(3)                          | 1 | length
            F(x) = x / set box(1, 0) / start ones(3)                               | 2 | empty
            F(x) = x / set box([0, 0], 1) / start ones(3)                          | 2 | a vector of length 3
            F(x) = x / set simplex(-1) / start ones(3)                             | 2 | empty
            F(x) = x / set ball(0, -1) / start ones(3)                             | 2 | empty
            F(x) = x / set ball(1) / start ones(3)                                 | 2 | ball(centre, r)
            F(x) = x / set disc(1) / start ones(3)                                 | 2 | no set "disc"
            F(x) = x / set simplex(1) on 1:2, orthant on 2:3 / start ones(3)       | 2 | overlap at entry 2
            F(x) = x / set simplex(1) on 1:2, orthant on 5:6 / start ones(6)       | 2 | gap at entries 3 to 4
            F(x) = x / set simplex(1) on 1:2 / start ones(3)                       | 2 | gap at entry 3
            F(x) = x / set orthant on 1:4 / start ones(3)                          | 2 | within 1:3
            F(x) = x / f(x) = dot(x, x) / set space / start ones(3)                | 2 | not the gradient
            F(x) = [x[2], -x[1]] / f(x) = 0 / set orthant / start zeros(2)         | 2 | not the gradient
            M = load("gone.csv") / F(x) = M x / set space / start ones(3)          | 1 | gone.csv
            F(x) = x / set space / start ones(2000000)                             | 3 | past the limit
            M = normal(90000, 90000) / F(x) = x / set space / start ones(2)        | 1 | past the limit
            F(x) = x / set space / start eye(2)                                    | 3 | must be a vector
            F(x) = x / set space / start ones(2) / solution ones(3)                | 4 | length 2
            F(x) = x / set space / start ones(2) / report all(x) = x               | 4 | must give a number
            F(x) = x / set space / start ones(2) / suggest gamma = 3               | 4 | below 2
            F(x) = x / set space / start ones(2) / suggest speed = 3               | 4 | can suggest alpha
            F(x) = x / set space / start ones(2) / show pie("x")                   | 4 | bars, curve
            F(x) = x / set space / start ones(2) / show triangle("x")              | 4 | 3 values
            F(x) = x / set space / start ones(3) / show bars("x"), names("a", "b") | 4 | 2 names for 3
            F(x) = x / set space / set orthant / start ones(2)                     | 3 | one set line
            F(x) = x / start ones(2)                                               | 2 | needs a set line
            set space / start ones(2)                                              | 2 | must define its field
            """)
    void aMistakeGetsOneSentenceWithItsLine(String text, int line, String words) throws IOException {
        write("bad.problem", text.replace(" / ", "\n"));
        Invocation refused = run("solve --problem @bad.problem");

        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err().strip())
                .hasLineCount(1)
                .startsWith("In bad.problem, line " + line + ",")
                .contains(words);
    }

    @Test
    void aTrueClaimPassesWithKinksAndOffsetsAndAllowsFista() throws IOException {
        write(
                "kinked.problem",
                "F(x) = max(x, 0) + x - 1\nf(x) = 1e9 + sum(max(x, 0)^2 + x^2)/2 - sum(x)\nset space\nstart zeros(3)");

        assertThat(answer("solve --problem @kinked.problem --method fista --json"))
                .containsOnly(new double[] {0.5}, within(1e-5));
        assertThat(run("solve --problem cournot --method fista").exit()).isEqualTo(2);
    }

    @Test
    void unknownProblemsAndParamsAreNamed() {
        assertThat(run("solve --problem cornot").err()).contains("cournot", "\"cornot\"");
        assertThat(run("solve --problem cournot --param demnd=3").err()).contains("demand");
        assertThat(run("solve --problem sun --param n=2.5").err()).contains("whole");
        assertThat(run("solve --problem sun --param n").err()).contains("NAME=VALUE");
        assertThat(run("solve --param n=3").err()).contains("does not apply");
    }

    @Test
    void aFreeLetterInThePlaneTakesAValue() {
        assertThat(
                        answer(
                                "solve --field 'ax - 1; 2β y - sin b' --param a=4 --param β=1 --param b=0.5 --method pc2 --json"))
                .containsExactly(new double[] {0.25, Math.sin(0.5) / 2}, within(1e-5));
        assertThat(run("solve --field 'a x - y; x'").err()).contains("\"a\"", "--param a=1");
        assertThat(run("solve --field 'x; y' --param a=1").err()).contains("no free letter");
        assertThat(run("solve --field 'sinh x + sine x; foo'").exit()).isEqualTo(2);
        assertThat(run("solve --field 'cosx + cot x; y'").err()).contains("\"cot\"");
    }

    @Test
    void theListNamesEveryProblemWithItsParams() {
        JsonNode list = run("list problems --json").json().get("problems");

        assertThat(list).hasSize(13);
        assertThat(list.get(0).get("id").asText()).isEqualTo("cournot");
        assertThat(list.at("/0/parameters/0/id").asText()).isEqualTo("demand");
        assertThat(run("list problems").out()).contains("rock-paper-scissors", "n=1000");
    }

    private double[] answer(String line) {
        return Invocation.numbers(run(line).runs().get(0).get("x"));
    }

    private Invocation run(String line) {
        return Invocation.in(folder, line);
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
