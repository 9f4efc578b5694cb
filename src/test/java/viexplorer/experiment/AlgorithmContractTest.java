package viexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import viexplorer.methods.Algorithms;
import viexplorer.problems.Problem;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Checkpoint;
import viexplorer.solver.Iteration;
import viexplorer.solver.Parameter;
import viexplorer.solver.Solver;

/** What every algorithm owes the rest of the app. A new one is tested here by being found. */
@Tag("slow")
class AlgorithmContractTest {
    private static final int STEPS = 40;

    static List<Algorithm> algorithms() {
        return Algorithms.all();
    }

    @Test
    void eachHasItsOwnIdAndLabel() {
        assertThat(algorithms())
                .extracting(Algorithm::id)
                .doesNotHaveDuplicates()
                .allMatch(id -> id.matches("[a-z][a-z\\d-]*"));
        assertThat(algorithms())
                .extracting(Algorithm::label)
                .doesNotHaveDuplicates()
                .doesNotContain("");
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void itReplaysExactlyOnEveryKindThatItSuits(Algorithm algorithm) {
        int suited = 0;
        for (ProblemKind<?> kind : Kinds.all()) {
            Setup setup = kind.example().with(MethodOptions.ITERATIONS, (double) STEPS);
            Problem problem = new Problems().build(setup);
            if (algorithm.objectionTo(problem.inequality()).isEmpty()) {
                assertReplays(problem, Job.of(setup, Variant.of(algorithm)));
                suited++;
            }
        }
        assertThat(suited).isPositive();
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void itIsSavedWithEachOfItsParameters(Algorithm algorithm) {
        Problem problem = new Problems().build(Setups.of(Setups.SMALL));
        Variant variant = Variant.of(algorithm);
        for (Parameter parameter : algorithm.parametersOn(problem.inequality(), problem.start())) {
            variant = variant.with(parameter, parameter.standard());
        }
        Setup setup = Setup.DEFAULT.with(MethodOptions.VARIANTS, List.of(variant));
        assertThat(Setup.DEFAULT.withTexts(setup.texts())).isEqualTo(setup);
    }

    private static void assertReplays(Problem problem, Job job) {
        List<double[]> iterates = new ArrayList<>();
        List<Long> evaluations = new ArrayList<>();
        List<Checkpoint> checkpoints = new ArrayList<>();
        new Solver(problem.inequality(), job.settings()).solve(problem.start(), (iterate, seconds) -> {
            iterates.add(iterate.x().clone());
            evaluations.add(iterate.evaluations());
            checkpoints.add(iterate.checkpoint());
        });
        int last = iterates.size() - 1;
        for (int from : new int[] {0, Math.min(1, last), last / 2}) {
            Iteration again = job.algorithm().iterate(problem.inequality(), job.settings(), checkpoints.get(from));
            while (again.k() < last) {
                again.advance();
                assertThat(again.x())
                        .as("x at k = %d, from %d", again.k(), from)
                        .isEqualTo(iterates.get(again.k()));
                assertThat(again.evaluations()).isEqualTo(evaluations.get(again.k()));
            }
        }
    }
}
