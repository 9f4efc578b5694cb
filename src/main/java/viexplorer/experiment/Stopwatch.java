package viexplorer.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import viexplorer.base.Cancellation;
import viexplorer.problems.Problem;
import viexplorer.solver.Result;
import viexplorer.solver.Settings;
import viexplorer.solver.Solver;

/**
 * Times runs fairly. A first run pays for compiling the code and for filling caches that later runs share, and may
 * share the cores, so its own clock depends on its place in the order. Here each is run again, alone and warm, in rounds
 * until the times settle. Of a long run only the opening is repeated, since only that was slowed.
 */
public final class Stopwatch {
    /** The opening that is repeated of a run that shared the cores with a window. */
    private static final double LONG_OPENING = 20;

    /** Rounds go on for at least this long, and no new one begins after the next. */
    private static final double LEAST_SECONDS = 0.02;

    private static final double MOST_SECONDS = 1;

    /** A time has settled when a round does not bring it under this share. */
    private static final double SETTLED = 0.9;

    private Stopwatch() {}

    /** A finished run by its own clock: the seconds at some of its iterates, from k = 0 to the last. */
    public record Splits(Problem problem, Job job, int[] k, double[] seconds) {}

    /** Solves without a history, keeping the splits that {@link #fairSeconds} needs. */
    public record Lap(Result result, Splits splits) {
        public static Lap solve(Problem problem, Job job) {
            Map<Integer, Double> seconds = new TreeMap<>();
            Result result = new Solver(problem.inequality(), job.settings()).solve(problem.start(), (iterate, time) -> {
                if (Integer.bitCount(iterate.k()) <= 1) {
                    seconds.put(iterate.k(), time);
                }
            });
            seconds.put(result.iterations(), result.seconds());
            return new Lap(
                    result,
                    new Splits(
                            problem,
                            job,
                            seconds.keySet().stream().mapToInt(k -> k).toArray(),
                            seconds.values().stream().mapToDouble(time -> time).toArray()));
        }
    }

    /**
     * The fair seconds at each split of each run.
     *
     * @param opening how many of a run's seconds to repeat
     * @param leastRounds how often to repeat them at least
     */
    public static List<double[]> fairSeconds(List<Splits> runs, double opening, int leastRounds) {
        List<double[]> best = new ArrayList<>();
        long began = System.nanoTime();
        boolean again = !runs.isEmpty();
        for (int round = 1; again; round++) {
            boolean settled = round > 1;
            for (int i = 0; i < runs.size(); i++) {
                double[] seconds = repeat(runs.get(i), opening);
                if (round == 1) {
                    best.add(seconds);
                } else if (total(seconds) < total(best.get(i))) {
                    settled &= total(seconds) > SETTLED * total(best.get(i));
                    best.set(i, seconds);
                }
            }
            double spent = (System.nanoTime() - began) / 1e9;
            again = round < leastRounds || spent < (settled ? LEAST_SECONDS : MOST_SECONDS);
        }
        return best;
    }

    /** For each run that has ended and has no fair time yet, the same run with one. */
    static Map<Run, Run> timed(Collection<Run> runs) {
        List<Run> untimed = runs.stream()
                .filter(run -> run.report().isPresent() && !run.isTimed())
                .distinct()
                .toList();
        List<double[]> seconds = fairSeconds(untimed.stream().map(Run::splits).toList(), LONG_OPENING, 1);
        return IntStream.range(0, untimed.size())
                .boxed()
                .collect(Collectors.toMap(untimed::get, i -> untimed.get(i).timed(seconds.get(i))));
    }

    private static double[] repeat(Splits run, double opening) {
        int last = (int) Math.max(
                0, Arrays.stream(run.seconds).filter(time -> time <= opening).count() - 1);
        Settings settings = run.job.settings();
        double[] seconds = new double[run.k.length];
        int[] next = {0};
        new Solver(
                        run.problem.inequality(),
                        settings.with(
                                settings.hasBudget() ? Settings.ITERATIONS : Settings.MAX_ITERATIONS, run.k[last]))
                .solve(run.problem.start(), (iterate, time) -> {
                    if (iterate.k() == run.k[next[0]]) {
                        seconds[next[0]++] = time;
                    }
                });
        Cancellation.check();
        for (int i = last + 1; i < seconds.length; i++) {
            seconds[i] = seconds[last] + (run.seconds[i] - run.seconds[last]);
        }
        return seconds;
    }

    private static double total(double[] seconds) {
        return seconds[seconds.length - 1];
    }
}
