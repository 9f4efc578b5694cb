package viexplorer.figures;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import viexplorer.experiment.Ghost;
import viexplorer.experiment.History;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.PerturbationOptions;
import viexplorer.experiment.Run;
import viexplorer.figures.internal.chart.ChartSpec;
import viexplorer.figures.internal.draw.CurveLook;
import viexplorer.figures.internal.draw.Labels;
import viexplorer.figures.internal.draw.Legend;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.figures.internal.draw.PlacedLegend;
import viexplorer.figures.internal.draw.RunLooks;
import viexplorer.io.Sheet;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.Point;
import viexplorer.problems.Region;
import viexplorer.problems.SolutionSet;

/** The plane: C, the field and the solutions, with every method's path or one method's step. */
public final class PlaneFigure implements Figure {
    private static final double TICKS = 40;
    private static final double TITLE = 16;
    private static final double BELOW = 22;
    private static final double MARGIN = 10;

    private final Outcome outcome;
    private final PlaneProblem problem;
    private final Optional<StepView> scene;
    private final Region region;
    private final boolean withHandles;

    /** {@code withHandles} also draws what can be dragged, which only the window wants. */
    public PlaneFigure(Outcome outcome, boolean withHandles) {
        this.outcome = outcome;
        this.withHandles = withHandles;
        problem = (PlaneProblem) outcome.problem();
        scene = StepView.shownIn(outcome);
        region = Framing.of(outcome, scene);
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
        return CurveLook.labels(looks());
    }

    @Override
    public Optional<String> curveAt(Point point, double width, double height) {
        PlacedLegend legend = legend(width, height, Style.PAPER);
        PlaneSketch sketch = new PlaneSketch(Painter.ruler(Style.PAPER), legend.axes(), new Labels());
        return legend.curveAt(point)
                .or(() -> racing().stream()
                        .map(lane -> Map.entry(
                                lane.variant().key(), path(sketch, lane).distance(point, outcome.position())))
                        .filter(path -> path.getValue() < ChartSpec.REACH)
                        .min(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey));
    }

    @Override
    public void draw(Graphics2D g, double width, double height, Style style) {
        drawAndLabel(new Painter(g, style), width, height);
    }

    /** Returns the boxes of the labels. */
    List<Rectangle2D> drawAndLabel(Painter painter, double width, double height) {
        PlacedLegend legend = legend(width, height, painter.style());
        Axes axes = legend.axes();
        PlaneSketch sketch = new PlaneSketch(painter, axes, new Labels());
        painter.clipped(axes.frame(), () -> {
            new FieldLayer(sketch, problem.landscape()).draw();
            drawSolutionSet(sketch);
            drawPaths(sketch);
            scene().ifPresent(step -> new StepLayer(sketch, step).draw());
            scene.filter(TypedStep.class::isInstance).ifPresent(step -> ((TypedStep) step).draw(sketch));
            drawMarks(sketch);
        });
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
        for (Lane lane : running()) {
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

    private List<CurveLook> looks() {
        return outcome.lanes().stream()
                .filter(outcome::shows)
                .map(lane -> RunLooks.of(outcome, lane))
                .toList();
    }

    private List<Lane> running() {
        return outcome.lanes().stream().filter(lane -> lane.run().isPresent()).toList();
    }

    /** The runs that are drawn with a head, which step mode has none of. */
    private List<Lane> racing() {
        return outcome.isStepwise() ? List.of() : running();
    }

    private PlacedLegend legend(double width, double height, Style style) {
        List<CurveLook> looks = outcome.isStepwise() ? List.of() : looks();
        double left = TICKS + (style.formatting().yLabel("").isEmpty() ? 0 : TITLE);
        double below = BELOW + (style.formatting().xLabel("").isEmpty() ? 0 : TITLE);
        return PlacedLegend.of(
                new Legend(Painter.ruler(style))
                        .curves(looks.stream()
                                .map(CurveLook.styler(looks, style))
                                .toList()),
                style,
                new Rectangle2D.Double(left, 6, width - left - MARGIN, height - 6 - below),
                frame -> Axes.equal(region, frame),
                () -> outcome.runs().stream()
                        .map(Run::history)
                        .flatMap(history -> IntStream.range(0, Math.min(200, history.rows()))
                                .mapToObj(history::point)));
    }

    private void drawPaths(PlaneSketch sketch) {
        Style style = sketch.painter().style();
        UnaryOperator<CurveLook> styled = CurveLook.styler(looks(), outcome.isStepwise() ? style.lighting("") : style);
        Function<Lane, Pen> penOf =
                lane -> styled.apply(RunLooks.of(outcome, lane)).pen();
        List<Lane> lanes = running().stream()
                .filter(outcome::shows)
                .sorted(Comparator.comparing((Lane lane) -> lane.variant().key().equals(style.lit()))
                        .thenComparing(lane -> RunLooks.isInFocus(outcome, lane)))
                .toList();
        for (Lane lane : lanes) {
            RunLooks.ghost(outcome, lane)
                    .map(Ghost.Trace::history)
                    .ifPresent(history -> new PathLayer(sketch, history, List.of())
                            .draw(history.lastK(), penOf.apply(lane).ghost(), false));
        }
        for (Lane lane : lanes) {
            Pen pen = penOf.apply(lane);
            path(sketch, lane)
                    .draw(
                            outcome.isStepwise() ? outcome.k() : outcome.position(),
                            outcome.isStepwise() ? pen.faded(0.5) : pen.wide(1.15 * pen.width()),
                            true);
        }
        for (Lane lane : outcome.isStepwise() ? List.<Lane>of() : lanes) {
            Ink ink = penOf.apply(lane).ink();
            sketch.onScreen(path(sketch, lane).head(outcome.position()), at -> {
                sketch.painter().hollow(Painter.circle(at, 4.5), Pen.of(ink, 1.5));
                sketch.painter().dot(at, lane.job().twin() ? 0 : 4.5, ink);
            });
        }
    }

    private PathLayer path(PlaneSketch sketch, Lane lane) {
        return new PathLayer(
                sketch,
                lane.run().orElseThrow().history(),
                lane.variant().appliedTo(outcome.setup()).get(PerturbationOptions.KICKS).stream()
                        .filter(kick -> kick.curve().equals(lane.variant().key())
                                && !lane.job().twin())
                        .toList());
    }

    private void drawSolutionSet(PlaneSketch sketch) {
        SolutionSet solutions = problem.landscape().solutions();
        List<Point> corners = solutions.points();
        if (!solutions.joined() || corners.size() < 2) {
            return;
        }
        for (int i = 0; i < (corners.size() == 2 ? 1 : corners.size()); i++) {
            sketch.line(
                    corners.get(i),
                    corners.get((i + 1) % corners.size()),
                    Pen.of(Ink.TEXT, 5).faded(0.35));
        }
        sketch.axes()
                .visible(corners.get(0), corners.get(1))
                .ifPresent(ends -> sketch.labels().add("solutions", ends.get(0).toward(ends.get(1), 0.3), Ink.TEXT));
    }

    private void drawMarks(PlaneSketch sketch) {
        Painter painter = sketch.painter();
        SolutionSet solutions = problem.landscape().solutions();
        for (Point solution : solutions.joined() && solutions.points().size() > 1
                ? scene.flatMap(StepView::solution).stream().toList()
                : solutions.points()) {
            sketch.onScreen(solution, at -> {
                painter.fill(Painter.star(at, 8), Ink.TEXT);
                sketch.labels().name(solution, "x*", at, Ink.TEXT);
            });
        }
        if (PerturbationOptions.isInPlay(PerturbationOptions.TARGET, outcome.setup())) {
            sketch.onScreen(outcome.setup().get(PerturbationOptions.TARGET), at -> {
                painter.hollow(Painter.circle(at, 8), Pen.of(Ink.VIOLET, 1.8));
                painter.dot(at, 3, Ink.VIOLET);
                sketch.labels().name(outcome.setup().get(PerturbationOptions.TARGET), "target", at, Ink.VIOLET);
            });
        }
        for (Lane lane : racing()) {
            PathLayer path = path(sketch, lane);
            path.kicks().stream().filter(kick -> kick.k() <= outcome.k()).forEach(kick -> {
                Point from = path.head(kick.k());
                sketch.arrow(from, from.plus(1, kick.by()), 1, Pen.of(Ink.ALERT, 2), "kick");
            });
        }
        for (Point handle : withHandles ? problem.landscape().shape().handles() : List.<Point>of()) {
            sketch.onScreen(handle, at -> painter.hollow(Painter.square(at, 4.5), Pen.of(Ink.SET_EDGE, 1.6)));
        }
        sketch.onScreen(problem.from(), at -> {
            painter.stroke(Painter.circle(at, 7.5), Pen.of(Ink.TEXT, 1.8));
            if (scene.filter(step -> step.k() == 0).isEmpty()) {
                painter.dot(at, 2.5, Ink.TEXT);
                sketch.labels().name(problem.from(), "x⁰", at, Ink.TEXT);
            }
        });
    }
}
