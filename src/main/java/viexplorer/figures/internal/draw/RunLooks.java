package viexplorer.figures.internal.draw;

import java.util.Optional;
import viexplorer.experiment.Ghost;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Run;
import viexplorer.figures.Pen;
import viexplorer.solver.Method;
import viexplorer.solver.Status;

/** How each run is named and drawn, the same in every figure. */
public final class RunLooks {
    private RunLooks() {}

    /** The name says if the curve breaks off, or ends at the iteration limit. */
    public static CurveLook of(Outcome outcome, Lane lane) {
        CurveLook plain = plain(outcome, lane);
        String broken = lane.run()
                .flatMap(Run::report)
                .map(report -> report.result().status())
                .filter(status ->
                        status == Status.DIVERGED || status == Status.FAILED || status == Status.ITERATION_LIMIT)
                .map(status -> " (" + status.label() + ")")
                .orElse("");
        return new CurveLook(plain.key(), plain.label(), plain.remark() + broken, plain.pen());
    }

    /** For a figure that tells the run's status elsewhere. */
    public static CurveLook plain(Outcome outcome, Lane lane) {
        String label = lane.variant().label();
        String name = lane.label();
        return name.startsWith(label)
                ? new CurveLook(
                        lane.variant().key(), label, name.substring(label.length()), Pen.of(outcome.setup(), lane))
                : new CurveLook(lane.variant().key(), name, "", Pen.of(outcome.setup(), lane));
    }

    public static boolean isInFocus(Outcome outcome, Lane lane) {
        return !lane.job().twin()
                && lane.variant().key().equals(outcome.focused().variant().key());
    }

    /** What the outcome's ghost holds of this run's method. It is drawn once, with the method's plain curve. */
    public static Optional<Ghost.Trace> ghost(Outcome outcome, Lane lane) {
        return lane.variant().algorithm() instanceof Method method
                        && lane.variant().number() == 1
                        && !lane.job().twin()
                ? outcome.ghost().trace(method)
                : Optional.empty();
    }
}
