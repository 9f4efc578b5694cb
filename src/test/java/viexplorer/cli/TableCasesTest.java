package viexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people have them, from the command line. The right values are NumPy's. */
class TableCasesTest {
    private static final Path TABLES = Path.of("src/test/resources/viexplorer/tables");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        mean-sd.csv    | y | a b c                     | 2 rows were left out as a summary or footnote: line 14 ("Mean"), line 15 ("SD")
        autosum.xlsx   | y | a b c                     | 1 row was left out as a summary or footnote: row 15 (the columns' sums)
        hash-label.csv | y | a b c                     | 1 column was left out as labels
        constant.csv   | y | one tenth a b c           | 2 columns were found constant, with a coefficient of 0: "one", "tenth"
        no-header.csv  | 4 | column_1 column_2 column_3 | there is no header
        side-note.xlsx | y | a b c                     | 2 remarks were left out beside the table
        base.csv       | Y | a b c                     | The column "y" was taken for the response "Y"
        """)
    void givesTheFitOfTheCleanTable(String file, String response, String names, String note) {
        Invocation solve = solve(file, response);
        JsonNode run = solve.runs().get(0);
        assertThat(run.get("names"))
                .map(name -> name.asText().replace(' ', '_'))
                .containsExactly(names.split(" "));
        double[] expected = DoubleStream.concat(
                        Arrays.stream(new double[run.get("names").size() - 3]), DoubleStream.of(1.2828, -0.3737, 0))
                .toArray();
        assertThat(Invocation.numbers(run.get("coefficients"))).containsExactly(expected, within(1e-4));
        assertThat(run.get("intercept").asDouble()).isCloseTo(-0.1821, within(1e-4));
        assertThat(solve.err()).contains(note);
    }

    @Test
    void aCleanTableNeedsNoNote() {
        assertThat(solve("base.csv", "y").err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"NA", "?", "NaN", "", "#N/A"})
    void incompleteRowsAreLeftOut(String gap) throws IOException {
        Invocation solve = solve(changed("missing-na.csv", "NA", gap), "y");
        assertThat(coefficients(solve)).containsExactly(new double[] {1.3174, -0.3435, 0}, within(1e-4));
        assertThat(solve.err()).contains("2 rows of 12", "1 in \"b\", 1 in \"y\"", "line 5");
    }

    @Test
    void aGapInAnIgnoredColumnCostsNoRow() {
        assertThat(solve("missing-na.csv", "y --ignore b").err()).contains("1 row of 12", "1 column was ignored");
    }

    @Test
    void aCategoryBecomesAColumnForEachLevelButTheFirst() {
        Invocation solve = solve("category.csv", "y");
        assertThat(solve.runs().get(0).get("names"))
                .map(JsonNode::asText)
                .containsExactly("a", "b", "c", "group=v", "group=w");
        assertThat(coefficients(solve)).containsExactly(new double[] {0.7059, -0.3156, 0, 3.6904, 0}, within(1e-4));
        assertThat(solve.err()).contains("3 levels", "2 columns", "against \"u\"");
    }

    @Test
    void trueAndFalseAreOneAndZero() throws IOException {
        Invocation solve = solve("dummies-bool.csv", "y");
        String digits = changed(changed("dummies-bool.csv", "True", "1"), "False", "0");
        assertThat(coefficients(solve)).hasSize(6).containsExactly(coefficients(solve(digits, "y")));
        assertThat(solve.err()).contains("3 columns were read as 1 for True");
    }

    @Test
    void aStrayWordIsRefusedWithItsPlace() throws IOException {
        String file = changed("missing-na.csv", "-0.93", "oops");
        Invocation solve = solve(file, "y");
        assertThat(solve.exit()).isEqualTo(2);
        assertThat(solve.err()).contains("line 6, column 2 (\"b\")", "oops");
        assertThat(call("inspect @" + file).out()).contains("refused unless ignored", "line 6, column 2");
    }

    @Test
    void aLibsvmFileHoldsAAndB() {
        JsonNode arrays = call("inspect --json @regression.libsvm").json().get("arrays");
        assertThat(arrays)
                .map(array -> array.get("name").asText() + array.get("rows") + "×" + array.get("columns")
                        + array.get("guess").asText())
                .containsExactly("A12×3matrix", "b12×1rhs");
        assertThat(arrays.get(1).get("sum").asDouble()).isCloseTo(-8.19, within(1e-12));
        assertThat(call("solve --json --method pc2 --radius 1 --matrix @regression.libsvm --rhs @regression.libsvm")
                        .runs())
                .hasSize(1);
    }

    @Test
    void oneColumnIsASignal() {
        JsonNode run = call("solve --json --method pc2 --signal @time-value.csv#volt --basis haar --m 24")
                .runs()
                .get(0);
        assertThat(Invocation.numbers(run.get("signal")))
                .containsExactly(
                        IntStream.range(0, 32).mapToDouble(i -> i < 16 ? 1 : -1).toArray(), within(1e-3));
    }

    @Test
    void inspectSaysHowEachColumnIsRead() {
        JsonNode category = call("inspect --json @category.csv").json();
        assertThat(category.get("rows").asInt()).isEqualTo(12);
        assertThat(category.get("columns").get(4).toString()).isEqualTo("""
            {"name":"group","kind":"category","missing":0,"constant":false,"fault":null,"levels":["u","v","w"]}""");
        assertThat(call("inspect @missing-na.csv").out()).containsPattern("b +numbers, 1 missing +used");
        assertThat(call("inspect @constant.csv").out()).containsPattern("tenth +numbers +constant");
        assertThat(call("inspect @mean-sd.csv").out()).contains("12 rows").containsPattern("id +labels +left out");
        assertThat(call("inspect @no-header.csv").out()).contains("12×4", "without a header", "column 4");
    }

    private String changed(String file, String from, String to) throws IOException {
        return Files.writeString(
                        folder.resolve("changed.csv"),
                        Files.readString(TABLES.resolve(file)).replace(from, to))
                .toString();
    }

    private static double[] coefficients(Invocation solve) {
        return Invocation.numbers(solve.runs().get(0).get("coefficients"));
    }

    private static Invocation solve(String file, String response) {
        return call("solve --json --method pc2 --tol 1e-9 --radius-share 0.5 --table '@" + file + "' --response "
                + response);
    }

    private static Invocation call(String line) {
        return Invocation.in(TABLES, line);
    }
}
