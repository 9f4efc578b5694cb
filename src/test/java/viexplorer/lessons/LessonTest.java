package viexplorer.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Example;
import viexplorer.experiment.Setup;
import viexplorer.experiment.TypedTexts;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.Typeset;
import viexplorer.figures.internal.lesson.Handout;
import viexplorer.figures.internal.lesson.StepFigures;

class LessonTest {
    private static final Path FILE = Path.of("mine.lesson");
    private static final String SAMPLE = """
            # Title
            A summary.
            % A comment.
            ## First
            @setup --field "y; -x" --start 1 0 --method pg --beta 0.5 --max-iter 3 --k 2
            It costs \\$2, and $x^2$ is
            a formula.
            @claim pg.error[1] > pg.error[0]
            ## Second
            @change --beta=0,25
            @highlight beta
            @figure plane
            @reveal --gamma 1.5
            @play
            @stop --k 2
            @ask Well?
            @wrong No
            @right Yes
            @answer Because.
            @claim pg.status = converged with --max-iter 5
            """;

    static Stream<Named<Lesson>> builtIn() {
        return Lesson.builtIn().stream().map(lesson -> Named.of(lesson.title(), lesson));
    }

    @ParameterizedTest
    @MethodSource("builtIn")
    void everyStepRunsAndItsClaimsHold(Lesson lesson) {
        assertThat(StepFigures.check(lesson).check()).isEmpty();
        assertThat(lesson.steps().stream().skip(1))
                .allSatisfy(step -> assertThat(step.claims()).isNotEmpty());
    }

    @Test
    void aStepGoesOnFromTheOneBefore() {
        Lesson lesson = LessonParser.parse(SAMPLE, FILE);
        Lesson.Step second = lesson.steps().get(1);
        assertThat(lesson.formulas()).containsExactly("x^2");
        assertThat(second.setup().texts())
                .containsEntry("field", "y; -x")
                .containsEntry("beta", "0.25")
                .doesNotContainKey("k");
        assertThat(second.question().orElseThrow().right()).isEqualTo(1);
    }

    @Test
    void aClaimNamesAnyCurveByItsKeyAndAProblemsOwnReadings() {
        Lesson lesson = LessonParser.parse("""
                # T
                ## S
                @setup --m 40 --n 128 --sparsity 4 --method ipc2-2[alpha=0],ipc2-2[alpha=0.6]
                @claim ipc2-2#2.iterations < ipc2-2.iterations
                @claim ipc2-2#2.relative-error < 0.01
                @claim ipc2-2#1.iterations < ipc2-2#2.iterations
                """, FILE);
        assertThat(lesson.check()).singleElement().asString().contains("ipc2-2#1");
    }

    @Test
    void whatIsRevealedAndMarkedLastsForItsStep() {
        List<Lesson.Step> steps = LessonParser.parse(SAMPLE + "@change --mark 0 0 here\n## Third", FILE)
                .steps();
        assertThat(steps.get(1).whileAsking().texts())
                .containsEntry("k", "0")
                .containsKeys("hide-answer", "mark")
                .doesNotContainKey("gamma");
        assertThat(steps.get(1).atRest().texts())
                .containsEntry("k", "2")
                .containsEntry("gamma", "1.5")
                .doesNotContainKey("hide-answer");
        assertThat(steps.get(2).setup().texts()).doesNotContainKeys("gamma", "mark", "k");
    }

    @ParameterizedTest
    @CsvSource({"plane,does not suit", "sgnal,must be one of", "text,.method"})
    void aFigureThatItsStepLacksIsRefused(String id, String cause) {
        assertThatThrownBy(() -> StepFigures.check(LessonParser.parse("# T\n## Mine\n@figure " + id, FILE)))
                .hasMessageContainingAll("Mine", cause);
    }

    @Test
    void anAddedViewIsReadBackWholeAndAMistakeLosesNothing(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("Mine.lesson");
        String method = "# Mine\n## not a step\nx = P(x - 0.1 F(x))\n";
        List<Setup> views = Stream.concat(
                        Stream.of(Example.values())
                                .map(example -> example.setup().without(ViewOptions.EXAMPLE)),
                        Stream.of(
                                Setup.DEFAULT,
                                Setup.DEFAULT.withTexts(Map.of(
                                        "matrix",
                                        folder.resolve("a b.csv").toString(),
                                        "rhs",
                                        folder.resolve("b.csv").toString())),
                                Setup.DEFAULT.withTexts(
                                        Map.of("field", "-x; y", "start", "-1 -2", "title", "\"A\" and \"B\"")),
                                Setup.DEFAULT.withTexts(
                                        Map.of(
                                                "problem",
                                                "cournot",
                                                "param",
                                                "demand=3000",
                                                "method",
                                                "m.method,pc2[gamma=0.5]"),
                                        TypedTexts.of(Map.of("m.method", method)))))
                .toList();
        views.forEach(view -> Lesson.addStep(file, "A step", "It is\n@ $x^2$.", view, StepFigures::check));
        assertThat(Lesson.read(file).steps()).extracting(Lesson.Step::setup).isEqualTo(views);
        String before = Files.readString(file);
        for (String text : List.of("One $", "$\\nosuch$", "@play", "x".repeat(1001))) {
            assertThatThrownBy(() -> Lesson.addStep(file, "Bad", text, Setup.DEFAULT, StepFigures::check))
                    .isInstanceOf(BadInputException.class);
        }
        assertThat(file).hasContent(before);
    }

    @Test
    void aHandoutKeepsTheAnswersForItsEnd(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("handout.pdf");
        Handout.write(LessonParser.parse(SAMPLE, FILE), file);
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            PDFTextStripper reader = new PDFTextStripper();
            assertThat(reader.getText(pdf))
                    .containsSubsequence(
                            "Title",
                            "1. First",
                            "It costs $2",
                            "iteration k",
                            "Well?",
                            "(a) No",
                            "(b) Yes",
                            "Answers",
                            "(b) Yes",
                            "Because.");
            reader.setEndPage(pdf.getNumberOfPages() - 1);
            assertThat(reader.getText(pdf)).doesNotContain("Because");
        }
    }

    @Test
    void aFalseClaimIsReported() {
        assertThat(LessonParser.parse(SAMPLE, FILE).check())
                .singleElement()
                .asString()
                .contains("Second", "iteration-limit");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@setup --gamma 3|below 2",
                "@setup --gama 1|gama",
                "@setup gamma 1|two dashes",
                "@higlight nu|none of",
                "@ask Why?|@right",
                "One $ alone|closes",
                "@claim pc9.error < 1|pc9",
                "@claim it works|two terms",
                "@figure a b c|1 to 2",
                "@controls gama|gama",
                "@speed 0|from 0.01",
                "@stop 30|two dashes",
                "@stop --part 2|takes --k",
                "@stop --k 2|no @play",
                "@reveal --gamma 1.5|no question",
                "@file notes.txt|.method",
                "@file mine.method|@end"
            })
    void aMistakeIsNamedWithItsLine(String line, String cause) {
        assertThatThrownBy(() -> LessonParser.parse("# T\n## S\n" + line, FILE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("line 3", cause);
    }

    @ParameterizedTest
    @CsvSource({"\\includegraphics{a.png}", "\\newcommand{\\a}{\\a}\\a", "\\nosuchcommand"})
    void aFormulaThatCannotBeTypesetIsRefused(String latex) {
        assertThatThrownBy(() -> Typeset.check(LessonParser.parse("# T\n## S\n$" + latex + "$", FILE)))
                .isInstanceOf(BadInputException.class);
    }

    @Property(tries = 500, seed = "8")
    void aMutatedLessonIsReadOrRefusedInOneLine(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int edits) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(SAMPLE);
        for (int i = 0; i < edits; i++) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    Math.min(text.length(), at + random.nextInt(4)),
                    String.valueOf("@#$-\n =[.*9\"".charAt(random.nextInt(12))));
        }
        try {
            assertThat(LessonParser.parse(text.toString(), FILE).steps()).isNotEmpty();
        } catch (BadInputException refusal) {
            assertThat(refusal.sentence()).startsWith("mine.lesson, line ").doesNotContain("\n");
        }
    }
}
