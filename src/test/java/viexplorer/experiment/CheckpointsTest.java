package viexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import viexplorer.solver.Checkpoint;
import viexplorer.solver.ConvexSet;
import viexplorer.solver.Method;
import viexplorer.solver.Settings;
import viexplorer.solver.Solver;
import viexplorer.solver.VariationalInequality;

class CheckpointsTest {
    @Test
    void theyStayFewAndEvenlySpacedAndOneThatWasCollectedIsPassedOver() {
        Checkpoints[] kept = {new Checkpoints(List.of(), 8, 4)};
        new Solver(
                        VariationalInequality.of(x -> x, ConvexSet.wholeSpace()),
                        Settings.of(Method.PC1).with(Settings.ITERATIONS, 100))
                .solve(new double[] {1}, (iterate, seconds) -> {
                    kept[0] = kept[0].after(iterate);
                    assertThat(kept[0].kept()).hasSizeLessThanOrEqualTo(4);
                });
        assertThat(kept[0].kept()).extracting(Checkpoints.Kept::k).containsExactly(32, 64, 96);
        assertThat(kept[0].nearest(31)).isEmpty();
        assertThat(kept[0].nearest(95).map(Checkpoint::k)).contains(64);
        Checkpoints collected =
                new Checkpoints(List.of(kept[0].kept().get(0), new Checkpoints.Kept(64, () -> null)), 32, 4);
        assertThat(collected.nearest(95).map(Checkpoint::k)).contains(32);
    }
}
