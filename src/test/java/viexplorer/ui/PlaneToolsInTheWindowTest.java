package viexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;
import viexplorer.experiment.Example;
import viexplorer.experiment.PerturbationOptions;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.Workspace;
import viexplorer.experiment.internal.PlaneOptions;
import viexplorer.experiment.internal.ToolPoints;
import viexplorer.figures.PlaneFigure;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.Point;
import viexplorer.problems.Region;
import viexplorer.ui.common.FigurePane;

class PlaneToolsInTheWindowTest extends PlaneWindowTest {
    @Override
    protected Workspace firstWorkspace() {
        return super.firstWorkspace().with(Example.DISC.setup().withTexts(Map.of("method", "pc2")));
    }

    @Test
    void theProbeStaysInTheSetAndFindsTheSolution() {
        pick("inequality");
        assertThat(figure().finding()).startsWith("Not a solution");

        dragInPlane(toolPoint(0), new Point(1.2, 0.185));
        assertThat(figure().finding()).startsWith("A solution");

        keys(KeyCode.ENTER);
        keys(KeyCode.UP);
        assertThat(figure().finding()).startsWith("Not a solution");
        assertThat(toolPoint(0).length()).isCloseTo(1, within(1e-12));
        keys(KeyCode.DOWN);
        pick("residual");
        assertThat(figure().finding()).startsWith("The step returns to x");
    }

    @Test
    void pointsAreProjectedByClickDragAndKeys() {
        pick("projection");
        clickOn(onScreen(new Point(-1.2, -0.9)), Motion.DIRECT);
        settle();
        assertThat(toolPoint(0).distance(new Point(-1.2, -0.9))).isLessThan(0.02);

        pick("two-projections");
        dragInPlane(toolPoint(0), new Point(0.4, 0.5));
        Point second = toolPoint(1);
        keys(KeyCode.ENTER);
        keys(KeyCode.ENTER);
        assertThat(text("#plane-keys")).startsWith("The arrows move v.");
        keys(KeyCode.LEFT);
        assertThat(toolPoint(0).distance(new Point(0.4, 0.5))).isLessThan(0.02);
        assertThat(second.x() - toolPoint(1).x()).isCloseTo(10 * axes().perPoint(), within(0.011));
    }

    @Test
    void theMapOfStartsFollowsTheSetupAndAClickStartsAPath() {
        show(Example.DISC
                .setup()
                .withTexts(Map.of(
                        "field",
                        "x^3 - x; y",
                        "set",
                        "disc 0 0 2",
                        "method",
                        "pg",
                        "step-rule",
                        "fixed",
                        "beta",
                        "0.2",
                        "iterations",
                        "30")));
        pick("ends");
        Color left = colourAt(new Point(-0.5, 0.8));
        assertThat(colourAt(new Point(-1.3, -0.6))).isEqualTo(left);
        assertThat(colourAt(new Point(0.5, -0.8))).isNotEqualTo(left);

        clickOn(onScreen(new Point(-0.6, -1.2)), Motion.DIRECT);
        settle();
        assertThat(outcome().focus().orElseThrow().latest()[0]).isCloseTo(-1, within(0.01));

        act(() -> shell.plane().model().edit(setup -> setup.withText(ProblemOptions.FIELD, "x; y")));
        assertThat(colourAt(new Point(0.5, -0.8))).isEqualTo(colourAt(new Point(-1.3, -0.6)));
    }

    @Test
    void theKeysKickAnIterateAndMoveTheView() {
        show(setup().with(ViewOptions.K, 2.0));
        act(() -> lookup("#plane").query().requestFocus());
        Region before = axes().region();

        keys(KeyCode.SHIFT, KeyCode.ENTER);
        keys(KeyCode.RIGHT);
        assertThat(axes().region().left()).isGreaterThan(before.left());

        keys(KeyCode.SHIFT, KeyCode.ENTER);
        keys(KeyCode.LEFT);
        keys(KeyCode.LEFT);
        assertThat(setup().get(PerturbationOptions.KICKS)).singleElement().satisfies(kick -> {
            assertThat(kick.k()).isEqualTo(2);
            assertThat(kick.by().x()).isCloseTo(-20 * axes().perPoint(), within(0.021));
        });

        keys(KeyCode.ESCAPE);
        keys(KeyCode.RIGHT);
        assertThat(outcome().k()).isEqualTo(3);
    }

    @Test
    void whatIsDraggedStaysInSightAndFollowStaysOn() {
        dragInPlane(Point.ORIGIN, axes().region().at(0.03, 0.5));
        assertThat(setup().get(ProblemOptions.SET).landmarks()).allMatch(axes().region()::contains);

        show(Example.DISC.setup().with(ViewOptions.MODE, ViewOptions.Mode.STEP));
        Point to = axes().region().at(0.3, 0.3);
        dragInPlane(setup().get(ProblemOptions.START), to);
        assertThat(setup().get(ProblemOptions.START).distance(to)).isLessThan(0.05);
        assertThat(setup().get(ViewOptions.FOLLOW)).isTrue();
    }

    @Test
    void theViewGlidesToTheNextStep() {
        show(setup().withTexts(Map.of("mode", "step", "k", "2")));
        double before = figure().region().size();
        List<Double> sizes = new CopyOnWriteArrayList<>();
        act(() -> ((FigurePane<?>) lookup("#plane").query())
                .drawn()
                .subscribe(drawn -> sizes.add(
                        ((PlaneFigure) drawn.orElseThrow().figure()).region().size())));

        keys(KeyCode.SHIFT, KeyCode.RIGHT);

        double after = new PlaneFigure(outcome(), true).region().size();
        assertThat(sizes).endsWith(after).anyMatch(size -> size < before && size > after);
    }

    @Test
    void fitFindsAPathThatDivergesAndThenTheProblemAgain() {
        show(Example.DISC
                .setup()
                .withTexts(Map.of("field", "y; -x", "set", "plane", "method", "pg", "beta", "0.5", "max-iter", "60")));
        Point end = outcome().focus().orElseThrow().history().point(60);

        click("#plane-fit");
        assertThat(axes().region().contains(end)).isTrue();
        click("#plane-fit");
        assertThat(axes().region().size()).isLessThan(20);
    }

    private void pick(String tool) {
        click("#tool");
        click("#tool-" + tool);
        assertThat(setup().get(PlaneOptions.TOOL).id()).isEqualTo(tool);
    }

    private Point toolPoint(int index) {
        return new ToolPoints(setup(), (PlaneProblem) outcome().problem())
                .all()
                .get(index)
                .at();
    }

    private Color colourAt(Point point) {
        Image image = drawn("#plane").image();
        Point at = axes().toScreen(point);
        return image.getPixelReader().getColor((int) at.x(), (int) at.y());
    }
}
