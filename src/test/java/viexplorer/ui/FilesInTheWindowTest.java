package viexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.control.TableColumn;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import viexplorer.cli.Commands;
import viexplorer.experiment.Example;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.Workspace;
import viexplorer.figures.Format;
import viexplorer.problems.Recovery;

class FilesInTheWindowTest extends WindowTest {
    private static final Path DIABETES = Path.of("../shared/public-data/diabetes");

    @Test
    void theDiabetesDataGivesThePublishedCoefficients() {
        assumeTrue(Files.isDirectory(DIABETES), "The public data is not beside the project.");
        open(DIABETES.resolve("A.csv"), DIABETES.resolve("b.csv"));
        click("#import-open");
        Map<String, double[]> published = Map.of(
                "663.66991", new double[] {0, 0, 361.8946, 0, 0, 0, 0, 0, 301.7753, 0},
                "1250.69534", new double[] {0, 0, 505.6596, 191.2699, 0, 0, -114.1010, 0, 439.6649, 0},
                "1914.57048",
                        new double[] {0, -197.7565, 522.2649, 297.1597, -103.9462, 0, -223.9260, 0, 514.7495, 54.7677});
        published.forEach((radius, coefficients) -> {
            enter("#data-radius-field", radius);
            assertThat(outcome().runs())
                    .hasSize(7)
                    .allSatisfy(run -> assertThat(run.latest()).containsExactly(coefficients, within(0.01)));
        });
    }

    @Test
    void arraysAreGuessedAndWithoutATruthErrorIsLeftOut() throws IOException {
        open(Files.writeString(folder.resolve("A.csv"), "1,0\n0,2\n1,1\n"));
        click("#import-open");
        assertThat(text("#import-mistake")).contains("that is b");
        answers.add(List.of(Files.writeString(folder.resolve("b.csv"), "1\n4\n3\n")));
        click("#import-add");
        click("#import-open");
        enter("#data-radius-field", "10");
        assertThat(outcome().focus().orElseThrow().latest()).containsExactly(new double[] {1, 2}, within(1e-5));
        assertThat(read(() -> lookup("#results").queryTableView().getColumns().stream()
                        .map(TableColumn::getText)
                        .toList()))
                .contains("abs. gap")
                .noneMatch(title -> title.contains("error"));
    }

    @Test
    void aTableOpensAsARegressionWithoutItsRowNumbers() throws IOException {
        open(Files.writeString(
                folder.resolve("table.csv"), "id;size;age;y\n1;1,5;3;4\n2;2,5;1;6\n3;4;4;9\n4;5;2;11\n"));
        click("#import-open");
        assertThat(chart("#signal").data().rows().stream().map(row -> String.valueOf(row.get(0))))
                .containsExactly("size", "age", "(intercept)");
        assertThat(((Recovery) outcome().problem()).radius()).isPositive();
    }

    @Test
    void anUntickedColumnIsLeftOut() throws IOException {
        open(Files.writeString(folder.resolve("table.csv"), "size,age,y\n1.5,3,4\n2.5,1,6\n4,4,9\n5,2,11\n"));
        click("#import-column-0");
        click("#import-open");
        assertThat(chart("#signal").data().rows().stream().map(row -> String.valueOf(row.get(0))))
                .containsExactly("age", "(intercept)");
    }

    @Test
    void theWindowTakesNoClicksWhileADialogIsOpen() throws IOException {
        open(Files.writeString(folder.resolve("A.csv"), "1,2\n3,4\n5,6\n"));
        click("#screen-plane");
        assertThat(read(() -> app.workspace().get().screen())).isEqualTo(Screen.RECOVERY);
        click("#import-cancel");
        click("#screen-plane");
        assertThat(read(() -> app.workspace().get().screen())).isEqualTo(Screen.PLANE);
    }

    @Test
    void aBadFileIsExplainedAndChangesNothing() throws IOException {
        Setup before = setup();
        open(Files.writeString(folder.resolve("A.csv"), "1,2\n3,four\n5,6\n"));
        assertThat(text("#notice")).contains("four", "2");
        open(Files.writeString(folder.resolve("newer.json"), "{\"format\": \"vi-explorer-setup\", \"version\": 2}"));
        assertThat(text("#notice")).contains("newer");
        assertThat(setup()).isEqualTo(before);
    }

    @Test
    void aSavedSetupBringsBackTheWholeState() {
        show(Example.VALLEY.setup().with(ViewOptions.K, 5.0));
        Workspace saved = read(() -> app.workspace().get());
        answers.add(List.of(folder.resolve("setup.json")));
        keys(KeyCode.SHORTCUT, KeyCode.S);
        act(() -> app.update(any -> Workspace.DEFAULT));
        open(folder.resolve("setup.json"));
        assertThat(read(() -> app.workspace().get())).isEqualTo(saved);
    }

    @Test
    void anExportedPictureIsTheCommandsAndBringsItsExperimentBack() throws IOException {
        Setup exported = setup();
        Path file = folder.resolve("signal.png");
        keys(KeyCode.SHORTCUT, KeyCode.E);
        choose("#export-preset", "Web page or GIF");
        answers.add(List.of(file));
        click("#export-save");
        click("#export-close");

        Path byCommand = folder.resolve("again.png");
        PrintWriter quiet = new PrintWriter(new StringWriter());
        Commands.run(
                new String[] {
                    "export",
                    "--setup",
                    file.toString(),
                    "--width",
                    "800",
                    "--height",
                    "500",
                    "--out",
                    byCommand.toString()
                },
                any -> {},
                quiet,
                quiet);
        assertThat(file).hasSameBinaryContentAs(byCommand);
        show(Example.ROTATION.setup());
        open(file);
        assertThat(setup()).isEqualTo(exported);
    }

    @Test
    void theExportDialogRefusesABadSizeAndWritesEachFormat() {
        show(Example.PENNIES.setup());
        keys(KeyCode.SHORTCUT, KeyCode.E);
        enter("#export-width", "7");
        assertThat(text("#export-message")).contains("sides must be");
        enter("#export-width", "240");
        enter("#export-height", "160");
        for (Format format : List.of(Format.SVG, Format.PDF, Format.TEX, Format.GIF, Format.CSV)) {
            choose("#export-format", format.label());
            answers.add(List.of(folder.resolve("plane." + format.id())));
            click("#export-save");
            assertThat(folder.resolve("plane." + format.id())).isNotEmptyFile();
        }
        click("#export-copy");
        assertThat(text("#export-message")).startsWith("Copied");
    }

    @Test
    void theWholeWindowExports() throws IOException {
        answers.add(List.of(folder.resolve("window.png")));
        click("#export");
        click("#export-window");
        assertThat(ImageIO.read(folder.resolve("window.png").toFile()).getWidth())
                .isEqualTo(1280);
    }

    @Test
    void theCommandLineIsCopied() {
        keys(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.C);
        assertThat(read(() -> Clipboard.getSystemClipboard().getString()))
                .isEqualTo("java -jar target/vi-explorer.jar solve --m 40 --n 128 --sparsity 4 --max-iter 1500");
    }

    private void open(Path... files) {
        answers.add(List.of(files));
        act(stage::requestFocus);
        keys(KeyCode.SHORTCUT, KeyCode.O);
    }
}
