package viexplorer.figures;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Workspace;
import viexplorer.figures.internal.study.FileSet;
import viexplorer.figures.internal.study.StudyFiles;
import viexplorer.studies.Comparison;
import viexplorer.studies.Measure;
import viexplorer.studies.PaperTables;
import viexplorer.studies.SweepResult;

/**
 * The folder that a study writes into. It is made, and its files are checked, before any work. A study's files replace
 * those of the last all together. Where they cannot, they go into another folder, which the refusal names.
 */
public final class StudyFolder {
    private static final List<Format> PICTURES = List.of(Format.PNG, Format.SVG, Format.PDF);
    private static final String PAPER = "paper";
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
    private final FileSet set;

    private StudyFolder(
            Path folder, Exporter exporter, Predicate<Path> earlier, List<String> tables, String... pictures) {
        this.folder = folder;
        this.exporter = exporter;
        names = Stream.concat(
                        tables.stream(), Stream.of(pictures).flatMap(picture -> StudyFiles.named(picture, PICTURES)))
                .toList();
        set = new FileSet(folder, names, earlier);
    }

    public static StudyFolder forPaper(Path folder, Exporter exporter) {
        return new StudyFolder(
                folder,
                exporter,
                file -> file.endsWith(StudyFiles.partialNote(PAPER)),
                List.of(CSV, MARKDOWN, LATEX),
                SIGNALS,
                OBJECTIVES);
    }

    public static StudyFolder forSweep(Path folder, Exporter exporter, Measure measure) {
        return new StudyFolder(
                folder,
                exporter,
                file -> file.endsWith(StudyFiles.partialNote(SWEEP)) || holdsAPath(file),
                measure == Measure.COEFFICIENTS ? List.of(RUNS, COEFFICIENTS) : List.of(RUNS),
                SWEEP);
    }

    /** Those that will be written, and those of an earlier study that will go. */
    public List<Path> files() {
        return Stream.concat(names.stream().map(folder::resolve), set.existing().stream())
                .distinct()
                .toList();
    }

    /** {@code figures} holds the runs that the paper's two figures show. */
    public void write(Comparison comparison, Outcome figures) {
        PaperTables tables = new PaperTables(comparison);
        StudyFiles files = new StudyFiles(PAPER, comparison.progress());
        files.sheet(CSV, tables.sheet());
        files.text(MARKDOWN, tables.markdown());
        files.text(LATEX, tables.latex());
        Workspace workspace = Workspace.DEFAULT.showing(figures.setup());
        files.picture(SIGNALS, PICTURES, FigureKind.SIGNAL.of(figures), exporter, workspace);
        files.picture(OBJECTIVES, PICTURES, FigureKind.CONVERGENCE.of(figures), exporter, workspace);
        files.writeInto(set);
    }

    /** The PNG carries the workspace and the runs. */
    public void write(SweepFigure figure, Workspace workspace) {
        SweepResult result = figure.result();
        StudyFiles files = new StudyFiles(SWEEP, result.progress());
        files.sheet(RUNS, result.runs(figure.measure()));
        if (names.contains(COEFFICIENTS)) {
            files.sheet(COEFFICIENTS, figure.data());
        }
        files.picture(SWEEP, PICTURES, figure, exporter, workspace.withStudy(result.over(workspace.study())));
        files.writeInto(set);
    }

    public String summary() {
        return "Wrote " + String.join(", ", names) + " into " + folder + ".";
    }

    /** A user's own file may have the same name, so an earlier sweep's is known by its last columns. */
    private static boolean holdsAPath(Path file) {
        if (!file.endsWith(COEFFICIENTS) || !Files.exists(file.resolveSibling(RUNS))) {
            return false;
        }
        try (Stream<String> lines = Files.lines(file)) {
            return lines.findFirst().orElse("").endsWith(",source,status");
        } catch (IOException | UncheckedIOException unreadable) {
            return false;
        }
    }
}
