package viexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.experiment.internal.CommandShell.CMD;
import static viexplorer.experiment.internal.CommandShell.POSIX;
import static viexplorer.experiment.internal.CommandShell.POWERSHELL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import viexplorer.base.internal.OperatingSystem;
import viexplorer.experiment.Setup;
import viexplorer.experiment.SetupFile;
import viexplorer.experiment.Setups;
import viexplorer.experiment.TypedTexts;
import viexplorer.experiment.internal.Command;
import viexplorer.experiment.internal.CommandShell;

/** A copied command suits its shell, and gives the run that is on the screen. */
class CopiedCommandTest {
    private static final List<String> WORDS = List.of("--method", "pc1,pc2", "--field=-y; x", "D:\\it's $5\\a.csv");

    @TempDir
    Path folder;

    @Test
    void windowsGetsItsOwnQuotesAndTheLauncherThatHasAConsole() {
        Properties app = packagedAt("C:\\Program Files\\vi-explorer\\vi-explorer.exe");
        assertThat(CommandShell.of(OperatingSystem.WINDOWS).stream().map(shell -> shell.line("solve", WORDS, app)))
                .containsExactly(
                        "& 'C:\\Program Files\\vi-explorer\\vi-explorer-cli.exe' solve --method 'pc1,pc2' '--field=-y; x' 'D:\\it''s $5\\a.csv'",
                        "\"C:\\Program Files\\vi-explorer\\vi-explorer-cli.exe\" solve --method pc1,pc2 \"--field=-y; x\" \"D:\\it's $5\\a.csv\"");
        assertThat(POWERSHELL.line("list", List.of(), packagedAt("C:\\vi\\vi-explorer-cli.exe")))
                .isEqualTo("C:\\vi\\vi-explorer-cli.exe list");
        assertThat(CMD.line("paper", List.of("my runs\\"), app)).endsWith(" \"my runs\\\\\"");
        assertThat(CommandShell.of(OperatingSystem.MAC)).containsExactly(POSIX);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pc2[label=\"a, b\"]", "pc2[label=α]", "pc2[label=%PATH%]"})
    void whatWindowsWouldGarbleGoesThroughAFile(String method) {
        Setup setup = Setups.of(Setups.SMALL + " | method=" + method);
        assertThat(Command.solve(setup).needsAFile(POSIX)).isFalse();
        for (CommandShell shell : List.of(POWERSHELL, CMD)) {
            List<String> arguments = Command.solve(setup).argumentsFor(shell, folder);
            assertThat(arguments).hasSize(2).startsWith("--setup");
            assertThat(solved(arguments)).isEqualTo(setup);
        }
    }

    @Test
    void plainOptionsNeedNoFile() {
        assertThat(Command.solve(Setups.of(Setups.SMALL)).argumentsFor(CMD, folder))
                .containsExactly("--m", "24", "--n", "48", "--sparsity", "3");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void unsavedTextsRunAsTheyWereWhenCopied() {
        List<Setup> setups = List.of(typed("0.1"), typed("0.2"));
        List<List<String>> copied = setups.stream()
                .map(setup -> Command.solve(setup).argumentsFor(POSIX, folder))
                .toList();
        assertThat(copied.stream().map(arguments -> solved(arguments).typedTexts()))
                .containsExactly(setups.get(0).typedTexts(), setups.get(1).typedTexts());
    }

    @Test
    void aStudyKeepsItsOwnOptions() throws IOException {
        Setup setup = typed("0.1");
        List<String> own =
                List.of("--seeds", "1", "--out", folder.resolve("out").toString());
        Command study = Command.of(
                "compare",
                setup,
                Stream.concat(Command.solve(setup).arguments().stream(), own.stream())
                        .toList());
        Invocation compare = run("compare", study.argumentsFor(POSIX, folder));
        assertThat(compare.exit()).as(compare.err()).isZero();
        assertThat(Files.readString(folder.resolve("out/runs.csv"))).contains("mine");
    }

    private static Setup typed(String step) {
        return Setup.DEFAULT.withTexts(
                Map.of("problem", "mine.problem", "method", "mine.method"),
                TypedTexts.of(Map.of(
                        "mine.problem",
                        "F(x) = x - " + step + "\nset orthant\nstart ones(3)\n",
                        "mine.method",
                        "x = P(x - " + step + " F(x))\n")));
    }

    private Setup solved(List<String> arguments) {
        Path saved = folder.resolve("ran.json");
        Invocation solve = run(
                "solve",
                Stream.concat(arguments.stream(), Stream.of("--save", saved.toString()))
                        .toList());
        assertThat(solve.exit()).as(solve.err()).isIn(0, 3);
        return SetupFile.read(saved).workspace().current();
    }

    private static Invocation run(String command, List<String> arguments) {
        return Invocation.of(
                Stream.concat(Stream.of(command), arguments.stream()).toList());
    }

    private static Properties packagedAt(String path) {
        Properties java = new Properties();
        java.setProperty("jpackage.app-path", path);
        return java;
    }
}
