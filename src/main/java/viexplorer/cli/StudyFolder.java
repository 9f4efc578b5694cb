package viexplorer.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Workspace;
import viexplorer.figures.Exporter;
import viexplorer.figures.Figure;
import viexplorer.figures.Format;
import viexplorer.io.AtomicFile;

/** The folder that a study writes into. Every file is checked before any work, and named once it is written. */
final class StudyFolder {
    private static final List<Format> PICTURES = List.of(Format.PNG, Format.SVG, Format.PDF);

    private final Path folder;
    private final Exporter exporter;
    private final List<String> written = new ArrayList<>();

    /** Pictures are named without their extension. */
    StudyFolder(Path folder, Exporter exporter, Setup setup, List<String> pictures, List<String> others) {
        this.folder = folder;
        this.exporter = exporter;
        AtomicFile.createFolder(folder);
        if (!Files.isWritable(folder)) {
            throw new BadInputException("Cannot write into " + folder + ": permission was denied.");
        }
        Stream.concat(pictures.stream().flatMap(StudyFolder::inEveryFormat), others.stream())
                .forEach(name -> Outputs.check(folder.resolve(name), setup));
    }

    Path file(String name) {
        written.add(name);
        return folder.resolve(name);
    }

    void write(String picture, Figure figure, Workspace workspace) {
        inEveryFormat(picture).forEach(name -> exporter.write(figure, file(name), Optional.of(workspace)));
    }

    String summary() {
        return "Wrote " + String.join(", ", written) + " into " + folder + ".";
    }

    private static Stream<String> inEveryFormat(String picture) {
        return PICTURES.stream().map(format -> picture + "." + format.id());
    }
}
