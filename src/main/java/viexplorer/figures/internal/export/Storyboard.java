package viexplorer.figures.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.internal.IterationRange;
import viexplorer.figures.FigureType;
import viexplorer.figures.PlaneFigure;
import viexplorer.figures.StepView;
import viexplorer.figures.internal.draw.Glide;
import viexplorer.problems.Region;

/** The frames of an animation, each a view of the same runs. */
public record Storyboard(List<Frame> frames) {
    private static final int MOVING_FRAMES = 72;
    private static final int ITERATIONS_IN_PARTS = 3;
    private static final int MOST_IN_PARTS = 20;
    private static final int FRAMES_A_PART = 5;
    private static final int MOVING = 7;
    private static final int READING = 110;
    private static final int AT_THE_END = 200;

    /** A frame, and how long it stays in hundredths of a second. */
    public record Frame(Setup view, int hundredths) {
        /** Whether it is there to be looked at, and not only to carry a movement. */
        boolean isPause() {
            return hundredths > MOVING;
        }
    }

    /** Without a range it covers the curves that are drawn, or in step mode a few iterations from the timeline's. */
    public static Storyboard of(FigureType type, Outcome runs, Optional<IterationRange> range) {
        type.requireMotion();
        Outcome outcome = type.viewed(runs);
        int end = outcome.isStepwise() ? outcome.lastK() : type.lastK(outcome);
        IterationRange wanted = range.orElse(
                outcome.isStepwise()
                        ? new IterationRange(outcome.k(), outcome.k() + ITERATIONS_IN_PARTS - 1)
                        : new IterationRange(0, end));
        if (wanted.first() > end) {
            throw new BadInputException(
                    "The GIF cannot start at iteration " + wanted.first() + ": what it shows ends at " + end + ".");
        }
        int last = Math.min(end, wanted.last());
        if (outcome.isStepwise() && last - wanted.first() >= MOST_IN_PARTS) {
            throw new BadInputException("A GIF shows at most " + MOST_IN_PARTS + " iterations part by part, not "
                    + (last - wanted.first() + 1) + ".");
        }
        return new Storyboard(
                outcome.isStepwise()
                        ? inParts(outcome, wanted.first(), last)
                        : alongTheRun(outcome, wanted.first(), last));
    }

    /** Most of the change is in the first iterations, so time speeds up. */
    private static List<Frame> alongTheRun(Outcome outcome, int first, double last) {
        double ease = first + (outcome.setup().isPlane() ? 1.5 : 8);
        List<Frame> frames = IntStream.range(0, MOVING_FRAMES)
                .mapToDouble(i -> first + ease * (Math.pow(1 + (last - first) / ease, (double) i / MOVING_FRAMES) - 1))
                .map(k -> outcome.setup().isPlane() ? k : Math.floor(k))
                .distinct()
                .mapToObj(k -> new Frame(outcome.setup().with(ViewOptions.K, k), MOVING))
                .collect(Collectors.toCollection(ArrayList::new));
        frames.add(new Frame(outcome.setup().with(ViewOptions.K, last), AT_THE_END));
        return frames;
    }

    /** The frames in which the view moves on to the next iteration's, if it does. */
    private static List<Frame> glide(Outcome outcome, Setup before, Setup after) {
        Region from = new PlaneFigure(outcome.viewedAs(before), false).region();
        Region to = new PlaneFigure(outcome.viewedAs(after), false).region();
        return IntStream.range(1, from.equals(to) ? 1 : FRAMES_A_PART)
                .mapToObj(tick -> Glide.between(from, to, (double) tick / FRAMES_A_PART))
                .map(region ->
                        new Frame(after.with(ViewOptions.REGION, region).with(ViewOptions.FOLLOW, false), MOVING))
                .toList();
    }

    private static List<Frame> inParts(Outcome outcome, int first, int last) {
        List<Frame> frames = new ArrayList<>();
        for (int k = first; k <= last; k++) {
            Setup view = outcome.setup().with(ViewOptions.K, (double) k);
            int parts = StepView.shownIn(outcome.viewedAs(view))
                    .map(StepView::partCount)
                    .orElse(1);
            if (k > first) {
                frames.addAll(glide(outcome, frames.get(frames.size() - 1).view(), view.with(ViewOptions.PART, 0.0)));
            }
            for (int tick = 0; tick <= (parts - 1) * FRAMES_A_PART; tick++) {
                frames.add(new Frame(
                        view.with(ViewOptions.PART, (double) tick / FRAMES_A_PART),
                        tick % FRAMES_A_PART == 0 ? READING : MOVING));
            }
        }
        return frames;
    }
}
