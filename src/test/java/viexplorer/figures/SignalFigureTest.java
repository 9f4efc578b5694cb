package viexplorer.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.experiment.Setups.SMALL;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import viexplorer.base.Numbers;
import viexplorer.experiment.FigureOptions;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setups;
import viexplorer.figures.internal.chart.ChartSpec;
import viexplorer.figures.internal.chart.EntryLabels;
import viexplorer.figures.internal.chart.Series;
import viexplorer.figures.internal.draw.AxisGrid;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

class SignalFigureTest {
    /** A journal's column, in the figures' own points. */
    private static final double WIDTH = 448;

    private static final double HEIGHT = 280;

    @TempDir
    Path folder;

    @Test
    void twelvePredictorsKeepTheirNamesInAJournalColumn() throws IOException {
        List<String> names =
                IntStream.range(0, 12).mapToObj(i -> "diastolic pressure " + i).toList();
        String rows = IntStream.range(0, 20)
                .mapToObj(row -> IntStream.range(0, 13)
                        .mapToObj(i -> Numbers.brief(Math.sin((row + 1) * (i + 1.5))))
                        .collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
        Path table = Files.writeString(folder.resolve("t.csv"), String.join(",", names) + ",y\n" + rows);
        ChartSpec spec = new SignalFigure(Setups.solve("response=y | method=pc2 | iterations=5 | table=" + table))
                .spec(WIDTH, HEIGHT, Style.PAPER);
        assertThat(EntryLabels.of(spec, ChartSpec.frames(spec.layOut()).get(0).getWidth())
                        .ticks())
                .extracting(AxisGrid.Tick::label)
                .isEqualTo(names);
    }

    @Test
    void crowdedCrossesStandApartAndTheLegendSaysSo() {
        ChartSpec spec = new SignalFigure(Setups.solve("sparsity=70 | iterations=15 | layout=grid"))
                .spec(WIDTH, HEIGHT, Style.PAPER);
        Axes axes = new Axes(spec.view(), ChartSpec.frames(spec.layOut()).get(0));
        Series crosses = spec.panels().get(0).series().stream()
                .filter(series -> series.pen().marker() == FigureOptions.Marker.CROSS)
                .findFirst()
                .orElseThrow();
        List<Point> places = IntStream.range(0, crosses.x().length)
                .mapToObj(crosses::point)
                .map(axes::toScreen)
                .toList();
        assertThat(places)
                .hasSizeGreaterThan(10)
                .allMatch(one -> places.stream()
                                .filter(other -> other.distance(one) < 2.8 * crosses.size())
                                .count()
                        == 1);
        assertThat(spec.symbols()).extracting(ChartSpec.Symbol::name).contains("false (the largest)");
    }

    @Test
    void hoveringOverAStemGivesItsValuesAndAZoomDrawsNoValueAtTheEdge() {
        Outcome outcome = Setups.solve(SMALL + " | method=pc2");
        SignalFigure figure = new SignalFigure(outcome);
        double value = outcome.focus().orElseThrow().latest()[10];
        Axes axes = new Axes(figure.view(), new Rectangle2D.Double(0, 0, 500, 200));
        assertThat(figure.hover(axes.toScreen(new Point(11.2, value / 2)), 0, axes)
                        .orElseThrow()
                        .text())
                .contains("entry 11", "recovered: " + Numbers.brief(value, 5), "true: ");

        assertThat(figure.showing(new Region(10.5, 11.5, 0.1, value / 2))
                        .spec(500, 200, Style.PAPER)
                        .panels()
                        .get(0)
                        .series())
                .filteredOn(series -> series.form() == Series.Form.MARKS)
                .isNotEmpty()
                .allMatch(marks -> Arrays.stream(marks.x()).noneMatch(x -> x == 11));
    }
}
