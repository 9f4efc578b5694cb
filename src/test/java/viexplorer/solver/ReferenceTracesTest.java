package viexplorer.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import viexplorer.problems.LeastSquares;
import viexplorer.problems.Matrix;

/** The first steps of 15 runs on an 8×14 problem, against an independent NumPy implementation. */
class ReferenceTracesTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final double CLOSE = 1e-9;

    @TestFactory
    Stream<DynamicTest> everyRunMatches() throws IOException {
        JsonNode file;
        try (InputStream in = getClass().getResourceAsStream("traces.json")) {
            file = JSON.readTree(in);
        }
        Matrix a = Matrix.of(new DMatrixRMaj(JSON.convertValue(file.get("A"), double[][].class)));
        LeastSquares problem =
                new LeastSquares(a, vector(file.get("b")), file.get("radius").asDouble());
        assertThat(file.get("runs")).hasSize(15);
        return file.get("runs")
                .valueStream()
                .map(run -> dynamicTest(
                        run.get("method") + " " + run.get("options") + " " + run.path("perturbation"),
                        () -> compare(Examples.steps(problem, settings(run), new double[a.columns()], 8), run)));
    }

    private static void compare(List<Step> steps, JsonNode run) {
        for (Step step : steps) {
            JsonNode expected = run.get("steps").get(step.k());
            assertThat(step.beta()).isCloseTo(expected.get("beta").asDouble(), within(CLOSE));
            assertThat(step.rho()).isCloseTo(expected.get("rho").asDouble(), within(CLOSE));
            assertThat(step.y()).containsExactly(vector(expected.get("y")), within(CLOSE));
            assertThat(step.next()).containsExactly(vector(expected.get("next")), within(CLOSE));
        }
    }

    private static Settings settings(JsonNode run) {
        Settings settings = Settings.of(choose(Method.values(), run.get("method")));
        for (Map.Entry<String, JsonNode> option : run.get("options").properties()) {
            JsonNode value = option.getValue();
            settings = switch (option.getKey()) {
                case "rule" -> settings.with(choose(StepRule.values(), value));
                case "zeta" -> settings.with(Cap.of(value.asDouble()));
                default -> settings.with(parameter(option.getKey()), value.asDouble());
            };
        }
        return switch (run.path("perturbation").asText()) {
            case "outer" -> settings.with(Waves.OUTER);
            case "bounded" -> settings.with(Waves.BOUNDED);
            default -> settings;
        };
    }

    private static Parameter parameter(String id) {
        return Settings.PARAMETERS.stream()
                .filter(p -> p.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static <T extends Choice> T choose(T[] choices, JsonNode id) {
        return Arrays.stream(choices)
                .filter(c -> c.id().equals(id.asText()))
                .findFirst()
                .orElseThrow();
    }

    private static double[] vector(JsonNode node) {
        return JSON.convertValue(node, double[].class);
    }
}
