package viexplorer.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import viexplorer.base.Numbers;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setups;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.internal.export.SvgWriter;
import viexplorer.figures.internal.export.TexWriter;
import viexplorer.methods.Algorithms;
import viexplorer.methods.TextMethod;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Method;

/** Step by step goes through the lines of a typed method. */
class TypedStepTest {
    private static final String STEP = "example=disc | mode=step | iterations=4 | k=1 | method=";

    @TempDir
    Path folder;

    @Test
    void eachLineHasItsNumbersAndItsPointAppearsInTurn() throws IOException {
        Outcome outcome = Setups.solve(STEP + "popov");
        StepView step = StepView.shownIn(outcome).orElseThrow();
        assertThat(step.partCount()).isEqualTo(3);
        assertThat(step.words(2).numbers())
                .isEqualTo(
                        "xᵏ⁺¹ = " + Numbers.point(outcome.focus().orElseThrow().iterate(2), 3));
        assertThat(plane(outcome, 0)).contains(">x¹<", ">y¹<").doesNotContain("y²", "x²");
        assertThat(plane(outcome, 1)).contains(">y²<").doesNotContain("x²");
        assertThat(plane(outcome, 2)).contains("x²");
    }

    @Test
    void aDirectionIsNotTakenForAPoint() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.method"), """
                beta = search(x)
                p = P(x - beta F(x))
                d = (x - p) - beta (F(x) - F(p))   # Away from every solution
                m = (x + p) / 2
                e = 2 (m - p)
                x = m - 0.1 d
                """);
        StepView step = StepView.shownIn(Setups.solve(STEP + file)).orElseThrow();
        assertThat(IntStream.range(1, 7)
                        .filter(part -> step.words(part).sentence().contains("a direction")))
                .containsExactly(3, 5);
        assertThat(step.words(3).sentence()).startsWith("Line 3 sets d. Away from every solution.");
        assertThat(step.points()).allMatch(point -> point.length() > 0.5);
    }

    @Test
    void everyNamedAlgorithmShowsItsStepOrSaysWhyNot() {
        for (Algorithm algorithm : Algorithms.all().stream()
                .filter(named -> !(named instanceof Method))
                .toList()) {
            Outcome outcome = Setups.solve(STEP + "pc2," + algorithm.id() + " | focus=" + algorithm.id());
            Figure figure = FigureKind.STEP.of(outcome);
            assertThat(TexWriter.text(figure, PageSize.SLIDE, Style.PAPER))
                    .as(algorithm.id())
                    .doesNotContain("NaN");
            assertThat(figure.data().rows())
                    .allSatisfy(row -> assertThat(
                                    Typeset.ofScript(row.get(0).toString()).width())
                            .isPositive());
            if (outcome.skipped().isEmpty()) {
                assertThat(new PlaneFigure(outcome, false).narration())
                        .as(algorithm.id())
                        .contains(algorithm instanceof TextMethod ? "Line " : "cannot be shown in parts");
            }
        }
    }

    private static String plane(Outcome outcome, double part) throws IOException {
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        SvgWriter.write(
                new PlaneFigure(outcome.viewedAs(outcome.setup().with(ViewOptions.PART, part)), false),
                PageSize.SLIDE,
                Style.PAPER,
                svg);
        return svg.toString(StandardCharsets.UTF_8);
    }
}
