package viexplorer.figures;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.experiment.FigureOptions;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setup;
import viexplorer.experiment.SetupFile;
import viexplorer.experiment.Workspace;
import viexplorer.experiment.internal.IterationRange;
import viexplorer.figures.internal.export.GifWriter;
import viexplorer.figures.internal.export.PdfWriter;
import viexplorer.figures.internal.export.PngWriter;
import viexplorer.figures.internal.export.Storyboard;
import viexplorer.figures.internal.export.SvgWriter;
import viexplorer.figures.internal.export.TexWriter;
import viexplorer.io.AtomicFile;

/** Writes figures to files, atomically and with no display. */
public record Exporter(PageSize size, Style style) {
    /** The same exporter for the figure with this id, formatted as a setup's {@link FigureOptions} say. */
    public Exporter formatted(Setup setup, String figure) {
        Formatting formatting = new Formatting(setup, figure);
        double typeSize =
                formatting.find(FigureOptions.FONT_SIZE).map(Numbers::parse).orElse(size.typeSize());
        return new Exporter(new PageSize(size.width(), size.height(), size.dpi(), typeSize), style.with(formatting));
    }

    /** Writes a still figure in the format of the file's extension. A PNG carries the workspace, if one is given. */
    public void write(Figure figure, Path file, Optional<Workspace> workspace) {
        switch (Format.of(file)) {
            case PNG -> writePng(image(figure), size.dpi(), file, workspace);
            case SVG -> AtomicFile.write(file, out -> SvgWriter.write(figure, size, style, out));
            case PDF -> AtomicFile.write(file, out -> PdfWriter.write(figure, size, style, out));
            case TEX -> AtomicFile.writeText(file, TexWriter.text(figure, size, style));
            case CSV -> figure.data().write(file);
            case GIF ->
                throw new BadInputException(
                        "Only a run can be animated: write this figure as PNG, SVG, PDF, TeX or CSV.");
        }
    }

    public BufferedImage image(Figure figure) {
        return figure.image(size.width(), size.height(), size.scale(), style);
    }

    public static void writePng(BufferedImage image, double dpi, Path file, Optional<Workspace> workspace) {
        AtomicFile.write(
                file, out -> PngWriter.write(image, dpi, workspace.map(state -> SetupFile.toJson(state, file)), out));
    }

    /** Plays the run along its timeline into a GIF; {@code progress} hears the share that is done. */
    public void animate(FigureKind kind, Outcome outcome, Path file, DoubleConsumer progress) {
        animate((FigureType) kind, outcome, file, progress);
    }

    /** As for a {@link FigureKind}, for any figure that moves. The formatting may choose the iterations. */
    public void animate(FigureType kind, Outcome outcome, Path file, DoubleConsumer progress) {
        Storyboard storyboard = Storyboard.of(
                kind, outcome, style.formatting().find(FigureOptions.GIF_RANGE).map(IterationRange::parse));
        AtomicFile.write(
                file,
                out -> GifWriter.write(
                        storyboard.frames(), frame -> image(kind.of(outcome.viewedAs(frame))), progress, out));
    }
}
