package viexplorer.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static viexplorer.figures.StepPart.CIRCLE;
import static viexplorer.figures.StepPart.CORRECT;
import static viexplorer.figures.StepPart.DIRECTION;
import static viexplorer.figures.StepPart.HALF_PLANE;
import static viexplorer.figures.StepPart.MOVE;
import static viexplorer.figures.StepPart.PROJECT;
import static viexplorer.figures.StepPart.PUSH;
import static viexplorer.figures.StepPart.SECOND_PROJECTION;
import static viexplorer.figures.StepPart.START;
import static viexplorer.figures.StepPart.TRIALS;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import viexplorer.base.Numbers;
import viexplorer.experiment.Example;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Setups;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.Point;
import viexplorer.solver.Method;

class StepModeTest {
    @Test
    void theViewClosesInOnCirclesThatAreTinyBesideTheMove() {
        Outcome outcome = Setups.solve("example=disc | method=pc2 | mode=step | k=10");
        StepScene scene = StepScene.of(outcome).orElseThrow();
        double radius =
                scene.solution().orElseThrow().distance(Point.of(scene.step().x()));
        assertThat(Framing.of(outcome, Optional.of(scene)).size()).isBetween(2 * radius, 5 * radius);
    }

    @ParameterizedTest
    @EnumSource(value = Example.class, mode = EnumSource.Mode.EXCLUDE, names = "TOTAL_VARIATION")
    void labelsDoNotCollide(Example example) {
        Outcome outcome = Setups.solve("mode=step | method=pc1,ipc2-1,ipc2-2 | example=" + example.id());
        for (Method method : outcome.setup().methods()) {
            for (double k : new double[] {0, 1, 6}) {
                for (boolean follow : new boolean[] {true, false}) {
                    Setup view = outcome.setup()
                            .with(ViewOptions.FOCUS, method)
                            .with(ViewOptions.K, k)
                            .with(ViewOptions.FOLLOW, follow);
                    List<Rectangle2D> boxes = labels(outcome.viewedAs(view));
                    assertThat(boxes).isNotEmpty();
                    for (int i = 0; i < boxes.size(); i++) {
                        assertThat(boxes.subList(0, i)).as("%s", view).noneMatch(boxes.get(i)::intersects);
                    }
                }
            }
        }
    }

    @Test
    void aStepShowsThePartsThatItsMethodHas() {
        assertThat(scene("method=ipc2-2 | step-rule=armijo").parts())
                .containsExactly(
                        START, PUSH, TRIALS, MOVE, PROJECT, DIRECTION, HALF_PLANE, CORRECT, SECOND_PROJECTION, CIRCLE);
        assertThat(scene("method=pc1 | beta=0.1").parts())
                .containsExactly(START, MOVE, PROJECT, DIRECTION, HALF_PLANE, CORRECT, CIRCLE);
        assertThat(scene("method=pg | beta=0.1").parts()).containsExactly(START, MOVE, PROJECT, CIRCLE);
        assertThat(scene("method=ipc2-1").parts()).as("e₁ voids the half-plane").doesNotContain(HALF_PLANE, PUSH);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void everyPartIsTypesetWithThisStepsNumbers(Method method) {
        StepScene scene = scene("example=lasso | perturb=outer | method=" + method.id());
        for (StepPart part : scene.parts()) {
            StepWords words = StepWords.of(scene, part);
            assertThat(Typeset.of(words.latex()).width()).isPositive();
            assertThat(words.numbers()).containsPattern("\\d").doesNotContain(Numbers.NONE);
        }
        assertThat(StepWords.of(scene, MOVE).numbers())
                .contains(Numbers.brief(scene.step().beta()));
    }

    @Test
    void thePlaneHasEqualScalesAndZoomKeepsThePointUnderThePointer() {
        Axes axes = new PlaneFigure(Setups.solve("example=braess"), true).axes(800, 300);
        Point origin = axes.toScreen(Point.ORIGIN);
        assertThat(axes.toScreen(new Point(1, 0)).distance(origin))
                .isCloseTo(axes.toScreen(new Point(0, 1)).distance(origin), within(1e-9));
        assertThat(new Axes(axes.zoomed(origin, 0.5), axes.frame())
                        .fromScreen(origin)
                        .length())
                .isLessThan(1e-12);
    }

    private static StepScene scene(String options) {
        return StepScene.of(Setups.solve("example=disc | mode=step | k=1 | " + options))
                .orElseThrow();
    }

    private static List<Rectangle2D> labels(Outcome outcome) {
        Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        return new PlaneFigure(outcome, true).drawAndLabel(new Painter(g, Style.PAPER), 560, 420);
    }
}
