package viexplorer.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.studies.Sweeps.SMALL;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import viexplorer.figures.internal.draw.ColourScale;
import viexplorer.problems.Point;
import viexplorer.solver.Status;
import viexplorer.studies.Measure;
import viexplorer.studies.Spot;
import viexplorer.studies.SweepResult;
import viexplorer.studies.Sweeps;
import viexplorer.theory.Remark56;

class SweepFigureTest {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 560;
    private static final SweepResult MAP =
            Sweeps.run(SMALL, "x gamma=0.1:1.9:5 y alpha=0:0.95:5 method ipc1,ipc2-2 max-iter 600");

    @Test
    void everyCellIsFoundWhereItIsDrawn() {
        List<SweepFigure> figures = List.of(
                SweepFigure.of(MAP, Measure.ITERATIONS),
                SweepFigure.of(Sweeps.run(SMALL, "x noise=0.001:1:4:log y m=20:30:4 method ipc2-2"), Measure.ERROR),
                SweepFigure.of(Sweeps.run(SMALL, "x gamma=0.5:1.9:4 seeds 3 method pc1,ipc1"), Measure.EVALUATIONS),
                SweepFigure.of(Sweeps.run(SMALL, "x radius-share=0.1:1:5 measure coefficients"), Measure.COEFFICIENTS));
        for (SweepFigure figure : figures) {
            assertThat(figure.grid.spots())
                    .allSatisfy(spot -> assertThat(figure.spotAt(figure.placeOf(spot, WIDTH, HEIGHT), WIDTH, HEIGHT))
                            .contains(spot));
            assertThat(figure.spotAt(new Point(1, 1), WIDTH, HEIGHT)).isEmpty();
        }
    }

    @Test
    void cellsThatDidNotConvergeHaveColoursOffTheScale() {
        Map<Status, Set<Integer>> colours = new EnumMap<>(Status.class);
        colours(MAP)
                .forEach((spot, rgb) -> colours.computeIfAbsent(MAP.cell(spot).status(), status -> new HashSet<>())
                        .add(rgb));
        assertThat(colours).containsOnlyKeys(Status.CONVERGED, Status.ITERATION_LIMIT, Status.DIVERGED);
        assertThat(colours.values().stream().flatMap(Set::stream)).doesNotHaveDuplicates();
    }

    @Test
    void aCoarseMapIsColouredAllOver() {
        SweepResult coarse = Sweeps.coarsePart(MAP, 2);
        assertThat(coarse.progress().done()).isEqualTo(18);
        assertThat(colours(coarse).values())
                .doesNotContainAnyElementsOf(
                        colours(SweepResult.empty(MAP.grid())).values());
    }

    @Test
    void theScaleDarkensEvenlyInGrey() {
        ColourScale scale = ColourScale.holding("iterations", DoubleStream.of(1, 1e8));
        double[] grey = IntStream.rangeClosed(0, 8)
                .mapToObj(power -> Style.PAPER.colour(scale.of(Math.pow(10, power))))
                .mapToDouble(colour -> 0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue())
                .toArray();
        assertThat(IntStream.range(0, 8).mapToObj(i -> grey[i] - grey[i + 1])).allMatch(fall -> fall > 12 && fall < 36);
    }

    @Test
    void theRemarksRegionFollowsTheAxes() {
        Guide usual = Guide.of(MAP.grid()).orElseThrow();
        Guide swapped = Guide.of(
                        Sweeps.choices("x alpha=0:0.9:3 y gamma=0.5:1.5:3").grid(SMALL))
                .orElseThrow();
        assertThat(usual.points()).allMatch(point -> point.x() == Remark56.largestGamma(point.y()));
        assertThat(swapped.points()).allMatch(point -> point.y() == Remark56.largestGamma(point.x()));
        assertThat(Guide.of(Sweeps.choices("x nu=0.1:0.9:3 y gamma=0.5:1.5:3").grid(SMALL)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x gamma=1:1:1 method pc2", "x gamma=1:1:1 y nu=0.5:0.5:1 method pc2",
                        "x sparsity=0:1:2 measure error method pc2",
                "x radius=0:0:1 measure coefficients", "x beta=10:100:2 method pg measure success",
                        "x beta=10:100:2 y noise=0:1:2 method pg max-iter 0"
            })
    void aDegenerateSweepStillExports(String choices, @TempDir Path folder) throws IOException {
        SweepResult result = Sweeps.run(SMALL, choices);
        for (SweepResult shown : List.of(result, SweepResult.empty(result.grid()))) {
            Path file = folder.resolve("sweep.svg");
            new Exporter(new PageSize(64, 64, 96), Style.PAPER)
                    .write(SweepFigure.of(shown, Sweeps.choices(choices).measure()), file, Optional.empty());
            assertThat(Files.readString(file)).contains("<svg").doesNotContain("NaN", "Infinity");
        }
    }

    /** The colour of each cell beside its mark, for the cells that the guide does not cross. */
    private static Map<Spot, Integer> colours(SweepResult result) {
        SweepFigure figure = SweepFigure.of(result, Measure.ITERATIONS);
        BufferedImage image = figure.image(WIDTH, HEIGHT, 1, Style.PAPER);
        Map<Spot, Integer> colours = new HashMap<>();
        for (Spot spot : result.grid().spots()) {
            Point centre = figure.placeOf(spot, WIDTH, HEIGHT);
            int left = image.getRGB((int) centre.x() - 15, (int) centre.y());
            if (left == image.getRGB((int) centre.x() + 15, (int) centre.y())) {
                colours.put(spot, left);
            }
        }
        return colours;
    }
}
