package viexplorer.bench;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import viexplorer.experiment.Lane;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Option;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.solver.Method;
import viexplorer.ui.common.ExperimentModel;

/** The heap that the window keeps: under long use, after a million iterations, and at ten times the paper's size. */
public final class WindowMemory {
    /** Thirty changes a second for an hour. */
    private static final int HOUR_OF_CHANGES = 108_000;

    private final DrivenWindow window = DrivenWindow.open(1280, 720);

    private WindowMemory() {}

    public static void main(String[] args) {
        WindowMemory memory = new WindowMemory();
        memory.longUse();
        memory.longRuns();
        memory.tenTimesTheSize();
        System.exit(0);
    }

    private void longUse() {
        ExperimentModel model = window.shell.recovery().model();
        window.act(() -> window.app.open(
                Setup.DEFAULT.withTexts(Map.of("m", "40", "n", "128", "sparsity", "4", "max-iter", "300"))));
        Random random = new Random(1);
        for (int change = 1; change <= HOUR_OF_CHANGES; change++) {
            Option<Double> option = change % 500 < 250 ? MethodOptions.GAMMA : ProblemOptions.NOISE;
            double value = 0.1 + random.nextDouble();
            DrivenWindow.read(() -> {
                model.set(option, value);
                return value;
            });
            if (change == HOUR_OF_CHANGES / 10 || change == HOUR_OF_CHANGES) {
                window.act(() -> {});
                report("after " + change + " changes");
            }
        }
    }

    private void longRuns() {
        for (String iterations : List.of("100000", "1000000")) {
            window.act(() -> window.app.open(Setup.DEFAULT.withTexts(Map.of(
                    "field", "y; -x", "set", "disc 0 0 2", "start", "1 0", "method", "pg", "max-iter", iterations))));
            report("after " + iterations + " iterations in the plane");
        }
    }

    private void tenTimesTheSize() {
        ExperimentModel model = window.shell.recovery().model();
        long began = System.nanoTime();
        window.act(
                () -> window.app.open(Setup.DEFAULT.withTexts(Map.of("m", "2400", "n", "10240", "sparsity", "300"))));
        System.out.printf(
                Locale.ROOT,
                "2400x10240: %s in %.0f s%n",
                model.outcome().get().orElseThrow().lanes().stream()
                        .map(Lane::status)
                        .toList(),
                (System.nanoTime() - began) / 1e9);
        report("after all seven");
        Platform.runLater(() -> model.set(ProblemOptions.SEED, 2.0));
        DrivenWindow.waitUntil(
                () -> model.outcome().get().orElseThrow().lane(Method.IPC2_2).state() == Lane.State.GROWING);
        long cancelled = System.nanoTime();
        Platform.runLater(model::cancel);
        DrivenWindow.waitUntil(model::isIdle);
        System.out.printf(
                Locale.ROOT,
                "cancelling left no thread at work after %.0f ms%n",
                (System.nanoTime() - cancelled) / 1e6);
    }

    /** The least of several collections, since the JVM skips one that is asked for while native code draws. */
    private static void report(String when) {
        long least = Long.MAX_VALUE;
        for (int collection = 0; collection < 10; collection++) {
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
            LockSupport.parkNanos(100_000_000);
        }
        System.out.printf(Locale.ROOT, "%-45s %4d MB in use%n", when, least >> 20);
    }
}
