package viexplorer.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import viexplorer.base.BadInputException;
import viexplorer.experiment.History;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setups;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.internal.Marks;
import viexplorer.experiment.internal.PlaneOptions;
import viexplorer.experiment.internal.StartMap;
import viexplorer.figures.internal.draw.Glide;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.Field;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

class PlaneToolsTest {
    private static final int WIDTH = 560;
    private static final int HEIGHT = 420;

    @ParameterizedTest
    @ValueSource(strings = {"ipc2-2", "pc2", "extragradient"})
    void everyPartOfAStepOnTheDiscCanBeSeen(String method) {
        Outcome outcome = Setups.solve("example=disc | mode=step | method=" + method);
        double size = Double.NaN;
        for (int k = 0; k <= Math.min(10, outcome.lastK()); k++) {
            for (int part = 0; part < scene(at(outcome, k, 99)).partCount(); part++) {
                StepScene scene = scene(at(outcome, k, part));
                Axes axes = new PlaneFigure(at(outcome, k, part), true).axes(WIDTH, HEIGHT);
                Point w = Point.of(scene.step().w());

                assertThat(scene.nearPoints()).allMatch(axes.region()::contains);
                assertThat(w.distance(Point.of(scene.step().p())) / axes.perPoint())
                        .as("k = %d", k)
                        .isGreaterThan(40);
                assertThat(size / axes.perPoint() > 12)
                        .as("the zoom into k = %d", k)
                        .isFalse();
                size = axes.perPoint();
            }
        }
    }

    @Test
    void aGlideZoomsByEqualFactors() {
        Region wide = new Region(-1, 3, -2, 2);
        Region close = Region.about(new Point(1.5, 1), 2e-6, 2e-6);

        assertThat(Glide.between(wide, close, 0.5).size()).isCloseTo(4e-3, within(1e-9));
        assertThat(Glide.between(close, wide, 0.5).contains(close.centre())).isTrue();
    }

    @Test
    void aHeldViewStaysOverItsStepsAndHoldsTheirIterates() {
        Outcome outcome = Setups.solve("example=disc | method=pg | mode=step | hold=1:4");
        Region first = new PlaneFigure(at(outcome, 1, 0), false).region();

        assertThat(new PlaneFigure(at(outcome, 4, 2), false).region()).isEqualTo(first);
        assertThat(IntStream.rangeClosed(1, 5)
                        .mapToObj(outcome.focus().orElseThrow().history()::point))
                .allMatch(first::contains);
        assertThat(first.size()).isLessThan(1);
    }

    @Test
    void aViewOfEveryPathHoldsOneThatDiverges() {
        Outcome outcome = Setups.solve("field=y; -x | set=plane | start=1 0 | method=pg | beta=0.5 | max-iter=60");
        Point end = outcome.focus().orElseThrow().history().point(60);
        PlaneFigure figure = new PlaneFigure(outcome, true);

        assertThat(figure.region().contains(end)).isFalse();
        assertThat(figure.everyPath().orElseThrow().contains(end)).isTrue();
        assertThat(new PlaneFigure(Setups.solve("example=disc"), true).everyPath())
                .isEmpty();
    }

    @Test
    void labelsKeepOffThePathAndTheEdge() {
        Outcome outcome = Setups.solve("example=lasso | method=pc2 | mark=0 1 top; 0.5 0.5 on the edge");
        PlaneFigure figure = new PlaneFigure(outcome, true);
        Axes axes = figure.axes(WIDTH, HEIGHT);
        History history = outcome.focus().orElseThrow().history();
        List<Point> corners = outcome.setup().get(ProblemOptions.SET).handles();

        List<Rectangle2D> boxes = figure.drawAndLabel(Painter.ruler(Style.PAPER), WIDTH, HEIGHT);

        assertThat(boxes).hasSize(5);
        for (int i = 0; i < 4; i++) {
            assertThat(boxes).noneMatch(line(axes, corners.get(i), corners.get((i + 1) % 4))::intersects);
        }
        for (int row = 1; row < history.rows(); row++) {
            assertThat(boxes).noneMatch(line(axes, history.point(row - 1), history.point(row))::intersects);
        }
    }

    @Test
    void aHandleLeavesTheStarInSightAndAHiddenAnswerDoesNot() {
        assertThat(isDarkAt("example=lasso | method=pc2", new Point(1, 0))).isTrue();
        assertThat(isDarkAt("example=lasso | method=pc2 | hide-answer=true", new Point(1, 0)))
                .isFalse();
    }

    @Test
    void aHiddenAnswerHasNoPathsUnlessAnIterateIsAskedFor() {
        String hidden = "example=disc | method=pc2 | hide-answer=true";

        assertThat(new RunsLayer(Setups.solve(hidden)).drawn()).isEmpty();
        assertThat(new RunsLayer(Setups.solve(hidden + " | k=2")).drawn()).hasSize(1);
        assertThat(scene(Setups.solve(hidden + " | mode=step")).parts()).doesNotContain(StepPart.CIRCLE);
        assertThat(new PlaneFigure(Setups.solve(hidden + " | tool=ends"), true).mapWanted(WIDTH, HEIGHT))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 0", "1.7 -2.5"})
    void theLevelCurveGoesThroughItsPoint(String text) {
        Point through = Point.parse(text);
        Axes axes = Axes.equal(new Region(-2, 2, -2, 2), new Rectangle2D.Double(0, 0, 400, 400));

        List<List<Point>> pieces = new LevelCurves(Field.parse("2x - 4; 2y"), axes).through(through);

        Point centre = new Point(2, 0);
        assertThat(pieces)
                .hasSizeGreaterThan(20)
                .allSatisfy(ends -> assertThat(axes.fromScreen(ends.get(0)).distance(centre))
                        .isCloseTo(through.distance(centre), within(0.005)));
    }

    @Test
    void aCellOfTheMapIsTheRunFromItsStart() {
        Outcome outcome =
                Setups.solve("field=x^3 - x; y | set=box -2 2 -2 2 | method=pc2 | beta=0.05 | step-rule=fixed");
        StartMap map = StartMap.Request.of(outcome, new Region(-1.9, 2, 0, 1)).coarsest();

        for (int cell = 0; cell < map.cells().size(); cell += 7) {
            Outcome alone = Outcome.solve(outcome.setup().with(ProblemOptions.START, map.start(cell)));
            StartMap.End end = map.cells().get(cell).orElseThrow();
            assertThat(end.iterations()).isEqualTo(alone.lastK());
            assertThat(end.at().x()).isCloseTo(Math.signum(map.start(cell).x()), within(1e-3));
        }
        assertThat(new StartLayer(map, true).readout("PC II", false).detail())
                .isEqualTo("60 starts so far. 2 solutions are reached.");
    }

    @Test
    void aMapCountsTheRunsThatDoNotConverge() {
        Outcome outcome = Setups.solve("example=rotation | method=pg | max-iter=20");
        StartMap map = StartMap.Request.of(outcome, new Region(1, 2, 1, 2)).coarsest();

        assertThat(map.cells()).containsOnly(Optional.empty());
        assertThat(new StartLayer(map, false).readout("PG", true).detail())
                .isEqualTo("225 starts. 225 (grey) do not converge.");
    }

    @Test
    void theToolsSayWhatTheyFind() {
        assertThat(finding("tool=inequality | point=solution"))
                .startsWith("A solution")
                .endsWith("residual 0");
        assertThat(finding("tool=residual | point=0 0"))
                .contains("does not return")
                .endsWith("= 1");
        assertThat(finding("tool=projection | point=3 0 | second-point=0 1")).contains("= -2 ");
        assertThat(finding("tool=projection | point=0.5 0")).contains("P(u) = u");
        assertThat(finding("tool=two-projections | point=3 0 | second-point=0 4"))
                .contains("= 1.41 ", "= 5");
    }

    @Test
    void aMarkCanNameTheZeroOfTheField() {
        Outcome outcome = Setups.solve("example=disc | mark=zero the zero of F;1 0 a corner");
        Marks marks = outcome.setup().get(PlaneOptions.MARKS);
        Point zero =
                marks.all().get(0).place().in((PlaneProblem) outcome.problem()).orElseThrow();

        assertThat(zero.distance(new Point(22 / 13.0, -1 / 13.0))).isLessThan(1e-12);
        assertThat(new PlaneFigure(outcome, false).region().contains(zero)).isTrue();
        assertThat(PlaneOptions.MARKS.parse(marks.toString())).isEqualTo(marks);
    }

    @ParameterizedTest
    @ValueSource(strings = {"zero", "1 0", "here it is", "1 nan x", "1 1e200 far"})
    void aBadMarkIsRefused(String text) {
        assertThatThrownBy(() -> PlaneOptions.MARKS.parse(text)).isInstanceOf(BadInputException.class);
    }

    private static String finding(String options) {
        return new PlaneFigure(Setups.solve("example=disc | method=pc2 | " + options), false).finding();
    }

    private static boolean isDarkAt(String options, Point point) {
        PlaneFigure figure = new PlaneFigure(Setups.solve(options), true);
        BufferedImage image = figure.image(WIDTH, HEIGHT, 1, Style.PAPER);
        Point at = figure.axes(WIDTH, HEIGHT).toScreen(point);
        return (image.getRGB((int) at.x(), (int) at.y()) & 0xffffff) == Ink.TEXT.light();
    }

    private static Line2D line(Axes axes, Point from, Point to) {
        Point start = axes.toScreen(from);
        Point end = axes.toScreen(to);
        return new Line2D.Double(start.x(), start.y(), end.x(), end.y());
    }

    private static Outcome at(Outcome outcome, double k, double part) {
        return outcome.viewedAs(outcome.setup().with(ViewOptions.K, k).with(ViewOptions.PART, part));
    }

    private static StepScene scene(Outcome outcome) {
        return StepScene.of(outcome).orElseThrow();
    }
}
