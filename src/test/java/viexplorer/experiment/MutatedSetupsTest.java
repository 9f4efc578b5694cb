package viexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.Refusals.assertOneSentence;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import viexplorer.Mutations;
import viexplorer.base.BadInputException;
import viexplorer.figures.Exporter;

/** Whatever is done to a saved setup or to a picture that carries one, it opens or is refused in a sentence. */
@PropertyDefaults(tries = 500, shrinking = ShrinkingMode.OFF)
class MutatedSetupsTest {
    private static final List<String> PIECES =
            List.of("\"", "{", "}", "[", ",", ":", "-", "9", "e999", "null", "\\u0000", "\\ud800", "\\n", "é");
    private static final List<String> VALUES = List.of(
            "\"\"",
            "\"#\"",
            "\"/\"",
            "\"\\u0000\"",
            "\"a\\nb\"",
            "\"pc1 1 1\"",
            "-1",
            "0",
            "1e999",
            "1e-999",
            "true",
            "{}",
            "\"inf\"",
            "\"x; y\"",
            "99999999999999999999");
    private static final byte[] PICTURE = picture();

    @Property(seed = "1")
    void text(@ForAll long seed) throws IOException {
        check(
                Mutations.of(SetupFileTest.versionOne(), PIECES, new Random(seed))
                        .getBytes(StandardCharsets.UTF_8),
                opened -> {});
    }

    @Property(seed = "2", tries = 1000)
    void anyValueForAnyOption(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Option<?> option = Mutations.oneOf(Setup.OPTIONS, random);
        String part = option.appliesTo(Source.PLANE) && !option.equals(ProblemOptions.FIELD)
                ? "\"plane\": {\"field\": \"x; y\", "
                : "\"recovery\": {";
        String json = "{\"format\": \"vi-explorer-setup\", \"version\": 1, \"screen\": \"plane\", " + part + '"'
                + option.id() + "\": " + Mutations.oneOf(VALUES, random) + "}}";
        check(json.getBytes(StandardCharsets.UTF_8), opened -> {});
    }

    @Property(seed = "3")
    void aPictureGivesItsOwnSetupOrNone(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes =
                Arrays.copyOf(PICTURE, random.nextInt(4) == 0 ? 1 + random.nextInt(PICTURE.length) : PICTURE.length);
        // The chunks' lengths and names are near the start.
        bytes[random.nextInt(random.nextBoolean() ? Math.min(90, bytes.length) : bytes.length)] =
                (byte) random.nextInt();
        check(bytes, opened -> assertThat(opened).isEqualTo(Workspace.DEFAULT));
    }

    private static void check(byte[] content, Consumer<Workspace> expectation) throws IOException {
        Path file = Files.write(Files.createTempFile("setup", ".json"), content);
        try {
            Workspace opened = SetupFile.read(file).workspace();
            expectation.accept(opened);
            assertThat(SetupFile.toJson(opened, file)).contains(SetupFile.FORMAT);
        } catch (BadInputException refusal) {
            assertOneSentence(refusal.sentence());
        } finally {
            Files.delete(file);
        }
    }

    private static byte[] picture() {
        try {
            Path file = Files.createTempFile("setup", ".png");
            Exporter.writePng(
                    new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), 96, file, Optional.of(Workspace.DEFAULT));
            byte[] bytes = Files.readAllBytes(file);
            Files.delete(file);
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
