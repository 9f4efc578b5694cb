package viexplorer.experiment;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import viexplorer.base.BadInputException;
import viexplorer.experiment.SetupFile.FileTrouble;
import viexplorer.experiment.internal.DataSearch;
import viexplorer.io.ArrayReference;
import viexplorer.io.Checksum;

/** The paths of data files as they stand in a saved file, {@code home}, and the search for those files when it is opened. */
final class DataPaths {
    private final Path home;
    private final DataSearch search;
    private final Map<String, String> checksums;
    private final Map<Option<ArrayReference>, String> avoided = new HashMap<>();
    private final List<FileTrouble> troubles = new ArrayList<>();

    DataPaths(Path home, DataSearch search, Map<String, String> checksums) {
        this.home = home;
        this.search = search;
        this.checksums = checksums;
    }

    /** A saved value, made absolute. Reading an option looks at its file, so one to be avoided is named beside the setup. */
    String resolve(Option<ArrayReference> option, String text) {
        if (isBuiltIn(option, text)) {
            return text;
        }
        boolean avoid = search.avoids(text, folderOf(home).toString());
        if (avoid) {
            avoided.put(option, text);
        }
        return absolute(home, avoid ? TypedTexts.fileName(text) : text).toString();
    }

    /** The setup with its files where they were found. Whatever is wrong with them joins the {@link #troubles}. */
    Setup find(Setup saved) {
        Setup setup = saved;
        for (Map.Entry<Option<ArrayReference>, ArrayReference> entry :
                saved.files().entrySet()) {
            Option<ArrayReference> option = entry.getKey();
            ArrayReference data = entry.getValue();
            String remote = avoided.get(option);
            String place = remote == null
                    ? data.file().toString()
                    : remote.substring(0, remote.length() - suffix(data).length());
            Optional<Path> found = search.find(place, remote != null || !Files.isRegularFile(data.file()));
            if (found.isPresent()) {
                setup = setup.with(option, new ArrayReference(found.get(), data.name()));
                check(option, found.get(), place);
            } else if (remote == null) {
                check(option, data.file(), place);
            } else {
                troubles.add(new FileTrouble(
                        option,
                        true,
                        about(place) + "is on another computer, which is not contacted unasked.",
                        place,
                        true));
            }
        }
        return setup;
    }

    List<FileTrouble> troubles() {
        return List.copyOf(troubles);
    }

    private void check(Option<ArrayReference> option, Path file, String place) {
        Optional<String> now = Checksum.of(file);
        if (now.isEmpty()) {
            troubles.add(new FileTrouble(option, true, about(file) + "is missing or cannot be read.", place, false));
        } else if (!now.get().equals(checksums.getOrDefault(option.id(), now.get()))) {
            troubles.add(new FileTrouble(
                    option, false, about(file) + "has changed since the setup was saved.", place, false));
        }
    }

    private String about(Object file) {
        return "The data file " + file + ", which " + home.getFileName() + " refers to, ";
    }

    static String relative(Option<ArrayReference> option, ArrayReference reference, Path home) {
        Path folder = folderOf(home);
        // A root folder has no name.
        Path data = folderOf(reference.file())
                .resolve(Objects.toString(reference.file().getFileName(), ""));
        String path = (Objects.equals(data.getRoot(), folder.getRoot()) ? folder.relativize(data) : data)
                .toString()
                .replace(File.separatorChar, '/');
        // A file may be named like a built-in signal.
        return (isBuiltIn(option, path) ? "./" : "") + path + suffix(reference);
    }

    /** A path that stands in the file {@code home}, made absolute. One on another computer is refused. */
    static Path beside(Path home, String text) {
        if (DataSearch.usual().avoids(text, folderOf(home).toString())) {
            throw new BadInputException("The file " + BadInputException.quote(text)
                    + " is on another computer: keep it on the same share or drive as " + home.getFileName() + ".");
        }
        return absolute(home, text);
    }

    static boolean isBuiltIn(Option<ArrayReference> option, String text) {
        return Kinds.all().stream().anyMatch(kind -> kind.isBuiltIn(option, text));
    }

    private static String suffix(ArrayReference reference) {
        return reference.name().isEmpty() ? "" : "#" + reference.name();
    }

    private static Path absolute(Path home, String text) {
        try {
            return folderOf(home).resolve(text).normalize();
        } catch (InvalidPathException e) {
            throw new BadInputException(BadInputException.quote(text) + " is not a valid file name.", e);
        }
    }

    /** With links followed, since ".." from a linked folder leads to the parent of its target. */
    private static Path folderOf(Path file) {
        Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file.toAbsolutePath());
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            return folder.normalize();
        }
    }
}
