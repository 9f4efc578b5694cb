package viexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Numbers that were right in themselves and still misled. The expected values are from NumPy and SciPy. */
class MisleadingNumbersTest {
    private static final Path CASES = Path.of("src/test/resources/viexplorer/cases");

    @TempDir
    Path folder;

    @Test
    void aShareIsOfTheWholeFitEvenWhereThatIsHardToReach() {
        assertThat(run(arrays("share-short") + " --radius-share 0.01 --method ipc2-2")
                        .path("radius")
                        .asDouble())
                .isCloseTo(1.972289684207, within(1e-9));
        assertThat(run("--table @units.csv --response y --scale none --radius-share 1 --method pc2 --max-iter 9")
                        .path("radius")
                        .asDouble())
                .isCloseTo(99.1602127971005, within(1e-8));
    }

    @Test
    void manyExactFitsAreNamedWithTheirRadius() {
        String sentence = "Many points fit exactly, at every radius above 3.3941.";
        Invocation byShare = solve(arrays("bp") + " --radius-share 0.5 --method ipc2-2 --json");
        assertThat(byShare.err()).contains(sentence);
        assertThat(byShare.runs().path(0).path("manyFitsAbove").asDouble()).isCloseTo(3.39414605675685, within(1e-9));
        assertThat(solve(arrays("bp") + " --radius 9 --method ipc2-2").out()).contains(sentence);
        assertThat(solve(arrays("bp") + " --radius 2 --method ipc2-2").toString())
                .doesNotContain("Many");
    }

    @Test
    void peopleReadZerosWhereJsonKeepsTheRawAnswer() throws IOException {
        Path file = folder.resolve("x.csv");
        JsonNode run = run(arrays("cs") + " --radius 2 --method pc1 --solution '" + file + "'");
        assertThat(Arrays.stream(Invocation.numbers(run.path("x"))).filter(entry -> entry != 0))
                .hasSizeGreaterThan(3);
        assertThat(run.path("reports").path("nonzeros").asInt()).isEqualTo(3);
        assertThat(Files.readAllLines(file).stream().skip(1).filter(line -> !line.equals("0")))
                .hasSize(3);
    }

    @Test
    void arraysAreScaledAsATableIsButOnlyWhenAsked() {
        String command = arrays("mixed-units") + " --radius 1 --method ipc2-2";
        JsonNode scaled = run(command + " --scale sd");
        assertThat(scaled.path("status").asText()).isEqualTo("converged");
        assertThat(Invocation.numbers(scaled.path("coefficients")))
                .containsExactly(new double[] {0, 0, 0.12178256, 0, 0.02644376, 0, 0, 0, 0, 0, 0, 0}, within(1e-6));
        assertThat(scaled.path("reports").path("intercept").asDouble()).isCloseTo(6.5125173, within(1e-4));
        assertThat(scaled.path("reports").path("r-squared").asDouble()).isCloseTo(0.24307863, within(1e-7));
        assertThat(scaled.path("reports").path("lambda").asDouble()).isCloseTo(48.62569082, within(1e-6));
        assertThat(solve(command + " --scale norm").out()).contains("intercept", "R²", "λ");

        JsonNode plain = run(command + " --max-iter 50");
        assertThat(plain.has("coefficients")).isFalse();
        assertThat(plain.path("x"))
                .isEqualTo(run(command + " --max-iter 50 --scale none").path("x"));
    }

    @Test
    void thePathIsExactAndEveryOutputMarksTheRunsThatMetTheLimit() throws IOException {
        Invocation sweep = Invocation.in(
                CASES,
                "sweep --study lasso-path --table @powers.csv --response y --max-iter 2000 --out '" + folder + "'");
        long limited = linesAtTheLimit("sweep.csv");
        assertThat(limited).isBetween(39L, 50L).isEqualTo(linesAtTheLimit("coefficients.csv"));
        String sentence = limited + " of 51 runs met the limit of 2000 iterations";
        assertThat(sweep.out()).contains(sentence);
        assertThat(Files.readString(folder.resolve("sweep.svg"))).contains(sentence);

        List<String> last = List.of(
                Files.readAllLines(folder.resolve("coefficients.csv")).get(51).split(",", -1));
        assertThat(last.subList(1, 7).stream().mapToDouble(Double::parseDouble).toArray())
                .containsExactly(
                        new double[] {1.587209868, 2.211526869, -21.322623006, 24.49022653, -5.499927396, -1.885283115},
                        within(1e-8));
        assertThat(last).endsWith("exact", "iteration-limit");
    }

    @Test
    void solvedAndRecoveredAreTwoClaims() {
        JsonNode missed = run("--sparsity 70 --method ipc2-2");
        assertThat(missed.path("status").asText()).isEqualTo("converged");
        assertThat(missed.path("recovered").asBoolean(true)).isFalse();
        assertThat(missed.path("message").asText()).contains("the signal was not recovered", "Many points fit exactly");
        assertThat(solve("--m 30 --n 64 --sparsity 3 --radius-share 0.5 --method pc2")
                        .out())
                .contains("abs. error", "rel. error", "not recovered to within 1%: the truth lies outside the ball.");

        JsonNode found = run("--m 30 --n 64 --sparsity 3 --method ipc2-2");
        assertThat(found.path("recovered").asBoolean()).isTrue();
        assertThat(found.has("message")).isFalse();
    }

    private long linesAtTheLimit(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name)).stream()
                .filter(line -> line.contains("iteration-limit"))
                .count();
    }

    private static String arrays(String name) {
        return "--matrix @" + name + ".npz --rhs @" + name + ".npz";
    }

    private static Invocation solve(String options) {
        return Invocation.in(CASES, "solve " + options);
    }

    private static JsonNode run(String options) {
        return solve(options + " --json").json().path("runs").path(0);
    }
}
