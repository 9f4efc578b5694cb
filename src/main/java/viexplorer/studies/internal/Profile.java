package viexplorer.studies.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import viexplorer.experiment.Variant;
import viexplorer.studies.internal.ComparePlan.Task;

/**
 * Dolan and Moré's performance profile: each method's cost on each instance, over the least that any method needed there.
 *
 * @param ratios in rising order, and infinite where the method did not converge or was skipped
 * @param instances how many count, which are those where every run is done and has this cost
 */
public record Profile(Map<Variant, double[]> ratios, int instances) {
    public static Profile of(CompareResult result, Cost cost) {
        List<Variant> curves = result.plan().curves();
        List<double[]> costs = result.plan().instances().stream()
                .map(instance -> curves.stream()
                        .mapToDouble(curve -> costOf(result, new Task(curve, instance), cost))
                        .toArray())
                .filter(row -> Arrays.stream(row).noneMatch(Double::isNaN))
                .toList();
        Map<Variant, double[]> ratios = new LinkedHashMap<>();
        IntStream.range(0, curves.size())
                .forEach(i -> ratios.put(
                        curves.get(i),
                        costs.stream()
                                .mapToDouble(row -> Double.isFinite(row[i])
                                        ? row[i] / Arrays.stream(row).min().orElseThrow()
                                        : row[i])
                                .sorted()
                                .toArray()));
        return new Profile(ratios, costs.size());
    }

    /** The share of the instances that a method solved within this factor of the best. */
    public double share(Variant curve, double factor) {
        return (double) Arrays.stream(requireNonNull(ratios.get(curve)))
                        .filter(ratio -> Double.isFinite(ratio) && ratio <= factor)
                        .count()
                / instances;
    }

    /** NaN while it is unknown. A start that is a solution costs one unit, so that there is a ratio. */
    private static double costOf(CompareResult result, Task task, Cost cost) {
        Trace trace = result.traces().get(task);
        if (trace == null) {
            return result.planned().contains(task) ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        if (!trace.has(cost)) {
            return Double.NaN;
        }
        return trace.trial().converged()
                ? Math.max(cost == Cost.TIME ? 1e-9 : 1, trace.total(cost))
                : Double.POSITIVE_INFINITY;
    }
}
