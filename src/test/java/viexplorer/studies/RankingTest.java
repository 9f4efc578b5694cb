package viexplorer.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.studies.Sweeps.SMALL;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Variant;
import viexplorer.solver.Method;

class RankingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x radius=0:4:5|the radius t changes the problem",
                "x radius-share=0:1:3 measure evaluations|changes the problem",
                "x gamma=0.5:1.5:3 y sparsity=1:3:3|the sparsity K changes the problem",
                "x noise=0:0.1:3 measure error|the noise σ changes the problem",
                "x m=10:30:3 measure success|changes the problem",
                "x radius-share=0.1:0.5:3 measure success|no run that converged recovered the signal",
                "x gamma=0.5:1.5:3 measure success|all are alike",
                "x gamma=1:1:1|only one setting",
                "x gamma=0.5:1.5:3 max-iter 3|in none did every run converge"
            })
    void thereIsNoBestWhereItWouldMeanNothing(String choices, String reason) {
        SweepResult result = Sweeps.run(SMALL, choices + " method pc2");
        Measure measure = Sweeps.choices(choices).measure();
        assertThat(result.best(Method.PC2, measure)).isEmpty();
        assertThat(result.verdicts(measure)).singleElement().asString().contains(reason);
    }

    @Test
    void theRadiusThatRecoversBestIsNamed() {
        SweepResult result = Sweeps.run(SMALL, "x radius-share=0:2:5 measure error method pc2");
        assertThat(result.best(Method.PC2, Measure.ERROR)).contains(new Spot(Method.PC2, 2, 0));
        assertThat(result.verdicts(Measure.ERROR).get(0))
                .contains("absolute error")
                .doesNotContain("edge", "Left out");
        assertThat(result.shortfall()).isEmpty();
    }

    @Test
    void aBestOnTheEdgeSaysSoAndCountsTheCellsLeftOut() {
        SweepResult result = Sweeps.run(SMALL, "x gamma=0.01:1:3 method pc2 max-iter 2000");
        assertThat(result.verdicts(Measure.ITERATIONS).get(0))
                .startsWith("Best: PC II, γ = 1: ")
                .endsWith("It lies on the edge of the range of γ. Left out for not converging: 1 of 3 cells.");
        assertThat(result.shortfall()).contains("1 of 3 runs met the limit of 2000 iterations without converging.");
    }

    @Test
    void aMethodThatIgnoresTheKnobHasNoBestBesideOneThatReadsIt() {
        List<String> verdicts =
                Sweeps.run(SMALL, "x alpha=0:0.6:3 method pc2,ipc2-2").verdicts(Measure.ITERATIONS);
        assertThat(verdicts.get(0)).startsWith("PC II has no best cell");
        assertThat(verdicts.get(1)).startsWith("Best: iPC II-2");
    }

    @Test
    void twoCurvesOfOneMethodKeepTheValuesThatTheyHold() {
        SweepResult result =
                Sweeps.run(SMALL, "x gamma=0.5:1.5:3 method ipc2-2[alpha=0],ipc2-2[alpha=0.5,gamma=1],pc2");
        List<Variant> curves = result.grid().setup().shownVariants();
        assertThat(result.progress().total()).isEqualTo(7);
        assertThat(result.cell(new Spot(curves.get(0), 2, 0))).isEqualTo(result.cell(new Spot(Method.PC2, 2, 0)));
        assertThat(result.cell(new Spot(curves.get(1), 0, 0))).isEqualTo(result.cell(new Spot(curves.get(1), 2, 0)));
        assertThat(result.runs().header()).endsWith("error", "label");
        assertThat(result.verdicts(Measure.ITERATIONS).get(0)).startsWith("Best: iPC II-2, α = 0, γ = ");
    }

    @Test
    void aRadiusOfZeroLeavesNothingToChoose() {
        SweepResult result = Sweeps.run(SMALL.with(ProblemOptions.RADIUS, 0.0), "x gamma=0.5:1.5:3 method pc2");
        assertThat(result.best(Method.PC2, Measure.ITERATIONS)).isEmpty();
    }
}
