package viexplorer.studies;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static viexplorer.studies.Sweeps.SMALL;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Example;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Setup;
import viexplorer.io.Sheet;
import viexplorer.problems.Point;
import viexplorer.solver.Method;
import viexplorer.solver.Status;
import viexplorer.solver.Vectors;

class SweepTest {
    @ParameterizedTest
    @CsvSource({
        "gamma=0.5:1.5:3, 1, 1", "nu=0.3:0.7:3, 1, 0.5", "alpha=0:0.8:3, 1, 0.4", "alpha1=0:0.4:3, 1, 0.2",
                "alpha2=0:0.4:3, 1, 0.2",
        "beta=1e-3:0.1:3:log, 1, 0.01", "zeta=0.1:10:3:log, 1, 1", "sparsity=2:6:3, 2, 6", "noise=0:0.2:3, 1, 0.1",
                "m=20:40:3, 0, 20",
        "radius=0:2:3, 1, 1", "radius-share=0:1:3, 1, 0.5"
    })
    void aCellEqualsTheSingleRunWithItsOptions(String range, int column, String value) {
        SweepResult result = Sweeps.run(SMALL, "x " + range + " seeds 2 method pc1,ipc2-1,ipc2-2 max-iter 400");
        for (Method method : result.grid().setup().methods()) {
            Setup single = SMALL.withTexts(Map.of(
                    Span.parse(range).variable().id(), value, "seed", "2", "method", method.id(), "max-iter", "400"));
            assertThat(result.cell(new Spot(method, column, 0)).trials()).containsEntry(1, Sweeps.alone(single));
        }
    }

    @Test
    void theRunThatACellOpensGivesItsMedian() {
        SweepResult result = Sweeps.run(SMALL, "x gamma=0.5:1.5:2 y alpha=0:0.6:2 seeds 3 method ipc2-2");
        for (Spot spot : result.grid().spots()) {
            assertThat((double) Sweeps.alone(result.setupOf(spot, Measure.ITERATIONS))
                            .iterations())
                    .isEqualTo(result.cell(spot).spread(Measure.ITERATIONS).median());
        }
    }

    @Test
    void resultsDoNotDependOnTheThreads() {
        Grid grid = Sweeps.choices("x m=24:40:3 y gamma=0.5:1.5:3 seeds 3 method pc2,ipc1")
                .grid(SMALL);
        Sheet one = new Sweep(grid).run(1, growing -> {}).runs();
        assertThat(one.rows()).hasSize(54);
        assertThat(new Sweep(grid).run(5, growing -> {}).runs()).isEqualTo(one);
    }

    @Test
    void aMethodIsRunOnceAlongAKnobThatItNeverReads() {
        SweepResult result = Sweeps.run(SMALL, "x alpha=0:0.6:4 method pc2,ipc2-2");
        assertThat(result.progress().total()).isEqualTo(5);
        assertThat(result.runs().rows()).hasSize(8);
    }

    @Test
    void aDivergedCellEndsEarlyAndIsNeverTheBest() {
        SweepResult result = Sweeps.run(SMALL, "x gamma=0.1:1.9:3 y alpha=0:0.95:2 method ipc1 max-iter 600");
        Cell blownUp = result.cell(new Spot(Method.IPC1, 2, 1));
        assertThat(blownUp.status()).isEqualTo(Status.DIVERGED);
        assertThat(blownUp.trials().values()).allMatch(trial -> trial.iterations() < 300);
        assertThat(blownUp.spread(Measure.ITERATIONS).median()).isInfinite();
        assertThat(result.cell(new Spot(Method.IPC1, 0, 0)).status()).isEqualTo(Status.ITERATION_LIMIT);
        double least = result.grid().spots().stream()
                .mapToDouble(
                        spot -> result.cell(spot).spread(Measure.ITERATIONS).median())
                .min()
                .orElseThrow();
        assertThat(result.cell(result.best(Method.IPC1, Measure.ITERATIONS).orElseThrow())
                        .spread(Measure.ITERATIONS)
                        .median())
                .isEqualTo(least)
                .isFinite();
    }

    @Test
    void anInterruptKeepsWhatIsDoneAndThatIsTheCoarsePart() {
        // With a tolerance of 0 and noise, every run goes on to the limit, so the whole would take many minutes.
        Setup endless = SMALL.withTexts(Map.of("tol", "0", "noise", "0.1", "step-rule", "fixed", "beta", "1e-6"));
        Grid grid = Sweeps.choices("x gamma=0.1:1.9:200 y alpha=0:0.5:200 method ipc2-2 max-iter 1000")
                .grid(endless);
        SweepResult kept = new Sweep(grid).run(1, growing -> {
            if (growing.progress().done() >= 9) {
                Thread.currentThread().interrupt();
            }
        });

        assertThat(Thread.interrupted()).isFalse();
        assertThat(kept.progress().done()).isBetween(9, 39_999);
        assertThat(kept.runs().rows()).hasSize(kept.progress().done()).allMatch(row -> row.contains("iteration-limit"));
        Map<Boolean, IntSummaryStatistics> spacings = grid.spots().stream()
                .collect(Collectors.partitioningBy(
                        spot -> kept.cell(spot).isEmpty(), Collectors.summarizingInt(grid::spacingAt)));
        assertThat(requireNonNull(spacings.get(false)).getMin())
                .isGreaterThanOrEqualTo(requireNonNull(spacings.get(true)).getMax());
    }

    @Test
    void recoveryWorksUnderThePhaseTransitionAndFailsAboveIt() {
        // Donoho and Tanner give K/m = 0.385 at m/n = 0.5.
        Point half = PhaseTransition.curve().stream()
                .min(Comparator.comparingDouble(point -> Math.abs(point.x() - 0.5)))
                .orElseThrow();
        assertThat(half.y()).isCloseTo(0.385, within(0.01));
        SweepResult result =
                Sweeps.run(SMALL, "x sparsity-share=0.15:0.7:2 y m-share=0.5:0.5:1 seeds 4 method ipc2-2 n 100");
        assertThat(result.cell(new Spot(Method.IPC2_2, 0, 0))
                        .spread(Measure.SUCCESS)
                        .median())
                .isEqualTo(1);
        assertThat(result.cell(new Spot(Method.IPC2_2, 1, 0))
                        .spread(Measure.SUCCESS)
                        .median())
                .isZero();
        assertThat(result.grid().setupOf(new Spot(Method.IPC2_2, 1, 0), 0).texts())
                .containsEntry("m", "50")
                .containsEntry("sparsity", "35");
    }

    @Test
    void thePathRunsFromZeroToTheTruthAlongTheEdgeOfTheBall() {
        List<SweepResult.Answer> path = new Sweep(ReadyMade.LASSO_PATH.choices().grid(SMALL))
                .run(growing -> {})
                .answers();
        assertThat(path)
                .hasSize(51)
                .allSatisfy(answer -> assertThat(Vectors.norm1(answer.x())).isCloseTo(answer.radius(), within(1e-4)));
        assertThat(new Problems().build(SMALL).error(path.get(50).x())).isLessThan(1e-4);
    }

    @Test
    void thePlaneHasOneInstanceWhateverTheSeeds() {
        SweepResult result = Sweeps.run(Example.DISC.setup(), "x gamma=0.5:1.5:3 seeds 5 method pc1 n 200");
        assertThat(result.runs().rows()).hasSize(3);
        assertThat(result.cell(new Spot(Method.PC1, 1, 0)).trials().values())
                .containsExactly(Sweeps.alone(Example.DISC.setup().withTexts(Map.of("method", "pc1"))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x gamma=0.1:1.9:200 y alpha=0:0.9:200|at most 100000",
                "x gamma=0.5:1.5:3 y gamma=0.5:1:2|Both axes",
                "x radius=1:2:3 y radius-share=0.5:1:2|Both axes set the radius",
                "x sparsity=1:65:3|cannot exceed",
                "x m-share=1:1e5:3|measurements m",
                "x alpha=0:0.5:3 method pc1|None of the chosen methods",
                "x gamma=0.5:1.5:3 seeds 0|number of seeds",
                "x gamma=0.5:1.5:3 y nu=0.5:0.7:2 measure coefficients|one parameter only"
            })
    void aBadGridCannotBeMade(String choices, String cause) {
        assertThatThrownBy(() -> Sweeps.choices(choices).grid(SMALL))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void choicesReadBackFromWhatIsSaved() {
        Map<String, String> saved = new PaperStudy(3, true).over(Map.of());
        for (ReadyMade study : ReadyMade.values()) {
            saved = study.choices().over(saved);
            assertThat(SweepChoices.read(saved)).isEqualTo(study.choices());
            assertThat(study.choices().grid(Setup.DEFAULT).spots()).isNotEmpty();
        }
        assertThat(PaperStudy.read(saved)).isEqualTo(new PaperStudy(3, true));
    }

    @Test
    void theTimeLeftFollowsThePace() {
        assertThat(new Progress(100, 400, 10).whileRunning()).isEqualTo("100 of 400 runs, about 30 s left");
        assertThat(new Progress(100, 400, 10).afterwards()).isEqualTo("Cancelled after 100 of 400 runs in 10 s");
    }
}
