package viexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static viexplorer.experiment.Setups.SMALL;
import static viexplorer.experiment.Setups.result;
import static viexplorer.experiment.Setups.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import viexplorer.solver.Method;
import viexplorer.solver.Solver;
import viexplorer.solver.Status;

class RunTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "method=ipc2-2",
                "method=ipc1 | step-rule=armijo",
                "method=fista",
                "method=ipc2-1 | shrink-e1=true",
                "method=pc1 | perturb=outer",
                "method=pc2 | perturb=steer"
            })
    void anyIterateIsReplayedExactlyInAnyOrder(String method) {
        Run run = run(SMALL + " | noise=0.1 | tol=0 | max-iter=1200 | " + method);
        List<double[]> truth = new ArrayList<>();
        new Solver(run.problem().inequality(), run.job().settings())
                .solve(
                        run.problem().start(),
                        (iterate, seconds) -> truth.add(iterate.x().clone()));
        assertThat(truth).hasSize(run.iterations() + 1);
        new Random(1).ints(25, 0, run.iterations()).forEach(k -> {
            assertThat(run.iterate(k)).isEqualTo(truth.get(k));
            assertThat(run.step(k).next()).isEqualTo(truth.get(k + 1));
            assertThat(run.history().value(Quantity.OBJECTIVE, k))
                    .isEqualTo(run.problem().objective(truth.get(k)));
        });
        assertThat(run.iterate(Integer.MAX_VALUE)).isEqualTo(truth.get(run.iterations()));
    }

    @Test
    void aMillionIterationsKeepABoundedHistoryAndExactIterates() {
        String orbit = "example=rotation | method=pg | beta=0.01 | max-iter=";
        Run run = run(orbit + 1_000_000);
        assertThat(run.iterations()).isEqualTo(1_000_000);
        assertThat(run.history().rows()).isLessThan(70_000);
        assertThat(run.history().k(run.history().rowOf(777_777))).isBetween(777_600, 777_777);
        Job shorter = Job.of(Setups.of(orbit + 777_777), Method.PG);
        assertThat(run.iterate(777_777)).isEqualTo(shorter.solve(run.problem()).answer());
    }

    @Test
    void anInterruptedReplayDoesNotSpoilTheNext() {
        Run run = run(SMALL + " | method=fista");
        double[] expected = run.iterate(12);
        assertThat(run.iterate(5)).isNotEqualTo(expected);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> run.iterate(12)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(run.iterate(12)).isEqualTo(expected);
    }

    @Test
    void aFieldThatIsUndefinedAtAnIterateFailsWithThePoint() {
        Run run = run("field=sqrt(x) + 1; y | start=1 0 | beta=1 | method=pg");
        assertThat(result(run).status()).isEqualTo(Status.FAILED);
        assertThat(run.report().orElseThrow().message()).contains("undefined", "(-1, 0)");
        assertThat(run.iterate(1)).containsExactly(-1, 0);
    }

    @Test
    void whetherUncappedInertiaDivergesDependsOnTheInstance() {
        assertThat(IntStream.rangeClosed(1, 4)
                        .mapToObj(seed -> result(run("method=ipc1 | gamma=1.8 | seed=" + seed))
                                .status()))
                .containsExactly(Status.CONVERGED, Status.DIVERGED, Status.DIVERGED, Status.DIVERGED);
    }

    @Test
    void theTimelineShowsTheIterateAndOtherwiseTheAnswer() {
        Outcome outcome = Setups.solve("example=disc | method=pc1");
        Run run = outcome.focus().orElseThrow();
        assertThat(outcome.shown(run)).isEqualTo(result(run).answer());
        assertThat(outcome.viewedAs(outcome.setup().with(ViewOptions.K, 2.5)).shown(run))
                .isEqualTo(run.history().point(2).toArray());
        assertThat(outcome.viewedAs(outcome.setup().with(ViewOptions.K, 1e6)).k())
                .isEqualTo(run.iterations());
    }
}
