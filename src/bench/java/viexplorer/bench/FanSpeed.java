package viexplorer.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import viexplorer.base.Workers;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setup;
import viexplorer.experiment.SolverService;
import viexplorer.experiment.Variants;

/** Times a fan of five values of α for iPC II-2 on the paper's problem, against its slowest curve alone. */
public final class FanSpeed {
    private static final List<String> VALUES = List.of("0", "0.2", "0.4", "0.6", "0.8");
    private static final int WARMING_ROUNDS = 1;
    private static final int ROUNDS = 5;

    private FanSpeed() {}

    public static void main(String[] args) throws InterruptedException {
        System.out.printf(
                Locale.ROOT,
                "Java %s, %d cores. Times in ms, from the request until the last curve has ended.%n",
                Runtime.version(),
                Workers.cores());
        System.out.printf(Locale.ROOT, "%5s %9s %9s %9s%n", "round", "slowest", "fan", "ratio");
        double[] ratios = new double[ROUNDS];
        for (int round = -WARMING_ROUNDS; round < ROUNDS; round++) {
            double slowest = 0;
            for (String value : VALUES) {
                slowest = Math.max(slowest, millisToFinish(List.of(value)));
            }
            double fan = millisToFinish(VALUES);
            if (round >= 0) {
                ratios[round] = fan / slowest;
                System.out.printf(Locale.ROOT, "%5d %9.0f %9.0f %9.2f%n", round + 1, slowest, fan, ratios[round]);
            }
        }
        Arrays.sort(ratios);
        System.out.printf(Locale.ROOT, "Median ratio %.2f%n", ratios[ROUNDS / 2]);
    }

    /** As in the window, the method has been solved on this problem before. A new service remembers none of the fan's runs. */
    private static double millisToFinish(List<String> values) throws InterruptedException {
        BlockingQueue<Runnable> news = new LinkedBlockingQueue<>();
        Watcher watcher = new Watcher();
        try (SolverService service = new SolverService(news::add, watcher)) {
            Setup before =
                    Setup.DEFAULT.withText(MethodOptions.VARIANTS, "ipc2-2").with(MethodOptions.ALPHA, 0.7);
            Setup fanned = Variants.fan(before, before.focused(), MethodOptions.ALPHA.id(), values);
            long began = 0;
            for (Setup setup : List.of(before, fanned)) {
                began = System.nanoTime();
                service.request(setup);
                while (!setup.equals(watcher.finished)) {
                    news.take().run();
                }
            }
            return (System.nanoTime() - began) / 1e6;
        }
    }

    private static final class Watcher implements SolverService.Listener {
        private @Nullable Setup finished;

        @Override
        public void solved(Outcome outcome) {
            finished = outcome.isBusy() ? null : outcome.setup();
        }

        @Override
        public void refused(Setup setup, Throwable cause) {
            throw new IllegalStateException(cause);
        }
    }
}
