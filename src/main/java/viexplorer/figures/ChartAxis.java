package viexplorer.figures;

import viexplorer.figures.internal.draw.Ticks;

/** An axis of a line chart. A log axis holds powers of ten on a linear scale, so no value can wreck it. */
public record ChartAxis(String label, boolean logarithmic) {
    /** Where a value lies along the axis; NaN where it has no place. */
    public double place(double value) {
        double place = logarithmic ? Math.log10(value) : value;
        return Double.isFinite(place) ? place : Double.NaN;
    }

    /** Round ends that hold the places from {@code low} to {@code high}. */
    double[] roundEnds(double low, double high) {
        if (!(low <= high) || Double.isInfinite(low)) {
            return new double[] {0, 1};
        }
        double span = high - low > 1e-9 * Math.abs(high) ? high - low : high == 0 ? 1 : Math.abs(high);
        double step = logarithmic ? 1 : Ticks.roundUp(span / 20);
        double[] ends = {step * Math.floor(low / step), step * Math.ceil(high / step)};
        return ends[1] - ends[0] < step / 2 ? new double[] {ends[0] - step, ends[1] + step} : ends;
    }
}
