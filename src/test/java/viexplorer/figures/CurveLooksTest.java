package viexplorer.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.experiment.Setups.SMALL;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Setups;
import viexplorer.experiment.Variants;
import viexplorer.figures.internal.chart.ChartSpec;
import viexplorer.figures.internal.chart.Series;
import viexplorer.figures.internal.draw.CurveLook;
import viexplorer.methods.Algorithms;
import viexplorer.methods.TextMethod;
import viexplorer.problems.Point;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Method;

/** Curves are told apart, and can be pointed at and lit. */
class CurveLooksTest {
    private static final String TWENTY_FOUR =
            SMALL + " | iterations=20 | method=pc2[gamma=0.4:1.8:8],ipc2-2[alpha=0:0.7:8],ipc1-2[alpha=0:0.7:8]";

    @Test
    void everyAlgorithmHasItsOwnDashesAndNoneSharesAColourWithABuiltInOne() {
        List<Pen> pens = Algorithms.all().stream().map(Pen::of).toList();
        assertThat(pens)
                .hasSizeGreaterThan(Method.values().length)
                .extracting(Pen::dashes)
                .doesNotHaveDuplicates();
        for (Method method : Method.values()) {
            assertThat(pens)
                    .filteredOn(pen -> pen.ink().equals(Pen.of(method).ink()))
                    .hasSize(1);
        }
    }

    @Test
    void usersOwnMethodsDifferInColourEvenIfTheirNamesHashAlike() {
        List<Algorithm> own = Stream.of("AaAa", "BBBB", "AaBB", "BBAa")
                .<Algorithm>map(id -> TextMethod.of(id + ".method", Algorithms.example()))
                .toList();
        assertThat(own.stream().map(algorithm -> Palette.of(algorithm, own).ink()))
                .doesNotHaveDuplicates();
    }

    @Test
    void aFanRunsFromLightToDarkInItsMethodsDashes() {
        Setup setup = Setups.of("method=pc2[gamma=0.5:1.5:5]");
        List<Pen> pens =
                setup.variants().stream().map(variant -> Pen.of(setup, variant)).toList();
        assertThat(pens.stream().map(pen -> pen.colour(Style.PAPER).getRed()))
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(pens).extracting(Pen::dashes).containsOnly(Pen.of(Method.PC2).dashes());
        assertThat(pens.get(2)).isEqualTo(Pen.of(Method.PC2));
    }

    @Test
    void twentyFourPinsDifferAndEachKeepsItsPenWhenAnotherGoes() {
        Setup many = Stream.iterate(
                        Setups.of("method=ipc2-2"),
                        setup -> Variants.pin(setup, setup.variants().get(0)))
                .skip(24)
                .findFirst()
                .orElseThrow();
        assertThat(many.variants().stream().map(variant -> Pen.of(many, variant)))
                .hasSize(25)
                .doesNotHaveDuplicates();
        Setup fewer = Variants.remove(many, variant -> variant.number() == 3);
        assertThat(fewer.variants()).allMatch(variant -> Pen.of(fewer, variant).equals(Pen.of(many, variant)));
    }

    @Test
    void aPinOfAnotherProblemStaysMarkedUnderANewName() {
        Setup plain = Setups.of(SMALL + " | method=pc2 | iterations=3");
        Setup setup =
                Variants.pin(plain, plain.focused()).withTexts(Map.of("noise", "0.01", "curve-name", "@pc2#2: Clean"));
        assertThat(Charts.convergence(Outcome.solve(setup))
                        .spec(500, 300, Style.PAPER.with(new Formatting(setup, "")))
                        .curves())
                .extracting(CurveLook::name)
                .anyMatch(name -> name.startsWith("Clean (other problem"));
    }

    @Test
    void allOfTwentyFourCurvesAreInTheLegendOfAJournalColumn() {
        LineChart chart = Charts.convergence(Setups.solve(TWENTY_FOUR));
        PageSize page = PageSize.JOURNAL_COLUMN;
        ChartSpec spec = chart.spec(page.width() / page.scale(), page.height() / page.scale(), Style.PAPER);
        Map<String, Rectangle2D> boxes = new LinkedHashMap<>();
        spec.legend().forEachCurve(0, 0, boxes::put);
        assertThat(boxes.keySet())
                .hasSize(24)
                .containsExactlyElementsOf(chart.curveLabels().keySet());
        assertThat(spec.legend().height()).isLessThan(spec.page().height() / 4);
        assertThat(boxes.values())
                .allMatch(box -> boxes.values().stream().filter(box::intersects).count() == 1);
    }

    @Test
    void aChartSaysWhichCurveOrLegendEntryIsAtAPoint() {
        LineChart chart = Charts.convergence(Setups.solve(SMALL + " | iterations=40 | method=pc1,ipc2-2[alpha=0.7]"));
        Axes axes = new Axes(
                chart.view(),
                ChartSpec.frames(chart.spec(600, 400, Style.PAPER).layOut()).get(0));
        for (Curve curve : chart.curves()) {
            assertThat(chart.curveAt(axes.toScreen(new Point(35, Math.log10(curve.y()[35]))), 600, 400))
                    .contains(curve.key());
        }
        assertThat(chart.curveAt(axes.toScreen(chart.view().at(0.05, 0.05)), 600, 400))
                .isEmpty();
        assertThat(IntStream.range(0, 30)
                        .mapToObj(i -> chart.curveAt(new Point(20 * i, 10), 600, 400))
                        .flatMap(Optional::stream)
                        .distinct())
                .containsExactly("pc1", "ipc2-2");
    }

    @Test
    void thePlaneSaysWhichPathOrLegendEntryIsAtAPoint() {
        Outcome outcome = Setups.solve("example=disc | method=pc2[gamma=0.5],pc2[gamma=1.5]");
        PlaneFigure plane = new PlaneFigure(outcome, false);
        Point first = outcome.lane("pc2#2")
                .orElseThrow()
                .run()
                .orElseThrow()
                .history()
                .point(1);
        assertThat(plane.curveAt(plane.axes(600, 400).toScreen(first), 600, 400))
                .contains("pc2#2");
        assertThat(plane.curveAt(new Point(50, 10), 600, 400)).contains("pc2");
        assertThat(plane.curveAt(new Point(60, 300), 600, 400)).isEmpty();
    }

    @Test
    void aLitCurveIsDrawnLastAndTheRestFade() {
        LineChart chart = Charts.convergence(Setups.solve(TWENTY_FOUR));
        List<Series> series = chart.spec(600, 400, Style.PAPER.lighting("pc2#3"))
                .panels()
                .get(0)
                .series();
        assertThat(series)
                .last()
                .matches(last -> last.key().equals("pc2#3") && last.pen().opacity() == 1);
        assertThat(series.subList(0, 23)).allMatch(other -> other.pen().opacity() < 0.5);
        assertThat(chart.spec(600, 400, Style.PAPER.lighting("absent"))
                        .panels()
                        .get(0)
                        .series())
                .allMatch(each -> each.pen().opacity() == 1);
    }

    @Test
    void inBlackAndWhiteEveryCurveOfAFanDiffers() {
        Outcome outcome = Setups.solve(TWENTY_FOUR + " | black-and-white=true");
        assertThat(Charts.convergence(outcome)
                        .spec(600, 400, Style.PAPER.with(new Formatting(outcome.setup(), "")))
                        .curves())
                .extracting(look -> List.of(look.pen().ink(), look.pen().marker()))
                .doesNotHaveDuplicates();
    }
}
