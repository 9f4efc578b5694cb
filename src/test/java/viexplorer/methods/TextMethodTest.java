package viexplorer.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static viexplorer.Refusals.assertOneSentence;
import static viexplorer.Refusals.assertRefused;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.Mutations;
import viexplorer.language.Mistake;
import viexplorer.problems.LeastSquares;
import viexplorer.solver.Algorithm;
import viexplorer.solver.ConvexSet;
import viexplorer.solver.Iteration;
import viexplorer.solver.Method;
import viexplorer.solver.Parameter;
import viexplorer.solver.Result;
import viexplorer.solver.Settings;
import viexplorer.solver.Solver;
import viexplorer.solver.Status;
import viexplorer.solver.VariationalInequality;

class TextMethodTest {
    private static final double[] START = {1, 0};

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            y = x\\nz = y => line 2, column 1 => never sets x
            `# Only a title` => line 1, column 1 => never sets x
            x = P(x - gama F(x)) => line 1, column 11 => is gamma
            x = x - F(y)\\ny = x => line 1, column 11 => state y
            x = norm(x) => line 1, column 5 => must stay a vector of length 2
            state s = 0\\ns = s + x\\nx = s => line 2, column 5 => must stay a number
            x = F([1, 2, 3]) => line 1, column 5 => takes a vector of length 2
            x = cap(x) => line 1, column 5 => takes a number
            k = 1\\nx = x => line 1, column 1 => is given
            F(v) = v\\nx = x => line 1, column 1 => is given
            state x = x0 => line 1, column 7 => is given
            param a = k\\nx = x => line 1, column 11 => before the run
            param a = 1 in 2..1\\nx = x => line 1, column 16 => range is empty
            param a = 1 in 0..norm(x)\\nx = x => line 1, column 19 => before the run
            nu = 0.5\\nx = search(x) x => line 1, column 1 => must be a param
            suggest alpah = 0.5\\nx = x => line 1, column 1 => is alpha
            suggest nu = 1/L\\nx = x => line 1, column 14 => plain number
            suggest gamma = 3\\nx = x => line 1, column 1 => below 2
            x = x + normal(2) => line 1, column 9 => only in a problem
            """)
    void aMistakeIsRefusedBeforeTheRun(String text, String place, String words) {
        assertRefused(
                () -> new Solver(Runs.ROTATION, Runs.typed(text.replace("\\n", "\n"))).check(2),
                "In mine.method, " + place + ":",
                words);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            y = 2x\\nstep = 1 / (3 - k)\\nx = step y => In line 2: the value of "step" is not finite at iteration 3.
            state s = sqrt(-1)\\nx = s x => In line 1: the value of "s" is not finite at iteration 0.
            y = x\\nx = P(x / (k - 1)) => In line 2: the argument of P is not finite at iteration 1.
            y = 2x\\nx = y + 0 F(y - 4) => In line 2: F is undefined or too large at (0, -4), at iteration 1.
            """)
    void aValueThatIsNotFiniteEndsTheRun(String text, String message) {
        VariationalInequality pole = VariationalInequality.of(x -> new double[] {1 / x[0], 1}, ConvexSet.wholeSpace());
        Result result = new Solver(pole, Runs.typed(text.replace("\\n", "\n"))).solve(START);
        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.message()).isEqualTo(message);
    }

    @Test
    void aMethodThatStandsStillHasNotConverged() {
        Settings still = Runs.typed("x = x").with(Settings.MAX_ITERATIONS, 50);
        assertThat(new Solver(Runs.ROTATION, still).solve(START).status()).isEqualTo(Status.ITERATION_LIMIT);
    }

    @Test
    void statesChangeTogetherAndMayBuildOnEachOther() {
        Settings swap = Runs.typed("c = 2\nstate a = c x\nstate b = a + 1\nt = a\na = b\nb = t\nx = a + 10 b");
        assertThat(Runs.after(1, Runs.ROTATION, swap, START).x()).containsExactly(23, 1);
        assertThat(Runs.after(2, Runs.ROTATION, swap, START).x()).containsExactly(32, 10);
    }

    @Test
    void onlyTheBranchTakenIsCounted() {
        Iteration iteration = Runs.after(10, Runs.ROTATION, Runs.typed("x = if(k < 3, P(F(x)), 2x)"), START);
        assertThat(List.of(iteration.evaluations(), iteration.projections())).containsExactly(3L, 3L);
    }

    @Test
    void namedNumbersAreCharted() {
        Iteration iteration =
                Runs.after(4, Runs.ROTATION, Runs.typed("param beta = 0.25\nrho = k\nx = x - beta alpha F(x)"), START);
        assertThat(List.of(iteration.beta(), iteration.rho(), iteration.alpha()))
                .containsExactly(0.25, 3.0, 0.8);
        assertThat(Runs.after(1, Runs.ROTATION, Runs.typed("rho = x\nx = rho"), START)
                        .rho())
                .isNaN();
    }

    @Test
    void aFileReadsTheSharedSlidersUnlessItDeclaresItsOwn() {
        assertThat(Runs.typed("x = gamma search(x) x").algorithm().parameters())
                .containsExactly(Settings.GAMMA, Settings.NU);
        Settings own = Runs.typed("param gamma = 3\nparam nu = 0.1\nx = x - gamma search(x) F(x)");
        assertThat(own.algorithm().parameters()).hasSize(2).doesNotContain(Settings.GAMMA, Settings.NU);
        assertThat(Runs.after(1, Runs.ROTATION, own, START).beta()).isBetween(0.09, 0.1);
    }

    @Test
    void aDefaultFollowsTheParamsThatItNames() {
        Settings settings = Runs.typed("param a = 2\nparam b = 3a\nx = b x");
        List<Parameter> params = settings.algorithm().parameters();
        assertThat(Runs.after(1, Runs.ROTATION, settings.with(params.get(0), 5), START)
                        .x()[0])
                .isEqualTo(15);
        assertThat(Runs.after(1, Runs.ROTATION, settings.with(params.get(0), 5).with(params.get(1), 6), START)
                        .x()[0])
                .isEqualTo(6);
    }

    @Test
    void lIsComputedOrElseCalledAnEstimate() {
        Algorithm popov = Algorithms.named("popov");
        LeastSquares recovery = Runs.recovery();
        double l = recovery.lipschitz().orElseThrow().constant();
        Parameter beta = popov.parametersOn(recovery, new double[48]).get(0);
        assertThat(List.of(beta.standard(), beta.travel().high())).containsExactly(0.4 / l, 1 / l);
        assertThat(popov.parameters().get(0).standard()).isNaN();
        assertThat(popov.noteOn(recovery, Settings.of(popov), new double[48])).isEmpty();

        assertThat(Runs.after(1, Runs.ROTATION, Settings.of(popov), START).beta())
                .isCloseTo(0.4, within(1e-9));
        assertThat(popov.noteOn(Runs.ROTATION, Settings.of(popov), START).orElseThrow())
                .contains("L = 1 is an estimate");
        assertThat(popov.noteOn(Runs.ROTATION, Runs.withBeta(popov, 0.1), START))
                .isEmpty();

        VariationalInequality constant = VariationalInequality.of(x -> new double[] {1, 1}, ConvexSet.nonNegative());
        assertThat(new Solver(constant, Settings.of(popov)).solve(START).converged())
                .isTrue();
        assertThat(popov.noteOn(constant, Settings.of(popov), START).orElseThrow())
                .contains("taken as 1");
    }

    @Test
    void anIterationIsExplainedLineByLine() {
        VariationalInequality boxed = VariationalInequality.of(
                Runs.ROTATION::evaluate, ConvexSet.box(new double[] {-1, -1}, new double[] {1, 0.25}));
        Walkthrough step =
                ((TextIteration) Runs.begin(boxed, Runs.withBeta(Algorithms.named("popov"), 0.5), START)).explainNext();
        assertThat(step.states().get(0).value().entries()).containsExactly(START);
        assertThat(step.lines()).extracting(line -> line.statement().name()).containsExactly("y", "x");
        Walkthrough.Line first = step.lines().get(0);
        assertThat(first.projections().get(0).from()).containsExactly(1, 0.5);
        assertThat(first.projections().get(0).to())
                .containsExactly(1, 0.25)
                .isEqualTo(first.value().entries());
        assertThat(step.next()).containsExactly(0.875, 0.25);

        Settings searching = Runs.typed(Algorithms.example());
        TextIteration explained = (TextIteration) Runs.after(1, boxed, searching, START);
        List<Walkthrough.Line> lines = explained.explainNext().lines();
        assertThat(lines.get(0).rejected()).isNotEmpty();
        assertThat(lines).extracting(line -> line.projections().size()).containsExactly(0, 1, 1);
        assertThat(Runs.trace(explained, 5)).isEqualTo(Runs.trace(Runs.after(2, boxed, searching, START), 5));
    }

    @Test
    void anInterruptCancelsTheRun() {
        Result result = new Solver(Runs.ROTATION, Runs.typed("x = x").with(Settings.ITERATIONS, 1e8))
                .solve(START, (iterate, seconds) -> Thread.currentThread().interrupt());
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.status()).isEqualTo(Status.CANCELLED);
    }

    @Test
    void damagedMethodsEndInAStatusOrAPlacedMistake() {
        List<String> texts = Algorithms.all().stream()
                .flatMap(algorithm -> Algorithms.textOf(algorithm).stream())
                .map(text -> text.replaceAll("#.*", "").strip())
                .toList();
        List<String> pieces = List.of(
                "x",
                "k",
                " L",
                "F(",
                "P(x)",
                "search(x, ",
                "cap(",
                ")",
                "/0",
                "-",
                "inf",
                "\nstate ",
                "\nparam ",
                "\n",
                "'",
                "[1]",
                "^",
                "0",
                " ");
        Random random = new Random(13);
        int ran = 0;
        for (int trial = 0; trial < 1500; trial++) {
            String text = Mutations.of(Mutations.oneOf(texts, random), pieces, random);
            try {
                Result result = new Solver(Runs.ROTATION, Runs.typed(text).with(Settings.ITERATIONS, 10)).solve(START);
                assertThat(result.status() == Status.DONE || result.message().contains("iteration"))
                        .as(text)
                        .isTrue();
                ran++;
            } catch (Mistake mistake) {
                assertOneSentence(mistake.sentence());
            }
        }
        assertThat(ran).isBetween(50, 1450);
    }

    @Test
    void everyAlgorithmHasItsGroup() {
        assertThat(Algorithms.all().stream()
                        .filter(each -> Algorithms.groupOf(each) == Algorithms.Group.PAPER)
                        .toList())
                .isEqualTo(Method.ofThePaper());
        assertThat(Algorithms.groupOf(Algorithms.named("golden"))).isEqualTo(Algorithms.Group.RECENT);
        assertThat(Algorithms.groupOf(Runs.typed(Algorithms.example()).algorithm()))
                .isEqualTo(Algorithms.Group.MINE);
    }
}
