package viexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ResultColumnTest {
    private final Outcome outcome = Outcome.solve(Setup.DEFAULT.withTexts(
            Map.of("m", "40", "n", "128", "sparsity", "4", "method", "pc2", "iterations", "7")));
    private final Lane ended = outcome.focused();

    @Test
    void aTimeIsShownOnlyOnceItIsFair() {
        assertThat(ResultColumn.TIME.text(ended)).isEmpty();
        assertThat(ResultColumn.TIME.text(outcome.timed().focused())).endsWith("s");
    }

    @Test
    void aCancelledRunShowsItsLastValuesAndAStandInShowsNone() {
        Lane cancelled = ended.at(Lane.State.CANCELLED, ended.run());
        assertThat(ResultColumn.STATUS.text(cancelled)).isEqualTo("cancelled");
        for (ResultColumn column : List.of(ResultColumn.ITERATIONS, ResultColumn.OBJECTIVE, ResultColumn.ERROR)) {
            assertThat(column.text(cancelled)).isNotEmpty().isEqualTo(column.text(ended));
            assertThat(column.text(ended.at(Lane.State.WAITING, ended.run()))).isEmpty();
        }
    }
}
