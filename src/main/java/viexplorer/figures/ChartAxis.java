package viexplorer.figures;

import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.ui.RectangleInsets;
import viexplorer.base.Numbers;
import viexplorer.figures.internal.draw.Painter;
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
        if (!(low <= high)) {
            return new double[] {0, 1};
        }
        double span = high - low > 1e-9 * Math.abs(high) ? high - low : high == 0 ? 1 : Math.abs(high);
        double step = logarithmic ? 1 : Ticks.roundUp(span / 20);
        double[] ends = {step * Math.floor(low / step), step * Math.ceil(high / step)};
        return ends[1] - ends[0] < step / 2 ? new double[] {ends[0] - step, ends[1] + step} : ends;
    }

    NumberAxis build(double low, double high, double mostTicks, Style style) {
        double fitting = Ticks.roundUp((high - low) / Math.max(2, mostTicks));
        double step = logarithmic && high - low >= 1 ? Math.max(1, fitting) : fitting;
        NumberAxis axis = new NumberAxis(label);
        axis.setRange(low, high);
        axis.setTickUnit(new NumberTickUnit(step) {
            @Override
            public String valueToString(double tick) {
                if (!logarithmic) {
                    return Ticks.label(tick, step);
                }
                return step >= 1
                        ? "10" + Numbers.superscript(Math.round(tick))
                        : Numbers.brief(Math.pow(10, tick), 1 - (int) Math.floor(Math.log10(step)));
            }
        });
        axis.setLabelFont(style.font(Painter.NORMAL));
        axis.setLabelPaint(style.colour(Ink.TEXT));
        axis.setLabelInsets(new RectangleInsets(1, 1, 1, 1));
        axis.setTickLabelFont(style.font(Painter.SMALL));
        axis.setTickLabelPaint(style.colour(Ink.MUTED));
        axis.setAxisLinePaint(style.colour(Ink.QUIET));
        axis.setTickMarkPaint(style.colour(Ink.QUIET));
        return axis;
    }
}
