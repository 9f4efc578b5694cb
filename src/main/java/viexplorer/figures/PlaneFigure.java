package viexplorer.figures;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import viexplorer.experiment.Ghost;
import viexplorer.experiment.History;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.PerturbationOptions;
import viexplorer.experiment.Run;
import viexplorer.figures.internal.draw.Labels;
import viexplorer.figures.internal.draw.Legend;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.io.Sheet;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.Point;
import viexplorer.problems.Region;
import viexplorer.problems.SolutionSet;
import viexplorer.solver.Method;

/** The plane: C, the field and the solutions, with every method's path or one method's step. */
public final class PlaneFigure implements Figure {
    private static final double LEFT = 40;
    private static final double BELOW = 22;
    private static final double MARGIN = 10;

    private final Outcome outcome;
    private final PlaneProblem problem;
    private final Optional<StepScene> scene;
    private final Region region;
    private final boolean withHandles;

    /** {@code withHandles} also draws what can be dragged, which only the window wants. */
    public PlaneFigure(Outcome outcome, boolean withHandles) {
        this.outcome = outcome;
        this.withHandles = withHandles;
        problem = (PlaneProblem) outcome.problem();
        scene = StepScene.of(outcome);
        region = Framing.of(outcome, scene);
    }

    public Outcome outcome() {
        return outcome;
    }

    public Optional<StepScene> scene() {
        return scene;
    }

    /** Where the plane lies in a picture of this size. */
    public Axes axes(double width, double height) {
        double legendRows = outcome.isStepwise()
                ? 0
                : Math.ceil(outcome.lanes().stream()
                                .mapToDouble(lane -> 49 + Painter.widthOf(name(lane), Painter.SMALL))
                                .sum()
                        / Math.max(100, width - LEFT - MARGIN));
        double top = 6 + 18 * legendRows;
        return Axes.equal(
                region,
                new Rectangle2D.Double(
                        LEFT, top, Math.max(10, width - LEFT - MARGIN), Math.max(10, height - top - BELOW)));
    }

    @Override
    public void draw(Graphics2D g, double width, double height, Style style) {
        drawAndLabel(new Painter(g, style), width, height);
    }

    /** Returns the boxes of the labels. */
    List<Rectangle2D> drawAndLabel(Painter painter, double width, double height) {
        Axes axes = axes(width, height);
        PlaneSketch sketch = new PlaneSketch(painter, axes, new Labels());
        painter.clipped(axes.frame(), () -> {
            new FieldLayer(sketch, problem.landscape()).draw();
            drawSolutionSet(sketch);
            drawPaths(sketch);
            scene.ifPresent(step -> new StepLayer(sketch, step).draw());
            drawMarks(sketch);
        });
        painter.stroke(axes.frame(), Pen.of(Ink.QUIET, 1));
        axes.drawXTicks(painter, 0);
        axes.drawYTicks(painter, 62, LEFT - 7);
        if (!outcome.isStepwise()) {
            Legend legend = new Legend(painter);
            outcome.lanes().forEach(lane -> legend.line(name(lane), Pen.of(lane.job())));
            legend.draw(LEFT, 2, width - LEFT - MARGIN);
        }
        return sketch.labels().draw(painter, axes.frame());
    }

    @Override
    public Sheet data() {
        List<List<Object>> rows = new ArrayList<>();
        for (Run run : outcome.runs()) {
            History history = run.history();
            IntStream.range(0, history.rows())
                    .forEach(row -> rows.add(List.of(
                            run.job().label(),
                            history.k(row),
                            history.point(row).x(),
                            history.point(row).y())));
        }
        return new Sheet(List.of("method", "k", "x", "y"), rows);
    }

    private static String name(Lane lane) {
        return lane.run().map(Charts::name).orElse(lane.job().label());
    }

    private void drawPaths(PlaneSketch sketch) {
        Method focus = outcome.setup().focus();

        for (Method method : outcome.setup().methods()) {
            outcome.ghost()
                    .trace(method)
                    .map(Ghost.Trace::history)
                    .filter(history -> outcome.shows(method))
                    .ifPresent(history ->
                            new PathLayer(sketch, history, List.of()).draw(history.lastK(), Pen.ghost(method), false));
        }
        List<Run> runs = outcome.runs().stream()
                .filter(run -> outcome.shows(run.job().method()))
                .sorted(Comparator.comparing(
                        run -> run.job().method() == focus && !run.job().twin()))
                .toList();
        for (Run run : runs) {
            Pen pen = Pen.of(run.job());
            path(sketch, run)
                    .draw(
                            outcome.isStepwise() ? outcome.k() : outcome.position(),
                            outcome.isStepwise() ? pen.faded(0.5) : pen.wide(1.15 * pen.width()),
                            true);
        }
        for (Run run : outcome.isStepwise() ? List.<Run>of() : runs) {
            Ink ink = Pen.of(run.job()).ink();
            sketch.onScreen(path(sketch, run).head(outcome.position()), at -> {
                sketch.painter().hollow(Painter.circle(at, 4.5), Pen.of(ink, 1.5));
                sketch.painter().dot(at, run.job().twin() ? 0 : 4.5, ink);
            });
        }
    }

    private PathLayer path(PlaneSketch sketch, Run run) {
        return new PathLayer(
                sketch,
                run.history(),
                outcome.setup().get(PerturbationOptions.KICKS).stream()
                        .filter(kick -> kick.method() == run.job().method()
                                && !run.job().twin())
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
                ? scene.flatMap(StepScene::solution).stream().toList()
                : solutions.points()) {
            sketch.onScreen(solution, at -> {
                painter.fill(star(at, 8), Ink.TEXT);
                sketch.labels().add("x*", at, Ink.TEXT);
            });
        }
        if (PerturbationOptions.isInPlay(PerturbationOptions.TARGET, outcome.setup())) {
            sketch.onScreen(outcome.setup().get(PerturbationOptions.TARGET), at -> {
                painter.hollow(Painter.circle(at, 8), Pen.of(Ink.VIOLET, 1.8));
                painter.dot(at, 3, Ink.VIOLET);
                sketch.labels().add("target", at, Ink.VIOLET);
            });
        }
        for (Run run : outcome.isStepwise() ? List.<Run>of() : outcome.runs()) {
            PathLayer path = path(sketch, run);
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
            if (scene.filter(step -> step.step().k() == 0).isEmpty()) {
                painter.dot(at, 2.5, Ink.TEXT);
                sketch.labels().add("x⁰", at, Ink.TEXT);
            }
        });
    }

    private static Shape star(Point centre, double radius) {
        return Painter.polygon(IntStream.range(0, 10)
                .mapToObj(i ->
                        centre.plus(1, Point.polar(i % 2 == 0 ? radius : 0.42 * radius, Math.PI * (i / 5.0 - 0.5))))
                .toList());
    }
}
