package viexplorer.figures.internal.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import viexplorer.figures.Axes;
import viexplorer.figures.ChartAxis;
import viexplorer.figures.Curve;
import viexplorer.figures.LineChart;
import viexplorer.figures.Pen;
import viexplorer.figures.Style;
import viexplorer.figures.internal.chart.ChartFigure;
import viexplorer.figures.internal.chart.ChartSpec;
import viexplorer.figures.internal.chart.Series;
import viexplorer.figures.internal.draw.CurveLook;
import viexplorer.io.Sheet;
import viexplorer.problems.Point;
import viexplorer.problems.Region;
import viexplorer.studies.internal.Band;

/**
 * A chart of a comparison: lines, each of which may lie in a band.
 *
 * @param bands by the key of their line
 */
public record StudyChart(LineChart lines, Map<String, Band> bands) implements ChartFigure {
    /** Of all the bands together, which keeps them within TeX's memory. */
    private static final int MOST_CORNERS = 2400;

    @Override
    public Region view() {
        return lines.view();
    }

    @Override
    public StudyChart showing(Region region) {
        return new StudyChart(lines.showing(region), bands);
    }

    @Override
    public boolean sharesAxesWith(ChartFigure other) {
        return other instanceof StudyChart chart && lines.sharesAxesWith(chart.lines);
    }

    @Override
    public ChartSpec spec(double width, double height, Style style) {
        ChartSpec spec = lines.spec(width, height, style);
        ChartSpec.Panel panel = spec.panels().get(0);
        double opacity = bands.size() > 3 ? 0.1 : 0.17;
        List<Series> series = new ArrayList<>();
        for (CurveLook look : spec.curves()) {
            Band band = bands.get(look.key());
            if (band != null) {
                series.add(area(
                        band,
                        Pen.of(look.pen().ink(), 1).faded(opacity * look.pen().opacity())));
            }
        }
        series.removeIf(area -> area.x().length == 0);
        series.addAll(panel.series());
        return new ChartSpec(
                spec.page(),
                lines.x(),
                lines.y(),
                spec.view(),
                List.of(new ChartSpec.Panel("", "", List.of(), series, panel.cursor(), panel.note())),
                1,
                spec.curves(),
                spec.symbols(),
                spec.entries());
    }

    @Override
    public Optional<Hover> hover(Point screen, int panel, Axes axes) {
        return lines.hover(screen, panel, axes);
    }

    @Override
    public Map<String, String> curveLabels() {
        return lines.curveLabels();
    }

    @Override
    public Sheet data() {
        if (bands.isEmpty()) {
            return lines.data();
        }
        List<List<Object>> rows = new ArrayList<>();
        for (Curve curve : lines.curves()) {
            Band band = requireNonNull(bands.get(curve.key()));
            IntStream.range(0, band.x().length)
                    .forEach(i -> rows.add(
                            List.of(curve.name(), band.x()[i], band.median()[i], band.low()[i], band.high()[i])));
        }
        return new Sheet(List.of("curve", lines.x().label(), lines.y().label(), "least", "largest"), rows);
    }

    /** The band's outline, held inside the view. */
    private Series area(Band band, Pen pen) {
        int count = band.x().length;
        int first = (int) Math.max(
                0,
                Arrays.stream(band.x())
                                .filter(x -> !(lines.x().place(x) >= view().left()))
                                .count()
                        - 1);
        int end = (int) Math.min(
                count,
                count
                        + 1
                        - Arrays.stream(band.x())
                                .filter(x -> lines.x().place(x) > view().right())
                                .count());
        int stride = 1 + 2 * (end - first) * bands.size() / MOST_CORNERS;
        Deque<Point> outline = new ArrayDeque<>();
        IntStream.range(first, end)
                .filter(i -> (i - first) % stride == 0 || i == end - 1)
                .filter(i -> !Double.isNaN(band.low()[i]))
                .forEach(i -> {
                    outline.addFirst(inView(band.x()[i], band.low()[i]));
                    outline.addLast(inView(band.x()[i], band.high()[i]));
                });
        return new Series(
                "",
                Series.Form.AREA,
                pen,
                0,
                outline.stream().mapToDouble(Point::x).toArray(),
                outline.stream().mapToDouble(Point::y).toArray());
    }

    private Point inView(double x, double y) {
        return new Point(
                clamped(lines.x(), x, view().left(), view().right()),
                clamped(lines.y(), y, view().bottom(), view().top()));
    }

    /** A 0 on a log axis lies on its low edge, and what has blown up on its high one. */
    private static double clamped(ChartAxis axis, double value, double low, double high) {
        double place = axis.place(value);
        return Double.isNaN(place) ? (value <= 0 ? low : high) : Math.max(low, Math.min(high, place));
    }
}
