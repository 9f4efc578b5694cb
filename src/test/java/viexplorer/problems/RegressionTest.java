package viexplorer.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static viexplorer.Refusals.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.io.ArrayReference;
import viexplorer.io.DataTable;
import viexplorer.solver.Method;
import viexplorer.solver.Settings;
import viexplorer.solver.Solver;
import viexplorer.solver.Vectors;

class RegressionTest {
    /** y = 5 + 2u − 0.03v, exactly. */
    private static final String TABLE = "note,u,v,flag,y\na,1,100,1,4\nb,2,300,1,0\nc,4,200,1,7\nd,7,500,1,4\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"SD, 3", "NORM, 1"})
    void scalesTheColumnsAndGivesTheFitInTheUsersUnits(Regression.Scale scale, double squaredLength)
            throws IOException {
        Measurements data = Regression.of(table(), "y", List.of("note", "flag"), scale);
        assertThat(data.a().columnNorm(1)).isCloseTo(Math.sqrt(squaredLength), within(1e-12));
        Recovery problem = new Recovery(data, Double.POSITIVE_INFINITY);
        double[] x = new Solver(problem.inequality(), Settings.of(Method.PC2).with(Settings.TOLERANCE, 1e-12))
                .solve(problem.start())
                .answer();
        Regression regression = data.regression().orElseThrow();
        assertThat(regression.names()).containsExactly("u", "v");
        assertThat(regression.coefficients(x)).containsExactly(new double[] {2, -0.03}, within(1e-8));
        assertThat(regression.intercept(x)).isCloseTo(5, within(1e-8));
        assertThat(data.reach()).isCloseTo(Vectors.norm1(x), within(1e-6));
        assertThat(problem.advice()).isEmpty();
    }

    @Test
    void noneLeavesTheDataAsTheyAreAndAdvisesScaling() throws IOException {
        Measurements data = Regression.of(table(), "y", List.of("note"), Regression.Scale.NONE);
        assertThat(data.b()).containsExactly(4, 0, 7, 4);
        assertThat(data.a().times(new double[] {0, 1, 0})).containsExactly(100, 300, 200, 500);
        assertThat(new Recovery(data, 1).advice()).contains("badly scaled", "sd or norm");
    }

    @ParameterizedTest
    @CsvSource({
        "z, note, no column named \"z\"",
        "y, w, \"w\" to ignore",
        "y, u v, Every predictor is constant",
        "note, flag, \"a\"",
        "y, note u v flag, No column is left"
    })
    void namesTheColumnAtFault(String response, String ignored, String phrase) throws IOException {
        DataTable table = table();
        assertRefused(() -> Regression.of(table, response, List.of(ignored.split(" ")), Regression.Scale.SD), phrase);
    }

    private DataTable table() throws IOException {
        return DataTable.read(new ArrayReference(Files.writeString(folder.resolve("t.csv"), TABLE), ""));
    }
}
