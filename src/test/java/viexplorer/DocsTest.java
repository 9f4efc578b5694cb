package viexplorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.cli.Commands;

/** The examples in the docs work, and their links lead somewhere. */
class DocsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"ConvexSet disc, 0.988989, 0.147990", "ConvexSet sumsToOne, 0.75, 0.25"})
    void theJavaExamplesCompileAndSolve(String words, double x, double y)
            throws IOException, ReflectiveOperationException {
        String[] example = block("architecture.md", "java", words).split("\n", 2);
        Path source = Files.writeString(
                folder.resolve("Snippet.java"),
                example[0] + "public class Snippet { public static double[] run() {" + example[1]
                        + "return answer; } }");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            assertThat((double[]) loader.loadClass("Snippet").getMethod("run").invoke(null))
                    .containsExactly(new double[] {x, y}, within(1e-5));
        }
    }

    @Test
    void theSampleLessonPassesTheLessonCommandUntilAClaimIsFalse() throws IOException {
        String lesson = block("lessons.md", "text", "");
        assertThat(check(lesson)).isZero();
        assertThat(check(lesson.replace("pc2.x ~ 3", "pc2.x ~ 4"))).isEqualTo(3);
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            for (Path page :
                    Stream.concat(docs, Stream.of(Path.of("README.md"))).toList()) {
                Pattern.compile("]\\(([\\w./-]+\\.\\w+)[#)]")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                                .as("a link in %s", page)
                                .exists());
            }
        }
    }

    private int check(String lesson) throws IOException {
        PrintWriter quiet = new PrintWriter(new StringWriter());
        return Commands.run(
                new String[] {
                    "lesson",
                    Files.writeString(folder.resolve("sample.lesson"), lesson).toString()
                },
                file -> {},
                quiet,
                quiet);
    }

    private static String block(String page, String language, String holding) throws IOException {
        return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(Files.readString(Path.of("docs", page)))
                .results()
                .map(found -> found.group(1))
                .filter(text -> text.contains(holding))
                .findFirst()
                .orElseThrow();
    }
}
