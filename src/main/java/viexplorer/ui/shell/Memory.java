package viexplorer.ui.shell;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.base.Product;
import viexplorer.experiment.SetupFile;
import viexplorer.experiment.Workspace;
import viexplorer.experiment.internal.DataSearch;
import viexplorer.io.AtomicFile;
import viexplorer.io.TextFile;

/** What the app keeps between starts, in a folder of its own: the last state, the look and the recent files. */
public final class Memory {
    /** The last state names only files that the user chose, so they may be on another computer. */
    static final DataSearch SEARCH = DataSearch.usual().onTheNetwork();

    private static final int MOST_RECENT = 8;
    private static final int MOST_BYTES = 100_000;

    private final Path folder;
    private final Properties values = new Properties();

    public Memory(Path folder) {
        this.folder = folder;
        try {
            if (Files.exists(preferences())) {
                values.load(new StringReader(TextFile.read(preferences(), MOST_BYTES)));
            }
        } catch (IOException | IllegalArgumentException damaged) {
            // Nothing of the user's work is in this file, so the defaults will do.
            values.clear();
        }
    }

    /** A state that cannot be read is set aside, so that closing the window does not overwrite it. */
    Optional<SetupFile.Opened> lastState() {
        try {
            return Files.exists(state()) ? Optional.of(SetupFile.read(state(), SEARCH)) : Optional.empty();
        } catch (BadInputException e) {
            Path aside = folder.resolve("unread-state.json");
            boolean kept = state().toFile().renameTo(aside.toFile());
            throw kept ? new BadInputException(e.sentence() + " It is kept as " + aside.getFileName() + ".", e) : e;
        }
    }

    boolean dark() {
        return Boolean.parseBoolean(values.getProperty("dark"));
    }

    double zoom() {
        String percent = values.getProperty("zoom", "");
        return percent.matches("1\\d\\d|200") ? Integer.parseInt(percent) / 100.0 : 1;
    }

    List<Path> recent() {
        return IntStream.range(0, MOST_RECENT)
                .mapToObj(i -> values.getProperty("recent." + i, ""))
                .filter(path -> !path.isEmpty() && path.indexOf(0) < 0)
                .map(Path::of)
                .toList();
    }

    void addRecent(Path file) {
        List<Path> recent = Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recent().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList();
        IntStream.range(0, recent.size())
                .forEach(i -> values.setProperty("recent." + i, recent.get(i).toString()));
    }

    void keep(Workspace workspace, boolean dark, double zoom) {
        values.setProperty("dark", Boolean.toString(dark));
        values.setProperty("zoom", Long.toString(Math.round(100 * zoom)));
        AtomicFile.createFolder(folder);
        AtomicFile.write(preferences(), out -> values.store(out, Product.NAME));
        SetupFile.write(workspace, state());
    }

    /** The setups that copied commands read. */
    Path commands() {
        return folder.resolve("commands");
    }

    Path drafts() {
        return folder.resolve("drafts");
    }

    private Path preferences() {
        return folder.resolve("preferences.properties");
    }

    Path state() {
        return folder.resolve("last-state.json");
    }
}
