package viexplorer.kinds.image.internal.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.base.Workers;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setup;
import viexplorer.figures.ChartAxis;
import viexplorer.figures.Figure;
import viexplorer.figures.Ink;
import viexplorer.figures.Pen;
import viexplorer.figures.Style;
import viexplorer.figures.internal.draw.ColourScale;
import viexplorer.figures.internal.draw.CurveLook;
import viexplorer.figures.internal.draw.Markers;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.io.Sheet;
import viexplorer.kinds.image.ImageOptions;
import viexplorer.kinds.image.ImageOptions.Comparison;
import viexplorer.kinds.image.internal.GreyImage;
import viexplorer.kinds.image.internal.ImageProblem;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/** The original, what was measured and each curve's picture: side by side, two under a wipe, or as errors. */
public final class ImageFigure implements Figure {
    /** Fixed, so that colours compare between curves and along the timeline. */
    private static final double LARGEST_ERROR = 0.25;

    private static final ColourScale ERROR_SCALE =
            new ColourScale(new ChartAxis("absolute error", false), 0, LARGEST_ERROR, true);
    private static final Pixels ERRORS = Pixels.of(
            1 / LARGEST_ERROR,
            level -> ERROR_SCALE.of(LARGEST_ERROR * level / 255).light());
    private static final Ink WHITE = new Ink(0xffffff, 0xffffff);
    private static final Ink DARK = new Ink(0x1f2328, 0x1f2328);
    private static final double SWATCH = 18;

    private final GreyImage original;
    private final List<Panel> panels;
    private final Setup setup;

    /** The device's dots to a point; infinite for a vector format. */
    private final double density;

    /** Replays the runs to the timeline's iterate, which can be slow. */
    public ImageFigure(Outcome outcome) {
        this(
                ((ImageProblem) outcome.problem()).original(),
                panelsOf(outcome),
                outcome.setup(),
                Double.POSITIVE_INFINITY);
    }

    private ImageFigure(GreyImage original, List<Panel> panels, Setup setup, double density) {
        this.original = original;
        this.panels = panels;
        this.setup = setup;
        this.density = density;
    }

    private static List<Panel> panelsOf(Outcome outcome) {
        ImageProblem problem = (ImageProblem) outcome.problem();
        Comparison comparison = outcome.setup().get(ImageOptions.COMPARISON);
        if (comparison == Comparison.WIPE) {
            String against = outcome.setup().get(ImageOptions.AGAINST);
            return List.of(
                    outcome.lane(against)
                            .map(lane -> Panel.of(outcome, lane))
                            .orElseGet(() -> against.equals(ImageOptions.ORIGINAL_SIDE)
                                    ? Panel.original(problem)
                                    : Panel.measured(problem)),
                    Panel.of(outcome, outcome.focused()));
        }
        Stream<Panel> others = Stream.concat(
                Stream.of(Panel.measured(problem)),
                Workers.map(outcome.lanes(), lane -> Panel.of(outcome, lane)).stream());
        return Stream.concat(
                        Stream.of(Panel.original(problem)),
                        comparison == Comparison.ERROR
                                ? others.map(panel -> panel.errorAgainst(problem.original()))
                                : others)
                .toList();
    }

    public Region view() {
        return Viewport.of(setup);
    }

    /** The frame of the picture at a point of the figure, as it is drawn at this size. */
    public Optional<Rectangle2D> frameAt(Point point, double width, double height) {
        return frames(width, height).stream()
                .filter(frame -> frame.contains(point.x(), point.y()))
                .findFirst();
    }

    @Override
    public Optional<String> curveAt(Point point, double width, double height) {
        return frameAt(point, width, height)
                .filter(any -> !shows(Comparison.WIPE))
                .map(frame -> panels.get(frames(width, height).indexOf(frame)))
                .filter(Panel::isCurve)
                .map(panel -> panel.look().key());
    }

    @Override
    public Map<String, String> curveLabels() {
        return CurveLook.labels(looks());
    }

    @Override
    public BufferedImage image(int pixelsWide, int pixelsHigh, double scale, Style style) {
        return density == scale
                ? Figure.super.image(pixelsWide, pixelsHigh, scale, style)
                : new ImageFigure(original, panels, setup, scale).image(pixelsWide, pixelsHigh, scale, style);
    }

    @Override
    public void draw(Graphics2D g, double width, double height, Style style) {
        Painter painter = new Painter(g, style);
        List<Rectangle2D> frames = frames(width, height);
        if (shows(Comparison.WIPE)) {
            drawWipe(painter, frames.get(0));
            return;
        }
        for (int i = 0; i < panels.size(); i++) {
            Panel panel = panels.get(i);
            Rectangle2D frame = frames.get(i);
            drawPicture(painter, panel, frame, i > 0 && shows(Comparison.ERROR) ? ERRORS : Pixels.GREY);
            drawCaption(painter, panel, frame.getX(), frame.getY(), frame.getWidth());
            boolean lit = panel.isCurve() && panel.look().key().equals(style.lit());
            painter.stroke(frame, lit ? Pen.of(panel.look().pen().ink(), 3) : Pen.of(Ink.QUIET, 0.5));
        }
        if (shows(Comparison.ERROR)) {
            Rectangle2D all = frames.stream().reduce(Rectangle2D::createUnion).orElseThrow();
            ERROR_SCALE.draw(painter, all.getMaxX() + 10, all.getY(), all.getHeight());
        }
    }

    @Override
    public Sheet data() {
        Map<String, GreyImage> columns = new LinkedHashMap<>();
        for (Panel panel : panels) {
            String name = (shows(Comparison.ERROR) && !columns.isEmpty() ? "absolute error of " : "")
                    + panel.look().name();
            panel.image()
                    .ifPresent(image -> columns.put(
                            columns.containsKey(name)
                                    ? name + " (" + panel.look().key() + ")"
                                    : name,
                            image));
        }
        return PixelRows.sheet(original, columns);
    }

    private boolean shows(Comparison comparison) {
        return setup.get(ImageOptions.COMPARISON) == comparison;
    }

    private List<CurveLook> looks() {
        return panels.stream().map(Panel::look).toList();
    }

    private List<Rectangle2D> frames(double width, double height) {
        return Frames.of(
                shows(Comparison.WIPE) ? 1 : panels.size(),
                view().width() * original.width() / (view().height() * original.height()),
                width - (shows(Comparison.ERROR) ? ColourScale.WIDTH + 10 : 0),
                height);
    }

    private void drawWipe(Painter painter, Rectangle2D frame) {
        double x = frame.getX() + setup.get(ImageOptions.WIPE) * frame.getWidth();
        drawPicture(painter, panels.get(0), frame, Pixels.GREY);
        painter.clipped(
                new Rectangle2D.Double(x, frame.getY(), frame.getMaxX() - x, frame.getHeight()),
                () -> drawPicture(painter, panels.get(1), frame, Pixels.GREY));
        painter.stroke(frame, Pen.of(Ink.QUIET, 0.5));
        Point handle = new Point(x, frame.getCenterY());
        for (Pen pen : List.of(Pen.of(DARK, 3), Pen.of(WHITE, 1.5))) {
            painter.line(new Point(x, frame.getY()), new Point(x, frame.getMaxY()), pen);
        }
        painter.dot(handle, 10.5, DARK);
        painter.dot(handle, 9.5, WHITE);
        for (int side : new int[] {-1, 1}) {
            painter.fill(
                    Painter.polygon(List.of(
                            new Point(x + 7 * side, handle.y()),
                            new Point(x + 2 * side, handle.y() - 4),
                            new Point(x + 2 * side, handle.y() + 4))),
                    DARK);
        }
        double half = frame.getWidth() / 2;
        drawCaption(painter, panels.get(0), frame.getX(), frame.getY(), half - 6);
        drawCaption(painter, panels.get(1), frame.getCenterX(), frame.getY(), half);
    }

    private void drawPicture(Painter painter, Panel panel, Rectangle2D frame, Pixels pixels) {
        panel.image()
                .ifPresentOrElse(
                        image -> pixels.draw(painter, image, view(), frame, density),
                        () -> painter.fill(frame, Ink.GRID));
    }

    private void drawCaption(Painter painter, Panel panel, double left, double bottom, double room) {
        CurveLook look = CurveLook.styler(looks(), painter.style().lighting("")).apply(panel.look());
        double y = bottom - Frames.CAPTION + 9;
        double indent = panel.isCurve() ? SWATCH + 5 : 0;
        if (panel.isCurve()) {
            painter.line(new Point(left, y), new Point(left + SWATCH, y), look.pen());
            painter.marker(new Point(left + SWATCH / 2, y), Markers.RADIUS, Markers.along(look.pen()));
        }
        painter.text(fittedName(painter, look.name(), room - indent), left + indent, y, 0, Painter.NORMAL, Ink.TEXT);
        String facts = IntStream.iterate(panel.facts().size(), count -> count > 1, count -> count - 1)
                .mapToObj(count -> String.join(" · ", panel.facts().subList(0, count)))
                .filter(line -> painter.width(line, Painter.SMALL) <= room)
                .findFirst()
                .orElse(painter.fitted(panel.facts().get(0), Painter.SMALL, room));
        painter.text(facts, left, bottom - 9, 0, Painter.SMALL, Ink.MUTED);
    }

    /** Curves of one method differ in their values, so it is the method that is cut short. */
    private static String fittedName(Painter painter, String name, double room) {
        int comma = name.indexOf(", ");
        String values = comma < 0 ? "" : name.substring(comma);
        double rest = room - painter.width(values, Painter.NORMAL);
        return rest > 0
                ? painter.fitted(name.substring(0, name.length() - values.length()), Painter.NORMAL, rest) + values
                : painter.fitted(name, Painter.NORMAL, room);
    }
}
