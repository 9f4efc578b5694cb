package viexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.base.Numbers;

/** Small inputs on which a plain stopping rule or a careless check says what is not true. The right values are NumPy's. */
@Tag("slow")
class StatusesAndVerdictsTest {
    private static final Path CASES = Path.of("src/test/resources/viexplorer/cases");

    @Test
    void aLargeOffsetDoesNotHideTheSmallCoefficients() {
        JsonNode runs = solve("--table @offset.csv --response y --scale none --radius 101330");
        assertThat(runs)
                .filteredOn(StatusesAndVerdictsTest::converged)
                .hasSizeGreaterThanOrEqualTo(5)
                .allSatisfy(run -> {
                    assertThat(run.get("objective").asDouble()).isCloseTo(0.05929, withinPercentage(0.1));
                    assertThat(Invocation.numbers(run.get("x")))
                            .containsExactly(new double[] {101324.9974, 2.9979, -0.0007, -1.9915}, within(2e-4));
                });
    }

    @Test
    void tinyCoefficientsAreFoundToTheirOwnDigits() {
        JsonNode run = solve("--table @tiny.csv --response y --radius inf --method pc2")
                .get(0);
        assertThat(converged(run)).isTrue();
        assertThat(Invocation.numbers(run.get("coefficients")))
                .containsExactly(new double[] {3.0068e-6, -1.9966e-6, 1.0139e-6}, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
        --table @correlated.csv --response y --radius inf # right angles # are nearly parallel
        --table @units.csv --response y --scale none --radius inf # right angles # badly scaled
        --nu 1e-7 --max-iter 200 # a full step would still move # So small a ν
        --beta 1e-10 --max-iter 200 # a full step would still move # adaptive
        --gamma 1e-7 --max-iter 200 # a full step would still move # So small a γ
        --field 'x-1; 1e-7(y-5)' # move the point by about 5 # times as steep
        --field '1e7(x-1); y-2' --stop step # move the point by about 2 # times as steep
        --field 'exp(x); y' # Newton # No solution was found
        """)
    void aStopThatIsNotConfirmedEndsAtTheLimitAndSaysWhatWouldHelp(String options, String doubt, String help) {
        JsonNode run = solve(options + " --method pc2").get(0);
        assertThat(run.get("status").asText()).isEqualTo("iteration-limit");
        assertThat(run.get("message").asText()).contains("not confirmed", doubt, help);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
        '1e-8(x-1); 1e-8(y-2)' # 1 2 # 1e-4
        'x-1e-8; y-2e-8' # 1e-8 2e-8 # 1e-11
        'x+y-1e10; y-x' # 5e9 5e9 # 1e-3
        '1e9(x+y-3.3); 1e9(y-x+0.1)' --set 'disc 0 0 5' # 1.7 1.6 # 1e-9
        'x^3; y^3' --start '1 1' # 0 0 # 2e-4
        'max(0, x-1)+min(0, x); y' --start '3 1' # 1 0 # 1e-4
        'sqrt(x)-1; y' --set orthant --start '4 1' # 1 0 # 1e-4
        'x+1; y+1' --set 'polygon -1 1 1 -1 2 2' # 0 0 # 1e-9
        'x+1e6-1e6; y+1e6-1e6+1' --set 'halfplane -1 -1 0' --start '2 1' # 0.5 -0.5 # 1e-5
        '1; 2' --set 'disc 0 0 1' # -0.447214 -0.894427 # 1e-5
        """)
    void easyFieldsConvergeInAnyUnits(String field, String solution, double error) {
        JsonNode run = solve("--method pc2 --field " + field).get(0);
        assertThat(converged(run)).as(run.toString()).isTrue();
        assertThat(Invocation.numbers(run.get("x"))).containsExactly(Numbers.parseAll(solution), within(error));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
        'sign(x); sign(y)' --start '1 0.3' --stop step # lipschitz # fails
        'x+0.01sign(x-0.3); y' --start '1 1' # lipschitz # fails
        'cbrt(x); y' --start '1 1' # lipschitz # fails
        'x-50+sign(x-70); y' --start '90 1' # lipschitz # fails
        'x+2sign(1-x); y' --start '0.9 1' # monotone # fails
        '-1e-9x; 1e-9y' # monotone # fails
        '1e-9(x^3-x); 1e-9y' --start '2 1' # monotone # fails
        '1; 0' # solution # unknown
        'exp(x); y' # solution # unknown
        """)
    void aRunIsNotCoveredWithoutEveryAssumption(String field, String id, String verdict) {
        JsonNode check = solve("--check --method pc2 --field " + field).get(0).get("check");
        assertThat(check.get("covered").asBoolean()).isFalse();
        assertThat(check.get("verdict").asText()).startsWith("No theorem covers");
        assertThat(assumption(check, id).get("verdict").asText()).isEqualTo(verdict);
    }

    @Test
    void aRunThatSticksAtAJumpHasNotConverged() {
        JsonNode run = solve("--field 'sign(x); sign(y)' --start '1 0.3' --stop step --method pc2")
                .get(0);
        assertThat(converged(run)).isFalse();
        assertThat(run.get("message").asText()).containsAnyOf("not Lipschitz", "F jumps");
    }

    @Test
    void remark56CoversTheSameIterationUnderEitherName() {
        JsonNode runs = solve("--check --method ipc1,ipc1-2 --alpha 0.2 --zeta off");
        assertThat(runs.get(1).get("x")).isEqualTo(runs.get(0).get("x"));
        assertThat(runs).allSatisfy(run -> {
            assertThat(run.at("/check/covered").asBoolean()).isTrue();
            assertThat(run.at("/check/verdict").asText()).contains("Remark 5.6");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
        'x+y-1e10; y-x' --method pc2 # Proved
        'x; y' --start '1e-13 0' --kicks 'pc1 3 1 1' --method pc1 # Proved
        '(x-1)/3+pi y; y sqrt(2)-pi(x+2^2)' --method pc2 # Proved
        'x+atan(x)+y-1e10; y-x' --method pc2 # Not contradicted by sampling
        'x+|x|/2; tanh(20y)' --start '1 1' --method pc2 # Not contradicted by sampling
        """)
    void largeConstantsAndTinyStartsRaiseNoFalseAlarm(String field, String grounds) {
        JsonNode run = solve("--check --field " + field).get(0);
        assertThat(converged(run)).as(run.toString()).isTrue();
        assertThat(run.at("/check/covered").asBoolean()).as(run.toString()).isTrue();
        assertThat(assumption(run.get("check"), "monotone").get("detail").asText())
                .startsWith(grounds);
        assertThat(run.at("/check/verdict").asText().contains("sampling")).isEqualTo(grounds.contains("sampling"));
        assertThat(run.get("error").isNumber()).isTrue();
    }

    private static JsonNode solve(String options) {
        return Invocation.in(CASES, "solve --json " + options).json().get("runs");
    }

    private static boolean converged(JsonNode run) {
        return run.get("status").asText().equals("converged");
    }

    private static JsonNode assumption(JsonNode check, String id) {
        return check.get("assumptions").findParents("id").stream()
                .filter(finding -> finding.get("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
