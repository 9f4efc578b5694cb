package viexplorer.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static viexplorer.Refusals.assertRefused;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scilab.forge.jlatexmath.TeXFormula;
import viexplorer.problems.Classics;
import viexplorer.problems.LeastSquares;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Cap;
import viexplorer.solver.Checkpoint;
import viexplorer.solver.ConvexSet;
import viexplorer.solver.Iteration;
import viexplorer.solver.Method;
import viexplorer.solver.Result;
import viexplorer.solver.Settings;
import viexplorer.solver.Solver;
import viexplorer.solver.Status;
import viexplorer.solver.StepRule;
import viexplorer.solver.StopRule;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** The methods that ship. */
class RivalsTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final LeastSquares RECOVERY = Runs.recovery();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "popov",
                "forward-reflected",
                "reflected",
                "subgradient",
                "golden",
                "anchored",
                "halpern",
                "viscosity"
            })
    void aRivalMatchesTheReference(String id) throws IOException {
        JsonNode reference;
        try (InputStream in = RivalsTest.class.getResourceAsStream("rivals.json")) {
            reference = JSON.readTree(in);
        }
        double[][] m = JSON.convertValue(reference.get("M"), double[][].class);
        double[] q = JSON.convertValue(reference.get("q"), double[].class);
        VariationalInequality problem = VariationalInequality.of(
                x -> {
                    double[] field = new double[3];
                    Arrays.setAll(field, i -> Vectors.dot(m[i], x) + q[i] + x[i] * x[i] * x[i] / 2);
                    return field;
                },
                ConvexSet.box(new double[3], new double[] {1, 1, 1}));
        Iteration iteration = Runs.begin(
                problem,
                Runs.withBeta(Algorithms.named(id), reference.get("beta").asDouble()),
                JSON.convertValue(reference.get("start"), double[].class));
        for (double[] expected : JSON.convertValue(reference.get("runs").get(id), double[][].class)) {
            iteration.advance();
            assertThat(iteration.x()).containsExactly(expected, within(1e-8));
        }
        assertThat(iteration.k()).isEqualTo(8);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aCopyHasTheIteratesOfItsMethod(Method method) {
        TextMethod copy = TextMethod.of("copy.method", Algorithms.textOf(method).orElseThrow());
        copy.script().latex().forEach(TeXFormula::new);
        for (StepRule rule : StepRule.values()) {
            for (Cap cap : List.of(Cap.AUTO, Cap.PAPER)) {
                List<Iteration> both = Stream.<Algorithm>of(method, copy)
                        .map(each -> Settings.of(each)
                                .with(rule)
                                .with(cap)
                                .with(Settings.BETA, 0.005)
                                .with(Settings.GAMMA, 1.2))
                        .map(settings -> Runs.begin(RECOVERY, settings, new double[48]))
                        .toList();
                for (int k = 0; k < 25; k++) {
                    both.forEach(Iteration::advance);
                    assertThat(Vectors.distance(both.get(1).x(), both.get(0).x()))
                            .as("%s at %d", rule, k)
                            .isLessThan(1e-9);
                    assertThat(both.get(1).beta()).isCloseTo(both.get(0).beta(), within(1e-9));
                }
                assertThat(both.get(1).evaluations())
                        .isLessThanOrEqualTo(both.get(0).evaluations());
                assertThat(both.get(1).projections()).isEqualTo(both.get(0).projections());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"popov", "forward-reflected", "reflected", "golden"})
    void someCostOneValueOfFAnIteration(String id) {
        AtomicInteger calls = new AtomicInteger();
        VariationalInequality counted = VariationalInequality.of(
                x -> {
                    calls.incrementAndGet();
                    return Runs.ROTATION.evaluate(x);
                },
                ConvexSet.wholeSpace());
        Iteration iteration = Runs.after(2, counted, Runs.withBeta(Algorithms.named(id), 0.3), 1, 0);
        long before = iteration.evaluations();
        Runs.trace(iteration, 102);
        assertThat(iteration.evaluations()).isEqualTo(before + 100).isEqualTo(calls.get());
    }

    @ParameterizedTest
    @ValueSource(strings = {"popov", "forward-reflected", "reflected"})
    void onTheRotationTheEdgeLiesBetween057And058(String id) {
        List<Status> statuses = Stream.of(0.57, 0.58)
                .map(beta -> Runs.withBeta(Algorithms.named(id), beta).with(StopRule.RESIDUAL))
                .map(settings -> new Solver(Runs.ROTATION, settings).solve(1, 0).status())
                .toList();
        assertThat(statuses).containsExactly(Status.CONVERGED, Status.DIVERGED);
    }

    static List<Algorithm> shipped() {
        return Algorithms.all().stream()
                .filter(algorithm -> !(algorithm instanceof Method))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void aReplayHasTheSameIteratesAndCounts(Algorithm algorithm) {
        for (StepRule rule : List.of(StepRule.ADAPTIVE, StepRule.SELF_ADAPTIVE)) {
            for (int k : new int[] {0, 1, 7}) {
                Settings settings = Settings.of(algorithm).with(rule);
                Iteration run = Runs.after(k, RECOVERY, settings, new double[48]);
                Checkpoint checkpoint = run.checkpoint();
                assertThat(Runs.trace(run, 20))
                        .isEqualTo(Runs.trace(algorithm.iterate(RECOVERY, settings, checkpoint), 20));
            }
        }
    }

    @Test
    void spectralSettlesTheObstacleInAFewHundredIterations() {
        Classics obstacle = Classics.named("obstacle");
        VariationalInequality withEnergy = new VariationalInequality() {
            @Override
            public ConvexSet set() {
                return obstacle.problem().set();
            }

            @Override
            public void evaluate(double[] x, double[] out) {
                obstacle.problem().evaluate(x, out);
            }

            @Override
            public boolean hasObjective() {
                return true;
            }

            @Override
            public double objective(double[] x) {
                return Vectors.dot(x, evaluate(x)) / 2;
            }
        };
        Settings spectral = Settings.of(Algorithms.named("spectral")).with(StopRule.RESIDUAL);
        Result result = new Solver(withEnergy, spectral).solve(obstacle.start());
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        // The count is chaotic in the rounding. PC II takes 5206.
        assertThat(result.iterations()).isBetween(100, 520);
        assertThat(result.evaluations()).isEqualTo(result.iterations() + 1);
        assertRefused(() -> new Solver(Runs.ROTATION, spectral).solve(1, 0), "needs an objective");
    }

    @Test
    void theSelfAdaptiveRuleCostsTwoValuesOfFWhateverTheUnits() {
        Settings settings = Settings.of(Method.TSENG).with(StepRule.SELF_ADAPTIVE);
        for (double unit : new double[] {1e-8, 1, 1e8}) {
            VariationalInequality scaled =
                    VariationalInequality.of(x -> new double[] {unit * x[1], -unit * x[0]}, ConvexSet.wholeSpace());
            Iteration iteration = Runs.after(1, scaled, settings, 1, 0);
            long first = iteration.evaluations();
            Runs.trace(iteration, 151);
            assertThat(iteration.evaluations()).isEqualTo(first + 300);
            assertThat(iteration.beta() * unit).isCloseTo(0.7, within(1e-9));
            assertThat(Vectors.norm(iteration.x())).isLessThan(1e-8);
        }
    }

    @Test
    void theSelfAdaptiveRuleSearchesWhereFIsUndefined() {
        Classics cournot = Classics.named("cournot");
        Settings settings = Settings.of(Method.PC2).with(StepRule.SELF_ADAPTIVE).with(StopRule.RESIDUAL);
        assertThat(new Solver(cournot.problem(), settings)
                        .solve(1000, 1000, 1000, 1000, 1000)
                        .answer()[0])
                .isCloseTo(36.932511, within(1e-4));
    }
}
