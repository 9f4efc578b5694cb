package viexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import viexplorer.experiment.Setup;

class RegressionInTheWindowTest extends WindowTest {
    @Test
    void aRegressionShowsItsNumbersAndSavesItsCoefficientsButNotOverItsData() throws IOException {
        assertThat(read(() -> lookup("#save-coefficients").query().getParent().isVisible()))
                .isFalse();
        String data = "u,y\n0,1\n1,3\n2,4\n3,8\n";
        Path table = Files.writeString(folder.resolve("table.csv"), data);
        show(Setup.DEFAULT.withTexts(
                Map.of("table", table.toString(), "response", "y", "radius-share", "0.5", "method", "pc2")));
        // Half of the slope 2.2, with 26 as the sum of squares and √(5/3) as u's deviation.
        assertThat(text("#regression-numbers")).contains("intercept 2.35", "R² 0.69808", "λ 4.2603");

        Path file = folder.resolve("coefficients.csv");
        answers.add(List.of(file));
        click("#save-coefficients");
        List<String> lines = Files.readAllLines(file);
        assertThat(lines).hasSize(3).startsWith("name,PC II");
        assertThat(Double.parseDouble(lines.get(1).replace("u,", ""))).isCloseTo(1.1, within(1e-6));
        assertThat(lines.get(2)).startsWith("(intercept),2.3");

        answers.add(List.of(table));
        click("#save-coefficients");
        assertThat(table).hasContent(data);
    }

    @Test
    void aSolvedProblemSaysWhenTheSignalIsNotRecovered() {
        show(Setup.DEFAULT.withTexts(Map.of("m", "30", "n", "64", "sparsity", "20", "method", "ipc2-2")));
        assertThat(text("#run-messages")).contains("The problem is solved, but the signal was not recovered");
    }
}
