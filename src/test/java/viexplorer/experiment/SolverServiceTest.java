package viexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.experiment.Setups.SMALL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.Mutations;
import viexplorer.base.BadInputException;
import viexplorer.problems.Recovery;
import viexplorer.solver.Method;

/** The test's thread plays the window's: it alone makes requests and hears the listener. */
@Timeout(60)
class SolverServiceTest implements SolverService.Listener {
    private static final String ENDLESS = "example=rotation | method=pg | max-iter=1e8";

    private final BlockingQueue<Runnable> frames = new LinkedBlockingQueue<>();
    private final SolverService service = new SolverService(frames::add, this);
    private final List<Outcome> outcomes = new ArrayList<>();
    private final List<Throwable> refusals = new ArrayList<>();
    private final List<Boolean> idleWhileHearing = new ArrayList<>();

    @Override
    public void solved(Outcome outcome) {
        outcomes.add(outcome);
        idleWhileHearing.add(service.isIdle());
    }

    @Override
    public void refused(Setup setup, Throwable cause) {
        refusals.add(cause);
    }

    @AfterEach
    void leavesNothingAtWork() throws InterruptedException {
        service.close();
        hearUntil(service::isIdle);
    }

    @Test
    void aPinKeepsItsRunWhileTheProblemMoves() throws InterruptedException {
        Setup start = Setups.of(SMALL + " | method=pc2");
        double[] answer = settle(start).runs().get(0).latest();
        Outcome moved = settle(Variants.pin(start, start.focused()).with(ProblemOptions.NOISE, 0.1));
        assertThat(moved.lanes()).extracting(Lane::isOnAnotherProblem).containsExactly(false, true);
        assertThat(moved.runs().get(0).latest()).isNotEqualTo(answer);
        assertThat(moved.runs().get(1).latest()).isSameAs(answer);
    }

    @Test
    void aCurveWhoseProblemCannotBeBuiltIsSkipped() throws InterruptedException {
        Outcome outcome = settle(Setups.of(SMALL + " | method=pc1[sparsity=49],pc2"));
        assertThat(outcome.lanes()).extracting(Lane::label).containsExactly("PC II");
        assertThat(outcome.skipped())
                .singleElement()
                .extracting(Plan.Skipped::reason)
                .asString()
                .contains("cannot exceed");
    }

    @Test
    void fairTimesComeAfterThePictureAndChangeNothingElse() throws InterruptedException {
        service.request(Setups.of(SMALL + " | method=pc1,pc2"));
        hearUntil(() -> !outcomes.isEmpty() && !last().isBusy());
        Outcome picture = last();
        hearUntil(() -> last().runs().stream().allMatch(Run::isTimed));
        assertThat(last().runs()).zipSatisfy(picture.runs(), (timed, first) -> {
            assertThat(timed.latest()).isSameAs(first.latest());
            assertThat(timed.history().column(Quantity.SECONDS))
                    .isSorted()
                    .endsWith(Setups.result(timed).seconds());
        });
        assertThat(Setups.run(SMALL).isTimed()).isFalse();
    }

    @Test
    void twoHundredRapidRequestsEndWithTheLastResult() throws InterruptedException {
        Setup setup = Setup.DEFAULT;
        for (int i = 1; i <= 200; i++) {
            setup = Setups.of("m=60 | n=200 | sparsity=" + (1 + i / 20) + " | gamma=" + (0.5 + i / 200.0));
            service.request(setup);
        }
        assertThat(frames).as("updates are merged").hasSizeLessThanOrEqualTo(1);
        hearUntil(service::isIdle);
        assertIsTheResultOf(setup);
    }

    @Test
    void anyMixOfRequestsAndStopsShowsOnlyTheNewestSetup() throws InterruptedException {
        List<String> problems =
                List.of(SMALL, SMALL + " | n=30", SMALL + " | sparsity=99", "example=disc", "example=pennies");
        List<String> changes = List.of("gamma=1.2", "gamma=0.9", "k=3", "focus=pc1", "method=fista", "perturb=bounded");
        Random random = new Random(1);
        for (int round = 0; round < 40; round++) {
            for (int i = random.nextInt(12); i >= 0; i--) {
                Setup setup = Setups.of(Mutations.oneOf(problems, random) + " | " + Mutations.oneOf(changes, random));
                service.request(setup);
                if (random.nextInt(5) == 0) {
                    service.stop();
                }
                outcomes.clear();
                for (int turns = random.nextInt(4); turns > 0; turns--) {
                    hearOne();
                }
                assertThat(outcomes).allSatisfy(outcome -> assertBelongsTo(setup, outcome));
            }
            Setup last = Setups.of(SMALL + " | method=pc2,ipc2-2 | seed=" + round);
            settle(last);
            assertIsTheResultOf(last);
        }
        assertThat(refusals).allMatch(BadInputException.class::isInstance);
    }

    @Test
    void aChangeThatDoesNotAffectARunDoesNotSolveItAgain() throws InterruptedException {
        Outcome first = settle(Setups.of(SMALL));
        assertThat(keptRuns(first, "layout=grid | k=3 | focus=pc1")).containsExactlyElementsOf(Method.ofThePaper());
        assertThat(keptRuns(first, "alpha=0.5")).containsExactly(Method.PC1, Method.PC2, Method.IPC1_1, Method.IPC2_1);
        assertThat(keptRuns(first, "alpha1=0.1")).hasSize(6).doesNotContain(Method.IPC2_1);
        assertThat(keptRuns(first, "method=pc2,tseng")).containsExactly(Method.PC2);
        assertThat(keptRuns(first, "gamma=1.3")).isEmpty();
        assertThat(last().problem()).isSameAs(first.problem());
    }

    @Test
    void onlyAFewOldRunsAreRemembered() throws InterruptedException {
        Outcome first = settle(Setups.of(SMALL));
        for (int i = 1; i <= 5; i++) {
            settle(Setups.of(SMALL + " | nu=0." + i));
        }
        assertThat(keptRuns(first, "nu=0.7")).isEmpty();
    }

    @Test
    void aSlowRunIsSeenGrowingAndStopKeepsWhatItReached() throws InterruptedException {
        service.request(Setups.of(ENDLESS));
        hearUntil(() -> !outcomes.isEmpty() && last().lane(Method.PG).state() == Lane.State.GROWING);
        service.stop();
        hearUntil(service::isIdle);
        assertThat(last().lane(Method.PG).status()).isEqualTo("cancelled");
        assertThat(last().focus().orElseThrow().iterations()).isPositive();
        assertThat(settle(Setups.of(ENDLESS + " | k=1")).lane(Method.PG).status())
                .isEqualTo("cancelled");
        assertThat(settle(Setups.of("example=rotation")).lanes()).allMatch(lane -> lane.state() == Lane.State.ENDED);
    }

    @Test
    void theOldCurveStaysUntilTheNewOneComes() throws InterruptedException {
        Run old = settle(Setups.of("example=rotation | method=pg")).focus().orElseThrow();
        assertThat(firstLaneHeard(ENDLESS)).satisfies(lane -> {
            assertThat(lane.report()).isEmpty();
            assertThat(lane.run().orElseThrow()).matches(run -> run.equals(old) || lane.state() == Lane.State.GROWING);
        });
    }

    @Test
    void aRecoveryRunNeverStandsInForOneInThePlane() throws InterruptedException {
        settle(Setups.of(SMALL + " | method=pg"));
        assertThat(firstLaneHeard(ENDLESS).run().map(Run::problem).filter(Recovery.class::isInstance))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "sparsity=2000, cannot exceed",
        "example=rotation | method=fista, gradient",
        "matrix=none.csv | rhs=none.csv, none.csv"
    })
    void recoversAfterARefusal(String bad, String phrase) throws InterruptedException {
        Setup good = Setups.of("example=rotation");
        settle(good);
        outcomes.clear();
        service.request(Setups.of(bad));
        hearUntil(service::isIdle);
        assertThat(outcomes).isEmpty();
        assertThat(refusals)
                .singleElement()
                .satisfies(cause ->
                        assertThat(cause).isInstanceOf(BadInputException.class).hasMessageContaining(phrase));
        settle(good);
        assertIsTheResultOf(good);
    }

    @Test
    void reloadReadsAFileThatWasMissing(@TempDir Path folder) throws InterruptedException, IOException {
        Path file = folder.resolve("s.csv");
        Setup setup = Setups.of("m=3 | method=pc2 | signal=" + file);
        service.request(setup);
        hearUntil(service::isIdle);
        assertThat(refusals).hasSize(1);
        Files.writeString(file, "1\n0\n0\n");
        service.reload(setup);
        hearUntil(service::isIdle);
        assertIsTheResultOf(setup);
    }

    @Test
    void isNotIdleBeforeTheListenerHasHeard() throws InterruptedException {
        settle(Setups.of(SMALL));
        settle(Setups.of(SMALL + " | k=2"));
        assertThat(idleWhileHearing).containsOnly(false);
    }

    private Lane firstLaneHeard(String options) throws InterruptedException {
        outcomes.clear();
        service.request(Setups.of(options));
        hearUntil(() -> !outcomes.isEmpty());
        return last().lanes().get(0);
    }

    /** The methods whose runs in {@code before} are still shown after a change. */
    private List<Method> keptRuns(Outcome before, String change) throws InterruptedException {
        return settle(Setups.of(SMALL + " | " + change)).runs().stream()
                .filter(before.runs()::contains)
                .map(run -> run.job().method())
                .toList();
    }

    private static void assertBelongsTo(Setup setup, Outcome outcome) {
        assertThat(outcome.setup()).isEqualTo(setup);
        assertThat(outcome.lanes()).extracting(Lane::job).isEqualTo(Job.allOf(setup));
        assertThat(outcome.lanes())
                .filteredOn(lane -> lane.state() == Lane.State.ENDED)
                .allSatisfy(lane -> {
                    assertThat(lane.run().orElseThrow().job()).isEqualTo(lane.job());
                    assertThat(lane.run().orElseThrow().problem()).isSameAs(outcome.problem());
                });
    }

    private void assertIsTheResultOf(Setup setup) {
        assertBelongsTo(setup, last());
        assertThat(last().isBusy()).isFalse();
        assertThat(last().runs())
                .zipSatisfy(
                        Outcome.solve(setup).runs(),
                        (shown, expected) -> assertThat(shown.latest()).isEqualTo(expected.latest()));
    }

    private Outcome settle(Setup setup) throws InterruptedException {
        service.request(setup);
        hearUntil(service::isIdle);
        return last();
    }

    private void hearUntil(BooleanSupplier done) throws InterruptedException {
        while (!done.getAsBoolean()) {
            hearOne();
        }
    }

    /** A cancelled task ends without a word, so the wait has to be short. */
    private void hearOne() throws InterruptedException {
        Runnable frame = frames.poll(1, TimeUnit.MILLISECONDS);
        if (frame != null) {
            frame.run();
        }
    }

    private Outcome last() {
        return outcomes.get(outcomes.size() - 1);
    }
}
