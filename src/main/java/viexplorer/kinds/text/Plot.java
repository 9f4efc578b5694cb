package viexplorer.kinds.text;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import viexplorer.figures.Ink;
import viexplorer.figures.Pen;
import viexplorer.figures.internal.draw.CurveLook;
import viexplorer.figures.internal.draw.Ticks;

/**
 * One panel with all that is drawn in it.
 *
 * @param traces the curve in focus is the last
 * @param solutions the panel's values at each known solution, the nearest first
 */
record Plot(Panel panel, List<Trace> traces, List<double[]> solutions) {
    /**
     * One run in a panel. Its axis is its own problem's, since a pinned curve can have another size.
     *
     * @param values what the timeline shows of it
     * @param answer where it ended; empty if it blew up
     * @param position how far along its trail it is
     */
    record Trace(
            CurveLook look,
            boolean inFocus,
            double[] axis,
            double[] values,
            double[] answer,
            Trail trail,
            double position) {}

    static Pen markPen(Panel.Mark mark) {
        return mark.side() == Panel.Side.LINE ? Pen.of(Ink.MUTED, 1).dashed(4, 3) : Pen.of(Ink.SET_EDGE, 1.5);
    }

    /** It holds all that the timeline is known to reach, so that it stands still while the values move. */
    double[] range() {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        Consumer<double[]> include = values ->
                Arrays.stream(values).filter(value -> Math.abs(value) < 1e150).forEach(all);
        solutions.forEach(include);
        for (Trace trace : traces) {
            include.accept(trace.answer);
            if (trace.answer.length > 0) {
                include.accept(new double[] {trace.trail.low(), trace.trail.high()});
            }
            if (trace.inFocus) {
                include.accept(trace.values);
            }
        }
        // Only the near edge of an obstacle matters.
        for (Panel.Mark mark : panel.marks()) {
            DoubleSummaryStatistics own =
                    Arrays.stream(mark.values()).filter(Double::isFinite).summaryStatistics();
            include.accept(
                    switch (mark.side()) {
                        case LINE -> new double[] {own.getMin(), own.getMax()};
                        case FLOOR -> new double[] {own.getMax()};
                        case CEILING -> new double[] {own.getMin()};
                    });
        }
        if (panel.form() == Panel.Form.BARS || panel.form() == Panel.Form.ENTRIES || all.getCount() == 0) {
            all.accept(0);
        }
        double spread = all.getMax() - all.getMin();
        double size = Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()));
        double step = Ticks.roundUp((spread > 1e-9 * size && spread > 1e-150 ? spread : Math.max(1, size)) / 16);
        double air = step / 2;
        boolean bars = panel.form() == Panel.Form.BARS;
        return new double[] {
            bars && all.getMin() == 0 ? 0 : step * Math.floor(all.getMin() / step + 0.2) - air,
            step * Math.ceil(all.getMax() / step - 0.2) + (bars ? 3 : 1) * air
        };
    }
}
