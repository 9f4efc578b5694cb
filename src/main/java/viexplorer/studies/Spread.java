package viexplorer.studies;

import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** The median and the range of a figure over seeds; all NaN where there is no figure yet. */
public record Spread(double median, double low, double high) {
    public static Spread of(DoubleStream figures) {
        double[] sorted = figures.sorted().toArray();
        int n = sorted.length;
        return n == 0
                ? new Spread(Double.NaN, Double.NaN, Double.NaN)
                : new Spread((sorted[(n - 1) / 2] + sorted[n / 2]) / 2, sorted[0], sorted[n - 1]);
    }

    /** Such as "199 (151 to 240)", or the one number where all agree. */
    String text(DoubleFunction<String> format, String between) {
        String middle = format.apply(median);
        return low < high ? middle + " (" + format.apply(low) + between + format.apply(high) + ")" : middle;
    }
}
