package viexplorer.io.internal;

import static viexplorer.base.BadInputException.quote;
import static viexplorer.io.internal.Messages.count;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A zip file whose entries are held to the size and checksum that it states for them. */
public final class Archive implements Closeable {
    private final ZipFile zip;
    private final long fileSize;

    public Archive(Path file) throws IOException {
        fileSize = Files.size(file);
        zip = new ZipFile(file.toFile());
    }

    public boolean has(String name) {
        return zip.getEntry(name) != null;
    }

    public List<? extends ZipEntry> entries() {
        if (zip.size() > MemoryBudget.MOST_ITEMS) {
            throw new UnusableArrayException("holds more than the limit of " + count(MemoryBudget.MOST_ITEMS, "part"));
        }
        return zip.stream().filter(entry -> !entry.isDirectory()).toList();
    }

    @FunctionalInterface
    public interface EntryReader<T> {
        T read(BinaryInput in) throws IOException;
    }

    public <T> T read(String name, EntryReader<T> reader) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new DamagedFileException("its part " + quote(name) + " is missing");
        }
        long packed = Math.min(entry.getCompressedSize(), fileSize);
        if (entry.getSize() < 0 || entry.getSize() / MemoryBudget.BEST_COMPRESSION > packed) {
            throw new DamagedFileException("its part " + quote(name) + " claims more data than it can hold");
        }
        try (CheckedInputStream unpacked = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            BinaryInput in = new BinaryInput(unpacked, entry.getSize(), ByteOrder.LITTLE_ENDIAN);
            T result = reader.read(in);
            in.skipRest();
            if (unpacked.read() >= 0 || unpacked.getChecksum().getValue() != entry.getCrc()) {
                throw new DamagedFileException("its part " + quote(name) + " does not match its size or checksum");
            }
            return result;
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
