package viexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.experiment.Setup;
import viexplorer.io.ArrayFile;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void withNoCommandItOpensTheWindow() throws IOException {
        assertThat(call("").out()).isEqualTo("window Optional.empty");
        Files.writeString(folder.resolve("s.json"), "{}");
        assertThat(call("@s.json").out()).contains("window", "s.json");
    }

    @Test
    void helpAndTheManualNameEveryOption() throws IOException {
        List<String> options =
                Setup.OPTIONS.stream().map(option -> "--" + option.id()).toList();
        String help = call("solve --help").out() + call("export --help").out();
        assertThat(help).contains(options);
        assertThat(Files.readString(Path.of("docs", "command-line.md")))
                .contains(Pattern.compile("--[a-z][a-z0-9-]*")
                        .matcher(help)
                        .results()
                        .map(MatchResult::group)
                        .toList());
        assertThat(call("--version").out()).matches("VI Explorer \\d\\S+\\R");
    }

    @ParameterizedTest
    @CsvSource({
        "'', 960, 600",
        "--dpi 48, 480, 300",
        "--width 400, 400, 250",
        "--height 100, 160, 100",
        "--width 300 --height 500 --dpi 300, 300, 500"
    })
    void exportSizesThePicture(String options, int width, int height) throws IOException {
        assertThat(call("export --example disc --out @f.png " + options).exit()).isZero();
        BufferedImage image = ImageIO.read(folder.resolve("f.png").toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(width, height);
    }

    @Test
    void anExportedPictureRedoesItself() {
        call("export --m 24 --n 48 --sparsity 3 --layout grid --k 4 --out @first.png");
        call("export --setup @first.png --out @second.png");
        assertThat(folder.resolve("second.png")).hasSameBinaryContentAs(folder.resolve("first.png"));
    }

    @Test
    void exportSucceedsButNamesARunThatDidNotConverge() {
        Invocation export = call("export --example rotation --out @f.csv");
        assertThat(export.exit()).isZero();
        assertThat(export.err()).isEqualToIgnoringNewLines("Proj. gradient ended with the status iteration-limit.");
    }

    @Test
    void inspectListsTheArraysAndSaysWhatItLeftOut() throws IOException {
        Files.writeString(folder.resolve("A.csv"), ",u,v\n0,1,2\n1,3,4\n");
        Invocation inspect = call("inspect --json @A.csv");
        assertThat(inspect.json().get("arrays").toString()).isEqualTo("""
        [{"name":"A","rows":2,"columns":2,"sum":10.0,"firstRowSum":3.0,"sparse":false,"guess":"matrix"}]""");
        assertThat(inspect.err().lines())
                .isNotEmpty()
                .isEqualTo(ArrayFile.read(folder.resolve("A.csv")).notes());
        assertThat(call("inspect @A.csv").out()).contains("2×2", "matrix");
    }

    private Invocation call(String line) {
        return Invocation.in(folder, line);
    }
}
