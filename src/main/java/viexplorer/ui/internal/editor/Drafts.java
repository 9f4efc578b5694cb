package viexplorer.ui.internal.editor;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.Consumer;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.base.Product;
import viexplorer.base.Workers;
import viexplorer.io.AtomicFile;
import viexplorer.io.TextFile;

/** Every unsaved text, each in a file of its own that is written in the background as it changes. */
final class Drafts {
    private static final String EXTENSION = ".draft";
    private static final int MOST_BYTES = 1 << 20;

    private final Path folder;
    private final Consumer<String> trouble;
    private final ExecutorService disk = Executors.newSingleThreadExecutor(Workers.daemons("drafts"));

    /** By id, the oldest first. */
    private final Map<String, Draft> kept = new LinkedHashMap<>();

    /** What each file is still to become; empty to be deleted. Quick typing replaces an entry before it is written. */
    private final Map<String, Optional<Draft>> unwritten = new ConcurrentHashMap<>();

    private boolean lastWriteFailed;

    /** {@code trouble} hears, on another thread, that drafts cannot be kept. */
    Drafts(Path folder, Consumer<String> trouble) {
        this.folder = folder;
        this.trouble = trouble;
    }

    /** What earlier starts left, the oldest first. Any thread may call this. A file that is no draft is left alone. */
    List<Draft> read() {
        return files().sorted(Comparator.comparingLong(File::lastModified))
                .flatMap(file -> read(file.toPath()).stream())
                .toList();
    }

    /** Whether a draft has changed since the user last waved the offer away. Any thread may call this. */
    boolean hasNews() {
        long dismissed = dismissal().toFile().lastModified();
        return files().anyMatch(file -> file.lastModified() >= dismissed);
    }

    void dismissNews() {
        inBackground(() -> AtomicFile.writeText(dismissal(), ""));
    }

    /** Takes in what {@link #read} found. */
    void add(List<Draft> found) {
        found.forEach(draft -> kept.putIfAbsent(draft.id(), draft));
    }

    /** The newest first. */
    List<Draft> all() {
        List<Draft> all = new ArrayList<>(kept.values());
        Collections.reverse(all);
        return all;
    }

    /** Keeps a draft for as long as it is unsaved. */
    void keep(Draft draft) {
        if (!draft.isUnsaved()) {
            remove(draft);
        } else if (!draft.equals(kept.get(draft.id()))) {
            kept.remove(draft.id());
            kept.put(draft.id(), draft);
            store(draft.id(), Optional.of(draft));
        }
    }

    void remove(Draft draft) {
        if (kept.remove(draft.id()) != null) {
            store(draft.id(), Optional.empty());
        }
    }

    /** Waits until all is on the disk. */
    void flush() {
        CompletableFuture.runAsync(() -> {}, disk).join();
    }

    private void store(String id, Optional<Draft> draft) {
        if (unwritten.put(id, draft) == null) {
            inBackground(() -> write(folder.resolve(id + EXTENSION), Objects.requireNonNull(unwritten.remove(id))));
        }
    }

    private void inBackground(Runnable work) {
        disk.execute(() -> {
            try {
                work.run();
                lastWriteFailed = false;
            } catch (BadInputException e) {
                if (!lastWriteFailed) {
                    trouble.accept("Unsaved text cannot be kept against a crash, so save it. " + e.sentence());
                }
                lastWriteFailed = true;
            }
        });
    }

    private void write(Path file, Optional<Draft> wanted) {
        if (wanted.isEmpty()) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException e) {
                throw BadInputException.ofFile("delete", file, e);
            }
            return;
        }
        Draft draft = wanted.get();
        Properties parts = new Properties();
        parts.putAll(
                Map.of("name", draft.name(), "saved", draft.saved(), "running", draft.running(), "text", draft.text()));
        draft.file().ifPresent(path -> parts.setProperty("file", path.toString()));
        AtomicFile.createFolder(folder);
        AtomicFile.write(file, out -> parts.store(out, Product.NAME));
    }

    private static Optional<Draft> read(Path file) {
        try {
            Properties parts = new Properties();
            parts.load(new StringReader(TextFile.read(file, MOST_BYTES)));
            String id = String.valueOf(file.getFileName());
            return Optional.of(new Draft(
                            id.substring(0, id.length() - EXTENSION.length()),
                            parts.getProperty("name", ""),
                            Optional.ofNullable(parts.getProperty("file")).map(Path::of),
                            parts.getProperty("saved", ""),
                            parts.getProperty("running", ""),
                            parts.getProperty("text", "")))
                    .filter(draft -> Subject.of(draft.name()).isPresent() && draft.isUnsaved());
        } catch (IOException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    private Stream<File> files() {
        return Stream.ofNullable(folder.toFile().listFiles((any, name) -> name.endsWith(EXTENSION)))
                .flatMap(Stream::of);
    }

    private Path dismissal() {
        return folder.resolve("dismissed");
    }
}
