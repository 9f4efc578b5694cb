package viexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every kind of problem owes the rest of the app. A new one is tested here by being found. */
class KindContractTest {
    @TempDir
    Path folder;

    static List<ProblemKind<?>> kinds() {
        return Kinds.all();
    }

    @Test
    void kindsAndOptionsHaveTheirOwnIds() {
        assertThat(kinds()).extracting(ProblemKind::id).doesNotHaveDuplicates();
        assertThat(Setup.OPTIONS).extracting(Option::id).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void itIsSavedAndReopenedWithAPinnedCurve(ProblemKind<?> kind) {
        Setup example = briefly(kind);
        Workspace workspace = Workspace.DEFAULT.showing(Variants.pin(example, example.focused()));
        SetupFile.write(workspace, folder.resolve("setup.json"));
        Workspace reopened = SetupFile.read(folder.resolve("setup.json")).workspace();

        assertThat(reopened).isEqualTo(workspace);
        assertThat(reopened.current().kind()).isSameAs(kind);
        double[] answer = Outcome.solve(example).focus().orElseThrow().latest();
        assertThat(Outcome.solve(reopened.current()).runs())
                .hasSize(2)
                .allSatisfy(run -> assertThat(run.latest()).isEqualTo(answer));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void itRecordsWhatItOffersToChart(ProblemKind<?> kind) {
        Setup setup = briefly(kind);
        Run run = Outcome.solve(setup).focus().orElseThrow();
        assertThat(run.problem()).isInstanceOf(kind.type());
        assertThat(setup.charted())
                .allSatisfy(scalar -> assertThat(run.history().column(scalar)[1])
                        .as(scalar.id())
                        .isFinite());
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void itsCommandLineGivesTheSameSetup(ProblemKind<?> kind) {
        assertThat(Setup.DEFAULT.withTexts(kind.example().withoutView().texts()))
                .isEqualTo(kind.example().withoutView());
    }

    private static Setup briefly(ProblemKind<?> kind) {
        return kind.example().withText(MethodOptions.VARIANTS, "pc2").with(MethodOptions.ITERATIONS, 5.0);
    }
}
