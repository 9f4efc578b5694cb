package viexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import viexplorer.experiment.Variant;
import viexplorer.methods.Algorithms;
import viexplorer.methods.TextMethod;
import viexplorer.studies.Knob;

/** Users' .method files on the command line, and the page that explains them. */
class TypedMethodsTest {
    private static final String SOLVE = "solve --example disc --json ";

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheExample() throws IOException {
        write("mine.method", Algorithms.example());
    }

    @Test
    void aFileRunsBesideTheRivalsWithValuesOfItsOwn() {
        JsonNode runs = runs(SOLVE + "--method '@mine.method,@mine.method[relax=1],extragradient,popov[beta=0.05]'");
        assertThat(runs.findValuesAsText("method"))
                .containsExactly("mine.method", "mine.method", "extragradient", "popov");
        assertThat(runs.findValuesAsText("label"))
                .containsExactly("My method", "My method, relax = 1", "Extragradient", "Popov, β = 0.05");
        assertThat(runs.get(1).get("x"))
                .isEqualTo(runs.get(2).get("x"))
                .isNotEqualTo(runs.get(0).get("x"));
        assertThat(runs.get(3).get("evaluations").asInt())
                .isEqualTo(runs.get(3).get("iterations").asInt() + 1);
    }

    @Test
    void aSetupAndAPictureCarryEveryTextOfAName() throws IOException {
        Files.createDirectory(folder.resolve("old"));
        write("old/mine.method", "# Older \"β\"\nx = P(x − 0.1 F(x))\n");
        String methods =
                "--method '@mine.method,@old/mine.method' --focus mine.method#2 --kicks 'mine.method 3 0.5 0' ";
        JsonNode before = runs(SOLVE + methods + "--save @saved.json");
        assertThat(run("export --example disc " + methods + "--figure convergence --out @saved.png")
                        .exit())
                .isZero();
        Files.delete(folder.resolve("mine.method"));
        Files.delete(folder.resolve("old/mine.method"));
        for (String saved : List.of("saved.json", "saved.png")) {
            JsonNode after = runs("solve --json --setup @" + saved);
            assertThat(after.findValues("x")).isEqualTo(before.findValues("x"));
            assertThat(after.findValuesAsText("label")).containsExactly("My method", "Older \"β\"");
        }
        assertThat(runs("solve --json --setup @saved.json --method 'mine.method[relax=1]'"))
                .hasSize(1);
    }

    @Test
    void aKickMovesATypedMethod() throws IOException {
        write("stay put.method", "x = x");
        JsonNode runs = runs(
                "solve --json --field 'x; y' --iterations 5 --method '@stay put.method' --kicks 'stay put.method 3 0.5 2'");
        assertThat(Invocation.numbers(runs.get(0).get("x"))).containsExactly(0.5, 2);
    }

    @Test
    void aSetupNeverReadsAMethodFromDisk() throws IOException {
        run(SOLVE + "--method pc2 --save @saved.json");
        String json = Files.readString(folder.resolve("saved.json"));
        assertThat(json).doesNotContain("texts");
        write(
                "saved.json",
                json.replace(
                        "\"method\" : \"pc2\"",
                        "\"method\" : \""
                                + folder.resolve("mine.method").toString().replace('\\', '/') + "\""));
        assertRefused("solve --setup @saved.json", "does not carry its text");
    }

    @Test
    void aLessonFindsTheFileBesideIt() throws IOException {
        write(
                "mine.lesson",
                "# Mine\n\n## A step\n@setup --example disc --method mine.method,pc2\nIt runs.\n@claim mine.method.status = converged\n");
        assertThat(run("lesson @mine.lesson"))
                .extracting(Invocation::exit, Invocation::err)
                .containsExactly(0, "");
    }

    @Test
    void aMistakeStopsTheCommandThoughOtherMethodsCouldRun() throws IOException {
        write("shape.method", "y = [1, 2, 3]\nx = x + y\n");
        assertRefused(SOLVE + "--method pc2,@shape.method", "shape.method, line 2, column 5");
        assertRefused(
                "export --example disc --method pc2,@shape.method --figure convergence --out @a.png",
                "line 2, column 5");
        assertRefused(SOLVE + "--method @none.method", "none.method");
        assertRefused(SOLVE + "--method '@mine.method[relx=1]'", "relax");
        write("long.method", "x = x\n".repeat(100_000));
        assertRefused(SOLVE + "--method @long.method", "line 3334", "20,000 characters");
    }

    @Test
    void aFileSavedOnWindowsGivesTheSameRun() throws IOException {
        Files.write(
                folder.resolve("WIN.METHOD"),
                ("\uFEFF" + Algorithms.example().replace("\n", " \r\n").replace("beta", "β"))
                        .getBytes(StandardCharsets.UTF_16LE));
        JsonNode runs = runs(SOLVE + "--method @mine.method,@WIN.METHOD");
        assertThat(runs.get(1).get("x")).isEqualTo(runs.get(0).get("x"));
        assertThat(runs.findValuesAsText("label")).containsOnly("My method");
    }

    @Test
    void theResultsSayWhereLIsAnEstimate() {
        assertThat(runs("solve --json --field 'x + x^3; y' --set 'disc 0 0 1' --start '1 0' --method popov")
                        .get(0)
                        .path("message")
                        .asText())
                .contains("is an estimate");
    }

    @Test
    void theCapOnInertiaCanBeSweptWhereTheTextUsesIt() {
        assertThat(Knob.ZETA.isReadBy(Variant.of(TextMethod.of("a.method", "x = cap(0.5) x"))))
                .isTrue();
        assertThat(Knob.ZETA.isReadBy(Variant.of(TextMethod.of("a.method", "x = 0.5 x"))))
                .isFalse();
    }

    @Test
    void theListHasEveryMethodWithItsParameters() {
        assertThat(run("list methods").out())
                .containsPattern("popov .* beta=0.4/L")
                .containsPattern("ipc1 .*alpha=0.79");
        JsonNode methods = run("list methods --json").json().get("methods");
        assertThat(methods).hasSameSizeAs(Algorithms.all());
        assertThat(methods.findValuesAsText("formula")).contains("1/(8L)");
        assertRefused("list nothing", "methods");
    }

    @Test
    void thePagesExamplesDoWhatItSays() throws IOException {
        String page = Files.readString(Path.of("docs/language.md"));
        assertThat(blocks(page, "method")).hasSizeGreaterThan(2);
        for (String text : blocks(page, "method")) {
            write("mine.method", text);
            assertThat(runs(SOLVE + "--method @mine.method").findValuesAsText("status"))
                    .containsExactly("converged");
        }
        write("mine.method", blocks(page, "method").get(0));
        for (String line : blocks(page, "sh").get(0).lines().toList()) {
            String command = line.replaceFirst(".*\\.jar ", "")
                    .replace("mine.", "@mine.")
                    .replace('"', '\'');
            assertThat(run(command).exit()).as(line).isZero();
        }
        write("mine.method", blocks(page, "mistake").get(0));
        assertThat(page)
                .contains("    " + run(SOLVE + "--method @mine.method").err().strip() + "\n");
    }

    private static List<String> blocks(String page, String kind) {
        return Pattern.compile("(?s)```" + kind + "\\R(.*?)```")
                .matcher(page)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private void assertRefused(String line, String... phrases) {
        Invocation refused = run(line);
        assertThat(refused.exit()).isEqualTo(Commands.BAD_INPUT);
        assertThat(refused.err()).contains(phrases);
    }

    private JsonNode runs(String line) {
        return run(line).runs();
    }

    private Invocation run(String line) {
        return Invocation.in(folder, line.replace(",@", "," + folder + File.separator));
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }
}
