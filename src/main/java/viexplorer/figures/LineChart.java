package viexplorer.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import viexplorer.base.Numbers;
import viexplorer.experiment.FigureOptions;
import viexplorer.figures.internal.chart.ChartFigure;
import viexplorer.figures.internal.chart.ChartSpec;
import viexplorer.figures.internal.chart.Series;
import viexplorer.figures.internal.draw.CurveLook;
import viexplorer.figures.internal.draw.Markers;
import viexplorer.figures.internal.draw.Thinning;
import viexplorer.io.Sheet;
import viexplorer.problems.Point;
import viexplorer.problems.Region;
import viexplorer.solver.Status;

/**
 * Curves on two axes, drawn by JFreeChart. Regions are in {@linkplain ChartAxis#place places} along the axes.
 *
 * @param view the part that is shown
 * @param marks points to set a dot on, such as each curve's place on the timeline
 * @param cursor where a vertical line stands; NaN for none
 * @param note what to say if there is nothing to draw
 */
public record LineChart(
        ChartAxis x, ChartAxis y, List<Curve> curves, Region view, List<Curve> marks, double cursor, String note)
        implements ChartFigure {
    private static final double WIDEST_DECADES = 40;

    /** A chart that shows all of its curves. */
    public static LineChart of(ChartAxis x, ChartAxis y, List<Curve> curves) {
        return new LineChart(x, y, curves, extent(x, y, curves), List.of(), Double.NaN, "There is nothing to draw.");
    }

    @Override
    public LineChart showing(Region region) {
        return new LineChart(x, y, curves, region, marks, cursor, note);
    }

    public LineChart marked(List<Curve> dots, double at) {
        return new LineChart(x, y, curves, view, dots, at, note);
    }

    public LineChart orSaying(String sentence) {
        return new LineChart(x, y, curves, view, marks, cursor, sentence);
    }

    static Region extent(ChartAxis x, ChartAxis y, List<Curve> curves) {
        DoubleSummaryStatistics across = places(x, curves.stream().map(Curve::x));
        DoubleSummaryStatistics up = places(y, curves.stream().map(Curve::y));
        double[] sides = x.roundEnds(
                across.getMin(),
                across.getMax() > across.getMin() ? across.getMax() : across.getMin() + (x.logarithmic() ? 1 : 20));
        double[] ends = y.roundEnds(
                y.logarithmic() ? Math.max(up.getMin(), up.getMax() - WIDEST_DECADES) : up.getMin(), up.getMax());
        double air = y.logarithmic() ? 0 : (ends[1] - ends[0]) / 50;
        return new Region(sides[0], sides[1], ends[0] - air, ends[1] + air);
    }

    /** The point of any curve that is nearest to a place on the screen, with its values in words. */
    public Optional<Reading> readNear(Point screen, Axes axes) {
        Reading best = null;
        double middle = axes.fromScreen(screen).x();
        double nearest = Reading.REACH;
        for (Curve curve : curves) {
            for (int i = 0; i < curve.x().length; i++) {
                double across = x.place(curve.x()[i]);
                if (Math.abs(across - middle) < nearest * axes.perPoint()) {
                    Point at = axes.toScreen(new Point(across, y.place(curve.y()[i])));
                    if (at.distance(screen) < nearest) {
                        nearest = at.distance(screen);
                        best = new Reading(at, curve, i);
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    public String describe(Reading reading) {
        return reading.curve().name() + "\n" + x.label() + ": "
                + Numbers.brief(reading.curve().x()[reading.index()], 7) + "\n" + y.label() + ": "
                + Numbers.brief(reading.curve().y()[reading.index()], 5);
    }

    public record Reading(Point at, Curve curve, int index) {
        private static final double REACH = 30;
    }

    public JFreeChart chart(double width, double height, Style style) {
        return spec(width, height, style).chart();
    }

    @Override
    public ChartSpec spec(double width, double height, Style style) {
        UnaryOperator<CurveLook> styled = CurveLook.styler(looks(), style);
        List<Series> series = new ArrayList<>();
        List<Curve> litLast = Stream.concat(curves.stream(), marks.stream())
                .sorted(Comparator.comparing(
                        curve -> !curve.key().isEmpty() && curve.key().equals(style.lit())))
                .toList();
        for (Curve curve : litLast) {
            Pen pen = styled.apply(curve.look()).pen();
            double[][] points = Thinning.of(curve, x, y, view, width);
            if (curve.x().length == 1) {
                series.add(new Series(
                        curve.key(),
                        Series.Form.MARKS,
                        Markers.along(pen).marked(FigureOptions.Marker.DOT),
                        style.lineWidth(3.2),
                        points[0],
                        points[1]));
            } else {
                series.addAll(Series.line(curve.key(), pen, points, view, curves.indexOf(curve)));
            }
        }
        return new ChartSpec(
                new ChartSpec.Page(width, height, style),
                x,
                y,
                view,
                List.of(new ChartSpec.Panel("", "", List.of(), series, x.place(cursor), hasValues() ? "" : note)),
                1,
                curves.stream()
                        .filter(curve -> curve.inLegend() && hasValues())
                        .map(Curve::look)
                        .map(styled)
                        .toList(),
                List.of(),
                Optional.empty());
    }

    @Override
    public Optional<Hover> hover(Point screen, int panel, Axes axes) {
        return readNear(screen, axes).map(reading -> new Hover(reading.at(), describe(reading)));
    }

    @Override
    public boolean sharesAxesWith(ChartFigure other) {
        return other instanceof LineChart chart && chart.x.equals(x) && chart.y.equals(y);
    }

    @Override
    public Map<String, String> curveLabels() {
        return CurveLook.labels(looks());
    }

    @Override
    public Sheet data() {
        // Scripts read these names, so the words that are for people stay out of them. The limit gets a last column.
        String limit = " (" + Status.ITERATION_LIMIT.label() + ")";
        boolean limited = curves.stream().anyMatch(curve -> curve.remark().endsWith(limit));
        List<String> header = List.of("curve", x.label(), y.label().replaceFirst("^absolute ", ""), "met the limit");
        int width = header.size() - (limited ? 0 : 1);
        List<List<Object>> rows = new ArrayList<>();
        for (Curve curve : curves) {
            boolean met = curve.remark().endsWith(limit);
            String name = met ? curve.name().substring(0, curve.name().length() - limit.length()) : curve.name();
            IntStream.range(0, curve.x().length)
                    .forEach(i -> rows.add(List.<Object>of(name, curve.x()[i], curve.y()[i], met ? "yes" : "no")
                            .subList(0, width)));
        }
        return new Sheet(header.subList(0, width), rows);
    }

    private List<CurveLook> looks() {
        return curves.stream().map(Curve::look).toList();
    }

    private boolean hasValues() {
        return curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.y()))
                .anyMatch(value -> Double.isFinite(y.place(value)));
    }

    private static DoubleSummaryStatistics places(ChartAxis axis, Stream<double[]> values) {
        // A logarithm keeps the order, so only each curve's ends need one.
        return values.map(some -> Arrays.stream(some)
                        .filter(value -> Double.isFinite(value) && (value > 0 || !axis.logarithmic()))
                        .summaryStatistics())
                .filter(ends -> ends.getCount() > 0)
                .flatMapToDouble(ends -> DoubleStream.of(axis.place(ends.getMin()), axis.place(ends.getMax())))
                .summaryStatistics();
    }
}
