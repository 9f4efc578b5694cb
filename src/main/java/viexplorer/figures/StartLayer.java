package viexplorer.figures;

import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import viexplorer.experiment.internal.StartMap;
import viexplorer.experiment.internal.StartMap.End;
import viexplorer.figures.internal.draw.ColourScale;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.Point;
import viexplorer.problems.Region;
import viexplorer.problems.SolutionSet;

/** The plane coloured by the run from each start: by its iterations, or by where it ends. */
final class StartLayer {
    private static final List<Ink> BASINS =
            List.of(Ink.SKY, Ink.ORANGE, Ink.GREEN, Ink.PINK, Ink.VIOLET, Ink.VERMILION, Ink.OLIVE, Ink.TEAL);
    private static final Ink FAILED = Ink.QUIET;

    private final StartMap map;
    private final boolean byEnds;
    private final List<End> ends;
    /** The solutions that the runs end at, where they all end at one of a few; otherwise empty. */
    private final List<Point> basins;

    private final ToDoubleFunction<End> value;
    private final ColourScale scale;

    StartLayer(StartMap map, boolean byEnds) {
        this.map = map;
        this.byEnds = byEnds;
        ends = map.cells().stream().flatMap(Optional::stream).toList();
        basins = byEnds ? basins() : List.of();
        if (byEnds && !ends.isEmpty()) {
            Region spread = Region.around(ends.stream().map(End::at).toList());
            boolean alongX = spread.width() >= 0.9 * spread.height();
            value = end -> alongX ? end.at().x() : end.at().y();
            DoubleSummaryStatistics range = ends.stream().mapToDouble(value).summaryStatistics();
            double air = range.getMax() - range.getMin() < near() ? 10 * near() : 0;
            scale = new ColourScale(
                    new ChartAxis((alongX ? "x" : "y") + " at the end", false),
                    range.getMin() - air,
                    range.getMax() + air,
                    true);
        } else {
            value = end -> Math.max(1, end.iterations());
            scale = ColourScale.holding("iterations", ends.stream().mapToDouble(value));
        }
    }

    /** {@code settled} says that no other map is on its way. */
    Readout readout(String curve, boolean settled) {
        int failed = map.cells().size() - ends.size();
        String starts = map.cells().size() + " starts" + (settled ? "" : " so far");
        String lost = failed == 0 ? "" : " " + failed + " (grey) do not converge.";
        return new Readout(title(curve), Ink.TEXT, starts + "." + finding() + lost);
    }

    private String finding() {
        if (map.request().job().settings().hasBudget()) {
            return " Each run has a fixed number of iterations.";
        }
        if (!basins.isEmpty()) {
            return basins.size() == 1 ? " One solution is reached." : " " + basins.size() + " solutions are reached.";
        }
        if (byEnds
                && !ends.isEmpty()
                && ends.stream().allMatch(end -> end.at().distance(ends.get(0).at()) < near())) {
            return " The runs end near " + rounded(ends.get(0).at()).brief(2) + ".";
        }
        IntSummaryStatistics counts = ends.stream().mapToInt(End::iterations).summaryStatistics();
        return byEnds || ends.isEmpty() ? "" : " From " + counts.getMin() + " to " + counts.getMax() + " iterations.";
    }

    private String title(String curve) {
        return byEnds ? "Where " + curve + " ends, from each start" : "Iterations of " + curve + ", from each start";
    }

    void draw(PlaneSketch sketch) {
        Painter painter = sketch.painter();
        BufferedImage image = new BufferedImage(map.columns(), map.rows(), BufferedImage.TYPE_INT_RGB);
        for (int cell = 0; cell < map.cells().size(); cell++) {
            Ink ink = map.cells().get(cell).map(this::ink).orElse(FAILED);
            image.setRGB(
                    cell % map.columns(),
                    cell / map.columns(),
                    painter.style().colour(ink).getRGB());
        }
        Region region = map.request().region();
        Point corner = sketch.axes().toScreen(new Point(region.left(), region.top()));
        double unit = sketch.axes().perPoint();
        painter.g()
                .setRenderingHint(
                        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        painter.g()
                .drawImage(
                        image,
                        new AffineTransform(
                                region.width() / unit / map.columns(),
                                0,
                                0,
                                region.height() / unit / map.rows(),
                                corner.x(),
                                corner.y()),
                        null);
    }

    /** Draws what the colours mean, to the right of the frame. */
    void drawKey(Painter painter, Rectangle2D frame) {
        double left = frame.getMaxX() + 10;
        if (basins.isEmpty() && !ends.isEmpty()) {
            // A short bar has no room for ticks between whole iterations.
            double steps = byEnds ? Double.POSITIVE_INFINITY : Math.pow(10, scale.high()) - Math.pow(10, scale.low());
            scale.draw(painter, left, frame.getY(), Math.min(frame.getHeight(), Math.max(60, 29 * steps)));
        }
        for (int i = 0; i < basins.size(); i++) {
            double top = frame.getY() + i * Math.min(46, frame.getHeight() / basins.size());
            String name = rounded(basins.get(i)).brief(2);
            painter.fill(new Rectangle2D.Double(left, top, ColourScale.WIDTH - 12, 14), basinInk(basins.get(i)));
            painter.text(
                    painter.fitted(name, Painter.NORMAL, ColourScale.WIDTH),
                    left - 3,
                    top + 24,
                    0,
                    Painter.NORMAL,
                    Ink.TEXT);
        }
    }

    private Ink ink(End end) {
        return basins.isEmpty()
                ? scale.of(value.applyAsDouble(end))
                : basinInk(solutions().nearest(end.at()).orElseThrow());
    }

    /** A solution keeps its colour whichever others are reached. */
    private Ink basinInk(Point solution) {
        int place = solutions().points().size() <= BASINS.size()
                ? solutions().points().indexOf(solution)
                : basins.indexOf(solution);
        return BASINS.get(Math.max(0, place)).toward(Ink.GROUND, 0.35);
    }

    private List<Point> basins() {
        SolutionSet solutions = solutions();

        boolean apart = !solutions.joined() || solutions.points().size() == 1;
        if (!apart
                || !ends.stream()
                        .allMatch(end -> solutions
                                .nearest(end.at())
                                .filter(solution -> solution.distance(end.at()) < near())
                                .isPresent())) {
            return List.of();
        }
        List<Point> reached = ends.stream()
                .flatMap(end -> solutions.nearest(end.at()).stream())
                .distinct()
                .toList();
        return reached.size() <= BASINS.size() ? reached : List.of();
    }

    /** Without the traces of rounding that a coordinate of 0 has. */
    private Point rounded(Point point) {
        double noise = 1e-9 * map.request().region().size();
        return new Point(Math.abs(point.x()) < noise ? 0 : point.x(), Math.abs(point.y()) < noise ? 0 : point.y());
    }

    /** Ends that are closer than this look like one. */
    private double near() {
        return 0.005 * map.request().region().size();
    }

    private SolutionSet solutions() {
        return map.request().landscape().solutions();
    }
}
