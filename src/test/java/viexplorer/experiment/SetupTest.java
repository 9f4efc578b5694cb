package viexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.Refusals.assertRefused;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.solver.Method;
import viexplorer.solver.Settings;
import viexplorer.solver.StopRule;

class SetupTest {
    @Test
    void anOptionAtItsDefaultIsNotSet() {
        assertThat(Setups.of("gamma=1,0 | m=240")).isEqualTo(Setup.DEFAULT);
    }

    @ParameterizedTest
    @CsvSource({
        "m=240, STEP, 1e-6, 20000, 0.8",
        "field=x; y, RESIDUAL, 1e-6, 5000, 0.1",
        "table=t.csv, GAP, 1e-8, 100000, 0.8",
        "matrix=A.csv | radius=inf, STEP, 1e-6, 100000, 0.8",
        "signal=bumps, STEP, 1e-6, 20000, 0.8",
        "signal=s.csv, GAP, 1e-8, 20000, 0.8"
    })
    void defaultsFollowTheKindOfProblem(String options, StopRule stop, double tolerance, double limit, double alpha) {
        Settings settings = Job.of(Setups.of(options), Method.IPC2_2).settings();
        assertThat(settings.stopRule()).isEqualTo(stop);
        assertThat(Stream.of(Settings.TOLERANCE, Settings.MAX_ITERATIONS, Settings.ALPHA)
                        .map(settings::get))
                .containsExactly(tolerance, limit, alpha);
    }

    @Test
    void theUncappedMethodHasItsOwnDefaultInertia() {
        assertThat(Job.of(Setup.DEFAULT, Method.IPC1).settings().get(Settings.ALPHA))
                .isEqualTo(0.79);
        assertThat(Job.of(Setups.of("alpha=0.8"), Method.IPC1).settings().get(Settings.ALPHA))
                .isEqualTo(0.8);
    }

    @Test
    void anotherSourceDropsTheOptionsOfTheOldOne() {
        Setup table = Setups.of("table=t.csv | response=y | radius=3 | gamma=1.5");
        assertThat(table.withText(ProblemOptions.SIGNAL, "bumps").texts()).containsOnlyKeys("signal", "gamma");
    }

    @Test
    void aNameMayHoldAComma() {
        Setup setup = Setups.of("table=t.csv | ignore=id, weight\\, kg");
        assertThat(setup.get(ProblemOptions.IGNORE)).containsExactly("id", "weight, kg");
        assertThat(Setup.DEFAULT.withTexts(setup.texts())).isEqualTo(setup);
    }

    @Test
    void refusesAnUnknownOption() {
        assertRefused(() -> Setups.of("gama=1"), "no option named \"gama\"");
    }
}
