package viexplorer.figures.internal.draw;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import viexplorer.figures.ChartAxis;
import viexplorer.figures.Curve;
import viexplorer.problems.Region;

/** Cuts a curve down to what a screen can show: in each narrow column, its lowest and highest point. */
public final class Thinning {
    private static final double COLUMN = 1.5;

    private Thinning() {}

    /** The places along x and along y of the points to draw. The curve's x must not fall. */
    public static double[][] of(Curve curve, ChartAxis x, ChartAxis y, Region view, double width) {
        double[] xs = curve.x();
        double[] ys = curve.y();
        int[] points = kept(i -> x.place(xs[i]), ys, view, width).toArray();
        // Dashing a line to a point far off the chart would take ages.
        Region near = new Region(
                view.left() - 20 * view.width(),
                view.right() + 20 * view.width(),
                view.bottom() - 20 * view.height(),
                view.top() + 20 * view.height());
        // On a log axis, a curve that reaches 0 drops out through the bottom.
        IntToDoubleFunction height =
                i -> y.logarithmic() && ys[i] == 0 ? view.bottom() - view.height() : y.place(ys[i]);
        return new double[][] {
            Arrays.stream(points)
                    .mapToDouble(i -> Math.max(near.left(), Math.min(near.right(), x.place(xs[i]))))
                    .toArray(),
            Arrays.stream(points)
                    .mapToDouble(i -> Math.max(near.bottom(), Math.min(near.top(), height.applyAsDouble(i))))
                    .toArray()
        };
    }

    /** The indices of the points to draw, given their places along x. */
    public static IntStream kept(IntToDoubleFunction place, double[] ys, Region view, double width) {
        IntToDoubleFunction column = i ->
                Math.floor(Math.max(-1, Math.min(width, (place.applyAsDouble(i) - view.left()) / view.width() * width))
                        / COLUMN);
        IntStream.Builder kept = IntStream.builder();
        for (int first = 0, end; first < ys.length; first = end) {
            double here = column.applyAsDouble(first);
            int low = first;
            int high = first;
            for (end = first + 1; end < ys.length && column.applyAsDouble(end) == here; end++) {
                low = ys[end] < ys[low] || Double.isNaN(ys[low]) ? end : low;
                high = ys[end] > ys[high] || Double.isNaN(ys[high]) ? end : high;
            }
            boolean atAnEdge = first == 0 || end == ys.length;
            (atAnEdge ? IntStream.of(first, low, high, end - 1) : IntStream.of(low, high))
                    .sorted()
                    .distinct()
                    .forEach(kept);
        }
        return kept.build();
    }
}
