package viexplorer.figures;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import viexplorer.experiment.Variant;
import viexplorer.figures.internal.draw.AxisGrid;
import viexplorer.figures.internal.draw.ColourScale;
import viexplorer.figures.internal.draw.Legend;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.Point;
import viexplorer.problems.Region;
import viexplorer.studies.Measure;
import viexplorer.studies.Span;
import viexplorer.studies.Spot;
import viexplorer.studies.SweepResult;

/** A heat map of two parameters, with a panel for each method and one colour scale for all. */
final class MapFigure extends SweepFigure {
    private static final double TITLE = 20;
    private static final double GAP = 14;

    /** Cells reach this far under their neighbours, or smoothing would show a seam between them. */
    private static final double OVERLAP = 0.6;

    private final Span across;
    private final Span up;
    private final double[] xEdges;
    private final double[] yEdges;
    private final Map<Spot, Tile> tiles = new LinkedHashMap<>();
    private final ColourScale scale;
    private final Optional<Guide> guide;

    MapFigure(SweepResult result, Measure measure) {
        super(result, measure);
        across = grid.x();
        up = grid.y().orElseThrow();
        xEdges = edges(across);
        yEdges = edges(up);
        grid.spots().forEach(spot -> tiles.put(spot, Tile.of(result.cell(spot), measure)));
        DoubleSummaryStatistics values = tiles.values().stream()
                .mapToDouble(Tile::value)
                .filter(Double::isFinite)
                .summaryStatistics();
        boolean fixed = measure == Measure.SUCCESS || values.getCount() == 0;
        scale = measure.isHigherBetter()
                ? new ColourScale(
                        new ChartAxis(measured(), false),
                        fixed ? 0 : Math.floor(values.getMin()),
                        fixed ? 1 : Math.floor(values.getMax()) + 1,
                        true)
                : ColourScale.holding(measured(), tiles.values().stream().mapToDouble(Tile::value));
        fillGaps();
        guide = Guide.of(grid);
    }

    @Override
    void draw(Painter painter, double width, double height) {
        legend(painter).draw(AxisGrid.LEFT, 2, width - AxisGrid.LEFT - GAP);
        List<AxisGrid> panels = panels(painter, width, height);
        tiles.forEach((spot, tile) -> {
            Rectangle2D box = box(panelOf(spot, panels), spot);
            tile.draw(
                    painter,
                    new Rectangle2D.Double(
                            box.getX(), box.getY() - OVERLAP, box.getWidth() + OVERLAP, box.getHeight() + OVERLAP),
                    scale);
        });
        Rectangle2D first = panels.get(0).axes().frame();
        Rectangle2D last = panels.get(panels.size() - 1).axes().frame();
        for (int i = 0; i < panels.size(); i++) {
            AxisGrid panel = panels.get(i);
            Rectangle2D frame = panel.axes().frame();
            Variant curve = grid.setup().shownVariants().get(i);
            guide.ifPresent(line -> line.draw(painter, panel));
            Spot winner = best.get(curve);
            if (winner != null) {
                star(painter, centre(box(panel, winner)), 7.5, Ink.TEXT);
            }
            drawTitle(painter, curve, frame);
            if (frame.getX() == first.getX()) {
                panel.drawY(painter, false, valuesOf(up));
            }
            if (frame.getY() == last.getY()) {
                panel.drawX(painter, false, valuesOf(across));
            }
        }
        scale.draw(painter, width - ColourScale.WIDTH, first.getY(), last.getMaxY() - first.getY());
    }

    @Override
    Optional<Spot> spotAt(Point point, Painter ruler, double width, double height) {
        List<AxisGrid> panels = panels(ruler, width, height);
        return IntStream.range(0, panels.size())
                .filter(i -> panels.get(i).axes().frame().contains(point.x(), point.y()))
                .mapToObj(i -> {
                    Point place = panels.get(i).axes().fromScreen(point);
                    return new Spot(
                            grid.setup().shownVariants().get(i),
                            indexOf(place.x(), xEdges),
                            indexOf(place.y(), yEdges));
                })
                .findFirst();
    }

    @Override
    Point placeOf(Spot spot, Painter ruler, double width, double height) {
        return centre(box(panelOf(spot, panels(ruler, width, height)), spot));
    }

    private void drawTitle(Painter painter, Variant curve, Rectangle2D frame) {
        Spot winner = best.get(curve);
        String full = winner == null ? curve.label() : curve.label() + ", best at " + grid.settingOf(winner);
        painter.text(
                painter.width(full, Painter.NORMAL) > frame.getWidth() ? curve.label() : full,
                frame.getX(),
                frame.getY() - TITLE / 2,
                0,
                Painter.NORMAL,
                Ink.TEXT);
    }

    /** Lends each cell that has not been run the colour of the nearest that has, so that the coarse picture is whole. */
    private void fillGaps() {
        Deque<Spot> front = tiles.keySet().stream()
                .filter(spot -> !Tile.BLANK.equals(tiles.get(spot)))
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!front.isEmpty()) {
            Spot spot = front.remove();
            for (int step = 0; step < 9; step++) {
                Spot beside = grid.moved(spot, 0, step % 3 - 1, step / 3 - 1);
                if (tiles.replace(
                        beside, Tile.BLANK, requireNonNull(tiles.get(spot)).borrowed())) {
                    front.add(beside);
                }
            }
        }
    }

    private Legend legend(Painter painter) {
        Legend legend = new Legend(painter);
        addBest(legend, painter);
        tiles.values().stream()
                .map(Tile::mark)
                .filter(mark -> mark != Tile.Mark.NONE)
                .distinct()
                .sorted()
                .forEach(mark -> legend.mark(
                        mark.words(grid), at -> sampleOf(mark).draw(painter, Painter.square(at, 6.5), scale)));
        guide.ifPresent(line -> legend.mark(
                line.name(), at -> Guide.stroke(painter, new Line2D.Double(at.x() - 7, at.y(), at.x() + 7, at.y()))));
        return legend;
    }

    /** Cells that have not been run are grey until there is a colour for them to borrow. */
    private Tile sampleOf(Tile.Mark mark) {
        if (mark != Tile.Mark.NOT_RUN) {
            return new Tile(Double.POSITIVE_INFINITY, mark);
        }
        return tiles.containsValue(Tile.BLANK) ? Tile.BLANK : new Tile(scale.middle(), mark);
    }

    private List<AxisGrid> panels(Painter painter, double width, double height) {
        int count = grid.setup().shownVariants().size();
        double top = 4 + legend(painter).height(width - AxisGrid.LEFT - GAP);
        double wide = width - AxisGrid.LEFT - ColourScale.WIDTH;
        double high = height - top - AxisGrid.BELOW;
        int columns = IntStream.rangeClosed(1, count)
                .boxed()
                .max(Comparator.comparingDouble(
                        tried -> Math.min(wide / tried, high / Math.ceil((double) count / tried))))
                .orElseThrow();
        double rowHeight = high / Math.ceil((double) count / columns);
        Region region = new Region(xEdges[0], xEdges[across.count()], yEdges[0], yEdges[up.count()]);
        return IntStream.range(0, count)
                .mapToObj(i -> new Rectangle2D.Double(
                        AxisGrid.LEFT + i % columns * wide / columns,
                        top + Math.floorDiv(i, columns) * rowHeight + TITLE,
                        Math.max(1, wide / columns - GAP),
                        Math.max(1, rowHeight - TITLE)))
                .map(frame -> new AxisGrid(axisOf(across), axisOf(up), new Axes(region, frame)))
                .toList();
    }

    private AxisGrid panelOf(Spot spot, List<AxisGrid> panels) {
        return panels.get(grid.setup().shownVariants().indexOf(spot.curve()));
    }

    private Rectangle2D box(AxisGrid panel, Spot spot) {
        Point corner = panel.axes().toScreen(new Point(xEdges[spot.column()], yEdges[spot.row() + 1]));
        Point opposite = panel.axes().toScreen(new Point(xEdges[spot.column() + 1], yEdges[spot.row()]));
        return new Rectangle2D.Double(corner.x(), corner.y(), opposite.x() - corner.x(), opposite.y() - corner.y());
    }

    private static List<Double> valuesOf(Span span) {
        return IntStream.range(0, span.count()).mapToObj(span::value).toList();
    }

    private static Point centre(Rectangle2D box) {
        return new Point(box.getCenterX(), box.getCenterY());
    }

    private static int indexOf(double place, double[] edges) {
        return (int) Arrays.stream(edges, 1, edges.length - 1)
                .filter(edge -> edge <= place)
                .count();
    }

    /** The places halfway between neighbouring values, and as far again beyond the ends. */
    private static double[] edges(Span span) {
        int n = span.count();
        double[] places = IntStream.range(0, n)
                .mapToDouble(i -> axisOf(span).place(span.value(i)))
                .toArray();
        double[] edges = new double[n + 1];
        for (int i = 1; i < n; i++) {
            edges[i] = (places[i - 1] + places[i]) / 2;
        }
        double alone = Math.max(0.05, Math.abs(places[0]) / 20);
        edges[0] = n == 1 ? places[0] - alone : 2 * places[0] - edges[1];
        edges[n] = n == 1 ? places[0] + alone : 2 * places[n - 1] - edges[n - 1];
        return edges;
    }
}
