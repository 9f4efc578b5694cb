package viexplorer.figures.internal.study;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.io.AtomicFile;

/** The files of one study, which replace those of the last in their folder all together or not at all. */
public final class FileSet {
    private static final String NEW = "unfinished-";
    private static final String OLD = "replaced-";

    /** What {@link AtomicFile} leaves when the program is killed in the middle of a write. */
    private static final Pattern DRAFT =
            Pattern.compile("\\.\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.part");

    private static final Duration ABANDONED = Duration.ofMinutes(1);

    private final Path folder;
    private final Predicate<Path> earlier;

    /**
     * Makes the folder, and refuses it unless these names can be written there.
     *
     * @param earlier whether a file is one that an earlier study of this kind wrote
     */
    public FileSet(Path folder, List<String> names, Predicate<Path> earlier) {
        this.folder = folder;
        this.earlier = file -> Files.isRegularFile(file) && (names.contains(nameOf(file)) || earlier.test(file));
        AtomicFile.createFolder(folder);
        if (!Files.isWritable(folder)) {
            throw new BadInputException("Cannot write into " + folder + ": permission was denied.");
        }
        names.forEach(name -> AtomicFile.checkWritable(folder.resolve(name)));
        existing().forEach(FileSet::checkFree);
    }

    /** The files that writing replaces or removes. */
    public List<Path> existing() {
        return listed(folder).stream().filter(earlier).toList();
    }

    /**
     * Writes each file through its writer, which is given a place in the right folder.
     *
     * @throws BadInputException if that fails. The folder is then as it was, and the sentence says where the files are.
     */
    public void write(Map<String, Consumer<Path>> writers) {
        try {
            replace(writers);
        } catch (BadInputException refused) {
            throw new BadInputException(refused.sentence().replaceFirst("\\.+$", "; ") + rescue(writers), refused);
        }
    }

    /** The first folder of this name, or of it with -2, -3, …, that does not exist. */
    public static Path unused(Path folder) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? folder : folder.resolveSibling(nameOf(folder) + "-" + number))
                .filter(free -> !Files.exists(free))
                .findFirst()
                .orElseThrow();
    }

    private void replace(Map<String, Consumer<Path>> writers) {
        listed(folder).stream()
                .filter(file -> isLeftover(file, writers.keySet()))
                .forEach(FileSet::delete);
        Deque<List<Path>> moves = new ArrayDeque<>();
        try {
            writers.keySet().forEach(name -> AtomicFile.checkWritable(folder.resolve(name)));
            writers.forEach((name, writer) -> writer.accept(folder.resolve(NEW + name)));
            List<Path> old = existing();
            old.forEach(file -> move(file, folder.resolve(OLD + nameOf(file)), file, moves));
            writers.keySet()
                    .forEach(name ->
                            move(folder.resolve(NEW + name), folder.resolve(name), folder.resolve(name), moves));
            moves.clear();
            old.forEach(file -> delete(folder.resolve(OLD + nameOf(file))));
        } finally {
            List.copyOf(moves).forEach(made -> move(made.get(1), made.get(0), made.get(0), new ArrayDeque<>()));
            writers.keySet().forEach(name -> delete(folder.resolve(NEW + name)));
        }
    }

    /** Beside the folder if that can be, and else among the temporary files. */
    private String rescue(Map<String, Consumer<Path>> writers) {
        Path whole = folder.toAbsolutePath().normalize();
        for (Path place : List.of(whole, Path.of(System.getProperty("java.io.tmpdir"), "vi-explorer-study"))) {
            try {
                Path other = unused(place);
                new FileSet(other, List.copyOf(writers.keySet()), file -> false).replace(writers);
                return "the results are in " + other + " instead.";
            } catch (BadInputException alsoRefused) {
                // The next place may have room.
            }
        }
        return "no other folder could take the results.";
    }

    /** Left by a study that was killed while it wrote. */
    private boolean isLeftover(Path file, Set<String> names) {
        String name = nameOf(file);
        String plain = name.replaceFirst("^(" + NEW + "|" + OLD + ")", "");
        if (!plain.equals(name)) {
            return names.contains(plain);
        }
        return DRAFT.matcher(name).matches()
                && file.toFile().lastModified() < System.currentTimeMillis() - ABANDONED.toMillis();
    }

    /** Windows refuses to open a file that Excel holds. */
    private static void checkFree(Path file) {
        try {
            FileChannel.open(file, StandardOpenOption.WRITE).close();
        } catch (IOException e) {
            throw BadInputException.ofFile("write", file, e);
        }
    }

    private static void move(Path from, Path to, Path blamed, Deque<List<Path>> moves) {
        try {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
            moves.push(List.of(from, to));
        } catch (IOException e) {
            throw BadInputException.ofFile("write", blamed, e);
        }
    }

    /** One that will not go says by its name what it is, and the next study tries again. */
    private static void delete(Path file) {
        if (Files.isRegularFile(file)) {
            file.toFile().delete();
        }
    }

    private static List<Path> listed(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw BadInputException.ofFile("read", folder, e);
        }
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
