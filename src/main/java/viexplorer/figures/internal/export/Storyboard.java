package viexplorer.figures.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.FigureKind;
import viexplorer.figures.StepScene;

/** The frames of an animation, each a view of the same runs. */
public record Storyboard(List<Frame> frames) {
    private static final int MOVING_FRAMES = 72;
    private static final int ITERATIONS_IN_PARTS = 3;
    private static final int FRAMES_A_PART = 5;
    private static final int MOVING = 7;
    private static final int READING = 110;
    private static final int AT_THE_END = 200;

    /** A frame, and how long it stays in hundredths of a second. */
    public record Frame(Setup view, int hundredths) {}

    public static Storyboard of(FigureKind kind, Outcome outcome) {
        kind.requireMotion();
        return new Storyboard(
                outcome.isStepwise() || kind == FigureKind.STEP
                        ? inParts(outcome.viewedAs(outcome.setup().with(ViewOptions.MODE, ViewOptions.Mode.STEP)))
                        : alongTheRun(outcome));
    }

    /** Most of the change is in the first iterations, so time speeds up. */
    private static List<Frame> alongTheRun(Outcome outcome) {
        double last = outcome.lastK();
        double ease = outcome.setup().isPlane() ? 1.5 : 8;
        List<Frame> frames = IntStream.range(0, MOVING_FRAMES)
                .mapToDouble(i -> ease * (Math.pow(1 + last / ease, (double) i / MOVING_FRAMES) - 1))
                .map(k -> outcome.setup().isPlane() ? k : Math.floor(k))
                .distinct()
                .mapToObj(k -> new Frame(outcome.setup().with(ViewOptions.K, k), MOVING))
                .collect(Collectors.toCollection(ArrayList::new));
        frames.add(new Frame(outcome.setup().with(ViewOptions.K, last), AT_THE_END));
        return frames;
    }

    private static List<Frame> inParts(Outcome outcome) {
        List<Frame> frames = new ArrayList<>();
        for (int k = outcome.k(); k <= Math.min(outcome.lastK(), outcome.k() + ITERATIONS_IN_PARTS - 1); k++) {
            Setup view = outcome.setup().with(ViewOptions.K, (double) k);
            int parts = StepScene.of(outcome.viewedAs(view))
                    .map(scene -> scene.parts().size())
                    .orElse(1);
            for (int tick = 0; tick <= (parts - 1) * FRAMES_A_PART; tick++) {
                frames.add(new Frame(
                        view.with(ViewOptions.PART, (double) tick / FRAMES_A_PART),
                        tick % FRAMES_A_PART == 0 ? READING : MOVING));
            }
        }
        return frames;
    }
}
