package viexplorer.kinds.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import viexplorer.experiment.Job;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Report;
import viexplorer.experiment.Setup;
import viexplorer.problems.FieldFacts.Grounds;
import viexplorer.problems.Problem;
import viexplorer.solver.Method;
import viexplorer.solver.Parameter;
import viexplorer.solver.Result;
import viexplorer.solver.Status;
import viexplorer.solver.Vectors;
import viexplorer.theory.TheoryCheck;

/** The shipped problems against their published answers, and against counts that NumPy gave. */
class GalleryTest {
    private static final List<String> COLUMNS = List.of("pc1", "pc2", "ipc2-2[alpha=0.1]", "ipc2-2[alpha=0.8]");

    static List<ProblemText> gallery() {
        return Gallery.all();
    }

    static Setup setup(String id, String... options) {
        Map<String, String> texts = new HashMap<>(Map.of("problem", id));
        for (int i = 0; i < options.length; i += 2) {
            texts.put(options[i], options[i + 1]);
        }
        return Setup.DEFAULT.withTexts(texts);
    }

    static Report solve(String id, String method, String... options) {
        Setup setup = setup(id, options).withText(MethodOptions.VARIANTS, method);
        Problem problem = new Problems().build(setup);
        Job job = Job.of(setup, setup.focused());
        return Report.of(problem, job, job.solve(problem));
    }

    /** A count of 0 stands for a run that does not converge. */
    @ParameterizedTest
    @CsvSource({
        "cournot, 33, 33, 28, 43",
        "kojima-shindo, 201, 356, 320, 91",
        "sun, 18, 18, 15, 34",
        "fathi, 0, 667, 602, 153",
        "bump, 95, 95, 84, 69",
        "volterra, 122, 122, 110, 350",
        "antidiagonal, 92, 92, 97, 0",
        "rock-paper-scissors, 73, 75, 78, 0",
        "obstacle, 5168, 5206, 4686, 978",
        "rocket, 401, 40, 38, 28",
        "oscillator, 4, 4, 4, 3"
    })
    void theCountsAreThoseOfTheReference(String id, int pc1, int pc2, int light, int heavy) {
        int[] counts = {pc1, pc2, light, heavy};
        for (int i = 0; i < counts.length; i++) {
            Result result = solve(id, COLUMNS.get(i), "max-iter", counts[i] > 0 ? "20000" : "3000")
                    .result();
            assertThat(result.converged()).as(COLUMNS.get(i)).isEqualTo(counts[i] > 0);
            if (counts[i] > 0) {
                assertThat((double) result.iterations())
                        .as(COLUMNS.get(i))
                        .isCloseTo(counts[i], within(Math.max(2, 0.15 * counts[i])));
            }
        }
    }

    @Test
    void uncappedInertiaDivergesOnARotation() {
        assertThat(solve("antidiagonal", "ipc2-2[alpha=0.8,zeta=off]").result().status())
                .isEqualTo(Status.DIVERGED);
    }

    @Test
    void theMarketHasItsOutputsAndItsPrice() {
        Report report = solve("cournot", "pc2");

        assertThat(report.result().answer())
                .containsExactly(new double[] {36.932511, 41.818142, 43.706579, 42.659240, 39.178953}, within(1e-5));
        assertThat(reading(report, "price")).isCloseTo(18.300581, within(1e-5));
    }

    @Test
    void theOtherCostsOfTheMarketGiveTheOtherAnswer() {
        ProblemText market = Gallery.named("cournot");
        Setup setup = TextKind.opening(
                setup("cournot", "method", "pc2"),
                market.edited(market.script().text().replace("(q/5)", "(5q)")));
        Outcome outcome = Outcome.solve(setup);

        assertThat(outcome.focus().orElseThrow().latest())
                .containsExactly(new double[] {15.429308, 12.498582, 9.663473, 7.165094, 5.132566}, within(1e-5));
        assertThat(outcome.problem().notes()).singleElement().asString().contains("does not solve");
    }

    @Test
    void keepingInsideCuresTheMarketAndClaimsNoTheorem() {
        int failures = 0;
        for (double scale : new double[] {0.01, 0.1, 1, 100, 300, 1000}) {
            for (String method : COLUMNS) {
                Report plain = solve("cournot", method, "param", "scale=" + scale);
                if (!plain.result().converged()) {
                    failures++;
                    assertThat(plain.message()).contains("F is undefined", "outside C", "--keep-inside");
                }
                assertThat(solve("cournot", method, "param", "scale=" + scale, "keep-inside", "true")
                                .error())
                        .isLessThan(1e-4);
            }
        }
        assertThat(failures).isPositive();

        Setup setup = setup("rocket", "keep-inside", "true");
        Problem problem = new Problems().build(setup);
        Job job = Job.of(setup, Method.PC1);
        TheoryCheck check = TheoryCheck.of(problem, job, job.solve(problem));
        assertThat(check.covered()).isFalse();
        assertThat(check.verdict()).contains("No theorem", "kept inside");
    }

    @Test
    void theStartDecidesBetweenTwoSolutionsAndTheErrorIsToTheNearest() {
        List<Report> reports = IntStream.rangeClosed(0, 10)
                .mapToObj(scale -> solve("kojima-shindo", "pc2", "param", "scale=" + scale))
                .toList();

        assertThat(reports).allSatisfy(report -> assertThat(report.error()).isLessThan(1e-4));
        assertThat(reports.stream().map(report -> Math.round(report.result().answer()[2])))
                .containsOnly(0L, 3L);
    }

    @Test
    void sunsAnswerRunsAsPublishedAtAnySize() {
        for (int n : new int[] {1000, 100_000}) {
            Result result = solve("sun", "pc2", "param", "n=" + n).result();
            double[] x = result.answer();

            assertThat(new double[] {x[0], x[1], x[2], x[n / 2], x[n - 2], x[n - 1]})
                    .containsExactly(
                            new double[] {0.319886, 0.227290, 0.257086, 0.25, 0.222865, 0.165762}, within(2e-6));
            assertThat(result.iterations()).isBetween(16, 23);
        }
    }

    @Test
    void theStringIsNearTheContinuousAnswer() {
        double[] u = solve("obstacle", "ipc2-2").result().answer();
        double a = 1 - Math.sqrt(3) / 2;

        assertThat(IntStream.range(0, 63)
                        .mapToDouble(i -> {
                            double t = Math.abs(-1 + (i + 1) / 32.0);
                            return Math.abs(u[i] - (t <= a ? 0.5 - 2 * t * t : 4 * a * (1 - t)));
                        })
                        .max()
                        .orElseThrow())
                .isCloseTo(1.6e-4, within(1e-5));
    }

    @Test
    void theOtherAnswersAreAsPublished() {
        expect("fathi", 1e-4, i -> i == 0 ? 1 : 0);
        expect("bump", 1e-4, i -> 0);
        expect("volterra", 1e-4, i -> 0);
        expect("antidiagonal", 1e-6, i -> 0);
        expect("rock-paper-scissors", 1e-5, i -> 1.0 / 3);
        expect("rocket", 1e-3, i -> (i + 0.5) / 50 < 1.2 ? 1 : -1);
        expect("oscillator", 1e-6, i -> Math.signum(Math.cos((i + 0.5) * Math.PI / 32)));
    }

    @Test
    void aGamesValueIsCaughtBetweenItsBounds() {
        Report report = solve("game", "pc2");

        assertThat(reading(report, "value")).isBetween(reading(report, "lower"), reading(report, "upper"));
        assertThat(reading(report, "upper") - reading(report, "lower")).isLessThan(1e-5);
    }

    @Test
    void inertiaPaysOnHpHardWhoseAnswerIsZeroWithoutQ() {
        assertThat(solve("hphard", "ipc2-2[alpha=0.8]").result().iterations())
                .isLessThan(solve("hphard", "pc2").result().iterations() / 4);
        assertThat(Vectors.norm(solve("hphard", "pc2", "param", "q=0").result().answer()))
                .isLessThan(1e-6);
        assertThat(solve("hphard", "ipc2-2", "seed", "2").result().answer())
                .isNotEqualTo(solve("hphard", "ipc2-2").result().answer());
    }

    @ParameterizedTest
    @CsvSource({
        "kojima-shindo, FAILS",
        "bump, FAILS",
        "cournot, SAMPLED",
        "sun, SAMPLED",
        "hphard, PROVED",
        "fathi, PROVED",
        "antidiagonal, PROVED",
        "game, PROVED",
        "obstacle, PROVED",
        "rocket, PROVED",
        "oscillator, PROVED"
    })
    void monotonicityIsProvedOnlyWhereFIsAffine(String id, Grounds grounds) {
        assertThat(new Problems().build(setup(id)).facts().monotone().grounds()).isEqualTo(grounds);
    }

    @Test
    void theStringsLIsItsLargestEigenvalue() {
        assertThat(new Problems().build(setup("obstacle")).facts().lipschitzConstant())
                .isCloseTo(4 * 32 * 32 * Math.pow(Math.sin(63 * Math.PI / 128), 2), within(1e-6));
    }

    /** Only the market's solution is that of its defaults alone. */
    @ParameterizedTest
    @MethodSource("gallery")
    void everySliderBuildsAlongItsTravelWithItsSolutionsExact(ProblemText text) {
        Setup setup = setup(text.name());
        assertThat(setup.parameters()).isNotEmpty();
        assertThat(text.summary()).endsWith(".");
        for (Parameter parameter : setup.parameters()) {
            Parameter.Travel travel = parameter.travel();
            for (double value : new double[] {travel.low(), travel.low() + 1, Math.min(travel.high(), 201)}) {
                TextProblem problem =
                        (TextProblem) new Problems().build(setup.with(parameter, Math.min(value, travel.high())));
                boolean stale = parameter.id().equals("demand");

                assertThat(problem.notes()).as("%s = %s", parameter.id(), value).hasSize(stale ? 1 : 0);
                assertThat(problem.nearestSolution(problem.start()).isPresent())
                        .as("%s = %s", parameter.id(), value)
                        .isEqualTo(!stale && text.script().text().contains("\nsolution"));
            }
        }
    }

    private static void expect(String id, double tolerance, IntToDoubleFunction entry) {
        Report report = solve(id, "pc2");
        double[] x = report.result().answer();

        assertThat(x)
                .as(id)
                .containsExactly(IntStream.range(0, x.length).mapToDouble(entry).toArray(), within(tolerance));
        assertThat(report.error()).as(id).isLessThan(10 * tolerance);
    }

    private static double reading(Report report, String id) {
        return report.readings().stream()
                .filter(value -> value.id().equals(id))
                .findFirst()
                .orElseThrow()
                .value();
    }
}
