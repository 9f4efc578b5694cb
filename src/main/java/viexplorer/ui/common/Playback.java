package viexplorer.ui.common;

import java.util.Optional;
import javafx.animation.AnimationTimer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.input.KeyEvent;
import viexplorer.experiment.Option;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.StepView;

/** Moves a setup along its timeline: by iterations, and in step mode by the parts of one. */
public final class Playback {
    private static final double ITERATIONS_A_SECOND = 40;
    private static final double RACE_ITERATIONS_A_SECOND = 2.5;
    private static final double SECONDS_A_PART = 0.7;
    private static final double SECONDS_TO_READ = 1.1;
    private static final double LONGEST_FRAME = 0.1;

    private final ExperimentModel model;
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final DoubleProperty speed = new SimpleDoubleProperty(1);
    private final Clock clock = new Clock();
    private double unshownIterations;
    private double restingSeconds;
    private double stopK = Double.POSITIVE_INFINITY;
    private double stopPart;

    public Playback(ExperimentModel model) {
        this.model = model;
    }

    public ReadOnlyBooleanProperty playing() {
        return playing.getReadOnlyProperty();
    }

    public DoubleProperty speed() {
        return speed;
    }

    public void toggle() {
        if (playing.get()) {
            pause();
        } else {
            play();
        }
    }

    /** From the start, if the timeline is at its end. */
    public void play() {
        now().filter(this::isAtTheEnd).ifPresent(outcome -> seek(0));
        resume();
    }

    /** From where the timeline stands, even if the run there is still to grow. */
    public void resume() {
        playing.set(true);
        restingSeconds = 0;
        clock.restart();
    }

    /** Has play rest once at this iterate, and in step mode at this part of its step or else the last. */
    public void stopAt(double k, double part) {
        stopK = k;
        stopPart = part;
    }

    /** Rests on a whole iterate or part. */
    public void pause() {
        halt();
        model.edit(setup -> whole(whole(setup, ViewOptions.K), ViewOptions.PART));
    }

    public void seek(int k) {
        halt();
        now().ifPresent(outcome -> place(Math.max(0, Math.min(outcome.lastK(), k)), 0));
    }

    public void toEnd() {
        halt();
        now().ifPresent(outcome -> model.edit(setup -> outcome.isStepwise()
                ? setup.with(ViewOptions.K, (double) outcome.lastK()).without(ViewOptions.PART)
                : setup.without(ViewOptions.K)));
    }

    /** In step mode an iteration is then shown whole. */
    public void byIterations(int count) {
        halt();
        now().ifPresent(outcome -> model.edit(setup -> setup.with(ViewOptions.K, (double)
                        Math.max(0, Math.min(outcome.lastK(), outcome.k() + count)))
                .without(ViewOptions.PART)));
    }

    /** One part forward or back in step mode, and otherwise one iteration. */
    public void byOne(int direction) {
        halt();
        now().ifPresent(outcome -> {
            Optional<StepView> scene = StepView.shownIn(outcome);
            double part =
                    scene.map(shown -> Math.ceil(shown.reached()) + direction).orElse(-1.0);
            if (part >= 0 && part < scene.map(StepView::partCount).orElse(0)) {
                place(outcome.k(), part);
            } else if (direction > 0 ? outcome.k() < outcome.lastK() : outcome.k() > 0) {
                model.edit(setup -> scene.isPresent() && direction > 0
                        ? at(setup, outcome.k() + 1, 0)
                        : setup.with(ViewOptions.K, (double) outcome.k() + direction)
                                .without(ViewOptions.PART));
            }
        });
    }

    public boolean handle(KeyEvent key) {
        switch (key.getCode()) {
            case SPACE -> toggle();
            case HOME -> seek(0);
            case END -> toEnd();
            case RIGHT, PAGE_DOWN -> step(1, key.isShiftDown());
            case LEFT, PAGE_UP -> step(-1, key.isShiftDown());
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Whether the main picture shows every curve's path, so that the eye follows single iterations of them all. */
    static boolean isRace(Setup setup) {
        return ViewOptions.MODE.appliesTo(setup);
    }

    void halt() {
        playing.set(false);
        clock.stop();
    }

    /** Lets some seconds of play pass. */
    void advance(double seconds) {
        now().ifPresent(outcome -> {
            double lastK = outcome.position() <= stopK ? Math.min(outcome.lastK(), stopK) : outcome.lastK();
            if (isAtTheStop(outcome)) {
                halt();
                stopAt(Double.POSITIVE_INFINITY, 0);
            } else if (isAtTheEnd(outcome)) {
                if (!model.busy().get()) {
                    toEnd();
                }
            } else if (outcome.isStepwise()) {
                advanceParts(outcome, seconds);
            } else if (isRace(outcome.setup())) {
                place(Math.min(lastK, outcome.position() + seconds * RACE_ITERATIONS_A_SECOND), 0);
            } else {
                unshownIterations += seconds * ITERATIONS_A_SECOND;
                place(Math.min(lastK, outcome.k() + Math.floor(unshownIterations)), 0);
                unshownIterations %= 1;
            }
        });
    }

    private void advanceParts(Outcome outcome, double seconds) {
        restingSeconds -= seconds;
        StepView.shownIn(outcome).filter(any -> restingSeconds <= 0).ifPresent(scene -> {
            double goal = Math.floor(scene.reached()) + 1;
            double part = Math.min(goal, scene.reached() + seconds / SECONDS_A_PART);
            if (goal == scene.partCount()) {
                place(outcome.k() + 1, 0);
            } else {
                restingSeconds = part == goal ? SECONDS_TO_READ : 0;
                place(outcome.k(), part);
            }
        });
    }

    private void step(int direction, boolean wholeIteration) {
        if (wholeIteration) {
            byIterations(direction);
        } else {
            byOne(direction);
        }
    }

    private boolean isAtTheStop(Outcome outcome) {
        return outcome.position() == stopK
                && StepView.shownIn(outcome)
                        .map(scene -> scene.reached() >= Math.min(stopPart, scene.partCount() - 1))
                        .orElse(!outcome.isStepwise());
    }

    private boolean isAtTheEnd(Outcome outcome) {
        return outcome.position() >= outcome.lastK()
                && StepView.shownIn(outcome)
                        .map(scene -> scene.reached() == scene.partCount() - 1)
                        .orElse(true);
    }

    private void place(double k, double part) {
        model.edit(setup -> at(setup, k, part));
    }

    private static Setup at(Setup setup, double k, double part) {
        return (setup.get(ViewOptions.MODE) == ViewOptions.Mode.STEP ? setup.with(ViewOptions.PART, part) : setup)
                .with(ViewOptions.K, k);
    }

    private static Setup whole(Setup setup, Option<Double> option) {
        return setup.find(option)
                .map(value -> setup.with(option, Math.ceil(value)))
                .orElse(setup);
    }

    /** The newest runs under the newest view, which may not have come back from the solver yet. */
    private Optional<Outcome> now() {
        Setup wanted = model.setup().get();
        return model.outcome()
                .get()
                .filter(outcome -> outcome.setup().shownVariants().equals(wanted.shownVariants()))
                .map(outcome -> outcome.viewedAs(wanted));
    }

    private final class Clock extends AnimationTimer {
        private long last;

        void restart() {
            last = 0;
            start();
        }

        @Override
        public void handle(long now) {
            double seconds = last == 0 ? 0 : Math.min(LONGEST_FRAME, (now - last) / 1e9);
            last = now;
            advance(seconds * speed.get());
        }
    }
}
