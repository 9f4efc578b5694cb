package viexplorer.figures;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import viexplorer.experiment.Variant;
import viexplorer.figures.internal.draw.Legend;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.io.Sheet;
import viexplorer.problems.Point;
import viexplorer.studies.Grid;
import viexplorer.studies.Measure;
import viexplorer.studies.Span;
import viexplorer.studies.Spot;
import viexplorer.studies.SweepResult;

/** The picture of a sweep, which knows where its cells are so that a user can point at them. */
public abstract class SweepFigure implements Figure {
    private static final double NOTE_LINE = 14;
    private static final double NOTE_MARGIN = 8;

    final SweepResult result;
    final Grid grid;
    final Measure measure;
    /** Of each method that has one. */
    final Map<Variant, Spot> best = new LinkedHashMap<>();

    private final List<String> notes = new ArrayList<>();

    SweepFigure(SweepResult result, Measure measure) {
        this.result = result;
        this.grid = result.grid();
        this.measure = measure;
        grid.setup()
                .shownVariants()
                .forEach(curve -> result.best(curve, measure).ifPresent(spot -> best.put(curve, spot)));
        result.progress().partial().filter(any -> result.progress().done() > 0).ifPresent(notes::add);
        notes.addAll(result.skipped());
        result.shortfall().ifPresent(notes::add);
        result.pathSource().ifPresent(notes::add);
        best.forEach((curve, spot) -> {
            List<String> caveats = result.caveats(spot, measure);
            if (!caveats.isEmpty() && result.progress().isComplete()) {
                notes.add(curve.label() + ", best at " + grid.settingOf(spot) + ". " + String.join(" ", caveats));
            }
        });
    }

    /** A heat map for two parameters, and curves for one. */
    public static SweepFigure of(SweepResult result, Measure measure) {
        if (result.grid().y().isPresent()) {
            return new MapFigure(result, measure);
        }
        return measure == Measure.COEFFICIENTS ? new PathFigure(result) : new CurvesFigure(result, measure);
    }

    public SweepResult result() {
        return result;
    }

    public Measure measure() {
        return measure;
    }

    /** The cell at a point of the figure, when that is drawn at this size. */
    public Optional<Spot> spotAt(Point point, double width, double height) {
        return spotAt(point, ruler(), width, aboveNotes(width, height));
    }

    /** The middle of a cell, when the figure is drawn at this size. */
    public Point placeOf(Spot spot, double width, double height) {
        return placeOf(spot, ruler(), width, aboveNotes(width, height));
    }

    /** A cell's numbers, on several lines. */
    public String describe(Spot spot) {
        return result.describe(spot);
    }

    @Override
    public void draw(Graphics2D g, double width, double height, Style style) {
        Painter painter = new Painter(g, style);
        double y = aboveNotes(width, height);
        draw(painter, width, y);
        for (String line : noteLines(width, height)) {
            painter.text(line, NOTE_MARGIN, y + NOTE_LINE / 2 - 2, 0, Painter.SMALL, Ink.MUTED);
            y += NOTE_LINE;
        }
    }

    @Override
    public Sheet data() {
        return result.runs(measure);
    }

    abstract void draw(Painter painter, double width, double height);

    abstract Optional<Spot> spotAt(Point point, Painter ruler, double width, double height);

    abstract Point placeOf(Spot spot, Painter ruler, double width, double height);

    static ChartAxis axisOf(Span span) {
        return new ChartAxis(span.variable().label(), span.logarithmic());
    }

    /** What the figure shows, with the number of seeds where there are several. */
    String measured() {
        String name = measure.labelIn(grid.setup());
        return grid.seeds() == 1
                ? name
                : name + (measure == Measure.SUCCESS ? ", of " : ", median of ") + grid.seeds() + " seeds";
    }

    /** Adds the star to a legend, if the figure has one. */
    void addBest(Legend legend, Painter painter) {
        if (!best.isEmpty()) {
            legend.mark(
                    result.progress().isComplete() ? "best" : "best so far", at -> star(painter, at, 6.5, Ink.TEXT));
        }
    }

    /** The notes under the picture: as many whole ones as fit in a quarter of its height. */
    private List<String> noteLines(double width, double height) {
        List<String> lines = new ArrayList<>();
        Painter ruler = ruler();
        for (String note : notes) {
            List<String> wrapped = ruler.wrapped(note, Painter.SMALL, width - 2 * NOTE_MARGIN);
            if ((lines.size() + wrapped.size()) * NOTE_LINE > height / 4) {
                break;
            }
            lines.addAll(wrapped);
        }
        return lines;
    }

    private double aboveNotes(double width, double height) {
        return height - NOTE_LINE * noteLines(width, height).size();
    }

    static void star(Painter painter, Point centre, double radius, Ink ink) {
        Path2D star = Painter.polygon(IntStream.range(0, 10)
                .mapToObj(i ->
                        centre.plus(1, Point.polar(i % 2 == 0 ? radius : 0.45 * radius, Math.PI * (i / 5.0 - 0.5))))
                .toList());
        painter.fill(star, Ink.GROUND);
        painter.stroke(star, Pen.of(ink, 1.3));
    }

    /** For measuring text, which is the same size in every style. */
    private static Painter ruler() {
        return new Painter(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(), Style.PAPER);
    }
}
