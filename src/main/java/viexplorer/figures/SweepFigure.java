package viexplorer.figures;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.stream.IntStream;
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
    final SweepResult result;
    final Grid grid;
    final Measure measure;

    SweepFigure(SweepResult result, Measure measure) {
        this.result = result;
        this.grid = result.grid();
        this.measure = measure;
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
        return spotAt(point, ruler(), width, height);
    }

    /** The middle of a cell, when the figure is drawn at this size. */
    public Point placeOf(Spot spot, double width, double height) {
        return placeOf(spot, ruler(), width, height);
    }

    /** A cell's numbers, on several lines. */
    public String describe(Spot spot) {
        return result.describe(spot);
    }

    @Override
    public void draw(Graphics2D g, double width, double height, Style style) {
        draw(new Painter(g, style), width, height);
    }

    @Override
    public Sheet data() {
        return result.runs();
    }

    abstract void draw(Painter painter, double width, double height);

    abstract Optional<Spot> spotAt(Point point, Painter ruler, double width, double height);

    abstract Point placeOf(Spot spot, Painter ruler, double width, double height);

    static ChartAxis axisOf(Span span) {
        return new ChartAxis(span.knob().label(), span.logarithmic());
    }

    /** What the figure shows, with the number of seeds where there are several. */
    String measured() {
        String name = measure.labelIn(grid.setup());
        return grid.seeds() == 1
                ? name
                : name + (measure == Measure.SUCCESS ? ", of " : ", median of ") + grid.seeds() + " seeds";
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
