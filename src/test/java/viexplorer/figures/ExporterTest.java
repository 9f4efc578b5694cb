package viexplorer.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static viexplorer.Refusals.assertRefused;
import static viexplorer.experiment.Setups.SMALL;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import viexplorer.experiment.Example;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Quantity;
import viexplorer.experiment.Run;
import viexplorer.experiment.SetupFile;
import viexplorer.experiment.Setups;
import viexplorer.experiment.Workspace;
import viexplorer.experiment.internal.IterationRange;
import viexplorer.figures.internal.export.Storyboard;
import viexplorer.io.ArrayReference;
import viexplorer.io.DataTable;

class ExporterTest {
    private static final Exporter EXPORTER = new Exporter(new PageSize(1500, 750, 150), Style.PAPER);

    @TempDir
    Path folder;

    @Test
    void aPngHasItsSizeAndDpiAndCarriesItsSetup() throws IOException {
        Path file = export(FigureKind.PLANE, "example=lasso", "f.PNG");
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
            reader.setInput(in);
            BufferedImage image = reader.read(0);
            assertThat(List.of(image.getWidth(), image.getHeight(), image.getRGB(0, 0)))
                    .containsExactly(1500, 750, 0xffffffff);
            IIOMetadataNode tree = (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_png_1.0");
            String perMetre =
                    ((IIOMetadataNode) tree.getElementsByTagName("pHYs").item(0)).getAttribute("pixelsPerUnitXAxis");
            assertThat(Integer.parseInt(perMetre) * 0.0254).isCloseTo(150, within(0.02));
        }
        assertThat(SetupFile.read(file).workspace().current()).isEqualTo(Example.LASSO.setup());
    }

    @Test
    void aPngCarriesTextBeyondLatinLetters() throws IOException {
        Path file = export(FigureKind.SIGNAL, table("β₁,数,y") + " | ignore=数", "f.png");
        assertThat(SetupFile.read(file).workspace().current().get(ProblemOptions.IGNORE))
                .containsExactly("数");
    }

    @Test
    void aPictureWithoutASetupSaysSo() {
        Path file = folder.resolve("f.png");
        EXPORTER.write(FigureKind.PLANE.of(Setups.solve("example=disc")), file, Optional.empty());
        assertRefused(() -> SetupFile.read(file), "carries no setup");
    }

    @Test
    void anSvgParsesAndHostileNamesStayText() throws Exception {
        Document svg =
                parse(export(FigureKind.SIGNAL, table("</text><script>alert(1)</script>,a&b ]]> \uFFFE,y"), "f.svg"));
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getElementsByTagName("image").getLength()).isZero();
        assertThat(svg.getDocumentElement().getAttribute("width")).isEqualTo("960");
        assertThat(texts(svg))
                .contains("</text><script>alert(1)</script>")
                .anyMatch(text -> text.startsWith("a&b ]]>"));
    }

    @Test
    void aPdfIsVectorsWithGreekThatCanBeExtracted() throws IOException {
        Path file = export(FigureKind.STEP, "example=disc | k=1", "f.pdf");
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(1);
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(720, within(0.01f));
            assertThat(new PDFTextStripper().getText(pdf)).contains("αΔ", "−βF(w)", "γρ = ");
        }
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
                .contains("/Subtype /Form")
                .doesNotContain("/Subtype /Image");
    }

    @Test
    void namesThatAPdfCannotSetAsTextBecomeOutlines() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(
                export(FigureKind.SIGNAL, table("数据,שלום,y"), "f.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("coefficients")
                    .doesNotContain("数", "ש");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "PLANE, example=disc | method=pc1",
        "STEP, example=disc | method=pg | max-iter=1",
        "SIGNAL, m=24 | n=48 | sparsity=3 | max-iter=9"
    })
    void aGifAnimatesAndLoops(FigureKind kind, String options) throws IOException {
        Path file = folder.resolve("f.gif");
        List<Double> progress = new ArrayList<>();
        new Exporter(new PageSize(240, 150, 96), Style.PAPER).animate(kind, Setups.solve(options), file, progress::add);
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isGreaterThan(5).isEqualTo(progress.size());
            // A frame is transparent wherever it repeats the one before.
            assertThat(opaquePixels(reader.read(0))).isEqualTo(240 * 150);
            assertThat(opaquePixels(reader.read(4))).isBetween(1L, 240L * 150 / 2);
        }
        assertThat(progress).isSorted().endsWith(1.0);
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).contains("NETSCAPE2.0");
    }

    @Test
    void aCancelledExportLeavesTheOldFileWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("f.gif"), "old");
        Outcome outcome = Setups.solve("example=disc");
        Exporter small = new Exporter(new PageSize(100, 100, 96), Style.PAPER);
        assertThatThrownBy(() -> small.animate(FigureKind.PLANE, outcome, file, share -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("f.gif");
    }

    @Test
    void aCsvHoldsTheNumbersBehindTheFigure() throws IOException {
        Run run = Setups.run(SMALL + " | method=pc2");
        DataTable signal =
                DataTable.read(new ArrayReference(export(FigureKind.SIGNAL, SMALL + " | method=pc2", "s.csv"), ""));
        assertThat(signal.names()).containsExactly("index", "truth", "PC II");
        assertThat(signal.column("PC II")).containsExactly(run.latest(), within(0.0));
        DataTable chart = DataTable.read(
                new ArrayReference(export(FigureKind.CONVERGENCE, SMALL + " | method=pc2", "c.csv"), ""));
        assertThat(chart.column("objective")).isEqualTo(run.history().column(Quantity.OBJECTIVE));
        assertThat(Files.readAllLines(export(FigureKind.PLANE, "example=disc | method=pc1", "p.csv")))
                .startsWith("method,k,x,y", "PC I,0,1.5,-1.1");
    }

    @ParameterizedTest
    @CsvSource({"max-iter=2, iteration limit", "method=pg | beta=1 | radius=inf, diverged"})
    void theSignalOfARunThatDidNotConvergeSaysSo(String options, String status) throws Exception {
        assertThat(texts(parse(export(FigureKind.SIGNAL, SMALL + " | " + options, "f.svg"))))
                .anyMatch(text -> text.startsWith(status));
    }

    @Test
    void aGifCoversTheCurvesThatAreDrawnOrTheChosenRange() {
        Outcome outcome = Setups.solve(SMALL + " | method=pc1,ipc2-2");
        int focus = outcome.focus().orElseThrow().iterations();
        assertThat(focus).isLessThan(outcome.lastK());
        assertThat(iterations(FigureKind.SIGNAL, outcome, Optional.empty()))
                .doesNotHaveDuplicates()
                .startsWith(0)
                .endsWith(focus);
        assertThat(iterations(FigureKind.CONVERGENCE, outcome, Optional.empty()))
                .endsWith(outcome.lastK());
        assertThat(iterations(FigureKind.SIGNAL, outcome, Optional.of(new IterationRange(3, 6))))
                .containsExactly(3, 4, 5, 6);
    }

    static int frames(Path gif) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(gif.toFile())) {
            reader.setInput(in);
            return reader.getNumImages(true);
        }
    }

    private static List<Integer> iterations(FigureType type, Outcome outcome, Optional<IterationRange> range) {
        return Storyboard.of(type, outcome, range).frames().stream()
                .map(frame -> outcome.viewedAs(frame.view()).k())
                .toList();
    }

    private Path export(FigureKind kind, String options, String name) {
        Outcome outcome = Setups.solve(options);
        Path file = folder.resolve(name);
        EXPORTER.write(kind.of(outcome), file, Optional.of(Workspace.DEFAULT.showing(outcome.setup())));
        return file;
    }

    private String table(String header) throws IOException {
        return "response=y | method=pc2 | table="
                + Files.writeString(folder.resolve("t.csv"), header + "\n1,5,2\n2,3,4\n4,4,9\n");
    }

    private static Document parse(Path svg) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(svg.toFile());
    }

    private static List<String> texts(Document svg) {
        NodeList texts = svg.getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }

    private static long opaquePixels(BufferedImage image) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(argb -> argb >>> 24 != 0)
                .count();
    }
}
