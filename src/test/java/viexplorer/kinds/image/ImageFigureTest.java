package viexplorer.kinds.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Quantity;
import viexplorer.experiment.Run;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.Exporter;
import viexplorer.figures.FigureType;
import viexplorer.figures.PageSize;
import viexplorer.figures.Style;
import viexplorer.io.Sheet;
import viexplorer.kinds.image.internal.Costs;
import viexplorer.kinds.image.internal.GreyImage;
import viexplorer.kinds.image.internal.ImageProblem;
import viexplorer.kinds.image.internal.figure.ImageFigure;
import viexplorer.kinds.image.internal.figure.Viewport;
import viexplorer.kinds.image.internal.source.ImageFile;
import viexplorer.problems.Point;
import viexplorer.problems.Region;
import viexplorer.solver.Solver;
import viexplorer.solver.Vectors;

class ImageFigureTest {
    private static final Outcome OUTCOME = Outcome.solve(
            Setup.DEFAULT.withTexts(Map.of("image", "shapes", "size", "32", "operator", "pixels", "iterations", "6")));
    private static final ImageProblem PROBLEM = (ImageProblem) OUTCOME.problem();
    private static final Exporter EXPORTER = new Exporter(new PageSize(480, 300, 96), Style.PAPER);

    @TempDir
    Path folder;

    @Test
    void theRecoveredPictureIsSavedPixelForPixelAtTheTimelinesIterate() throws IOException {
        Path file = folder.resolve("recovered.png");
        EXPORTER.write(FigureType.named("recovered", OUTCOME.setup()).of(viewed("k", "2")), file, Optional.empty());
        assertThat(ImageIO.read(file.toFile()).getRaster().getSamples(0, 0, 32, 32, 0, (int[]) null))
                .isEqualTo(Arrays.stream(
                                PROBLEM.picture(OUTCOME.focus().orElseThrow().iterate(2))
                                        .values())
                        .mapToInt(GreyImage::level)
                        .toArray());
        assertThat(ImageFile.read(file, 256, false).image().values()).hasSize(32 * 32);
    }

    @Test
    void everyFormatHoldsThePixels() throws IOException {
        FigureType type = FigureType.offeredFor(OUTCOME.setup()).get(0);
        for (String name : List.of("a.svg", "a.pdf", "a.tex", "a.csv")) {
            EXPORTER.write(type.of(OUTCOME), folder.resolve(name), Optional.empty());
        }
        assertThat(count("a.svg", "data:image/png;base64")).isEqualTo(6);
        assertThat(count("a.pdf", "/Subtype /Image")).isEqualTo(6);
        assertThat(count("a.tex", "BI /W 32 /H 32")).isEqualTo(6);
        assertThat(Files.readAllLines(folder.resolve("a.csv")))
                .hasSize(1 + 32 * 32)
                .first()
                .asString()
                .startsWith("row,column,Original,Measured pixels,PC II");
        EXPORTER.animate(type, OUTCOME, folder.resolve("a.gif"), share -> {});
        assertThat(count("a.gif", "!\u00f9\u0004"))
                .as("a frame for each iterate")
                .isEqualTo(7);
    }

    @Test
    void theWipeShowsTheChosenPictureOnItsLeftAndTheCurveInFocusOnItsRight() {
        // The view is the one pixel in row 20 and column 10.
        String detail = new Region(10 / 32.0, 11 / 32.0, 20 / 32.0, 21 / 32.0).toString();
        BufferedImage image =
                EXPORTER.image(new ImageFigure(viewed("pictures", "wipe", "against", "original", "detail", detail)));
        int left = GreyImage.level(PROBLEM.original().values()[20 * 32 + 10]);
        int right = GreyImage.level(
                PROBLEM.picture(OUTCOME.focus().orElseThrow().latest()).values()[20 * 32 + 10]);
        assertThat(left).isNotEqualTo(right);
        assertThat(image.getRGB(200, 100) & 0xff).isEqualTo(left);
        assertThat(image.getRGB(280, 100) & 0xff).isEqualTo(right);
    }

    @Test
    void theErrorViewHoldsEachPixelsDistanceFromTheOriginal() {
        Sheet errors = new ImageFigure(viewed("pictures", "error")).data();
        int column = errors.header().indexOf("absolute error of iPC II-2");
        assertThat(Vectors.norm(errors.rows().stream()
                        .mapToDouble(row -> (Double) row.get(column))
                        .toArray()))
                .isCloseTo(OUTCOME.focused().report().orElseThrow().error(), within(1e-9));
    }

    @Test
    void aViewZoomsAboutAPointAndStaysOnThePicture() {
        Region half = Viewport.zoomed(Viewport.WHOLE, new Point(1, 0.5), 0.5);
        assertThat(half).isEqualTo(new Region(0.5, 1, 0.25, 0.75));
        assertThat(Viewport.moved(half, new Point(3, -3))).isEqualTo(new Region(0.5, 1, 0, 0.5));
        assertThat(Viewport.zoomed(half, new Point(0.6, 0.3), 9)).isEqualTo(Viewport.WHOLE);
        assertThat(new ImageFigure(viewed("detail", "5 9 -1e9 -1")).view()).isEqualTo(Viewport.WHOLE);
    }

    /** At this size, a run keeps its checkpoints softly, and 8 iterations apart. */
    @Test
    void theTimelineShowsExactIteratesInAnyOrder() {
        Setup setup = OUTCOME.setup().withTexts(Map.of("size", "72", "iterations", "30", "method", "ipc2-2"));
        Run run = Outcome.solve(setup).focus().orElseThrow();
        List<double[]> iterates = new ArrayList<>();
        new Solver(run.problem().inequality(), run.job().settings())
                .solve(
                        run.problem().start(),
                        (iterate, seconds) -> iterates.add(iterate.x().clone()));
        for (int k : new int[] {30, 3, 17, 18, 16, 0, 24, 7}) {
            assertThat(run.iterate(k)).isEqualTo(iterates.get(k));
        }
    }

    @Test
    void theObjectiveIsTheSameWhetherItIsRecordedOrWorkedOutLater() {
        assertThat(OUTCOME.focus().orElseThrow().history().column(Quantity.OBJECTIVE))
                .hasSize(7)
                .isEqualTo(Outcome.solve(OUTCOME.setup().with(ViewOptions.CHARTED, "objective"))
                        .focus()
                        .orElseThrow()
                        .history()
                        .column(Quantity.OBJECTIVE));
    }

    @Test
    void theCostsAreTheValuesOfFAtWhichEachRunFirstComesNearTheBest() {
        Outcome outcome = Outcome.solve(
                OUTCOME.setup().withTexts(Map.of("method", "pg[beta=0.001],fista[beta=1]", "iterations", "40")));
        double[] psnr = outcome.runs().get(1).history().column(ImageProblem.PSNR);
        double target = Arrays.stream(psnr).max().orElseThrow() - 0.5;
        long first = Arrays.stream(psnr).takeWhile(value -> value < target).count();
        assertThat(Costs.sentence(outcome)).endsWith(": " + first + " for FISTA, β = 1. One curve did not reach it.");
    }

    private static Outcome viewed(String... options) {
        Setup setup = OUTCOME.setup();
        for (int i = 0; i < options.length; i += 2) {
            setup = setup.withText(Setup.option(options[i]), options[i + 1]);
        }
        return OUTCOME.viewedAs(setup);
    }

    private long count(String file, String text) throws IOException {
        return Pattern.compile(text, Pattern.LITERAL)
                .matcher(Files.readString(folder.resolve(file), StandardCharsets.ISO_8859_1))
                .results()
                .count();
    }
}
