package viexplorer.ui.studies;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.LatestTask;

/** A study at work in the background, with its newest result. Cancelling keeps that; a new start drops the old run's. */
final class StudyRun<R> {
    private final LatestTask task;
    private final ReadOnlyObjectWrapper<Optional<R>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    /** The entries whose text was refused. The study must not start on other values than they show. */
    final ObservableSet<Entry> mistyped = FXCollections.observableSet();

    private int starts;

    StudyRun(AppModel app) {
        task = new LatestTask(app.notice()::set);
    }

    /** Shows {@code first} at once. {@code work} runs off the JavaFX thread, and hands over its result as it grows. */
    void start(R first, Function<Consumer<R>, R> work) {
        int start = ++starts;
        AtomicReference<@Nullable R> newest = new AtomicReference<>();
        Consumer<R> post = grown -> {
            if (newest.getAndSet(grown) == null) {
                Platform.runLater(() -> accept(start, requireNonNull(newest.getAndSet(null))));
            }
        };
        result.set(Optional.of(first));
        // The last result is posted too, since a cancelled task delivers nothing.
        task.restart(
                () -> {
                    post.accept(work.apply(post));
                    return start;
                },
                ended -> {});
    }

    /** Shows a result that was not run here. */
    void show(R kept) {
        starts++;
        result.set(Optional.of(kept));
    }

    void cancel() {
        task.cancel();
    }

    void clear() {
        starts++;
        task.cancel();
        result.set(Optional.empty());
    }

    ReadOnlyBooleanProperty busy() {
        return task.busy();
    }

    ReadOnlyObjectProperty<Optional<R>> result() {
        return result.getReadOnlyProperty();
    }

    private void accept(int start, R grown) {
        if (start == starts) {
            result.set(Optional.of(grown));
        }
    }
}
