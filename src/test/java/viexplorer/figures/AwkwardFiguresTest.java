package viexplorer.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.experiment.Setups.SMALL;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import viexplorer.base.Numbers;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setups;
import viexplorer.figures.internal.draw.Thinning;
import viexplorer.figures.internal.export.SvgWriter;
import viexplorer.figures.internal.export.TexWriter;
import viexplorer.io.Sheet;
import viexplorer.solver.Method;

/** Every figure of an awkward run can be drawn, and a vector file of it holds only finite numbers. */
class AwkwardFiguresTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                SMALL + " | sparsity=0",
                SMALL + " | radius=0 | layout=grid",
                SMALL + " | max-iter=0 | k=5",
                SMALL + " | beta=1e9 | radius=inf | method=pc1,pg | x-axis=time",
                "m=1 | n=1 | sparsity=1 | y-axis=rho",
                "signal=doppler | basis=haar | n=37 | m=20 | max-iter=50 | perturb=steer",
                "field=1; 1 | max-iter=50",
                "field=0; 0 | set=disc 0 0 0 | start=1 1",
                "field=ln(-1); y",
                "field=sqrt(x) + 1; 1/y | start=1 1 | max-iter=50 | follow=true",
                "field=-x^3; -y | start=1 1 | beta=2 | method=pg | k=1e6 | follow=true",
                "field=y; -x | start=1e100 -1e100 | set=halfplane 1 1 1 | max-iter=50",
                "example=disc | tol=0 | max-iter=300 | k=299 | follow=true",
                "example=braess | view=1e-300 2e-300 1e-300 2e-300",
                "example=corner | k=3 | kicks=ipc2-2 3 1e100 0 | max-iter=50",
                "example=rotation | method=pg | max-iter=5000 | zoom=0 1e-9 -1e9 1e9"
            })
    void everyFigureIsDrawn(String options) throws IOException {
        Outcome outcome = Setups.solve(options);
        for (FigureType kind : FigureType.offeredFor(outcome.setup())) {
            Figure figure = kind.of(outcome);
            BufferedImage tiny = new Exporter(new PageSize(64, 64, 96), new Style(true, true)).image(figure);
            assertThat(Arrays.stream(tiny.getRGB(0, 0, 64, 64, null, 0, 64))
                            .distinct()
                            .count())
                    .as(kind.id())
                    .isGreaterThan(5);
            ByteArrayOutputStream svg = new ByteArrayOutputStream();
            SvgWriter.write(figure, PageSize.JOURNAL_COLUMN, Style.PAPER, svg);
            assertThat(Stream.of("NaN", "Infinity", "∞", "\uFFFD")
                            .filter(svg.toString(StandardCharsets.UTF_8)::contains))
                    .as(kind.id())
                    .isEmpty();
            assertThat(TexWriter.text(figure, PageSize.JOURNAL_COLUMN, Style.PAPER))
                    .as(kind.id())
                    .doesNotContain("NaN", "Infinity", Numbers.NONE);
            Sheet data = figure.data();
            assertThat(data.rows()).allMatch(row -> row.size() == data.header().size());
        }
    }

    @Test
    void aBlowUpDoesNotFlattenTheOtherCurves() {
        Outcome outcome = Setups.solve("seed=2 | max-iter=300 | method=ipc1,pc2 | gamma=1.8");
        LineChart chart = Charts.convergence(outcome);
        assertThat(chart.curves())
                .extracting(Curve::name)
                .containsExactly("iPC I (diverged)", "PC II (iteration limit)");
        assertThat(chart.view().top())
                .isLessThan(
                        Math.log10(outcome.problem().objective(outcome.problem().start())) + 5);
    }

    @Test
    void aCurveThatReachesZeroLeavesALogChartThroughTheBottom() {
        LineChart chart = Charts.convergence(Setups.solve("example=lasso | method=ipc2-2"));
        double[] heights = Thinning.of(chart.curves().get(0), chart.x(), chart.y(), chart.view(), 500)[1];
        assertThat(heights[heights.length - 1]).isLessThan(chart.view().bottom());
    }

    @Test
    void aRunThatCyclesIsShownWholeOnlyWhenItIsInFocus() {
        String moved = "example=disc | set=disc 0.7 0.25 1";
        assertThat(Charts.convergence(Setups.solve(moved)).view().right()).isLessThan(100);
        assertThat(Charts.convergence(Setups.solve(moved + " | focus=ipc2-1"))
                        .view()
                        .right())
                .isGreaterThanOrEqualTo(5000);
    }

    @Test
    void everyMethodHasItsOwnDashesSoThatGreyCanBeRead() {
        assertThat(Arrays.stream(Method.values()).map(method -> Pen.of(method).dashes()))
                .doesNotHaveDuplicates();
    }
}
