package viexplorer.figures;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import viexplorer.experiment.Setups;

class ChartDataTest {
    private static final String SMALL = "m=30 | n=64 | sparsity=3 | method=pc2 | y-axis=error";

    @Test
    void theCsvKeepsItsKeysWhileTheAxisSaysAbsolute() {
        LineChart chart = Charts.convergence(Setups.solve(SMALL));
        assertThat(chart.y().label()).isEqualTo("absolute error");
        assertThat(chart.data().header()).containsExactly("curve", "iteration k", "error");
    }

    @Test
    void aRunThatMetTheLimitIsMarkedInTheLegendAndInALastColumn() {
        LineChart chart = Charts.convergence(Setups.solve(SMALL + " | max-iter=5"));
        assertThat(chart.curves()).extracting(Curve::name).containsExactly("PC II (iteration limit)");
        assertThat(chart.data().header()).endsWith("error", "met the limit");
        assertThat(chart.data().rows().get(0).toArray()).startsWith("PC II").endsWith("yes");
    }
}
