package viexplorer.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import viexplorer.base.Numbers;
import viexplorer.experiment.FigureOptions.Marker;
import viexplorer.figures.internal.chart.ChartFigure;
import viexplorer.figures.internal.chart.ChartSpec;
import viexplorer.figures.internal.chart.Series;
import viexplorer.figures.internal.draw.CurveLook;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.Point;
import viexplorer.problems.Region;
import viexplorer.problems.Support;
import viexplorer.solver.Vectors;

/**
 * One run's signal in a {@link SignalFigure}. An array that is absent is empty.
 *
 * @param inOwnUnits a regression's coefficients in the units of its table
 */
record SignalPanel(CurveLook look, String state, double[] x, double[] truth, double[] ghost, double[] inOwnUnits) {
    private static final Pen TRUE = Pen.of(Ink.MUTED, 1).marked(Marker.CIRCLE);
    private static final Pen TRUE_LINE = Pen.of(Ink.QUIET, 3);
    private static final Pen MISSED = Pen.of(Ink.ALERT, 1.5).marked(Marker.SQUARE);
    private static final Pen FALSE = Pen.of(Ink.ALERT, 1.4).marked(Marker.CROSS);
    private static final double GHOST_OPACITY = 0.2;
    private static final double REACH = 30;

    enum Form {
        STEMS,
        LINE,
        BARS
    }

    static List<CurveLook> legendLines(Ink ink) {
        return List.of(new CurveLook("", "true", "", TRUE_LINE), new CurveLook("", "recovered", "", Pen.of(ink, 1.3)));
    }

    /** {@code crowded} says that some false entries have no cross of their own. */
    static List<ChartSpec.Symbol> legendMarks(Ink ink, boolean crowded) {
        return List.of(
                new ChartSpec.Symbol("true", TRUE, 4.5),
                new ChartSpec.Symbol("recovered", dots(ink), 2.3),
                new ChartSpec.Symbol("missed", MISSED, 5.5),
                new ChartSpec.Symbol(crowded ? "false (the largest)" : "false", FALSE, 3.5));
    }

    static ChartSpec.Symbol ghostMark(Ink ink) {
        return new ChartSpec.Symbol("pinned", dots(ink).faded(GHOST_OPACITY), 6);
    }

    /** What is drawn, in a panel about as large as the frame of the axes. */
    ChartSpec.Panel panel(CurveLook styled, Form form, Axes axes) {
        Ink ink = styled.pen().ink();
        Region view = axes.region();
        List<Series> series = new ArrayList<>(List.of(new Series(
                "",
                Series.Form.LINE,
                Pen.of(Ink.QUIET, 1),
                0,
                new double[] {view.left(), view.right()},
                new double[2])));
        series.addAll(
                switch (form) {
                    case STEMS -> stems(ink, axes);
                    case LINE ->
                        List.of(
                                line(ghost, Pen.of(ink, 4).faded(GHOST_OPACITY), axes),
                                line(truth, TRUE_LINE, axes),
                                line(x, Pen.of(ink, 1.3), axes));
                    case BARS ->
                        List.of(
                                entries(
                                        Series.Form.BARS,
                                        Pen.of(ink, 1).faded(GHOST_OPACITY),
                                        0.84,
                                        ghost,
                                        risen(ghost, view),
                                        view),
                                entries(Series.Form.BARS, Pen.of(ink, 1), 0.6, x, risen(x, view), view));
                });
        return new ChartSpec.Panel(styled.key(), styled.name(), facts(form), series, Double.NaN, "");
    }

    boolean hasCrowdedCrosses(Axes axes) {
        Series all = crosses(axes);
        return apart(all, axes).x().length < all.x().length;
    }

    /** The entry whose stem, bar or point is nearest to a place on the screen. */
    Optional<ChartFigure.Hover> hover(Point screen, Axes axes, Form form, IntFunction<String> names) {
        double[] shown = x.length > 0 ? x : truth;
        double middle = axes.fromScreen(screen).x() - 1;
        double reach = Math.max(0.5, REACH * axes.perPoint());
        return IntStream.range((int) Math.max(0, Math.ceil(middle - reach)), (int)
                        Math.min(shown.length, Math.floor(middle + reach) + 1))
                .boxed()
                .min(Comparator.comparingDouble(
                        i -> Math.min(distance(screen, axes, form, x, i), distance(screen, axes, form, truth, i))))
                .map(i -> new ChartFigure.Hover(
                        axes.toScreen(at(i, shown[i], axes.region())),
                        look.name() + "\n" + names.apply(i) + value(form == Form.BARS ? "scaled" : "recovered", x, i)
                                + value("true", truth, i) + value("in the table's units", inOwnUnits, i)));
    }

    private static double distance(Point screen, Axes axes, Form form, double[] values, int i) {
        if (i >= values.length) {
            return Double.POSITIVE_INFINITY;
        }
        Point tip = axes.toScreen(at(i, values[i], axes.region()));
        return form == Form.LINE
                ? tip.distance(screen)
                : Painter.distance(screen, axes.toScreen(new Point(i + 1, 0)), tip);
    }

    private static String value(String name, double[] values, int i) {
        return i < values.length ? "\n" + name + ": " + Numbers.brief(values[i], 5) : "";
    }

    private List<String> facts(Form form) {
        List<String> facts = new ArrayList<>(state.isEmpty() ? List.of() : List.of(state));
        if (x.length > 0 && truth.length == x.length) {
            if (form == Form.STEMS) {
                Support support = Support.of(x, truth);
                facts.add(support.missed().length + " missed, " + support.spurious().length + " false");
            }
            if (Vectors.norm(truth) > 0) {
                facts.add("relative error " + Numbers.brief(Vectors.distance(x, truth) / Vectors.norm(truth), 2));
            }
        }
        return facts;
    }

    private List<Series> stems(Ink ink, Axes axes) {
        Region view = axes.region();
        double size = markSize(axes);
        double width = axes.frame().getWidth();
        return List.of(
                marks(dots(ink).faded(GHOST_OPACITY), 6 * size, ghost, risen(ghost, view), axes),
                entries(Series.Form.STEMS, Pen.of(Ink.QUIET, size), 0, truth, risen(truth, view), view)
                        .thinned(view, 3 * width),
                entries(Series.Form.STEMS, Pen.of(ink, 1.3 * size), 0, x, risen(x, view), view)
                        .thinned(view, 3 * width),
                marks(TRUE.wide(Math.sqrt(size)), 4.5 * size, truth, risen(truth, view), axes),
                marks(dots(ink).wide(size), 2.3 * size, x, risen(x, view), axes),
                marks(
                        MISSED.wide(1.5 * size),
                        6 * size,
                        truth,
                        Arrays.stream(Support.of(x, truth).missed()),
                        axes),
                apart(crosses(axes), axes));
    }

    private Series crosses(Axes axes) {
        double size = markSize(axes);
        return entries(
                Series.Form.MARKS,
                FALSE.wide(1.4 * size),
                3.5 * size,
                x,
                Arrays.stream(Support.of(x, truth).spurious()),
                axes.region());
    }

    /** False entries are small, so their crosses would merge into a band along the axis. */
    private static Series apart(Series crosses, Axes axes) {
        return crosses.spaced(axes, 3.6 * crosses.size());
    }

    /** Marks shrink with the panel, and grow again as it is zoomed. */
    private double markSize(Axes axes) {
        double zoom =
                Math.max(1, Math.max(x.length, truth.length) / axes.region().width());
        return Math.max(
                0.42,
                Math.min(
                        1,
                        Math.min(
                                axes.frame().getHeight() / 130,
                                zoom * axes.frame().getWidth() / 600)));
    }

    private static Pen dots(Ink ink) {
        return Pen.of(ink, 1).marked(Marker.DOT);
    }

    /** Leaves out a mark that is off the scale, or that another hides. */
    private static Series marks(Pen pen, double radius, double[] values, IntStream indices, Axes axes) {
        return entries(
                        Series.Form.MARKS,
                        pen,
                        radius,
                        values,
                        indices.filter(i -> axes.region().contains(new Point(i + 1, values[i]))),
                        axes.region())
                .spaced(axes, 0.8 * radius);
    }

    private static Series line(double[] values, Pen pen, Axes axes) {
        return entries(Series.Form.LINE, pen, 0, values, IntStream.range(0, values.length), axes.region())
                .thinned(axes.region(), 3 * axes.frame().getWidth());
    }

    private static Series entries(
            Series.Form form, Pen pen, double size, double[] values, IntStream indices, Region view) {
        List<Point> points = indices.filter(i -> i + 2 >= view.left() && i <= view.right() && !Double.isNaN(values[i]))
                .mapToObj(i -> at(i, values[i], form == Series.Form.LINE ? view.grown(20 * view.height()) : view))
                .toList();
        return new Series(
                "",
                form,
                pen,
                size,
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream().mapToDouble(Point::y).toArray());
    }

    /** The entries that rise clear of the axis. */
    private static IntStream risen(double[] values, Region view) {
        return IntStream.range(0, values.length).filter(i -> Math.abs(values[i]) > view.height() / 500);
    }

    /** Entries count from 1, and a value off the scale is drawn at its edge. */
    private static Point at(int index, double value, Region view) {
        return new Point(index + 1, Math.max(view.bottom(), Math.min(view.top(), value)));
    }
}
