package viexplorer.figures.internal.draw;

import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import viexplorer.figures.ChartAxis;
import viexplorer.figures.Ink;
import viexplorer.figures.Pen;
import viexplorer.problems.Point;

/** Values as colours, with the better end bright. The colours are viridis: even to the eye, and ordered in grey. */
public record ColourScale(ChartAxis axis, double low, double high, boolean higherIsBetter) {
    /** The room that the bar takes with its ticks and name. */
    public static final double WIDTH = 84;

    private static final int[] VIRIDIS = {
        0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
    };
    private static final double WIDEST_DECADES = 16;
    private static final int BANDS = 64;
    private static final double BAR = 14;

    /** A logarithmic scale that holds the values. */
    public static ColourScale holding(String name, DoubleStream values) {
        ChartAxis axis = new ChartAxis(name, true);
        DoubleSummaryStatistics places =
                values.map(axis::place).filter(Double::isFinite).summaryStatistics();
        if (places.getCount() == 0) {
            return new ColourScale(axis, 0, 3, false);
        }
        double air = places.getMax() - places.getMin() < 0.01 ? 0.1 : 0;
        return new ColourScale(
                axis, Math.max(places.getMin(), places.getMax() - WIDEST_DECADES) - air, places.getMax() + air, false);
    }

    /** A value under the scale, such as an error of exactly 0, takes its lowest colour. */
    public Ink of(double value) {
        double place = axis.place(value);
        return at(Double.isNaN(place) ? 0 : Math.max(0, Math.min(1, (place - low) / (high - low))));
    }

    public double middle() {
        double place = (low + high) / 2;
        return axis.logarithmic() ? Math.pow(10, place) : place;
    }

    /** Black or white, whichever stands out on a colour. */
    public static Ink against(Ink ground) {
        return (ground.light() >> 8 & 0xff) > 0x90 ? new Ink(0, 0) : new Ink(0xffffff, 0xffffff);
    }

    public void draw(Painter painter, double left, double top, double height) {
        for (int band = 0; band < BANDS; band++) {
            // Each band covers the rest of the bar, so no seam shows between two.
            painter.fill(
                    new Rectangle2D.Double(left, top, BAR, height * (BANDS - band) / BANDS), at((band + 0.5) / BANDS));
        }
        for (AxisGrid.Tick tick : AxisGrid.ticks(axis, low, high, height / 30)) {
            double y = top + height * (high - tick.place()) / (high - low);
            painter.line(new Point(left + BAR, y), new Point(left + BAR + 3, y), Pen.of(Ink.QUIET, 1));
            painter.text(tick.label(), left + BAR + 6, y, 0, Painter.SMALL, Ink.MUTED);
        }
        painter.uprightText(
                painter.fitted(axis.label(), Painter.NORMAL, height + AxisGrid.BELOW),
                left + WIDTH - 14,
                top + height / 2,
                Painter.NORMAL,
                Ink.TEXT);
    }

    private Ink at(double share) {
        double along = (higherIsBetter ? share : 1 - share) * (VIRIDIS.length - 1);
        int before = Math.min(VIRIDIS.length - 2, (int) along);
        int rgb = mixed(VIRIDIS[before], VIRIDIS[before + 1], along - before);
        return new Ink(rgb, rgb);
    }

    /** The RGB colour a share of the way from one to another. */
    public static int mixed(int one, int other, double share) {
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = one >> shift & 0xff;
            int to = other >> shift & 0xff;
            rgb |= (int) Math.round(from + share * (to - from)) << shift;
        }
        return rgb;
    }
}
