package viexplorer.figures.internal.export;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import viexplorer.base.Numbers;
import viexplorer.figures.internal.draw.AxisGrid;

/**
 * One axis in pgfplots' words. It holds true values, unless its range is too narrow or too far out for TeX's
 * arithmetic: then it runs from 0 to 1, and only its ticks' labels are the values.
 *
 * @param letter x or y
 */
record PgfAxis(String letter, boolean logarithmic, double low, double high) {
    String range() {
        return (logarithmic && isTrue() ? letter + "mode=log, " : "") + letter + "min=" + value(low) + ", " + letter
                + "max=" + value(high);
    }

    /** {@code label} gives LaTeX. */
    String ticks(List<AxisGrid.Tick> ticks, Function<AxisGrid.Tick, String> label) {
        if (ticks.isEmpty()) {
            return letter + "tick=\\empty";
        }
        return letter + "tick={"
                + ticks.stream().map(tick -> value(tick.place())).collect(Collectors.joining(",")) + "}, " + letter
                + "ticklabels={"
                + ticks.stream().map(tick -> "{" + label.apply(tick) + "}").collect(Collectors.joining(",")) + "}";
    }

    String value(double place) {
        return Numbers.brief(!isTrue() ? (place - low) / (high - low) : logarithmic ? Math.pow(10, place) : place, 6);
    }

    private boolean isTrue() {
        double farthest = Math.max(Math.abs(low), Math.abs(high));
        return high - low > farthest / 50
                && (logarithmic ? high - low > 0.1 && farthest < 200 : Math.abs(Math.log10(farthest)) < 100);
    }
}
