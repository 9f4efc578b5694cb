package viexplorer.ui.plane;

import java.util.Optional;
import java.util.function.Consumer;
import viexplorer.experiment.internal.StartMap;
import viexplorer.ui.common.LatestTask;

/** Makes the map of starts in the background, ever finer. The old map stays until the first of the next is there. */
final class StartMapper {
    private final LatestTask first;
    private final LatestTask finer;
    private final Runnable changed;
    private Optional<StartMap.Request> wanted = Optional.empty();
    private Optional<StartMap> map = Optional.empty();

    StartMapper(Consumer<String> refused, Runnable changed) {
        first = new LatestTask(refused);
        finer = new LatestTask(refused);
        this.changed = changed;
    }

    Optional<StartMap> map() {
        return map;
    }

    void want(Optional<StartMap.Request> request) {
        if (request.equals(wanted)) {
            return;
        }
        wanted = request;
        finer.cancel();
        if (request.isPresent()) {
            // A coarse map is left to finish, or a moving slider would never show one.
            first.submit(request.get()::coarsest, this::arrived);
        } else {
            first.cancel();
            map = Optional.empty();
        }
    }

    private void arrived(StartMap newest) {
        map = Optional.of(newest);
        if (!newest.isFinest() && wanted.equals(Optional.of(newest.request()))) {
            finer.submit(newest::refined, this::arrived);
        }
        changed.run();
    }
}
