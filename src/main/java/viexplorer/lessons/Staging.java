package viexplorer.lessons;

import java.util.List;
import java.util.Optional;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;

/**
 * How a step is shown.
 *
 * @param figures the ids of one or two figures; empty for the usual ones
 * @param controls the names of the controls that stand beside the text
 * @param speed of play, where 1 is the usual
 * @param stop where play rests; empty for the end of the run
 * @param revealed the step's setup once its question is answered
 */
public record Staging(List<String> figures, List<String> controls, double speed, Optional<Stop> stop, Setup revealed) {
    /** A place on the timeline. In step mode, an infinite part is the whole step. */
    public record Stop(double k, double part) {
        Setup in(Setup setup) {
            Setup there = setup.with(ViewOptions.K, k);
            return Double.isFinite(part) ? there.with(ViewOptions.PART, part) : there.without(ViewOptions.PART);
        }
    }
}
