package viexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static viexplorer.Refusals.assertRefused;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import viexplorer.problems.Recovery;
import viexplorer.solver.Method;

class SetupFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Example.class)
    void everyExampleComesBackAsItWasSaved(Example example) {
        Workspace workspace = Workspace.DEFAULT.showing(example.setup());
        assertThat(SetupFile.read(saved(workspace)).workspace()).isEqualTo(workspace);
    }

    @Test
    void theWholeStateComesBackAndSolvesToTheSameBits() {
        Setup recovery = Setups.of(Setups.SMALL
                        + " | seed=-99999999999999 | noise=1e-7 | zeta=paper | perturb=outer | k=7 | zoom=0 9 -8 1")
                .with(MethodOptions.GAMMA, 0.1 + 0.2 + 1);
        Setup plane = Setups.of("example=braess | kicks=pc2 5 0.5 -1 | mode=step | follow=false");
        Workspace workspace = new Workspace(Screen.STUDIES, recovery, plane, Map.of("x", "gamma=0.1:1.9:19"));
        Workspace opened = SetupFile.read(saved(workspace)).workspace();
        assertThat(opened).isEqualTo(workspace);
        assertThat(Outcome.solve(opened.recovery()).runs())
                .zipSatisfy(
                        Outcome.solve(recovery).runs(),
                        (again, first) -> assertThat(again.latest()).isEqualTo(first.latest()));
    }

    @Test
    void aKeptSetupOfVersionOneStillOpensAndGivesItsNumbers() throws IOException {
        Workspace workspace = SetupFile.read(Files.writeString(folder.resolve("kept.json"), versionOne()))
                .workspace();
        assertThat(workspace.screen()).isEqualTo(Screen.RECOVERY);
        assertThat(workspace.plane())
                .isEqualTo(
                        Setups.of("field=3x + y - 5; 2x + 5y - 3 | set=disc 0 0 1 | start=-0.6 -1.2 | example=disc"));
        assertThat(workspace.recovery())
                .isEqualTo(
                        Setups.of(
                                "m=24 | n=48 | sparsity=3 | noise=0.01 | seed=7 | method=pc2,ipc2-2 | gamma=1.5 | alpha=0.5 | perturb=bounded | ratio=0.5"));
        Report report =
                Outcome.solve(workspace.recovery()).lane(Method.PC2).report().orElseThrow();
        assertThat(report.result().iterations()).isEqualTo(254);
        assertThat(report.objective()).isCloseTo(0.0001472882601, within(1e-12));
    }

    @Test
    void aFolderCanBeMovedWithItsData() throws IOException {
        Path file = savedWithData();
        assertThat(Files.readString(file)).contains("\"../data #1/A.csv\"", "\"../data #1/b.csv#b\"");
        Path moved = Files.move(folder.resolve("project"), folder.resolve("elsewhere"));
        SetupFile.Opened opened = SetupFile.read(moved.resolve("setups/s.json"));
        assertThat(opened.troubles()).isEmpty();
        assertThat(((Recovery) new Problems().build(opened.workspace().recovery()))
                        .data()
                        .b())
                .containsExactly(1, 2);
    }

    @Test
    void namesDataThatIsMissingOrChanged() throws IOException {
        Path file = savedWithData();
        Files.delete(folder.resolve("project/data #1/A.csv"));
        Files.writeString(folder.resolve("project/data #1/b.csv"), "1\n3\n");
        List<SetupFile.FileTrouble> troubles = SetupFile.read(file).troubles();
        assertThat(troubles).extracting(SetupFile.FileTrouble::missing).containsExactly(true, false);
        assertThat(troubles.get(0).sentence()).contains("A.csv", "is missing");
        assertThat(troubles.get(1).sentence()).contains("b.csv", "has changed");
    }

    @Test
    void aFileNamedLikeABuiltInSignalStaysAFile() throws IOException {
        Setup setup = Setups.of("signal=" + Files.writeString(folder.resolve("bumps"), "1\n2\n"));
        assertThat(SetupFile.read(saved(Workspace.DEFAULT.with(setup)))
                        .workspace()
                        .recovery()
                        .files())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        "version" : 1; "version" : 2; newer VI Explorer
        "version" : 1; "version" : "one"; not a VI Explorer setup
        vi-explorer-setup; other; not a VI Explorer setup
        "gamma" : 1.5; "gamma" : 2; must be above 0 and below 2
        "gamma" : 1.5; "gama" : 1.5; no option named "gama"
        "gamma" : 1.5; "gamma" : null; neither a number nor text
        "gamma" : 1.5; "gamma" : 1.5, "gamma" : 1; goes wrong at line
        "gamma" : 1.5; "gamma" : [[[[[[[[[1]]]]]]]]]; past the limits
        "gamma" : 1.5; "start" : "0 0"; does not apply
        "screen"; "scream"; unknown part
        "plane" : {; "plane" : ; goes wrong at line
        """)
    void explainsADamagedOrNewerFile(String from, String to, String phrase) throws IOException {
        Path file = Files.writeString(folder.resolve("s.json"), versionOne().replace(from, to));
        assertRefused(() -> SetupFile.read(file), "s.json", phrase);
    }

    @Test
    void opensAFileThatAnotherProgramSavedAgain() throws IOException {
        String resaved = versionOne().replaceAll(": (\\d+),", ": $1.0,").replace("\n", "\r\n");
        Path file = Files.writeString(folder.resolve("resaved.json"), resaved, StandardCharsets.UTF_16);
        assertThat(SetupFile.read(file))
                .isEqualTo(SetupFile.read(Files.writeString(folder.resolve("kept.json"), versionOne())));
    }

    @Test
    void refusesAFileThatIsEmptyOrTooLarge() throws IOException {
        Path empty = Files.writeString(folder.resolve("empty.json"), "");
        assertRefused(() -> SetupFile.read(empty), "empty.json");
        Path large = Files.writeString(folder.resolve("large.json"), versionOne() + " ".repeat(1 << 20));
        assertRefused(() -> SetupFile.read(large), "large.json");
    }

    static String versionOne() throws IOException {
        try (InputStream in = SetupFileTest.class.getResourceAsStream("version-1.json")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private Path saved(Workspace workspace) {
        Path file = folder.resolve("s.json");
        SetupFile.write(workspace, file);
        return file;
    }

    private Path savedWithData() throws IOException {
        Path data = Files.createDirectories(folder.resolve("project/data #1"));
        Setup setup = Setups.of("radius=inf | matrix=" + Files.writeString(data.resolve("A.csv"), "1,0\n0,1\n")
                + " | rhs=" + Files.writeString(data.resolve("b.csv"), "1\n2\n") + "#b");
        Path file = Files.createDirectories(folder.resolve("project/setups")).resolve("s.json");
        SetupFile.write(Workspace.DEFAULT.with(setup), file);
        return file;
    }
}
