package viexplorer.ui.lessons;

import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.lessons.Lesson;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.ExperimentPage;

/** Where the user is in a lesson. Each step loads its setup onto the real screen, while the user's own are set aside. */
final class LessonModel {
    private final AppModel app;
    private final Function<Screen, Optional<ExperimentPage>> pageOn;
    private final Set<ExperimentPage> driven = new HashSet<>();
    private final ReadOnlyObjectWrapper<Optional<Place>> place = new ReadOnlyObjectWrapper<>(Optional.empty());

    private final ReadOnlyBooleanWrapper turning = new ReadOnlyBooleanWrapper();

    /** {@code guess} is the choice that was made; it is −1 if the answer was shown without one. */
    record Place(Lesson lesson, int index, OptionalInt guess) {
        Lesson.Step step() {
            return lesson.steps().get(index);
        }

        boolean isAsking() {
            return step().question().isPresent() && guess.isEmpty();
        }

        boolean isLast() {
            return index == lesson.steps().size() - 1 && !isAsking();
        }
    }

    LessonModel(AppModel app, Function<Screen, Optional<ExperimentPage>> pageOn) {
        this.app = app;
        this.pageOn = pageOn;
        app.inLesson()
                .bind(Bindings.createBooleanBinding(
                        () -> turning.get() || place.get().isPresent(), place, turning));
    }

    ReadOnlyObjectProperty<Optional<Place>> place() {
        return place.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty turning() {
        return turning.getReadOnlyProperty();
    }

    /** The page that the present step drives. */
    Optional<ExperimentPage> page() {
        return place.get().flatMap(here -> pageOn.apply(Screen.of(here.step().setup())));
    }

    void start(Lesson lesson) {
        leave();
        app.setAside();
        go(new Place(lesson, 0, OptionalInt.empty()));
    }

    /** Forward shows the answer to an open question first. Returns whether a lesson is open. */
    boolean turn(int direction) {
        Optional<Place> now = place.get();
        now.ifPresent(here -> {
            if (direction > 0 && here.isAsking()) {
                guess(-1);
            } else if (direction > 0 && here.isLast()) {
                leave();
                app.update(state -> state.on(Screen.LESSONS));
            } else {
                go(new Place(here.lesson(), Math.max(0, here.index() + direction), OptionalInt.empty()));
            }
        });
        return now.isPresent();
    }

    void guess(int choice) {
        place.get().ifPresent(here -> go(new Place(here.lesson(), here.index(), OptionalInt.of(choice))));
    }

    /** Brings the user's own setups back. */
    void leave() {
        driven.forEach(page -> {
            rest(page);
            page.model().veiled().set(false);
        });
        driven.clear();
        place.set(Optional.empty());
        app.highlighted().set("");
        app.bringBack();
    }

    private void go(Place next) {
        Lesson.Step step = next.step();
        Setup setup = next.isAsking() ? step.whileAsking() : step.opening();
        ExperimentPage page = pageOn.apply(Screen.of(setup)).orElse(null);
        if (page == null) {
            app.notice()
                    .set("No screen shows " + setup.kind().inWords(setup) + ", which this step of the lesson needs.");
            if (place.get().isEmpty()) {
                leave();
            }
            return;
        }
        turning.set(true);
        try {
            load(next, setup, page);
        } finally {
            turning.set(false);
        }
    }

    private void load(Place next, Setup setup, ExperimentPage page) {
        Lesson.Step step = next.step();
        driven.add(page);
        driven.forEach(LessonModel::rest);
        app.highlighted().set("");
        app.open(setup);
        page.model().resetTo(setup);
        // Undo stays within the step.
        app.setAside();
        driven.forEach(each -> each.model().veiled().set(each.equals(page) && next.isAsking()));
        place.set(Optional.of(next));
        app.highlighted().set(next.isAsking() ? "" : step.highlight());
        page.playback().speed().set(step.staging().speed());
        if (step.plays() && !next.isAsking()) {
            step.staging().stop().ifPresent(stop -> page.playback().stopAt(stop.k(), stop.part()));
            page.playback().resume();
        }
    }

    private static void rest(ExperimentPage page) {
        page.playback().pause();
        page.playback().speed().set(1);
        page.playback().stopAt(Double.POSITIVE_INFINITY, 0);
    }
}
