package viexplorer.figures;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import viexplorer.experiment.FigureOptions;
import viexplorer.experiment.Variant;
import viexplorer.figures.internal.draw.AxisGrid;
import viexplorer.figures.internal.draw.CurveLook;
import viexplorer.figures.internal.draw.Legend;
import viexplorer.figures.internal.draw.Markers;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.figures.internal.draw.PlacedLegend;
import viexplorer.problems.Point;
import viexplorer.problems.Region;
import viexplorer.studies.Cell;
import viexplorer.studies.Measure;
import viexplorer.studies.Spot;
import viexplorer.studies.Spread;
import viexplorer.studies.SweepResult;

/** A curve for each method against one parameter, in a band from its least to its largest seed. */
final class CurvesFigure extends SweepFigure {
    /** Cells with no figure are marked above the chart, in a row this high for each method. */
    private static final double SHELF = 11;

    private static final double REACH = 40;

    private final Map<Spot, Cell> cells = new LinkedHashMap<>();
    private final List<Variant> shelved;
    private final boolean allConverged;
    private final ChartAxis x;
    private final ChartAxis y;
    private final Region region;

    CurvesFigure(SweepResult result, Measure measure) {
        super(result, measure);
        grid.spots().forEach(spot -> cells.put(spot, result.cell(spot)));
        cells.values().removeIf(Cell::isEmpty);
        shelved = cells.keySet().stream()
                .filter(spot -> !hasValue(spot))
                .map(Spot::curve)
                .distinct()
                .toList();
        allConverged = cells.values().stream().map(Tile.Mark::of).allMatch(Tile.Mark.NONE::equals);
        x = axisOf(grid.x());
        y = new ChartAxis(measured(), measure.isLogarithmic());
        DoubleSummaryStatistics places = cells.values().stream()
                .map(cell -> cell.spread(measure))
                .flatMapToDouble(spread -> DoubleStream.of(spread.low(), spread.median(), spread.high()))
                .map(y::place)
                .filter(Double::isFinite)
                .summaryStatistics();
        boolean open = measure == Measure.SUCCESS || places.getCount() == 0;
        region = padded(
                x.place(grid.x().from()),
                x.place(grid.x().to()),
                open ? 0 : places.getMin(),
                open ? (measure.isLogarithmic() ? 3 : 1) : places.getMax());
    }

    /** A region with a little air round the given sides, which may coincide. */
    static Region padded(double left, double right, double bottom, double top) {
        double beside = right > left ? (right - left) / 50 : Math.max(0.05, Math.abs(left) / 20);
        double above = top - bottom > 1e-9 * Math.abs(top) ? (top - bottom) / 20 : Math.max(0.1, Math.abs(top) / 20);
        return new Region(left - beside, right + beside, bottom - above, top + above);
    }

    @Override
    void draw(Painter painter, double width, double height) {
        AxisGrid axisGrid = axisGrid(painter, width, height);
        axisGrid.drawWithGrid(painter);
        for (Variant curve : grid.setup().shownVariants()) {
            stretches(curve).forEach(stretch -> drawBand(painter, axisGrid, stretch));
        }
        for (Variant curve : grid.setup().shownVariants()) {
            stretches(curve)
                    .forEach(stretch -> painter.stroke(
                            Painter.polyline(stretch.stream()
                                    .map(spot -> place(axisGrid, spot))
                                    .toList()),
                            pen(painter, curve)));
        }
        cells.forEach((spot, cell) -> {
            Pen pen = pen(painter, spot.curve());
            Ink ink = pen.ink();
            Tile.Mark mark = Tile.Mark.of(cell);
            if (pen.marker() != FigureOptions.Marker.NONE) {
                painter.marker(place(axisGrid, spot), Markers.RADIUS, Markers.along(pen));
            } else if (mark == Tile.Mark.NONE) {
                painter.dot(place(axisGrid, spot), 2.2, ink);
            } else {
                drawMark(painter, mark, place(axisGrid, spot), ink);
            }
        });
        best.values()
                .forEach(spot -> star(
                        painter,
                        place(axisGrid, spot),
                        7,
                        pen(painter, spot.curve()).ink()));
        placedLegend(painter, width, height).draw(painter);
    }

    @Override
    Optional<Spot> spotAt(Point point, Painter ruler, double width, double height) {
        AxisGrid axisGrid = axisGrid(ruler, width, height);
        return cells.keySet().stream()
                .filter(spot -> place(axisGrid, spot).distance(point) < REACH)
                .min(Comparator.comparingDouble(spot -> place(axisGrid, spot).distance(point)));
    }

    @Override
    Point placeOf(Spot spot, Painter ruler, double width, double height) {
        return place(axisGrid(ruler, width, height), spot);
    }

    @Override
    public Map<String, String> curveLabels() {
        return CurveLook.labels(looks());
    }

    private List<CurveLook> looks() {
        return grid.setup().shownVariants().stream().map(this::look).toList();
    }

    private CurveLook look(Variant curve) {
        return new CurveLook(curve.key(), curve.label(), "", Pen.of(grid.setup(), curve));
    }

    /** As the export formats it. */
    private Pen pen(Painter painter, Variant curve) {
        return styler(painter).apply(look(curve)).pen();
    }

    /** Where marks tell how runs ended, the curves have no markers, which would be taken for those. */
    private UnaryOperator<CurveLook> styler(Painter painter) {
        UnaryOperator<CurveLook> styled = CurveLook.styler(looks(), painter.style());
        return allConverged
                ? styled
                : look -> styled.apply(look).with(styled.apply(look).pen().marked(FigureOptions.Marker.NONE));
    }

    private AxisGrid axisGrid(Painter painter, double width, double height) {
        return new AxisGrid(x, y, placedLegend(painter, width, height).axes());
    }

    private PlacedLegend placedLegend(Painter painter, double width, double height) {
        return PlacedLegend.of(
                legend(painter),
                painter.style(),
                AxisGrid.room(10 + SHELF * shelved.size(), width, height),
                frame -> new Axes(region, frame),
                () -> cells.keySet().stream()
                        .filter(this::hasValue)
                        .map(spot -> new Point(
                                x.place(grid.x().value(spot.column())),
                                y.place(spreadOf(spot).median()))));
    }

    private Legend legend(Painter painter) {
        Legend legend = new Legend(painter);
        legend.curves(looks().stream().map(styler(painter)).toList());
        addBest(legend, painter);
        if (grid.seeds() > 1 && measure != Measure.SUCCESS) {
            legend.mark("range over seeds", at -> painter.fill(Painter.square(at, 6), Ink.MUTED, 0.25));
        }
        cells.values().stream()
                .map(Tile.Mark::of)
                .filter(mark -> mark != Tile.Mark.NONE)
                .distinct()
                .sorted()
                .forEach(mark -> legend.mark(mark.words(grid), at -> drawMark(painter, mark, at, Ink.TEXT)));
        return legend;
    }

    /** Every point of a curve is a dot already, so a partly failed one takes a square. */
    private static void drawMark(Painter painter, Tile.Mark mark, Point at, Ink ink) {
        if (mark == Tile.Mark.SOME) {
            painter.hollow(Painter.square(at, 3), Pen.of(ink, 1.2));
        } else {
            mark.draw(painter, at, 3.5, ink);
        }
    }

    private void drawBand(Painter painter, AxisGrid axisGrid, List<Spot> stretch) {
        Deque<Point> outline = new ArrayDeque<>();
        for (Spot spot : stretch) {
            Spread spread = spreadOf(spot);
            outline.addFirst(clamped(axisGrid, spot, spread.low()));
            outline.addLast(clamped(axisGrid, spot, spread.high()));
        }
        painter.fill(
                Painter.polygon(List.copyOf(outline)),
                pen(painter, stretch.get(0).curve()).ink(),
                grid.setup().shownVariants().size() > 3 ? 0.07 : 0.15);
    }

    /** The unbroken pieces of a method's curve. It joins across cells not yet run, and breaks at those with no figure. */
    private List<List<Spot>> stretches(Variant curve) {
        List<List<Spot>> stretches = new ArrayList<>(List.of(new ArrayList<>()));
        cells.keySet().stream().filter(spot -> spot.curve().equals(curve)).forEach(spot -> {
            if (hasValue(spot)) {
                stretches.get(stretches.size() - 1).add(spot);
            } else {
                stretches.add(new ArrayList<>());
            }
        });
        stretches.removeIf(List::isEmpty);
        return stretches;
    }

    private Point place(AxisGrid axisGrid, Spot spot) {
        if (hasValue(spot)) {
            return clamped(axisGrid, spot, spreadOf(spot).median());
        }
        double shelf = Math.max(0, shelved.indexOf(spot.curve())) + 0.5;
        return clamped(axisGrid, spot, Double.POSITIVE_INFINITY).plus(-SHELF * shelf, new Point(0, 1));
    }

    /** An infinite value lies on the top edge, and a 0 on a log axis on the bottom one. */
    private Point clamped(AxisGrid axisGrid, Spot spot, double value) {
        double place = y.place(value);
        return axisGrid.axes()
                .toScreen(new Point(
                        x.place(grid.x().value(spot.column())),
                        Double.isNaN(place) ? (value > 0 ? region.top() : region.bottom()) : place));
    }

    private boolean hasValue(Spot spot) {
        return Double.isFinite(spreadOf(spot).median());
    }

    private Spread spreadOf(Spot spot) {
        return cells.getOrDefault(spot, new Cell(new TreeMap<>())).spread(measure);
    }
}
