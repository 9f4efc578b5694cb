package viexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static viexplorer.cli.Invocation.numbers;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Setups;
import viexplorer.io.ArrayReference;
import viexplorer.io.DataTable;
import viexplorer.problems.Problem;
import viexplorer.solver.Vectors;

class SolveCommandTest {
    private static final String SMALL = "solve --m 24 --n 48 --sparsity 3 ";

    @TempDir
    Path folder;

    @Test
    void withNoOptionsItSolvesThePapersExperiment() {
        assertThat(call("solve --json").runs())
                .allSatisfy(run -> {
                    assertThat(run.fieldNames())
                            .toIterable()
                            .containsExactly(
                                    "method",
                                    "label",
                                    "status",
                                    "iterations",
                                    "evaluations",
                                    "projections",
                                    "objective",
                                    "error",
                                    "residual",
                                    "gap",
                                    "reports",
                                    "seconds",
                                    "x",
                                    "radius",
                                    "recovered");
                    assertThat(run.get("x")).hasSize(1024);
                    assertThat(run.get("error").doubleValue()).isStrictlyBetween(0.0, 1e-3);
                })
                .extracting(run -> run.get("method").asText())
                .containsExactly("pc1", "pc2", "ipc1", "ipc1-1", "ipc1-2", "ipc2-1", "ipc2-2");
    }

    @Test
    void theFiguresDescribeTheProjectedAnswer() {
        JsonNode run = call(SMALL + "--json --method pc1 --radius 1 --max-iter 3 --repeat 2")
                .json()
                .at("/runs/0");
        Problem problem = new Problems().build(Setups.of(Setups.SMALL + " | radius=1"));
        double[] x = numbers(run.get("x"));
        assertThat(run.get("status").asText()).isEqualTo("iteration-limit");
        assertThat(Vectors.norm1(x)).isLessThanOrEqualTo(1 + 1e-12);
        assertThat(run.get("objective").doubleValue()).isEqualTo(problem.objective(x));
        assertThat(run.get("error").doubleValue()).isEqualTo(problem.error(x));
    }

    @Test
    void aFailedRunHasAMessageAndNullsAndExitCodeThree() {
        Invocation solve = call("solve --json --field '-1/x; y' --start '0 2' --method pc2");
        JsonNode run = solve.json().at("/runs/0");
        assertThat(solve.exit()).isEqualTo(3);
        assertThat(run.get("status").asText()).isEqualTo("failed");
        assertThat(run.get("message").asText()).contains("(0, 2)");
        assertThat(List.of(run.get("objective"), run.get("residual"), run.get("gap")))
                .allMatch(JsonNode::isNull);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--sparsity 0", "--radius 0", "--sparsity 0 --stop gap", "--radius 0 --step-rule armijo"})
    void aStartAtTheSolutionConverges(String options) {
        assertThat(call(SMALL + "--json " + options).runs())
                .hasSize(7)
                .allSatisfy(run -> assertThat(numbers(run.get("x"))).containsOnly(0));
    }

    @Test
    void aTableGivesNamedCoefficientsInItsOwnUnitsAndNoError() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "id;u;y\n1;0,5;2\n2;1,5;4\n3;4;9\n");
        String line = "solve --table @t.csv --response y --ignore id --radius 99 --method pc2";
        JsonNode run = call(line + " --json --solution @x.csv").runs().get(0);
        assertThat(run.get("names")).extracting(JsonNode::asText).containsExactly("u");
        assertThat(run.at("/coefficients/0").doubleValue()).isCloseTo(2, within(1e-6));
        assertThat(run.get("intercept").doubleValue()).isCloseTo(1, within(1e-6));
        assertThat(run.get("error").isNull()).isTrue();
        assertThat(Files.readString(folder.resolve("x.csv"))).matches("name,pc2\nu,.*\n\\(intercept\\),.*\n");
        assertThat(call(line).out()).contains("objective", "(intercept)").doesNotContain("error");
    }

    @Test
    void badlyScaledColumnsAreNamedAsTheCause() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "u,v,y\n1,9000,2\n2,1000,4\n4,5000,9\n");
        assertThat(call("solve --table @t.csv --response y --scale none --radius 9 --max-iter 50")
                        .out())
                .contains("iteration-limit", "badly scaled");
    }

    @Test
    void theTraceAndTheSolutionAgreeWithTheJson() {
        JsonNode run = call(SMALL + "--json --method pc2 --trace @t.csv --solution @x.csv")
                .runs()
                .get(0);
        DataTable trace = DataTable.read(new ArrayReference(folder.resolve("t.csv"), ""));
        assertThat(trace.names())
                .containsExactly(
                        "method",
                        "iteration",
                        "evaluations",
                        "seconds",
                        "objective",
                        "gap",
                        "error",
                        "step",
                        "beta",
                        "rho",
                        "alpha");
        assertThat(trace.rows()).isEqualTo(run.get("iterations").asInt() + 1);
        assertThat(trace.column("evaluations"))
                .startsWith(0)
                .endsWith(run.get("evaluations").asDouble());
        assertThat(DataTable.read(new ArrayReference(folder.resolve("x.csv"), ""))
                        .column("pc2"))
                .containsExactly(numbers(run.get("x")), within(0.0));
    }

    @Test
    void checkPrintsTheReportAndAddsItToTheJson() {
        String line = "solve --example disc --method pc2 --perturb outer --check";
        JsonNode check = call(line + " --json").runs().at("/0/check");
        assertThat(check.get("covered").asBoolean()).isFalse();
        assertThat(check.findValuesAsText("id"))
                .containsExactly(
                        "monotone",
                        "ranges",
                        "step-test",
                        "summable",
                        "side-condition",
                        "remark-5.6",
                        "lipschitz",
                        "solution",
                        "rho",
                        "contraction",
                        "rate");
        assertThat(check.at("/assumptions/4/verdict").asText()).isEqualTo("fails");
        assertThat(check.at("/assumptions/4/failures").asInt()).isPositive();
        assertThat(call(line).out()).contains(check.get("verdict").asText()).contains(check.findValuesAsText("detail"));
        assertThat(call(line + " --shrink-e1").out()).contains("A theorem covers");
    }

    @Test
    void saysWhenAPerturbationOptionDoesNothing() {
        assertThat(call("solve --example disc --e2 5").err()).contains("--e2 has no effect");
        assertThat(call("solve --example disc --perturb outer --method ipc1").err())
                .contains("Nothing is perturbed");
        assertThat(call("solve --example disc --perturb outer --e2 0.5").err()).isEmpty();
    }

    @Test
    void aSavedSetupGivesIdenticalNumbersAndOptionsChangeIt() {
        JsonNode first = call(SMALL + "--json --noise 0.01 --gamma 1.3 --perturb outer --shrink-e1 --save @s.json")
                .runs();
        assertThat(call("solve --json --setup @s.json").runs().findValues("x")).isEqualTo(first.findValues("x"));
        assertThat(call("solve --json --setup @s.json --method pc2").runs().findValues("x"))
                .containsExactly(first.at("/1/x"));
    }

    @Test
    void changedDataStopsASavedSetupUntilItIsNamedAgain() throws IOException {
        Files.writeString(folder.resolve("s.csv"), "1\n0\n0\n");
        assertThat(call("solve --signal @s.csv --m 3 --method pc2 --save @s.json")
                        .exit())
                .isZero();
        Files.writeString(folder.resolve("s.csv"), "2\n0\n0\n");
        Invocation stopped = call("solve --setup @s.json");
        assertThat(stopped.exit()).isEqualTo(2);
        assertThat(stopped.err()).contains("s.csv", "has changed", "--signal");
        assertThat(call("solve --json --setup @s.json --signal @s.csv")
                        .runs()
                        .at("/0/x/0")
                        .doubleValue())
                .isCloseTo(2, within(1e-3));
    }

    private Invocation call(String line) {
        return Invocation.in(folder, line);
    }
}
