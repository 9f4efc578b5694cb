package viexplorer.problems;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SupportTest {
    @Test
    void flagsMissedAndFalseEntriesButNotSmallErrors() {
        Support support = Support.of(new double[] {1.9, 0, 0.5, 0.001, 0.0199}, new double[] {2, -1, 0, 0, 0.0201});
        assertThat(support.missed()).containsExactly(1);
        assertThat(support.spurious()).containsExactly(2);
    }
}
