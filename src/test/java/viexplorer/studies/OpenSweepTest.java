package viexplorer.studies;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import viexplorer.experiment.Job;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Setup;
import viexplorer.experiment.SetupFile;
import viexplorer.experiment.TypedTexts;
import viexplorer.experiment.Workspace;
import viexplorer.problems.Problem;

/** Sweeps of what is no knob, and sweeps that are saved with their runs. */
class OpenSweepTest {
    private static final TypedTexts MINE = TypedTexts.of(Map.of("mine.method", """
param relax = 1 in 0.1..1.9
y = P(x - 0.5/L F(x))
x = x + relax (P(x - 0.5/L F(y)) - x)
"""));
    private static final Setup HPHARD =
            Setup.DEFAULT.withTexts(Map.of("problem", "hphard", "param", "n=6", "method", "mine.method,pc2"), MINE);

    @Test
    void aMethodsParamAndAProblemsMakeAMap() {
        SweepResult result = new Sweep(grid(HPHARD, Map.of("x", "relax=0.5:1.5:3", "y", "n=3:8:3"))).run(growing -> {});
        Setup single = HPHARD.withTexts(Map.of("param", "n=6", "method", "mine.method[relax=1.5]"), MINE);
        Problem problem = new Problems().build(single);
        assertThat(result.cell(new Spot(HPHARD.variants().get(0), 2, 1)).trials())
                .containsEntry(
                        0, Trial.of(problem, Job.of(single, single.focused()).solve(problem)));
        // PC II has no such param, and so is run once for each size.
        assertThat(result.progress().total()).isEqualTo(12);
        assertThat(result.runs().header()).contains("relax", "n", "residual");
    }

    @Test
    void aValueThatAMethodsOwnSliderLeftIsSweptAllTheSame() {
        Setup moved = HPHARD.withTexts(Map.of("method", "mine.method[relax=1.2]"), MINE);
        Grid grid = grid(moved, Map.of("x", "relax=0.5:1.5:3"));
        assertThat(grid.setupOf(grid.spots().get(0), 0).focused().values()).containsEntry("relax", "0.5");
    }

    @Test
    void aProblemsParamWithAKnobsNameTakesAPrefix() {
        Setup own = Setup.DEFAULT.withTexts(
                Map.of("problem", "own.problem"),
                TypedTexts.of(
                        Map.of(
                                "own.problem",
                                "param gamma = 3 in 1..9\nparam m = 0.5 in 0..1\nF(x) = gamma x - m\nset orthant\nstart ones(2)\n")));
        Grid grid = grid(own, Map.of("x", "param.gamma=4:8:2", "y", "m=0.1:0.9:2"));
        assertThat(grid.setupOf(grid.spots().get(0), 0).texts())
                .containsEntry("param", "gamma=4,m=0.1")
                .doesNotContainKey("gamma");
    }

    @Test
    void aMethodThatDoesNotSuitIsSkippedWithItsReason() {
        SweepResult result =
                new Sweep(grid(HPHARD, Map.of("x", "q=100:200:2", "method", "fista,pc2"))).run(growing -> {});
        assertThat(result.skipped()).singleElement().asString().contains("Skipped FISTA", "gradient");
        assertThat(result.runs().rows()).hasSize(2);
        assertThatThrownBy(() -> new Sweep(grid(HPHARD, Map.of("x", "q=100:200:2", "method", "fista"))))
                .hasMessageContaining("gradient");
        assertThatThrownBy(() -> grid(HPHARD, Map.of("x", "size=1:2:2")))
                .hasMessageContainingAll("relax", "scale", "not \"size\"");
    }

    @Test
    void aPicturesSweepShowsItsPsnrAndClaimsNoRecovery() {
        Setup picture =
                Setup.DEFAULT.withTexts(Map.of("image", "scene", "size", "32", "iterations", "5", "method", "ipc2-2"));
        SweepChoices choices = SweepChoices.read(Map.of("x", "alpha=0:0.6:3"), picture);
        SweepResult result = new Sweep(choices.grid(picture)).run(growing -> {});
        assertThat(choices.measure()).isEqualTo(Measure.PSNR);
        assertThat(result.best(picture.focused(), Measure.PSNR))
                .isEqualTo(result.grid().spots().stream()
                        .max(Comparator.comparingDouble(
                                spot -> result.cell(spot).spread(Measure.PSNR).median())));
        assertThat(Measure.SUCCESS.labelIn(picture)).isEqualTo("share converged");
    }

    @Test
    void savedRunsOpenOnlyForTheirOwnSweep(@TempDir Path folder) {
        for (SweepCase each : List.of(
                new SweepCase(HPHARD, Map.of("x", "relax=0.5:1.5:3", "seeds", "2")),
                new SweepCase(Sweeps.SMALL, Map.of("x", "radius-share=0:1:3", "measure", "coefficients")))) {
            SweepChoices choices = SweepChoices.read(each.choices(), each.setup());
            SweepResult result = new Sweep(choices.grid(each.setup())).run(growing -> {});
            Workspace saved = choices.shownIn(Workspace.DEFAULT.showing(each.setup()));
            SetupFile.write(saved.withStudy(result.over(saved.study())), folder.resolve("saved.json"));

            Workspace opened = SetupFile.read(folder.resolve("saved.json")).workspace();
            Sweep sweep = new Sweep(grid(opened.current(), opened.study()));
            SweepResult kept = sweep.keptIn(opened.study()).orElseThrow();
            assertThat(kept.runs()).isEqualTo(result.runs());
            assertThat(kept.progress()).isEqualTo(result.progress());
            assertThat(kept.answers().stream().map(SweepResult.Answer::x))
                    .containsExactlyElementsOf(
                            result.answers().stream().map(SweepResult.Answer::x).toList());

            assertThat(new Sweep(grid(opened.current().withTexts(Map.of("seed", "2")), opened.study()))
                            .keptIn(opened.study()))
                    .isEmpty();
            String runs = requireNonNull(opened.study().get(Workspace.RESULTS));
            for (int place = 40; place < runs.length() - 12; place += 37) {
                String flipped =
                        runs.substring(0, place) + (runs.charAt(place) == 'A' ? 'Q' : 'A') + runs.substring(place + 1);
                assertThat(sweep.keptIn(Map.of(Workspace.RESULTS, runs.substring(0, place))))
                        .isEmpty();
                sweep.keptIn(Map.of(Workspace.RESULTS, flipped))
                        .ifPresent(read -> assertThat(read.runs()).isEqualTo(result.runs()));
            }
        }
    }

    private record SweepCase(Setup setup, Map<String, String> choices) {}

    private static Grid grid(Setup setup, Map<String, String> choices) {
        return SweepChoices.read(choices, setup).grid(setup);
    }
}
