package viexplorer.ui.plane;

import java.util.Optional;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.PlaneFigure;
import viexplorer.figures.internal.draw.Glide;
import viexplorer.problems.Region;

/** Moves the view smoothly to where each new picture wants it, and holds it still under a dragging hand. */
final class Camera {
    /** In this time the view goes 63% of the way that is left. */
    private static final double SECONDS = 0.085;

    private static final double FIRST_FRAME = 0.016;
    /** The share of its size by which a view may be off and still have arrived. */
    private static final double ARRIVED = 0.01;

    private Optional<PlaneFigure> last = Optional.empty();
    private Optional<Region> held = Optional.empty();
    private boolean steered;
    private boolean moving;
    private long lastNanos;

    /** The picture as it is to be seen now. The thread that draws calls this. */
    synchronized PlaneFigure view(PlaneFigure wanted) {
        long now = System.nanoTime();
        double share = 1 - Math.exp(-(moving ? (now - lastNanos) / 1e9 : FIRST_FRAME) / SECONDS);
        Region goal = wanted.region();
        Optional<Region> onTheWay = last.filter(shown -> held.isEmpty() && glides(shown, wanted))
                .map(shown -> Glide.between(shown.region(), goal, share))
                .filter(region -> distance(region, goal) > ARRIVED * goal.size());
        PlaneFigure figure = wanted.showing(held.or(() -> onTheWay).orElse(goal));
        moving = onTheWay.isPresent();
        lastNanos = now;
        last = Optional.of(figure);
        return figure;
    }

    /** Whether the last picture was on the way, so that another must follow. */
    synchronized boolean isMoving() {
        return moving;
    }

    synchronized void hold(Region region) {
        held = Optional.of(region);
    }

    synchronized void release() {
        held = Optional.empty();
        steered = false;
    }

    /** From now on the user sets the view by hand, and it must not lag. */
    synchronized void steer() {
        steered = true;
    }

    private boolean glides(PlaneFigure shown, PlaneFigure wanted) {
        Setup setup = wanted.outcome().setup();
        boolean byHand = steered && setup.isSet(ViewOptions.REGION) && !setup.get(ViewOptions.FOLLOW);
        return !byHand && shown.outcome().setup().get(ProblemOptions.FIELD).equals(setup.get(ProblemOptions.FIELD));
    }

    private static double distance(Region one, Region other) {
        return one.centre().distance(other.centre())
                + Math.abs(one.width() - other.width())
                + Math.abs(one.height() - other.height());
    }
}
