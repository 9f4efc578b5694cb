package viexplorer.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import viexplorer.experiment.FigureOptions;
import viexplorer.experiment.Kinds;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.ProblemKind;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Setups;
import viexplorer.experiment.Variants;
import viexplorer.figures.internal.chart.ChartFigure;

/** What every figure of every kind of problem owes the exporter. A new one is tested here by being found. */
class FigureContractTest {
    private static final String TITLE = "R&D <5% gap_1";

    /** These first search for x*, which takes too long where there are many unknowns. */
    private static final List<FigureType> THEORY = List.of(FigureKind.RHO, FigureKind.CONTRACTION, FigureKind.RATE);

    @TempDir
    Path folder;

    static Stream<Arguments> figures() {
        return Stream.concat(
                        Kinds.all().stream().map(ProblemKind::example),
                        Stream.of(Setups.of(Setups.SMALL + " | perturb=steer | seed=" + ToyFigure.SEED)))
                .map(example -> example.withText(MethodOptions.VARIANTS, "pc2,ipc2-2[alpha=0.2]")
                        .with(MethodOptions.ITERATIONS, 3.0))
                .map(setup -> Outcome.solve(Variants.pin(setup, setup.focused())))
                .flatMap(outcome -> FigureType.offeredFor(outcome.setup()).stream()
                        .filter(type -> !new ToyFigure().suits(outcome.setup())
                                || List.of("phi", "toy-dot").contains(type.id()))
                        .filter(type ->
                                !THEORY.contains(type) || outcome.problem().start().length < 5000)
                        .map(type -> Arguments.of(
                                Named.of(type.id(), type),
                                Named.of(outcome.setup().kind().id(), outcome))));
    }

    @Test
    void everyFigureThatAKindNamesIsFoundAndComesFirst() {
        assertThat(FigureType.all())
                .extracting(FigureType::id)
                .doesNotHaveDuplicates()
                .contains("toy-dot");
        for (ProblemKind<?> kind : Kinds.all()) {
            List<String> own = kind.figures(kind.example());
            assertThat(FigureType.offeredFor(kind.example()).stream()
                            .map(FigureType::id)
                            .limit(own.size()))
                    .isEqualTo(own);
        }
    }

    @ParameterizedTest
    @MethodSource("figures")
    void itIsWrittenInEveryFormat(FigureType type, Outcome outcome) throws Exception {
        Setup formatted = outcome.setup()
                .withText(FigureOptions.TITLE, TITLE)
                .withText(FigureOptions.GIF_RANGE, type.viewed(outcome).isStepwise() ? "0:0" : "0:2");
        Exporter exporter = new Exporter(new PageSize(224, 140, 64), Style.PAPER).formatted(formatted, type.id());
        Figure figure = type.of(outcome);

        // A recovered picture is saved pixel for pixel, whatever the page.
        assertThat(ImageIO.read(write(exporter, figure, "png").toFile()).getWidth())
                .isEqualTo(type.id().equals("recovered") ? 256 : 224);
        assertThat(DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(write(exporter, figure, "svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains(TITLE);
        try (PDDocument pdf = Loader.loadPDF(write(exporter, figure, "pdf").toFile())) {
            assertThat(pdf.getVersion()).isLessThanOrEqualTo(1.5f);
            assertThat(new PDFTextStripper().getText(pdf)).contains(TITLE);
        }
        assertThat(Files.readAllLines(write(exporter, figure, "csv")))
                .hasSize(1 + figure.data().rows().size());
        assertThat(Files.readString(write(exporter, figure, "tex")))
                .contains(
                        "R\\&D \\ensuremath{<}5\\% gap\\_1",
                        figure instanceof ChartFigure ? "\\begin{axis}" : "\\begin{t")
                .matches("\\p{ASCII}*")
                .doesNotContain("NaN", "Infinity");
        Path gif = folder.resolve("f.gif");
        if (type.moves()) {
            exporter.animate(type, outcome, gif, share -> {});
            assertThat(ExporterTest.frames(gif)).isGreaterThan(1);
        } else {
            assertThatThrownBy(() -> exporter.animate(type, outcome, gif, share -> {}))
                    .hasMessageContaining("does not move");
        }
    }

    @ParameterizedTest
    @MethodSource("figures")
    void inBlackAndWhiteItHasNoColour(FigureType type, Outcome outcome) {
        BufferedImage image = new Exporter(new PageSize(336, 210, 96), Style.PAPER)
                .formatted(outcome.setup().with(FigureOptions.BLACK_AND_WHITE, true), type.id())
                .image(type.of(outcome));
        assertThat(Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                        .distinct()
                        .boxed()
                        .map(Color::new))
                .hasSizeGreaterThan(5)
                .allMatch(colour -> colour.getRed() == colour.getGreen() && colour.getRed() == colour.getBlue());
    }

    private Path write(Exporter exporter, Figure figure, String extension) {
        Path file = folder.resolve("f." + extension);
        exporter.write(figure, file, Optional.empty());
        return file;
    }
}
