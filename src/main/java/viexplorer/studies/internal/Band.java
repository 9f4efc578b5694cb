package viexplorer.studies.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import viexplorer.studies.Spread;

/**
 * A method's median and range over the seeds, against a cost. A run that has ended keeps its last value. The median is
 * NaN once more than half of the runs have ended.
 */
public record Band(double[] x, double[] median, double[] low, double[] high) {
    private static final int MOST_POINTS = 400;

    /** Of the runs that have this cost; empty where none has. */
    public static Band of(Collection<Trace> all, Cost cost) {
        List<Trace> traces = all.stream().filter(trace -> trace.has(cost)).toList();
        List<double[]> spent = traces.stream().map(trace -> trace.spent(cost)).toList();
        double[] ends = spent.stream()
                .mapToDouble(each -> each[each.length - 1])
                .sorted()
                .toArray();
        double[] every = spent.stream()
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .distinct()
                .toArray();
        int stride = traces.size() == 1 ? 1 : 1 + every.length / MOST_POINTS;
        double[] x = IntStream.range(0, every.length)
                .filter(i -> i % stride == 0 || Arrays.binarySearch(ends, every[i]) >= 0)
                .mapToDouble(i -> every[i])
                .toArray();
        List<Spread> spreads = Arrays.stream(x)
                .mapToObj(at -> Spread.of(IntStream.range(0, traces.size())
                        .mapToDouble(i -> valueAt(spent.get(i), traces.get(i).values(), at))))
                .toList();
        return new Band(
                x,
                IntStream.range(0, x.length)
                        .mapToDouble(i ->
                                x[i] <= ends[ends.length / 2] ? spreads.get(i).median() : Double.NaN)
                        .toArray(),
                spreads.stream().mapToDouble(Spread::low).toArray(),
                spreads.stream().mapToDouble(Spread::high).toArray());
    }

    /** Between two kept iterates it lies on the line that joins them. */
    private static double valueAt(double[] spent, double[] values, double cost) {
        int found = Arrays.binarySearch(spent, cost);
        int after = found >= 0 ? found : -found - 1;
        if (found >= 0 || after == 0 || after == spent.length) {
            return values[Math.min(after, spent.length - 1)];
        }
        double share = (cost - spent[after - 1]) / (spent[after] - spent[after - 1]);
        return (1 - share) * values[after - 1] + share * values[after];
    }
}
