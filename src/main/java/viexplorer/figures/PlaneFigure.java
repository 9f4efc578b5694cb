package viexplorer.figures;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import viexplorer.experiment.History;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Run;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.internal.PlaneOptions;
import viexplorer.experiment.internal.PlaneOptions.Tool;
import viexplorer.experiment.internal.StartMap;
import viexplorer.figures.internal.draw.ColourScale;
import viexplorer.figures.internal.draw.CurveLook;
import viexplorer.figures.internal.draw.Labels;
import viexplorer.figures.internal.draw.Legend;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.figures.internal.draw.PlacedLegend;
import viexplorer.io.Sheet;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/** The plane: C, the field and the solutions, with every method's path or one method's step. */
public final class PlaneFigure implements Figure {
    private static final double TICKS = 40;
    private static final double TITLE = 16;
    private static final double BELOW = 22;
    private static final double MARGIN = 10;

    private static final double LARGE_LABELS = 17;
    /** A picture must be this wide to have room for them. */
    private static final double LARGE_PICTURE = 450;

    private final Outcome outcome;
    private final PlaneProblem problem;
    private final Optional<StepView> scene;
    private final Optional<ToolLayer> tool;
    private final Region region;
    private final boolean withHandles;
    private final Function<StartMap.Request, Optional<StartMap>> maps;

    /** {@code withHandles} also draws what can be dragged, which only the window wants. */
    public PlaneFigure(Outcome outcome, boolean withHandles) {
        // A tool takes the place of a step.
        this.outcome = outcome.setup().get(PlaneOptions.TOOL) == Tool.NONE
                ? outcome
                : outcome.viewedAs(outcome.setup().without(ViewOptions.MODE));
        this.withHandles = withHandles;
        problem = (PlaneProblem) outcome.problem();
        scene = StepView.shownIn(this.outcome);
        tool = ToolLayer.of(outcome.setup(), problem);
        region = Framing.of(this.outcome, scene);
        maps = request -> Optional.of(request.finest());
    }

    private PlaneFigure(PlaneFigure other, Region region, Function<StartMap.Request, Optional<StartMap>> maps) {
        outcome = other.outcome;
        withHandles = other.withHandles;
        problem = other.problem;
        scene = other.scene;
        tool = other.tool;
        this.region = region;
        this.maps = maps;
    }

    /** The part of the plane that must be in view. */
    public Region region() {
        return region;
    }

    /** The same picture of another part of the plane. */
    public PlaneFigure showing(Region other) {
        return new PlaneFigure(this, other, maps);
    }

    /** The same picture with a map of starts that is at hand, or none, in place of the slow one that it would make. */
    public PlaneFigure with(Optional<StartMap> map) {
        return new PlaneFigure(this, region, any -> map);
    }

    /** The map of starts that a picture of this size needs, if it needs one. */
    public Optional<StartMap.Request> mapWanted(double width, double height) {
        return mapFor(axes(width, height));
    }

    /** A view of the problem and its paths; empty if they all lie in the problem's own. */
    public Optional<Region> everyPath() {
        return Framing.withEveryPath(outcome, scene);
    }

    /** What a tool finds at its points; otherwise empty. */
    public String finding() {
        return tool.map(layer -> layer.readout().inWords()).orElse("");
    }

    public Outcome outcome() {
        return outcome;
    }

    /** The step, where it is a built-in method's. */
    public Optional<StepScene> scene() {
        return scene.filter(StepScene.class::isInstance).map(StepScene.class::cast);
    }

    /** In step mode, what to say of the part that the timeline is on; otherwise empty. */
    public String narration() {
        return scene.map(step -> step.words(step.currentPart()).sentence())
                .orElse(outcome.isStepwise() ? StepView.whyNone(outcome) : "");
    }

    /** Where the plane lies in a picture of this size. */
    public Axes axes(double width, double height) {
        return legend(width, height, Style.PAPER).axes();
    }

    @Override
    public Map<String, String> curveLabels() {
        return CurveLook.labels(runs().looks());
    }

    @Override
    public Optional<String> curveAt(Point point, double width, double height) {
        PlacedLegend legend = legend(width, height, Style.PAPER);
        PlaneSketch sketch = new PlaneSketch(Painter.ruler(Style.PAPER), legend.axes(), new Labels());
        return legend.curveAt(point).or(() -> runs().curveAt(sketch, point));
    }

    @Override
    public void draw(Graphics2D g, double width, double height, Style style) {
        drawAndLabel(new Painter(g, style), width, height);
    }

    /** Returns the boxes of the labels. */
    List<Rectangle2D> drawAndLabel(Painter painter, double width, double height) {
        PlacedLegend legend = legend(width, height, painter.style());
        Axes axes = legend.axes();
        PlaneSketch sketch = new PlaneSketch(painter, axes, labels(width, painter.style()));
        Optional<StartMap.Request> wanted = mapFor(axes);
        Optional<StartMap> map = wanted.flatMap(maps);
        Optional<StartLayer> starts = map.map(solved -> new StartLayer(solved, toolInUse() == Tool.ENDS));
        painter.clipped(axes.frame(), () -> drawLayers(sketch, starts));
        starts.ifPresent(layer -> layer.drawKey(painter, axes.frame()));
        boolean settled = map.filter(StartMap::isFinest).map(StartMap::request).equals(wanted);
        tool.map(ToolLayer::readout)
                .or(() -> starts.map(layer -> layer.readout(outcome.focused().label(), settled)))
                .ifPresent(readout -> readout.draw(
                        painter, axes.frame().getX(), width - axes.frame().getX() - 4));
        painter.stroke(axes.frame(), Pen.of(Ink.QUIET, 1));
        axes.drawXTicks(painter);
        axes.drawYTicks(painter, TICKS - 7);
        Rectangle2D frame = axes.frame();
        Formatting formatting = painter.style().formatting();
        painter.text(
                painter.fitted(formatting.xLabel(""), Painter.NORMAL, frame.getWidth()),
                frame.getCenterX(),
                height - 11,
                0.5,
                Painter.NORMAL,
                Ink.TEXT);
        painter.uprightText(
                painter.fitted(formatting.yLabel(""), Painter.NORMAL, frame.getHeight()),
                11,
                frame.getCenterY(),
                Painter.NORMAL,
                Ink.TEXT);
        List<Rectangle2D> boxes = sketch.labels().draw(painter, frame);
        legend.draw(painter);
        return boxes;
    }

    @Override
    public Sheet data() {
        List<List<Object>> rows = new ArrayList<>();
        for (Lane lane :
                outcome.lanes().stream().filter(each -> each.run().isPresent()).toList()) {
            History history = lane.run().orElseThrow().history();
            IntStream.range(0, history.rows())
                    .forEach(row -> rows.add(List.of(
                            lane.label(),
                            history.k(row),
                            history.point(row).x(),
                            history.point(row).y())));
        }
        return new Sheet(List.of("method", "k", "x", "y"), rows);
    }

    private void drawLayers(PlaneSketch sketch, Optional<StartLayer> starts) {
        Setup setup = outcome.setup();
        FieldLayer field = new FieldLayer(sketch, problem.landscape());
        PointsLayer points = new PointsLayer(sketch, setup, problem, scene);
        if (starts.isPresent()) {
            starts.get().draw(sketch);
            field.drawSetOverMap();
        } else if (toolInUse().projects()) {
            field.drawSet();
        } else {
            field.draw(problem.landscape()
                    .solutions()
                    .nearest(problem.from())
                    .filter(any -> setup.get(PlaneOptions.SOLUTION_LEVEL) && !setup.get(PlaneOptions.HIDE_ANSWER)));
        }
        points.drawSolutionSet();
        runs().draw(sketch);
        if (withHandles) {
            points.drawHandles();
        }
        points.drawMarks();
        tool.ifPresent(layer -> layer.draw(sketch));
        points.drawStars();
        scene.ifPresent(sketch::step);
        if (tool.isEmpty()) {
            points.drawStartAndTarget();
        }
        scene.filter(step -> Framing.isCloseUp(step)
                        && !step.points().stream().allMatch(sketch.axes().region()::contains))
                .ifPresent(step -> new StepInset(sketch, problem.landscape().shape(), step).draw());
    }

    private Labels labels(double width, Style style) {
        boolean forAClass = style.bold() || tool.isPresent() || outcome.setup().isSet(PlaneOptions.MARKS);
        return forAClass && width >= LARGE_PICTURE ? new Labels(LARGE_LABELS) : new Labels();
    }

    private Optional<StartMap.Request> mapFor(Axes axes) {
        return toolInUse().mapsStarts() && !outcome.setup().get(PlaneOptions.HIDE_ANSWER)
                ? Optional.of(StartMap.Request.of(outcome, axes.region()))
                : Optional.empty();
    }

    private Tool toolInUse() {
        return outcome.setup().get(PlaneOptions.TOOL);
    }

    private RunsLayer runs() {
        return new RunsLayer(outcome);
    }

    private PlacedLegend legend(double width, double height, Style style) {
        List<CurveLook> looks = outcome.isStepwise() || toolInUse() != Tool.NONE ? List.of() : runs().looks();
        double top = 6 + (toolInUse() == Tool.NONE ? 0 : Readout.HEIGHT);
        double right = MARGIN + (toolInUse().mapsStarts() ? ColourScale.WIDTH : 0);
        double left = TICKS + (style.formatting().yLabel("").isEmpty() ? 0 : TITLE);
        double below = BELOW + (style.formatting().xLabel("").isEmpty() ? 0 : TITLE);
        return PlacedLegend.of(
                new Legend(Painter.ruler(style))
                        .curves(looks.stream()
                                .map(CurveLook.styler(looks, style))
                                .toList()),
                style,
                new Rectangle2D.Double(left, top, width - left - right, height - top - below),
                frame -> Axes.equal(region, frame),
                () -> outcome.runs().stream()
                        .map(Run::history)
                        .flatMap(history -> IntStream.range(0, Math.min(200, history.rows()))
                                .mapToObj(history::point)));
    }
}
