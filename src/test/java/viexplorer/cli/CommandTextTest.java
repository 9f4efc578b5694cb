package viexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import viexplorer.experiment.CommandText;
import viexplorer.experiment.Example;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Setup;
import viexplorer.experiment.SetupFile;
import viexplorer.experiment.Setups;
import viexplorer.problems.Recovery;

/** "Copy as command line" gives the same setup back. */
class CommandTextTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Example.class)
    void everyExample(Example example) {
        assertThat(throughTheCommandLine(example.setup()))
                .isEqualTo(example.setup().withoutView());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                Setups.SMALL
                        + " | seed=-3 | zeta=1e-5 | radius=inf | perturb=outer | shrink-e1=true | decay=power | max-iter=5",
                "field=--y; -x | start=-1 -2 | kicks=pc1 2 -1 0; pc2 3 1 1 | perturb=steer | phi=formula | phi-formula=-x | max-iter=5"
            })
    void awkwardValues(String options) {
        assertThat(throughTheCommandLine(Setups.of(options))).isEqualTo(Setups.of(options));
    }

    @Test
    void aTableWithoutARadiusGetsTheOneThatTheWindowUses() throws IOException {
        Path table = Files.writeString(folder.resolve("my table.csv"), "u,\"a, b\",--y\n1,5,2\n2,3,4\n4,4,9\n");
        Setup setup = Setups.of("response=--y | ignore=a\\, b | table=" + table);
        assertThat(((Recovery) new Problems().build(throughTheCommandLine(setup))).radius())
                .isEqualTo(((Recovery) new Problems().build(setup)).radius());
    }

    @Test
    void leavesOutAnOptionOfAnotherKindOfProblem() {
        Setup setup = Example.DISC.setup();
        assertThat(throughTheCommandLine(setup.with(ProblemOptions.NOISE, 0.5))).isEqualTo(setup.withoutView());
    }

    @Test
    void quotesWhatAShellWouldRead() {
        assertThat(CommandText.line("solve", List.of("--gamma", "1.5", "--field=-y; x", "", "it's $HOME")))
                .endsWith("solve --gamma 1.5 \"--field=-y; x\" \"\" 'it'\\''s $HOME'");
    }

    private Setup throughTheCommandLine(Setup setup) {
        Path file = folder.resolve("s.json");
        Invocation solve = Invocation.of(
                Stream.concat(Stream.of("solve", "--save", file.toString()), CommandText.arguments(setup).stream())
                        .toList());
        assertThat(solve.exit()).as(solve.err()).isIn(0, 3);
        return SetupFile.read(file).workspace().current();
    }
}
