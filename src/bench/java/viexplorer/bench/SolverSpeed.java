package viexplorer.bench;

import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the solver's benchmarks and prints their ratios. Times that share a row are measured one after the other. */
public final class SolverSpeed {
    private SolverSpeed() {}

    public static void main(String[] args) throws RunnerException {
        System.out.printf(
                "Java %s, %d cores. Each time is the median of five samples, in ms.%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors());
        solves();
        cores();
        scaling();
    }

    private static void solves() throws RunnerException {
        System.out.printf(
                "%n%-22s %9s %9s %9s %11s %11s%n", "to 1e-6", "baseline", "cold", "warm", "cold ratio", "warm ratio");
        for (SolveBenchmark.Task task : SolveBenchmark.Task.values()) {
            double baseline = median(options(SolveBenchmark.class, "baseline").param("task", task.name()));
            double cold = median(options(SolveBenchmark.class, "cold").param("task", task.name()));
            double warm = median(options(SolveBenchmark.class, "warm").param("task", task.name()));
            System.out.printf(
                    "%-22s %9.1f %9.1f %9.1f %11.1f %11.1f%n",
                    task.label(), baseline, cold, warm, baseline / cold, baseline / warm);
        }
    }

    private static void cores() throws RunnerException {
        double one = median(options(CoresBenchmark.class, "one"));
        double two = median(options(CoresBenchmark.class, "two"));
        System.out.printf("%n%-22s %9s %9s %9s%n", "", "one core", "two", "ratio");
        System.out.printf("%-22s %9.1f %9.1f %9.2f%n", "seven methods, warm", one, two, one / two);
    }

    private static void scaling() throws RunnerException {
        System.out.printf(
                "%n%-22s %9s %9s %11s %11s %11s%n",
                "an iPC II-2 iteration", "baseline", "tuned", "m*n grew", "baseline", "tuned");
        double firstBaseline = 0;
        double firstTuned = 0;
        for (int scale : new int[] {1, 5, 10}) {
            double baseline = median(options(ScalingBenchmark.class, "baseline").param("scale", String.valueOf(scale)));
            double tuned = median(options(ScalingBenchmark.class, "tuned").param("scale", String.valueOf(scale)));
            if (scale == 1) {
                firstBaseline = baseline;
                firstTuned = tuned;
            }
            System.out.printf(
                    "%-22s %9.3f %9.3f %10dx %10.0fx %10.0fx%n",
                    (240 * scale) + " x " + (1024 * scale),
                    baseline,
                    tuned,
                    scale * scale,
                    baseline / firstBaseline,
                    tuned / firstTuned);
        }
    }

    private static ChainedOptionsBuilder options(Class<?> benchmark, String method) {
        return new OptionsBuilder()
                .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .warmupIterations(1)
                .warmupTime(TimeValue.seconds(2))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(500))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static double median(ChainedOptionsBuilder options) throws RunnerException {
        return new Runner(options.build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }
}
