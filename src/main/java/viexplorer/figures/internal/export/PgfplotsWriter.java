package viexplorer.figures.internal.export;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.base.Numbers;
import viexplorer.figures.Axes;
import viexplorer.figures.Ink;
import viexplorer.figures.Pen;
import viexplorer.figures.Style;
import viexplorer.figures.internal.chart.ChartFigure;
import viexplorer.figures.internal.chart.ChartSpec;
import viexplorer.figures.internal.chart.EntryLabels;
import viexplorer.figures.internal.chart.PanelGrid;
import viexplorer.figures.internal.chart.Series;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.figures.internal.draw.Title;
import viexplorer.io.internal.latex.LatexText;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/** A chart as pgfplots axes, which lie where JFreeChart puts its plots. */
final class PgfplotsWriter {
    /** pgfplots holds about twice as many in TeX's usual memory. */
    private static final int MOST_POINTS = 9000;

    private static final double ROOM_STEP = 6;

    /** More room on the left, since TeX sets powers of ten wider. */
    private static final double LEFT = 9;

    private final ChartSpec spec;
    private final PgfLegend legend;
    private final Tikz tikz;
    private final Style style;
    private final Region view;
    private final PgfAxis x;
    private final PgfAxis y;
    private final List<Rectangle2D> frames;
    private final StringBuilder text = new StringBuilder();

    PgfplotsWriter(ChartFigure chart, Tikz tikz) {
        this.tikz = tikz;
        style = tikz.style();
        double height = tikz.height() - Title.height(style, tikz.width());
        double spare = new PgfLegend(chart.spec(tikz.width(), height, style), tikz).extraWidth();
        double width = Math.max(tikz.width() / 2, tikz.width() - LEFT - spare);
        spec = chart.spec(width, height - roomAbove(chart, width, height, tikz), style);
        legend = new PgfLegend(spec, tikz);
        view = spec.view();
        x = new PgfAxis("x", spec.x().logarithmic(), view.left(), view.right());
        y = new PgfAxis("y", spec.y().logarithmic(), view.bottom(), view.top());
        frames = ChartSpec.frames(spec.layOut());
    }

    /** The room to leave over the chart for a legend that has more rows than JFreeChart's. Its rows depend on that room. */
    private static double roomAbove(ChartFigure chart, double width, double height, Tikz tikz) {
        double room = 0;
        while (room < height / 3
                && new PgfLegend(chart.spec(width, height - room, tikz.style()), tikz).extraHeight() > room) {
            room += ROOM_STEP;
        }
        return room;
    }

    String picture() {
        double width = tikz.width() - LEFT;
        line("\\begin{tikzpicture}[trim left=" + tikz.length(-LEFT) + ", trim right=" + tikz.length(width) + ", font="
                + tikz.font(Painter.SMALL) + ", text=" + tikz.colour(Ink.TEXT) + "]");
        line("\\pgfplotsset{compat=1.13}");
        double title = tikz.height() - spec.page().height();
        line((style.dark() ? "\\fill[color=" + tikz.colour(Ink.GROUND) + "] " : "\\path ") + at(-LEFT, -title)
                + " rectangle " + at(width, spec.page().height()) + ";");
        double columns = columnsThatFit();
        for (int i = 0; i < frames.size(); i++) {
            axis(i, columns);
        }
        Rectangle2D all = frames.stream().reduce(Rectangle2D::createUnion).orElseThrow();
        if (frames.size() > 1) {
            node(
                    "anchor=south",
                    all.getCenterX(),
                    spec.page().height() - 1,
                    Painter.NORMAL,
                    spec.x().label());
            node(
                    "anchor=north, rotate=90",
                    3 - LEFT,
                    all.getCenterY(),
                    Painter.NORMAL,
                    spec.y().label());
        }
        if (Title.height(style, tikz.width()) > 0) {
            line("\\node[anchor=north, align=flush center, inner sep=0pt, text width=" + tikz.length(width - 16)
                    + ", font=" + tikz.font(Title.SIZE) + "] at " + at((width - LEFT) / 2, 5 - title) + " {"
                    + LatexText.of(style.formatting().title()) + "};");
        }
        return text + "\\end{tikzpicture}";
    }

    private void axis(int index, double columns) {
        Rectangle2D frame = frames.get(index);
        ChartSpec.Panel panel = spec.panels().get(index);
        String quiet = "{color=" + tikz.colour(Ink.QUIET) + "}";
        String titles = "font=" + tikz.font(Painter.NORMAL) + ", inner sep=1.5pt";
        line("\\begin{axis}[");
        line("  at={" + at(frame.getX(), frame.getMaxY()) + "}, scale only axis, width=" + tikz.length(frame.getWidth())
                + ", height=" + tikz.length(frame.getHeight()) + ",");
        line("  " + x.range() + ", " + y.range() + ",");
        line("  " + xTicks(index, frame) + ",");
        line("  "
                + y.ticks(
                        index % spec.columns() == 0 ? spec.yTicks(frame.getHeight()) : List.of(),
                        tick -> LatexText.cell(tick.label()))
                + ",");
        line("  scaled ticks=false, minor tick style={draw=none}, tick align=outside, tick pos=left, major tick length="
                + tikz.length(3) + ", tick label style={inner sep=1.5pt},");
        line("  axis line style=" + quiet + ", tick style=" + quiet + ", unbounded coords=jump, line join=bevel,");
        if (spec.entries().isEmpty()) {
            line("  axis lines*=left, grid=major, grid style={color=" + tikz.colour(Ink.GRID) + "},");
        }
        if (frames.size() == 1) {
            line("  xlabel={" + LatexText.of(spec.x().label()) + "}, ylabel={"
                    + LatexText.of(spec.y().label()) + "}, label style={" + titles + "},");
        }
        line(index == 0 ? "  " + legend.style(frames) + "]" : "]");
        panel.series().stream()
                .filter(any -> panel.note().isEmpty())
                .forEach(series -> plot(series.thinned(view, columns)));
        if (panel.cursor() >= view.left() && panel.cursor() <= view.right()) {
            plot(new Series(
                    "",
                    Series.Form.LINE,
                    Pen.of(Ink.MUTED, 1),
                    0,
                    new double[] {panel.cursor(), panel.cursor()},
                    new double[] {view.bottom(), view.top()}));
        }
        // An axis without a plot would ignore its range.
        line("\\addplot[draw=none, forget plot] coordinates {" + point(view.centre()) + "};");
        text.append(index == 0 ? legend.entries() : "");
        line("\\end{axis}");
        node(
                "anchor=base west",
                frame.getX(),
                frame.getY() - 4,
                Painter.NORMAL,
                Painter.ruler(style).fitted(panel.heading(), Painter.NORMAL, frame.getWidth()));
        node(
                "anchor=base east",
                frame.getMaxX(),
                frame.getY() - 4,
                Painter.SMALL,
                panel.factsIn(0.92 * frame.getWidth()));
        node("anchor=center", frame.getCenterX(), frame.getCenterY(), Painter.NORMAL, panel.note());
    }

    private String xTicks(int index, Rectangle2D frame) {
        EntryLabels names = EntryLabels.of(spec, frame.getWidth());
        if (!PanelGrid.isInLastRow(spec, index) || names.ticks().isEmpty()) {
            return x.ticks(
                    PanelGrid.isInLastRow(spec, index) ? spec.xTicks(frame.getWidth()) : List.of(),
                    tick -> LatexText.cell(tick.label()));
        }
        return x.ticks(
                        names.ticks(),
                        tick -> "\\strut " + LatexText.of(tick.label())
                                + (names.values().length == 0 ? "" : "\\\\" + LatexText.cell(names.valueAt(tick))))
                + ", xticklabel style={" + (names.slanted() ? "rotate=45, anchor=east, align=right" : "align=center")
                + "}";
    }

    private void plot(Series series) {
        List<String> points = series.form() == Series.Form.LINE
                ? inView(series)
                : IntStream.range(0, series.x().length)
                        .mapToObj(series::point)
                        .filter(tip -> series.form() == Series.Form.AREA || view.contains(tip))
                        .flatMap(tip -> points(series, tip))
                        .toList();
        if (points.isEmpty()) {
            return;
        }
        String look = switch (series.form()) {
            case LINE, STEMS -> tikz.pen(series.pen());
            case AREA ->
                "draw=none, fill=" + tikz.colour(series.pen().ink()) + ", fill opacity="
                        + Numbers.brief(series.pen().opacity());
            case MARKS -> "only marks, " + tikz.pen(series.pen()) + tikz.mark(series.pen(), series.size());
            case BARS ->
                tikz.pen(series.pen().wide(series.size() * frames.get(0).getWidth() / view.width()));
        };
        text.append("\\addplot[").append(look).append(", forget plot] coordinates {");
        IntStream.range(0, points.size())
                .forEach(i -> text.append(i % 6 == 0 ? "\n  " : " ").append(points.get(i)));
        line("};");
    }

    /** A mark or a corner is a point, and a stem or a bar a line from 0. */
    private Stream<String> points(Series series, Point tip) {
        return series.form() == Series.Form.MARKS || series.form() == Series.Form.AREA
                ? Stream.of(point(tip))
                : Stream.of(
                        point(new Point(tip.x(), Math.max(view.bottom(), Math.min(view.top(), 0)))),
                        point(tip),
                        "(nan,nan)");
    }

    /** The line cut off a little outside the view, since TeX cannot measure to a far point. */
    private List<String> inView(Series series) {
        Axes unit = new Axes(new Region(0, 1, 0, 1), new Rectangle2D.Double(0, 0, 1, 1));
        Axes back = new Axes(view, unit.frame());
        List<String> points = new ArrayList<>();
        for (int i = 1; i < series.x().length; i++) {
            Point from = unit.fromScreen(back.toScreen(series.point(i - 1)));
            Point to = unit.fromScreen(back.toScreen(series.point(i)));
            (from.isFinite() && to.isFinite() ? unit.visible(from, to) : Optional.<List<Point>>empty())
                    .ifPresent(ends -> {
                        String start = point(back.fromScreen(ends.get(0)));
                        if (points.isEmpty() || !points.get(points.size() - 1).equals(start)) {
                            points.addAll(points.isEmpty() ? List.of(start) : List.of("(nan,nan)", start));
                        }
                        points.add(point(back.fromScreen(ends.get(1))));
                    });
        }
        return points;
    }

    /** The widest chart to thin the series for, at which all their points fit. */
    private double columnsThatFit() {
        return DoubleStream.iterate(4 * spec.page().width(), columns -> 0.8 * columns)
                .filter(columns -> columns < 4
                        || spec.panels().stream()
                                        .flatMap(panel -> panel.series().stream())
                                        .mapToInt(series ->
                                                series.thinned(view, columns).x().length
                                                        * (series.form() == Series.Form.LINE
                                                                        || series.form() == Series.Form.AREA
                                                                ? 1
                                                                : 3))
                                        .sum()
                                <= MOST_POINTS)
                .findFirst()
                .orElseThrow();
    }

    private void node(String options, double across, double down, double size, String words) {
        if (!words.isEmpty()) {
            line("\\node[" + options + ", inner sep=0pt, font=" + tikz.font(size) + "] at " + at(across, down) + " {"
                    + LatexText.of(words) + "};");
        }
    }

    private String point(Point place) {
        return "(" + x.value(place.x()) + "," + y.value(place.y()) + ")";
    }

    private String at(double across, double down) {
        return "(" + tikz.length(across) + "," + tikz.length(-down) + ")";
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
