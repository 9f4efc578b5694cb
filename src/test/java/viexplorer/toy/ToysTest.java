package viexplorer.toy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import viexplorer.cli.Commands;
import viexplorer.experiment.ProblemKind;
import viexplorer.figures.FigureType;
import viexplorer.solver.Algorithm;

/** A method and a kind that exist only here run, save, reopen and draw. They get a JVM of their own, to stay out of other tests. */
final class ToysTest {
    @TempDir
    Path folder;

    /** Runs each argument as a command. */
    public static void main(String[] lines) {
        for (String line : lines) {
            int exit = Commands.run(
                    line.split(" ", -1),
                    file -> {},
                    new PrintWriter(System.out, true, UTF_8),
                    new PrintWriter(System.err, true, UTF_8));
            if (exit != 0) {
                System.exit(exit);
            }
        }
    }

    @Test
    void theyNeedNoChangeToTheSource() throws IOException, InterruptedException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(Algorithm.class.getName()), HeavyBall.class.getName());
        Files.writeString(services.resolve(ProblemKind.class.getName()), Staircase.class.getName());
        Files.writeString(services.resolve(FigureType.class.getName()), Staircase.class.getName());

        List<String> printed = run(
                "solve --json --check --stairs 4 --method pc2,heavy-ball[mass=0.1:0.3:2] --save toy.json",
                "export --setup toy.json --k 2 --out toy.png",
                "export --setup toy.png --out toy.svg",
                "export --setup toy.png --figure convergence --y-axis height --out height.csv",
                "solve --json --setup toy.png");

        JsonNode first = new ObjectMapper().readTree(printed.get(0));
        assertThat(first.findValuesAsText("label"))
                .containsExactly("PC II", "Heavy ball, mass = 0.1", "Heavy ball, mass = 0.3");
        assertThat(first.findValues("height"))
                .hasSize(3)
                .allSatisfy(height -> assertThat(height.asDouble()).isCloseTo(2, offset(1e-5)));
        assertThat(first.findValuesAsText("covered"))
                .as("nothing is known of F")
                .containsOnly("false");
        assertThat(new ObjectMapper().readTree(printed.get(printed.size() - 1)).findValues("x"))
                .isEqualTo(first.findValues("x"));
        assertThat(folder.resolve("toy.svg")).content(UTF_8).contains("stair", "Heavy ball");
        assertThat(folder.resolve("height.csv")).content(UTF_8).contains("height", "Heavy ball, mass = 0.3");
    }

    private List<String> run(String... commands) throws IOException, InterruptedException {
        String classes = Stream.concat(
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                                .map(Path::of),
                        Stream.of(folder))
                .map(entry -> entry.toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        Stream<String> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                ToysTest.class.getName());
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(java, Stream.of(commands)).toList())
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().put("CLASSPATH", classes);
        int exit = builder.start().waitFor();
        assertThat(exit).as(Files.readString(folder.resolve("err"))).isZero();
        return Files.readAllLines(folder.resolve("out"));
    }
}
