package viexplorer.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import viexplorer.experiment.Example;
import viexplorer.experiment.Lane;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;

class TimedRunsTest {
    @Test
    void theLastTimedRunStandsInUntilTheNextIsTimed() {
        Setup small = Example.DISC.setup().withTexts(Map.of("method", "pc2"));
        Setup againstTime = small.with(ViewOptions.X_AXIS, ViewOptions.Abscissa.TIME);
        Outcome first = Outcome.solve(againstTime);
        Outcome untimed = Outcome.solve(small.with(MethodOptions.GAMMA, 1.5))
                .viewedAs(againstTime.with(MethodOptions.GAMMA, 1.5));
        TimedRuns timed = new TimedRuns();
        timed.standingIn(first);

        Lane meanwhile = timed.standingIn(untimed).focused();
        assertThat(meanwhile.run()).isEqualTo(first.focus());
        assertThat(meanwhile.state()).isEqualTo(Lane.State.WAITING);
        Outcome next = untimed.timed();
        assertThat(timed.standingIn(next)).isEqualTo(next);
    }
}
