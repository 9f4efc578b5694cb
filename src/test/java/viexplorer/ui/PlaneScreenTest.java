package viexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import viexplorer.experiment.Example;
import viexplorer.experiment.PerturbationOptions;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Run;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.Axes;
import viexplorer.figures.StepPart;
import viexplorer.figures.StepScene;
import viexplorer.figures.StepSheet;
import viexplorer.problems.Field;
import viexplorer.problems.Point;

class PlaneScreenTest extends PlaneWindowTest {
    @Test
    void anExamplesSentenceGoesOnceItsProblemHasChanged() {
        show(Example.DISC.setup());
        enter("#start", "0 0");
        assertThat(read(() -> lookup("#plane-caption").query().getOpacity())).isOne();
        enter("#set", "0 0; 3");
        assertThat(read(() -> lookup("#plane-caption").query().getOpacity())).isZero();
    }

    @Test
    void draggingTheStartMovesEveryPath() {
        dragInPlane(setup().get(ProblemOptions.START), new Point(-0.3, 0.6));
        Point start = setup().get(ProblemOptions.START);
        assertThat(start.distance(new Point(-0.3, 0.6))).isLessThan(0.02);
        assertThat(figure().outcome().runs())
                .hasSize(7)
                .allSatisfy(run -> assertThat(run.history().point(0)).isEqualTo(start));
        assertThat(text("#start")).isEqualTo(start.toString());
    }

    @Test
    void draggingAHandleReshapesTheSetAndMovesTheSolution() {
        dragInPlane(setup().get(ProblemOptions.SET).handles().get(0), new Point(-0.3, 0.4));
        assertThat(Point.of(figure().outcome().focus().orElseThrow().latest()).length())
                .isCloseTo(0.5, within(0.02));
    }

    @Test
    void aPolygonCannotBeDraggedOutOfConvexity() {
        choose("#set-kind", "convex polygon");
        drag(onScreen(new Point(1.2, 0.3))).moveTo(onScreen(new Point(-0.3, 0)));
        assertThat(text("#drag-mistake")).contains("not convex");
        drop();
        settle();
        assertThat(setup().get(ProblemOptions.SET).handles().get(2).x()).isPositive();
    }

    @Test
    void steppingGoesThroughEachPartOfAnIteration() {
        click("#mode-step");
        List<StepPart> seen = new ArrayList<>();
        while (scene().step().k() == 0) {
            seen.add(scene().current());
            keys(KeyCode.RIGHT);
        }
        assertThat(seen).containsExactly(StepPart.values());
        click("#back");
        assertThat(scene().current()).isEqualTo(StepPart.CIRCLE);
        assertThat(Point.of(scene().step().next()))
                .isEqualTo(outcome().focus().orElseThrow().history().point(1));
        keys(KeyCode.SHIFT, KeyCode.RIGHT);
        keys(KeyCode.PAGE_DOWN);
        assertThat(scene().step().k()).isEqualTo(2);
    }

    @Test
    void aFormulaWithAMistakeLeavesTheLastGoodPicture() {
        Field good = setup().get(ProblemOptions.FIELD);
        enter("#f1", "2x + sin(");
        assertThat(text("#f1-mistake")).contains("ends where");
        assertThat(figure().outcome().setup().get(ProblemOptions.FIELD)).isEqualTo(good);
        enter("#f1", "−2x");
        assertThat(text("#f1-mistake")).isEmpty();
        assertThat(text("#survey")).contains("proved", "not monotone");
        enter("#set", "0 0 -1");
        assertThat(text("#set-mistake")).contains("empty");
    }

    @Test
    void aDraggedIterateRecovers() {
        show(Example.DISC.setup().with(ViewOptions.K, 1.0));
        dragInPlane(outcome().focus().orElseThrow().history().point(1), new Point(-0.9, -0.2));
        act(() -> shell.plane().playback().toEnd());
        assertThat(setup().get(PerturbationOptions.KICKS))
                .singleElement()
                .satisfies(kick -> assertThat(kick.k()).isEqualTo(1));
        Run run = outcome().focus().orElseThrow();
        assertThat(run.step(1).w()[0]).isNegative();
        assertThat(run.report().orElseThrow().error()).isLessThan(1e-5);
    }

    @Test
    void draggingTheTargetPicksAnotherSolution() {
        choose("#example", Example.STEERED.label());
        assertThat(outcome().focus().orElseThrow().latest()[0]).isGreaterThan(0.7);
        dragInPlane(setup().get(PerturbationOptions.TARGET), new Point(0.3, 0.95));
        assertThat(outcome().focus().orElseThrow().latest()[0]).isLessThan(0.3);
    }

    @Test
    void thePlanePansZoomsAndFits() {
        Axes fitted = axes();
        dragInPlane(new Point(-0.5, 0), new Point(0, 0.3));
        assertThat(axes().region().left()).isCloseTo(fitted.region().left() - 0.5, within(0.02));
        click("#plane-zoom-in");
        assertThat(axes().perPoint()).isCloseTo(fitted.perPoint() / 1.5, within(1e-9));
        click("#plane-fit");
        assertThat(axes()).isEqualTo(fitted);
        click("#follow");
        assertThat(axes().region().size()).isLessThan(1e-3);
    }

    private StepScene scene() {
        return (StepScene) ((StepSheet) drawn("#formulas").figure()).step().orElseThrow();
    }
}
