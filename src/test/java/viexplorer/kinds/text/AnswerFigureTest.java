package viexplorer.kinds.text;

import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.kinds.text.GalleryTest.setup;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.experiment.Variants;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.Figure;
import viexplorer.figures.FigureType;
import viexplorer.figures.Pen;
import viexplorer.figures.Style;

class AnswerFigureTest {
    @ParameterizedTest
    @ValueSource(strings = {"cournot", "obstacle", "rock-paper-scissors", "rocket", "sun"})
    void aPictureMovesWithTheTimelineAndShowsEachCurveInItsPen(String id) {
        Setup setup = setup(id, "method", "pc2[gamma=0.3],ipc2-2", "iterations", "30", "k", "6");
        Outcome outcome = Outcome.solve(setup);
        FigureType type = FigureType.offeredFor(setup).get(0);
        int[] early = pixels(type.of(outcome));

        assertThat(early).isNotEqualTo(pixels(type.of(outcome.viewedAs(setup.with(ViewOptions.K, 1.0)))));
        for (Variant curve : setup.variants()) {
            assertThat(early)
                    .as(curve.label())
                    .contains(Pen.of(setup, curve).colour(Style.PAPER).getRGB());
        }
    }

    @Test
    void theNumbersAreThoseOfTheIterateUnderTheirNames() {
        Outcome outcome = Outcome.solve(setup("cournot", "method", "pc2", "k", "3"));
        double[] x = outcome.focus().orElseThrow().iterate(3);

        assertThat(new AnswerType.Shown().of(outcome).data().rows().toString())
                .contains(List.of("output", "PC II", "Firm 2", x[1]).toString())
                .contains(List.of("output", "known solution", "Firm 1", 36.93251081574)
                        .toString());
    }

    @Test
    void aPinKeepsItsOwnSizeAndSaysSo() {
        Setup small = setup("obstacle", "method", "ipc2-2", "param", "n=7");
        Setup pinned = Variants.pin(small, small.focused());
        Outcome outcome = Outcome.solve(pinned.with(pinned.parameters().get(0), 15));

        assertThat(outcome.runs()).extracting(run -> run.latest().length).containsExactly(15, 7);
        assertThat(outcome.lanes().get(1).otherProblem()).isEqualTo("n = 7");
        assertThat(new AnswerType.Shown().of(outcome).data().rows()).hasSize(3 * 17 + 9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "F(x) = -x\nset space\nstart [1, 2, 3]\nshow triangle(\"x\")\nshow bars(\"x\")",
                "F(x) = 1/(x - 1)\nset space\nstart 1\nshow steps(\"t\" = 0, \"x\"), floor(-inf)",
                "F(x) = x\nset space\nstart [1e300, -1e300]\ng(x) = sqrt(x)\nshow curve([1, 2], g), ceiling(1)",
                "F(x) = x\nset space\nstart zeros(300)\nshow bars(\"x\"), names(\"bar\")"
            })
    void runsThatBlowUpFailOrStandStillAreDrawn(String text) {
        Setup setup = Setup.DEFAULT
                .with(TextKind.TEXT, ProblemText.of(Path.of("odd.problem"), text))
                .withText(MethodOptions.VARIANTS, "pc2");
        Outcome outcome = Outcome.solve(setup);

        for (FigureType type : List.of(new AnswerType.Shown(), new AnswerType.Entries())) {
            assertThat(Arrays.stream(pixels(type.of(outcome))).distinct().count())
                    .isGreaterThan(2);
        }
    }

    /** Those under the legend. */
    private static int[] pixels(Figure figure) {
        BufferedImage image = figure.image(1200, 700, 2, Style.PAPER);
        return image.getRGB(0, 110, 1200, 590, null, 0, 1200);
    }
}
