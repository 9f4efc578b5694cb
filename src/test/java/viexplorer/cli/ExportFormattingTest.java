package viexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.experiment.FigureOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.SetupFile;

/** Figures that go into a paper untouched. */
class ExportFormattingTest {
    private static final String SMALL = "--m 24 --n 48 --sparsity 3 --method pc2,ipc2-2 --iterations 30 ";

    @TempDir
    Path folder;

    @Test
    void aPdfHasThePrintedSizeAndTypeThatWereAskedFor() throws IOException {
        Path file = export(
                "f.pdf", SMALL + "--figure convergence --width 89mm --height 2.5in --font-size 8", "--x-label", "Q");
        List<Float> sizes = new ArrayList<>();
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth() / 72 * 25.4).isCloseTo(89, within(0.001));
            assertThat(pdf.getPage(0).getMediaBox().getHeight() / 72.0).isCloseTo(2.5, within(0.002));
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    if (letter.getUnicode().equals("Q")) {
                        sizes.add(letter.getTextMatrix().getScalingFactorY());
                    }
                }
            }.getText(pdf);
        }
        assertThat(sizes).singleElement().satisfies(size -> assertThat(size).isCloseTo(8f, within(0.01f)));
    }

    @Test
    void theSetupKeepsTheFormattingForItsOwnFigure() throws IOException {
        Path first = export(
                "first.png",
                SMALL + "--figure convergence --width 60mm --dpi 100 --legend right --curve-marker circle",
                "--title",
                "Ours: theirs @@ home",
                "--curve-name",
                "@pc2: Base@@line",
                "--curve-colour",
                "@pc2: #123456");
        assertThat(export("second.png", "--figure convergence", "--setup", first.toString()))
                .hasSameBinaryContentAs(first);
        assertThat(Files.readString(export("same.svg", "--figure convergence", "--setup", first.toString())))
                .contains(">Ours: theirs @@ home<", ">Base@line<", "rgb(18,52,86)");
        assertThat(Files.readString(export("other.svg", "--figure signal --focus pc2", "--setup", first.toString())))
                .contains(">Base@line<", "width=\"960\"")
                .doesNotContain("Ours");
    }

    @Test
    void aSetupHoldsNoFormattingThatWasNotUsed() {
        assertThat(SetupFile.read(export("f.png", SMALL + "--width 200"))
                        .workspace()
                        .current()
                        .keeping(FigureOptions.ALL::contains))
                .isEqualTo(Setup.DEFAULT);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--width | 89 furlongs | such as 89mm",
                "--width | 1mm | from 64 to 16000",
                "--font-size | 2 | at least 4",
                "--font-size | 60 | takes at most 45 pt",
                "--legend | below | top, right, inside, none",
                "--curve-colour | @pc2: puce | #rrggbb",
                "--curve-name | @pc1: Ours | not one of pc2, ipc2-2",
                "--title | @signals: Ours | names the figure",
                "--gif-range | 9:2 | the first and the last",
                "--gif-range | 31:40 | ends at 30"
            })
    void aMistakeGetsOneSentence(String option, String value, String words) {
        Invocation refused = call("f.gif", SMALL, option, value);
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains(words).hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theTexFilesCompileAloneAndInsideAPaper() throws Exception {
        assumeTrue(
                runs("pdflatex", "--version") && runs("kpsewhich", "pgfplots.sty") && runs("kpsewhich", "booktabs.sty"),
                "TeX with pgfplots is not installed");
        String hostile = "\\input{x} $a^b$ #1 ~ {]} \"é\" -- Ж ‖xᵏ⁺¹‖² α₁, a=b";
        export(
                "chart.tex",
                SMALL + "--figure convergence --width 89mm --legend inside --curve-marker nabla --k 9",
                "--title",
                "R&D <5% gap_1",
                "--y-label",
                hostile,
                "--curve-name",
                "@pc2: " + hostile);
        export(
                "zoomed.tex",
                SMALL + "--figure convergence --width 89mm --legend none",
                "--zoom",
                "10 10.0001 -300 300");
        export("signal.tex", SMALL + "--layout grid --width 89mm --legend right --black-and-white");
        export("step.tex", "--example disc --figure step --width 89mm");
        export("results.tex", SMALL + "--figure results --width 89mm", "--curve-name", "@pc2: [1] " + hostile);
        Files.writeString(folder.resolve("paper.tex"), """
                \\documentclass{article}\\usepackage{pgfplots,booktabs}\\begin{document}
                \\input{chart}\\par\\input{zoomed}\\par\\input{signal}\\par\\input{step}\\par\\input{results}\\par The end.
                \\end{document}
                """);
        assertThat(compiled("paper")).contains("R&D", "iterations", "The end.", "[U+0416]", "$a");
        assertThat(compiled("chart")).contains("R&D <5% gap_1");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("chart.pdf").toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(1);
            assertThat(pdf.getPage(0).getMediaBox().getWidth() / 72 * 25.4).isCloseTo(89, within(0.1));
        }
    }

    @Test
    void longCurvesAreThinnedForTex() throws IOException {
        String tex = Files.readString(export(
                "f.tex", "--example rotation --figure convergence --method pg[beta=0.001:0.01:24] --iterations 3000"));
        assertThat(tex.split("\\) ?\\(|\\)\\R +\\(", -1).length).isBetween(2000, 9100);
        assertThat(tex.split("addlegendentry", -1)).hasSize(25);
    }

    private String compiled(String name) throws Exception {
        assertThat(runs("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", name + ".tex"))
                .as(() -> log(name))
                .isTrue();
        try (PDDocument pdf = Loader.loadPDF(folder.resolve(name + ".pdf").toFile())) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    private String log(String name) {
        try {
            return Files.readString(folder.resolve(name + ".log"), StandardCharsets.ISO_8859_1)
                    .replaceFirst("(?s).*?\\R!", "!");
        } catch (IOException e) {
            return e.toString();
        }
    }

    private boolean runs(String... command) throws InterruptedException {
        try {
            return new ProcessBuilder(command)
                            .directory(folder.toFile())
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException e) {
            return false;
        }
    }

    private Path export(String name, String options, String... more) {
        Invocation export = call(name, options, more);
        assertThat(export.exit()).as(export.err()).isZero();
        return folder.resolve(name);
    }

    private Invocation call(String name, String options, String... more) {
        return Invocation.of(Stream.of(
                        new String[] {"export", "--out", folder.resolve(name).toString()},
                        options.strip().split(" ", -1),
                        more)
                .flatMap(Arrays::stream)
                .toList());
    }
}
