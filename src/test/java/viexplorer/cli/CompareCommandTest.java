package viexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.experiment.Problems;
import viexplorer.experiment.SetupFile;
import viexplorer.experiment.Workspace;
import viexplorer.studies.internal.CompareChoices;

class CompareCommandTest {
    private static final String SMALL = "compare --problem hphard --method pc2,ipc2-2 --width 320 ";

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void aComparisonWritesItsFilesAndItsPictureRedoesIt() throws IOException {
        assertThat(run(SMALL + "--over n=4,6 --seeds 2")).isZero();
        List<String> rows = Files.readAllLines(folder.resolve("runs.csv"));
        assertThat(rows)
                .hasSize(9)
                .first()
                .asString()
                .startsWith("label,seed,n,status,iterations,evaluations,seconds,residual,error");
        assertThat(folder.resolve("table.tex"))
                .content()
                .contains("\\toprule", "\\multicolumn{4}{c}{n = 6}", "\\cmidrule(l){6-9}");
        assertThat(folder.resolve("table.md")).content().startsWith("| method | n = 4: iter. |");
        assertThat(folder.resolve("curves-2-time.tex")).content().contains("fill opacity");
        assertThat(folder.toFile().list()).hasSize(4 + 4 * 9);

        // Under a budget there is no profile, and with one case no second one: the old figures must go.
        Files.writeString(folder.resolve("curves-of-mine.png"), "mine");
        assertThat(run("compare --over n=6 --iterations 7 --width 320 --setup " + folder.resolve("profile-time.png")))
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("runs.csv")))
                .hasSize(5)
                .last()
                .asString()
                .startsWith("iPC II-2,2,6,done,7,");
        assertThat(folder.toFile().list()).hasSize(4 + 4 * 3 + 1).contains("curves-of-mine.png", "curves-time.pdf");
    }

    @Test
    void anInterruptedStudyKeepsWhatHasFinishedAndSaysSo() throws IOException {
        // The second method never ends, and the interrupt comes with the first report of progress.
        Writer interrupting = new StringWriter() {
            @Override
            public void write(String text, int from, int length) {
                err.write(text, from, length);
                if (text.matches("[1-9]\\d* of \\d+ runs.*")) {
                    Thread.currentThread().interrupt();
                }
            }
        };
        String endless =
                "sweep --problem hphard --param n=4 --method pc2[iterations=1],pc2[iterations=100000000] --x gamma=1:1:1 --width 320";
        assertThat(run(endless, interrupting)).isEqualTo(Commands.INTERRUPTED);
        assertThat(Files.readAllLines(folder.resolve("sweep.csv"))).hasSize(2);
        assertThat(folder.resolve("sweep-is-partial.txt")).hasContent("Partial: 1 of 2 runs are done.");
        assertThat(err.toString()).contains("Cancelled after 1 of 2 runs", "partial");

        assertThat(run("sweep --problem hphard --method pc2 --x n=2:3:2 --width 320"))
                .isZero();
        assertThat(folder.toFile().list()).containsOnly("sweep.csv", "sweep.png", "sweep.svg", "sweep.pdf");
    }

    @Test
    void aPictureCarriesTheProblemFilesThatAreItsCases() throws IOException {
        Path own = Files.writeString(folder.resolve("own.problem"), "F(x) = x - 1\nset orthant\nstart zeros(2)\n");
        assertThat(run("compare --method pc2 --iterations 2 --width 320 --over problem=bump," + own))
                .isZero();
        Files.delete(own);
        Workspace saved = SetupFile.read(folder.resolve("curves-1-time.png")).workspace();
        assertThat(new Problems()
                        .build(CompareChoices.read(saved.study())
                                .plan(saved.current())
                                .setupOf(1))
                        .start())
                .containsExactly(0, 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--over n|NAME=V1,V2",
                "--over n=4,4|must be different",
                "--over n=4,,6|none may be empty",
                "--over n=4,x|not a number",
                "--over n=2.5|whole number",
                "--over noise=0,1|must be one of n, q, scale",
                "--over n=2:40:21|at most 20 cases",
                "--over problem=missing.problem|Cannot read",
                "--seeds 0|number of seeds"
            })
    void badInputIsRefusedBeforeAnyRun(String options, String cause) {
        assertThat(run(SMALL + options)).isEqualTo(Commands.BAD_INPUT);
        assertThat(err.toString()).contains(cause).hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aPlaceThatCannotBeWrittenIsRefusedBeforeAnyRun() throws IOException {
        Files.createDirectory(folder.resolve("runs.csv"));
        assertThat(run(SMALL)).isEqualTo(Commands.BAD_INPUT);
        assertThat(err.toString()).startsWith("Cannot write").hasLineCount(1);
    }

    private int run(String command) {
        return run(command, err);
    }

    private int run(String command, Writer remarks) {
        return Commands.run(
                (command + " --out " + folder).split(" +", -1),
                file -> {},
                new PrintWriter(out),
                new PrintWriter(remarks));
    }
}
