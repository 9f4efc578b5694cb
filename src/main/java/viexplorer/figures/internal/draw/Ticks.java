package viexplorer.figures.internal.draw;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import viexplorer.base.Numbers;

/** Round numbers for axes. */
public final class Ticks {
    private Ticks() {}

    /** The least of 1, 2 or 5 times a power of ten that is at least {@code wanted}. */
    public static double roundUp(double wanted) {
        double decade = Math.pow(10, Math.floor(Math.log10(wanted)));
        return DoubleStream.of(1, 2, 5)
                .map(digit -> digit * decade)
                .filter(step -> step >= wanted * (1 - 1e-9))
                .findFirst()
                .orElse(10 * decade);
    }

    public static double[] within(double low, double high, double step) {
        double first = Math.ceil(low / step - 1e-9);
        return IntStream.range(0, 200)
                .mapToDouble(i -> (first + i) * step)
                .takeWhile(tick -> tick <= high + 1e-9 * step)
                .toArray();
    }

    /** With just enough digits to tell a tick from its neighbours. */
    public static String label(double tick, double step) {
        if (Math.abs(tick) < step / 2) {
            return "0";
        }
        int digits = (int) (Math.floor(Math.log10(Math.abs(tick)) + 1e-9) - Math.floor(Math.log10(step) + 1e-9)) + 1;
        return Numbers.brief(tick, Math.max(1, digits)).replace('-', '−');
    }
}
