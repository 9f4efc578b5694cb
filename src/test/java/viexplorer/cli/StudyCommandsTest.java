package viexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.base.Numbers;
import viexplorer.experiment.SetupFile;
import viexplorer.experiment.Workspace;

@Tag("slow")
class StudyCommandsTest {
    private static final String SMALL = " --m 30 --n 64 --sparsity 3 ";

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void aRowOfASweepIsWhatSolvePrints() throws IOException {
        assertThat(run(
                        "sweep" + SMALL + "--method ipc2-2 --x gamma=0.1:1.9:7 --y alpha=0:0.9:4 --seeds 2",
                        "--out",
                        "map"))
                .isZero();
        List<String> rows = Files.readAllLines(folder.resolve("map/sweep.csv"));
        assertThat(rows)
                .hasSize(57)
                .startsWith("method,seed,gamma,alpha,status,iterations,evaluations,objective,error");
        assertThat(out.toString()).startsWith("Best: iPC II-2, γ = ");
        assertThat(folder.resolve("map").toFile().list())
                .containsOnly("sweep.csv", "sweep.png", "sweep.svg", "sweep.pdf");

        out.getBuffer().setLength(0);
        run("solve" + SMALL + "--method ipc2-2 --gamma 0.7 --alpha 0.3 --seed 2 --json");
        JsonNode single =
                new ObjectMapper().readTree(out.toString()).path("runs").path(0);
        assertThat(rows)
                .contains("ipc2-2,2,0.7,0.3,converged," + single.path("iterations") + "," + single.path("evaluations")
                        + "," + Numbers.exact(single.path("objective").asDouble()) + ","
                        + Numbers.exact(single.path("error").asDouble()));
    }

    @Test
    void thePictureRedoesItsStudy() {
        assertThat(run(
                        "sweep --example rotation --study gamma-alpha --x gamma=0.5:1.5:3 --method pc1,ipc1",
                        "--out",
                        "first"))
                .isZero();
        assertThat(run("sweep", "--setup", "first/sweep.png", "--out", "again")).isZero();
        assertThat(folder.resolve("again/sweep.csv"))
                .hasSameTextualContentAs(folder.resolve("first/sweep.csv"))
                .content()
                .contains("\npc1,,0.5,0.95,")
                .doesNotContain("ipc2-2");
    }

    @Test
    void aSavedStudyIsRedoneWhicheverScreenWasInView() throws IOException {
        Map<String, String> study = Map.of(Workspace.STUDIED, "plane", "x", "nu=0.5:0.7:2", "method", "pc2");
        SetupFile.write(Workspace.DEFAULT.withStudy(study), folder.resolve("saved.json"));
        assertThat(run("sweep", "--setup", "saved.json", "--out", "again")).isZero();
        assertThat(Files.readAllLines(folder.resolve("again/sweep.csv")))
                .hasSize(3)
                .element(1)
                .asString()
                .startsWith("pc2,,0.5,converged");
    }

    @Test
    void thePathOfATableHasItsNamesAsText() throws IOException {
        Files.writeString(folder.resolve("table.csv"), "<b>&,=1+1,y\n1,2,3\n2,1,5\n4,4,4\n0,3,1\n");
        assertThat(run("sweep --study lasso-path --response y", "--table", "table.csv", "--out", "path"))
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("path/coefficients.csv")))
                .hasSize(52)
                .startsWith("radius t,<b>&,'=1+1,source,status", "0,0,0,exact,converged");
        assertThat(folder.resolve("path/sweep.svg"))
                .content(StandardCharsets.UTF_8)
                .doesNotContain("<b>");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sweep|Say what to sweep",
                "sweep --x gamma=0:2:5|above 0 and below 2",
                "sweep --study all|must be one of gamma-alpha",
                "sweep --x gamma=0.5:1:2 --measure speed|must be one of iterations",
                "sweep --x gamma=0.5:1:2 --width 5|sides must be",
                "sweep --example disc --x noise=0:1:3|For a problem in the plane",
                "sweep --example disc --x gamma=0.5:1:2 --seeds 3|not random",
                "sweep --example rotation --x nu=0.5:0.7:2 --method fista|FISTA needs",
                "sweep --table none.csv --response y --x gamma=0.5:1:2|no default radius",
                "paper --seeds 0|number of seeds",
                "paper --seeds many|not a number"
            })
    void badInputGetsOneSentenceAndNothingIsWritten(String command, String cause) {
        assertThat(run(command, "--out", "refused")).isEqualTo(Commands.BAD_INPUT);
        assertThat(err.toString()).contains(cause).hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void paperWritesItsTablesAndFigures() throws IOException {
        assertThat(run("paper --seeds 1", "--out", "paper")).isZero();
        assertThat(folder.resolve("paper").toFile().list())
                .hasSize(9)
                .contains("figure1.pdf", "figure2.png", "tables.md", "tables.tex");
        assertThat(Files.readAllLines(folder.resolve("paper/tables.csv")))
                .hasSize(85)
                .noneMatch(row -> row.contains(",,"));
        assertThat(out.toString())
                .contains("PC II beats PC I: holds.", "are close: does not hold.", "Expect iPC I-1 to differ");
    }

    /** Runs a command with more options, each followed by a file in the test's folder. */
    private int run(String command, String... optionsAndFiles) {
        List<String> words = new ArrayList<>(List.of(command.split(" +", -1)));
        for (int i = 0; i < optionsAndFiles.length; i += 2) {
            words.addAll(List.of(
                    optionsAndFiles[i], folder.resolve(optionsAndFiles[i + 1]).toString()));
        }
        return Commands.run(words.toArray(String[]::new), file -> {}, new PrintWriter(out), new PrintWriter(err));
    }
}
