package viexplorer.ui.common;

import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import viexplorer.experiment.Setup;

/**
 * Spaces out requests under a moving hand. Each request cancels the run in flight, so at one a frame a run of two
 * frames would never end, and the charts would stand still until the hand did.
 */
final class Pacer {
    private final Consumer<Setup> solver;
    private final PauseTransition grace = new PauseTransition(Duration.millis(120));
    private @Nullable Setup waiting;

    Pacer(Consumer<Setup> solver) {
        this.solver = solver;
        grace.setOnFinished(event -> release());
    }

    void request(Setup setup, boolean underTheHand) {
        waiting = setup;
        if (!underTheHand || grace.getStatus() != Animation.Status.RUNNING) {
            release();
        }
    }

    /** Says that the last request has had its answer, so the next need not wait. */
    void release() {
        Setup next = waiting;
        waiting = null;
        grace.stop();
        if (next != null) {
            solver.accept(next);
            grace.play();
        }
    }

    boolean isIdle() {
        return waiting == null;
    }
}
