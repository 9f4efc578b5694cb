package viexplorer.ui.common;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Run;
import viexplorer.experiment.ViewOptions;

/** Fair times come only once the hand rests. Until then, a chart against time keeps each curve's last timed run. */
final class TimedRuns {
    private Map<List<Object>, Run> last = Map.of();

    /** A run that stands in is marked as waiting, so that it is drawn faintly. */
    Outcome standingIn(Outcome outcome) {
        if (outcome.setup().get(ViewOptions.X_AXIS) != ViewOptions.Abscissa.TIME) {
            last = Map.of();
            return outcome;
        }
        Map<List<Object>, Run> kept = new HashMap<>();
        List<Lane> lanes = new ArrayList<>();
        for (Lane lane : outcome.lanes()) {
            List<Object> curve = List.of(lane.variant().key(), lane.job().twin());
            Optional<Run> own = lane.run().filter(Run::isTimed);
            Optional<Run> old = Optional.ofNullable(last.get(curve))
                    .filter(run -> own.isEmpty() && lane.state() != Lane.State.CANCELLED)
                    .filter(run -> run.problem().equals(outcome.problem())
                            || !run.problem().isLarge());
            own.or(() -> old).ifPresent(run -> kept.put(curve, run));
            lanes.add(
                    old.isEmpty()
                            ? lane
                            : new Lane(lane.job(), old, Lane.State.WAITING, lane.variant(), lane.otherProblem()));
        }
        last = kept;
        return new Outcome(outcome.setup(), outcome.problem(), lanes, outcome.ghost(), outcome.skipped());
    }
}
