package viexplorer.io;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import java.util.UUID;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;

/** Writes a file so that a failed or interrupted write leaves the old one whole. */
public final class AtomicFile {
    private AtomicFile() {}

    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void writeText(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, Content content) {
        checkWritable(file);
        try {
            // Through a link, the file that it names is replaced, not the link.
            replace(Files.exists(file) ? file.toRealPath() : file, content);
        } catch (IOException e) {
            Cancellation.check();
            throw BadInputException.ofFile("write", file, e);
        } catch (UncheckedIOException e) {
            throw BadInputException.ofFile("write", file, new IOException(e.getMessage(), e));
        }
    }

    /** Refuses a place that cannot hold a file, so that long work need not run first. */
    public static void checkWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || (Files.exists(file) && !Files.isRegularFile(file))) {
            throw new BadInputException("Cannot write " + file + ": it is a folder or a device, not a file.");
        }
        if (!Files.isDirectory(folder)) {
            throw new BadInputException("Cannot write " + file + ": there is no folder " + folder + ".");
        }
        if (!Files.isWritable(folder)) {
            throw new BadInputException("Cannot write " + file + ": permission was denied.");
        }
    }

    public static void createFolder(Path folder) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException("Cannot write into " + folder + ": it is a file, not a folder.");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw BadInputException.ofFile("create", folder, e);
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            try (OutputStream out = new BufferedOutputStream(
                    new FileOutputStream(Files.createFile(draft).toFile()))) {
                keepPermissions(file, draft);
                content.writeTo(out);
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void keepPermissions(Path file, Path draft) throws IOException {
        if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
            Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(file);
            // Some mounted drives refuse any change of permissions, and give every file the same.
            if (!permissions.equals(Files.getPosixFilePermissions(draft))) {
                Files.setPosixFilePermissions(draft, permissions);
            }
        }
    }
}
