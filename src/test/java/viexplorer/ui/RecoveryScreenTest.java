package viexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import viexplorer.experiment.Job;
import viexplorer.experiment.Lane;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Quantity;
import viexplorer.experiment.Run;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.Charts;
import viexplorer.figures.SignalFigure;
import viexplorer.io.Sheet;
import viexplorer.problems.Problem;
import viexplorer.solver.Checkpoint;
import viexplorer.solver.Method;
import viexplorer.solver.Stepper;
import viexplorer.solver.Vectors;
import viexplorer.ui.common.ExperimentModel;

class RecoveryScreenTest extends WindowTest {
    @Test
    void draggingEachSliderChangesBothCharts() {
        act(() -> shell.recovery().model().set(ViewOptions.LAYOUT, ViewOptions.Layout.GRID));
        for (String id : List.of("gamma", "nu", "alpha", "alpha1", "alpha2", "sparsity", "noise")) {
            Sheet curves = chart().data();
            Sheet signal = chart("#signal").data();
            String before = text("#" + id + "-field");
            dragThumb(id, id.equals("alpha") || id.equals("nu") ? -30 : 12);
            assertThat(text("#" + id + "-field")).as(id).isNotEqualTo(before);
            assertThat(chart().data().equals(curves)).as(id).isFalse();
            assertThat(chart("#signal").data().equals(signal)).as(id).isFalse();
        }
    }

    @Test
    void afterRapidChangesTheLastIsShownAndNothingRunsOn() {
        for (int i = 1; i <= 200; i++) {
            double value = i;
            read(() -> {
                lookup(value % 2 == 0 ? "#gamma" : "#sparsity")
                        .queryAs(Slider.class)
                        .setValue(value % 2 == 0 ? 0.5 + value / 250 : 1 + value % 7);
                return value;
            });
        }
        settle();
        assertThat(setup().get(MethodOptions.GAMMA)).isEqualTo(1.3);
        Outcome expected = Outcome.solve(setup());
        assertThat(chart().data()).isEqualTo(Charts.convergence(expected).data());
        assertThat(chart("#signal").data()).isEqualTo(new SignalFigure(expected).data());
        waitUntil(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("solver")));
    }

    @Test
    void aBlowUpLeavesAReadableChartAndHonestStatuses() {
        show(Setup.DEFAULT.with(ProblemOptions.SEED, 2.0));
        enter("#gamma-field", "1,8");
        assertThat(outcome().lane(Method.IPC1).status()).isEqualTo("diverged");
        assertThat(outcome().lane(Method.PC2).status()).isEqualTo("converged");
        assertThat(text("#run-messages")).contains("iPC I: The iterates blew up at iteration");
        double blowUp = Vectors.normMax(
                outcome().lane(Method.IPC1).run().orElseThrow().history().column(Quantity.OBJECTIVE));
        assertThat(chart().view().top()).isBetween(4.0, Math.log10(blowUp) - 10);
        assertThat(chart().view().bottom()).isLessThan(-7);
    }

    @Test
    void aMistakeIsExplainedAtItsFieldAndTheLastResultStays() {
        List<double[]> good = answers();
        enter("#gamma-field", "2.5");
        assertThat(text("#gamma-mistake")).contains("below 2");
        enter("#sparsity-field", "500");
        assertThat(text("#sparsity-mistake")).contains("cannot exceed");
        assertThat(answers()).isEqualTo(good);
        enter("#sparsity-field", "5");
        assertThat(text("#sparsity-mistake")).isEmpty();
        assertThat(text("#refusal")).isEmpty();
        assertThat(outcome().setup().get(ProblemOptions.SPARSITY)).isEqualTo(5);
    }

    @Test
    void theTimelineShowsExactlyIterateK() {
        click("#to-start");
        for (int i = 0; i < 4; i++) {
            click("#forward");
        }
        keys(KeyCode.LEFT);
        assertThat(text("#timeline-place")).startsWith("k = 3 of");
        Problem problem = outcome().problem();
        Stepper stepper = new Stepper(
                problem.inequality(), Job.of(setup(), Method.IPC2_2).settings(), Checkpoint.start(problem.start()));
        IntStream.range(0, 3).forEach(k -> stepper.advance());
        assertThat(chart("#signal").data().rows().stream()
                        .mapToDouble(row -> (Double) row.get(2))
                        .toArray())
                .containsExactly(stepper.x());
    }

    @Test
    void playMovesOnAndPauseHolds() {
        clickOn("#play");
        waitUntil(() -> setup().find(ViewOptions.K).orElse(0.0) >= 2);
        click("#play");
        assertThat(read(() -> shell.recovery().playback().playing().get())).isFalse();
        assertThat(chart().cursor()).isEqualTo(setup().get(ViewOptions.K));
    }

    @Test
    void whatDoesNotAffectARunDoesNotSolveItAgain() {
        List<double[]> before = answers();
        enter("#alpha1-field", "0.2");
        click("#method-pc1");
        click("#method-pc1");
        keys(KeyCode.SHORTCUT, KeyCode.D);
        assertThat(read(() -> app.dark().get())).isTrue();
        // Arrays are equal only if they are the same one. α⁽¹⁾ moves iPC II-1 alone.
        List<double[]> after = answers();
        assertThat(IntStream.range(0, 7)
                        .filter(i -> before.get(i) != after.get(i))
                        .mapToObj(i -> outcome().lanes().get(i).label()))
                .containsExactly("iPC II-1");
        assertThat(text("#alpha1-remark")).contains("cannot move");
    }

    @Test
    void aPinStaysBesideTheNextResultUntilReset() {
        click("#pin");
        enter("#gamma-field", "0.5");
        assertThat(chart().curves()).hasSize(8);
        click("#reset-all");
        assertThat(setup()).isEqualTo(Setup.DEFAULT);
        assertThat(chart().curves()).hasSize(7);
    }

    @Test
    void theChartZoomsPansReadsAndResets() {
        double whole = chart().view().width();
        moveTo("#convergence").scroll(3, VerticalDirection.UP);
        settle();
        double left = chart().view().left();
        assertThat(chart().view().width()).isNotEqualTo(whole);
        drag("#convergence").dropBy(-40, 0);
        settle();
        assertThat(chart().view().left()).isGreaterThan(left);
        click("#chart-fit");
        assertThat(chart().view().width()).isEqualTo(whole);
        moveTo(point("#convergence").atPosition(0.17, 0.25));
        assertThat(text("#convergence-reading")).contains("iteration k: ", "objective: ");
        choose("#y-axis", "absolute gap");
        choose("#x-axis", "evaluations of F");
        assertThat(chart().data().header()).containsExactly("curve", "evaluations of F", "gap");
    }

    @Test
    void theTableCanBeCopied() {
        click("#copy-results");
        List<String> lines =
                read(() -> Clipboard.getSystemClipboard().getString()).lines().toList();
        assertThat(lines).hasSize(8);
        assertThat(lines.get(1))
                .startsWith("PC I\tconverged\t" + outcome().runs().get(0).iterations() + "\t");
    }

    @Test
    void aDragIsOneStepToUndo() {
        Setup before = setup();
        dragThumb("gamma", 40);
        Setup after = setup();
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(setup()).isEqualTo(before).isNotEqualTo(after);
        keys(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        assertThat(setup()).isEqualTo(after);
    }

    @Test
    void aRunWithNoEndGrowsUntilItIsCancelled() {
        interact(() -> app.open(
                setup().withTexts(Map.of("method", "pc1", "perturb", "outer", "ratio", "1", "max-iter", "1e8"))));
        waitUntil(() -> outcome().lane(Method.PC1).state() == Lane.State.GROWING
                && read(() -> lookup("#cancel").query().getParent().isVisible()));
        click("#cancel");
        assertThat(outcome().lane(Method.PC1).status()).isEqualTo("cancelled");
        assertThat(outcome().focus().orElseThrow().iterations()).isPositive();
    }

    @Test
    void theTheoryNamesWhatFailsAndOffersTheCure() {
        choose("#focus", "iPC II-1");
        assertThat(text("#verdict")).startsWith("No theorem covers").contains("side condition");
        click("#theory-panel");
        assertThat(text("#finding-side-condition")).isEqualTo("fails");
        assertThat(text("#finding-monotone")).isEqualTo("holds");
        click("#offer-shrink");
        assertThat(text("#finding-side-condition")).isEqualTo("holds");
        assertThat(text("#verdict")).startsWith("A theorem covers");
    }

    @Test
    void theVerdictArrivesWhileTheTimelineKeepsMoving() {
        ExperimentModel model = shell.recovery().model();
        interact(() -> model.set(ViewOptions.FOCUS, Method.PC2));
        AtomicInteger k = new AtomicInteger();
        waitUntil(() -> {
            interact(() -> model.set(ViewOptions.K, (double) (k.incrementAndGet() % 5)));
            return !text("#verdict").contains("iPC II-2");
        });
        settle();
        assertThat(text("#verdict")).startsWith("A theorem covers this run of PC II");
    }

    @Test
    void undoTakesBackATypedValueWhileItsFieldHasTheFocus() {
        enter("#gamma-field", "1,2");
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(setup().get(MethodOptions.GAMMA)).isEqualTo(1);
        assertThat(text("#gamma-field")).isEqualTo("1");
    }

    @Test
    void resetAllClearsRefusedTyping() {
        click("#advanced");
        enter("#zeta", "-3");
        assertThat(text("#zeta-mistake")).isNotEmpty();
        click("#reset-all");
        assertThat(text("#zeta")).isEqualTo("auto");
        assertThat(text("#zeta-mistake")).isEmpty();
    }

    private void dragThumb(String id, double by) {
        drag(lookup("#" + id).lookup(".thumb").<Node>query()).dropBy(by, 0);
        settle();
    }

    /** A run is replaced when its fair time arrives, but keeps the array of its answer. */
    private List<double[]> answers() {
        return outcome().runs().stream().map(Run::latest).toList();
    }
}
