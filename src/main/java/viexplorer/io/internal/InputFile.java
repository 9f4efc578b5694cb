package viexplorer.io.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;

/**
 * A user's file, unpacked if it is gzipped.
 *
 * @param path the file as the user named it, for messages
 * @param content where its bytes are read from
 */
public record InputFile(Path path, Path content) {
    private static final long MOST_UNPACKED_BYTES = 1L << 30;

    @FunctionalInterface
    public interface Reader<T> {
        T read(InputFile file) throws IOException;
    }

    /** Hands the file to {@code reader}, and turns every failure into one sentence. */
    public static <T> T read(Path path, Reader<T> reader) {
        return read(path, MOST_UNPACKED_BYTES, reader);
    }

    static <T> T read(Path path, long mostUnpackedBytes, Reader<T> reader) {
        return ReadErrors.read(path, () -> {
            if (!isGzip(path)) {
                return reader.read(new InputFile(path, path));
            }
            // Readers make several passes or seek, which a stream does not allow.
            Path unpacked = Files.createTempFile("vi-explorer", ".unpacked");
            try {
                unpack(path, unpacked, mostUnpackedBytes);
                return reader.read(new InputFile(path, unpacked));
            } finally {
                Files.deleteIfExists(unpacked);
            }
        });
    }

    /** The name without its extension, and without .gz after that. */
    public static String stem(Path path) {
        return plainName(path).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    public String stem() {
        return stem(path);
    }

    String extension() {
        String name = plainName(path);
        return name.substring(Math.min(stem().length() + 1, name.length())).toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return path.toString();
    }

    private static String plainName(Path path) {
        return String.valueOf(path.getFileName()).replaceFirst("(?i)(?<=.)\\.gz$", "");
    }

    private static boolean isGzip(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return in.read() + (in.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
        }
    }

    private static void unpack(Path packed, Path unpacked, long mostBytes) throws IOException {
        byte[] block = new byte[1 << 16];
        try (InputStream raw = Files.newInputStream(packed);
                InputStream in = new GZIPInputStream(raw, block.length);
                OutputStream out = Files.newOutputStream(unpacked)) {
            long total = 0;
            for (int length = in.read(block); length >= 0; length = in.read(block)) {
                Cancellation.check();
                total += length;
                if (total > mostBytes) {
                    throw new BadInputException(packed + " unpacks to more than the limit of "
                            + Messages.count(mostBytes >> 20, "megabyte") + "; unpack it yourself to read it.");
                }
                out.write(block, 0, length);
            }
        } catch (EOFException | ZipException e) {
            throw new DamagedFileException("its gzip data are cut short or cannot be unpacked");
        }
    }
}
