package viexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static viexplorer.experiment.Setups.result;
import static viexplorer.experiment.Setups.run;
import static viexplorer.experiment.Setups.solve;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.Point;
import viexplorer.problems.Recovery;
import viexplorer.solver.Status;
import viexplorer.solver.StopRule;
import viexplorer.solver.Vectors;

/** The known answers, and that each example does what its sentence says. */
class ExamplesTest {
    private static final String SEVEN =
            "method=pc1,pc2,ipc1,ipc1-1,ipc1-2,ipc2-1,ipc2-2 | alpha=0.1 | alpha1=0.1 | alpha2=0.1";

    @ParameterizedTest
    @CsvSource({
        "rotation, 0 0",
        "disc, 0.988989 0.147990",
        "cournot, 3 3",
        "pennies, 0.5 0.5",
        "braess, 2 2",
        "lasso, 1 0"
    })
    void allSevenMethodsFindTheKnownAnswer(String example, String answer) {
        assertThat(solve("example=" + example + " | " + SEVEN).runs())
                .hasSize(7)
                .allSatisfy(run -> {
                    assertThat(result(run).status()).isEqualTo(Status.CONVERGED);
                    assertThat(end(run).distance(Point.parse(answer))).isLessThan(1e-5);
                    assertThat(run.report().orElseThrow().error()).isLessThan(1e-5);
                });
    }

    @Test
    void allSevenEndOnTheSegmentAndTheEndSlidesWithTheStart() {
        assertThat(solve("example=segment | " + SEVEN).runs())
                .hasSize(7)
                .allSatisfy(run -> assertThat(end(run).x() + end(run).y()).isCloseTo(1, within(1e-5)));
        assertThat(end(run("example=segment | start=0.7 0.1")).x())
                .isGreaterThan(end(run("example=segment")).x() + 0.2);
    }

    @ParameterizedTest
    @EnumSource(Example.class)
    void thePapersMethodsConvergeAsEachExampleStands(Example example) {
        assertThat(Outcome.solve(example.setup()).runs())
                .filteredOn(run -> run.job().method().contracts())
                .isNotEmpty()
                .allMatch(run -> result(run).converged());
    }

    @Test
    void thePapersInertiaDoesNotSettleOnTheRotation() {
        assertThat(solve("example=rotation | method=ipc1,ipc1-2,ipc2-2 | alpha=0.8 | max-iter=3000")
                        .runs())
                .hasSize(3)
                .noneMatch(run -> result(run).converged());
    }

    @ParameterizedTest
    @CsvSource({"pg, 1.25", "extragradient, 0.8125"})
    void theRotationGrowsOrShrinksByItsFactor(String method, double squaredFactor) {
        History history = run("field=y; -x | start=1 0.5 | beta=0.5 | max-iter=20 | method=" + method)
                .history();
        for (int k = 0; k < 20; k++) {
            assertThat(history.point(k + 1).length() / history.point(k).length())
                    .isCloseTo(Math.sqrt(squaredFactor), within(1e-12));
        }
    }

    @Test
    void projectedGradientSpiralsOutToTheWall() {
        assertThat(Vectors.normMax(run("example=rotation | focus=pg").latest())).isEqualTo(2);
    }

    @Test
    void onTheDiscTheFieldPointsStraightOutward() {
        Point end = end(run("example=disc"));
        assertThat(Example.DISC
                        .setup()
                        .get(ProblemOptions.FIELD)
                        .at(end)
                        .unit()
                        .plus(1, end)
                        .length())
                .isLessThan(1e-5);
    }

    @Test
    void theLassoEndsExactlyOnACorner() {
        assertThat(run("example=lasso").latest()[1]).isZero();
    }

    @Test
    void inertiaPaysInTheValley() {
        assertThat(run("example=valley | focus=ipc1-2").iterations())
                .isLessThan(run("example=valley | focus=pc1").iterations() / 3);
        assertThat(run("example=valley | focus=ipc2-2").iterations())
                .isLessThan(run("example=valley | focus=pc2").iterations() / 3);
    }

    @Test
    void aStepOfLengthZeroInTheCornerDoesNotStopTheRun() {
        Run run = run("example=corner");
        assertThat(run.job().settings().stopRule()).isEqualTo(StopRule.STEP);
        assertThat(List.of(run.history().point(3), run.history().point(4))).containsOnly(new Point(1, 1));
        assertThat(end(run).distance(new Point(0.8, 0.8))).isLessThan(1e-5);
    }

    @Test
    void withoutMonotonicityTheStartDecidesAmongThreeSolutions() {
        Run run = run("example=nonmonotone");
        assertThat(((PlaneProblem) run.problem()).landscape().solutions().points())
                .hasSize(3);
        assertThat(end(run).x()).isCloseTo(Math.sqrt(0.91), within(1e-5));
        assertThat(end(run("example=nonmonotone | start=-0.01 0")).x()).isCloseTo(-Math.sqrt(0.91), within(1e-5));
    }

    @Test
    void thePerturbedRunIsKnockedAtEveryStepAndStillArrives() {
        Run run = run("example=perturbed");
        assertThat(IntStream.range(0, run.iterations()))
                .allMatch(k -> Vectors.norm(run.step(k).e2()) > 0);
        assertThat(end(run).distance(new Point(0.988989, 0.147990))).isLessThan(1e-5);
    }

    @Test
    void steeringEndsAtASolutionNearerTheTarget() {
        List<Point> ends =
                solve("example=steered").runs().stream().map(ExamplesTest::end).toList();
        Point target = Example.STEERED.setup().get(PerturbationOptions.TARGET);
        assertThat(ends)
                .hasSize(2)
                .allSatisfy(end -> assertThat(end.x() + end.y()).isCloseTo(1, within(1e-5)));
        assertThat(ends.get(0).distance(target)).isLessThan(ends.get(1).distance(target) - 0.3);
        assertThat(ends.get(0).distance(new Point(0.85, 0.15))).isLessThan(1e-3);
    }

    @Test
    void steeringByTotalVariationReturnsTheSteps() {
        Outcome outcome = solve("example=total-variation");
        Recovery problem = (Recovery) outcome.problem();
        Run steered = outcome.runs().get(0);
        assertThat(problem.relativeError(steered.latest())).isLessThan(1e-4);
        assertThat(problem.relativeError(outcome.runs().get(1).latest())).isGreaterThan(0.5);
        assertThat(steered.history().value(Quantity.PHI, steered.iterations())).isCloseTo(15, within(1e-3));
    }

    private static Point end(Run run) {
        return Point.of(run.latest());
    }
}
