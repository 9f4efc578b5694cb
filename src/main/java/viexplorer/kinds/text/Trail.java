package viexplorer.kinds.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import viexplorer.base.Cancellation;
import viexplorer.experiment.Run;

/**
 * Where a run has been, as one panel shows it.
 *
 * @param low with {@code high}, the range of its values over the first iterations, where it swings widest
 * @param path on a triangle, the three values of every iterate as far as it was followed
 */
record Trail(double low, double high, List<double[]> path) {
    private static final int OPENING = 40;
    private static final int LONGEST_PATH = 20_000;

    /** The most entries of iterates that are worked out again. */
    private static final int BUDGET = 400_000;

    /** Each frame of the timeline asks again. */
    private static final Map<Run, Map<Panel, Trail>> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    /** This replays the run, the first time. */
    static Trail of(Run run, Panel panel) {
        Map<Panel, Trail> known =
                KNOWN.computeIfAbsent(run, any -> Collections.synchronizedMap(new IdentityHashMap<>()));
        Trail trail = known.get(panel);
        if (trail == null) {
            trail = replayed(run, panel);
            known.put(panel, trail);
        }
        return trail;
    }

    private static Trail replayed(Run run, Panel panel) {
        boolean whole = panel.form() == Panel.Form.TRIANGLE;
        int last = Math.min(run.iterations(), Math.min(whole ? LONGEST_PATH : OPENING, BUDGET / run.latest().length));
        if (run.problem().isLarge() && !whole) {
            DoubleSummaryStatistics start =
                    Arrays.stream(panel.values().apply(run.problem().start())).summaryStatistics();
            return new Trail(start.getMin(), start.getMax(), List.of());
        }
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        List<double[]> path = new ArrayList<>();
        return run.replaying(0, iteration -> {
            while (true) {
                double[] values = panel.values().apply(iteration.x());
                Arrays.stream(values).filter(Double::isFinite).forEach(range);
                if (whole) {
                    path.add(values.clone());
                }
                if (iteration.k() >= last) {
                    return new Trail(range.getMin(), range.getMax(), path);
                }
                Cancellation.check();
                iteration.advance();
            }
        });
    }
}
