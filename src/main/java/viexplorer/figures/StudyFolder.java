package viexplorer.figures;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Workspace;
import viexplorer.io.AtomicFile;
import viexplorer.studies.Comparison;
import viexplorer.studies.Measure;
import viexplorer.studies.PaperTables;

/** The folder that a study writes into. It is made, and its files are checked, before any work. */
public final class StudyFolder {
    private static final List<Format> PICTURES = List.of(Format.PNG, Format.SVG, Format.PDF);
    private static final String SWEEP = "sweep";
    private static final String RUNS = "sweep.csv";
    private static final String COEFFICIENTS = "coefficients.csv";
    private static final String SIGNALS = "figure1";
    private static final String OBJECTIVES = "figure2";
    private static final String CSV = "tables.csv";
    private static final String MARKDOWN = "tables.md";
    private static final String LATEX = "tables.tex";

    private final Path folder;
    private final Exporter exporter;
    private final List<String> names;

    private StudyFolder(Path folder, Exporter exporter, List<String> tables, String... pictures) {
        this.folder = folder;
        this.exporter = exporter;
        names = Stream.concat(tables.stream(), Stream.of(pictures).flatMap(StudyFolder::inEveryFormat))
                .toList();
        AtomicFile.createFolder(folder);
        if (!Files.isWritable(folder)) {
            throw new BadInputException("Cannot write into " + folder + ": permission was denied.");
        }
        files().forEach(AtomicFile::checkWritable);
    }

    public static StudyFolder forPaper(Path folder, Exporter exporter) {
        return new StudyFolder(folder, exporter, List.of(CSV, MARKDOWN, LATEX), SIGNALS, OBJECTIVES);
    }

    public static StudyFolder forSweep(Path folder, Exporter exporter, Measure measure) {
        return new StudyFolder(
                folder, exporter, measure == Measure.COEFFICIENTS ? List.of(RUNS, COEFFICIENTS) : List.of(RUNS), SWEEP);
    }

    public List<Path> files() {
        return names.stream().map(folder::resolve).toList();
    }

    /** {@code figures} holds the runs that the paper's two figures show. */
    public void write(Comparison comparison, Outcome figures) {
        PaperTables tables = new PaperTables(comparison);
        tables.sheet().write(folder.resolve(CSV));
        AtomicFile.writeText(folder.resolve(MARKDOWN), tables.markdown());
        AtomicFile.writeText(folder.resolve(LATEX), tables.latex());
        Workspace workspace = Workspace.DEFAULT.showing(figures.setup());
        writePicture(SIGNALS, FigureKind.SIGNAL.of(figures), workspace);
        writePicture(OBJECTIVES, FigureKind.CONVERGENCE.of(figures), workspace);
    }

    public void write(SweepFigure figure, Workspace workspace) {
        figure.result().runs().write(folder.resolve(RUNS));
        if (names.contains(COEFFICIENTS)) {
            figure.data().write(folder.resolve(COEFFICIENTS));
        }
        writePicture(SWEEP, figure, workspace);
    }

    public String summary() {
        return "Wrote " + String.join(", ", names) + " into " + folder + ".";
    }

    private void writePicture(String picture, Figure figure, Workspace workspace) {
        inEveryFormat(picture).forEach(name -> exporter.write(figure, folder.resolve(name), Optional.of(workspace)));
    }

    private static Stream<String> inEveryFormat(String picture) {
        return PICTURES.stream().map(format -> picture + "." + format.id());
    }
}
