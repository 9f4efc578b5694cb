package viexplorer.figures.internal.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import viexplorer.experiment.Workspace;
import viexplorer.figures.Exporter;
import viexplorer.figures.Figure;
import viexplorer.figures.Format;
import viexplorer.io.AtomicFile;
import viexplorer.io.Sheet;
import viexplorer.studies.Progress;

/** What a study is about to write: each file's name, and how it is written. */
public final class StudyFiles {
    private final Map<String, Consumer<Path>> writers = new LinkedHashMap<>();

    /** The note that lies beside a study's files while they are partial. */
    public static String partialNote(String study) {
        return study + "-is-partial.txt";
    }

    public StudyFiles(String study, Progress progress) {
        progress.partial().ifPresent(sentence -> text(partialNote(study), sentence + "\n"));
    }

    public void text(String name, String text) {
        writers.put(name, file -> AtomicFile.writeText(file, text));
    }

    public void sheet(String name, Sheet sheet) {
        writers.put(name, sheet::write);
    }

    public void picture(String stem, List<Format> formats, Figure figure, Exporter exporter, Workspace workspace) {
        named(stem, formats)
                .forEach(name -> writers.put(name, file -> exporter.write(figure, file, Optional.of(workspace))));
    }

    public static Stream<String> named(String stem, List<Format> formats) {
        return formats.stream().map(format -> stem + "." + format.id());
    }

    public void writeInto(FileSet files) {
        files.write(writers);
    }
}
