package viexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import viexplorer.problems.Regression;

class OptimumColumnsTest {
    private static final Setup SMALL =
            Setup.DEFAULT.withTexts(Map.of("m", "30", "n", "64", "sparsity", "3", "method", "pc1"));

    @Test
    void withoutNoiseTheyAreTheErrorAndTheObjective() {
        History history = Outcome.solve(SMALL).runs().get(0).history();
        assertThat(history.column(Quantity.DISTANCE)).containsExactly(history.column(Quantity.ERROR), within(1e-12));
        assertThat(history.column(Quantity.EXCESS)).containsExactly(history.column(Quantity.OBJECTIVE), within(1e-20));
    }

    @Test
    void withNoiseTheyFallWhileTheErrorAndTheObjectiveLevelOff() {
        History history = Outcome.solve(SMALL.with(ProblemOptions.NOISE, 0.5))
                .runs()
                .get(0)
                .history();
        int last = history.rows() - 1;
        assertThat(history.value(Quantity.DISTANCE, last)).isLessThan(1e-3 * history.value(Quantity.ERROR, last));
        assertThat(history.value(Quantity.EXCESS, last)).isLessThan(1e-4 * history.value(Quantity.OBJECTIVE, last));
    }

    @Test
    void theAxisSaysWhereThereAreManySolutions() {
        Setup loose = SMALL.with(ProblemOptions.RADIUS_SHARE, 2.0);
        assertThat(Quantity.DISTANCE.labelIn(loose, new Problems().build(loose)))
                .contains("of many");
        assertThat(Quantity.DISTANCE.labelIn(SMALL, new Problems().build(SMALL)))
                .isEqualTo("distance to x*");
    }

    @Test
    void aTablesScalingDoesNotPassToArrays() {
        Setup table = Setup.DEFAULT.withTexts(Map.of("table", "t.csv", "scale", "norm"));
        assertThat(table.withTexts(Map.of("matrix", "a.csv")).get(ProblemOptions.SCALE))
                .isEqualTo(Regression.Scale.NONE);
    }
}
