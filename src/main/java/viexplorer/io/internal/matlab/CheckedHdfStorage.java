package viexplorer.io.internal.matlab;

import io.jhdf.Superblock;
import io.jhdf.exceptions.HdfException;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import viexplorer.base.Cancellation;

/** Stands between jhdf and the file, because jhdf allocates any length and follows any loop that a file states. */
final class CheckedHdfStorage implements HdfBackingStorage {
    private static final int MOST_PASSES = 16;
    private static final int SMALLEST_CHARGE = 64;

    private final HdfBackingStorage file;
    private final long size;
    private long allowance;

    CheckedHdfStorage(HdfBackingStorage file) {
        this.file = file;
        size = file.size();
        allowance = MOST_PASSES * size;
    }

    @Override
    public ByteBuffer readBufferFromAddress(long address, int length) {
        Cancellation.check();
        allowance -= Math.max(length, SMALLEST_CHARGE);
        if (address < 0 || length < 0 || length > size - address || allowance < 0) {
            throw new HdfException("A block lies outside the file, or blocks refer to each other in a loop");
        }
        return file.readBufferFromAddress(address, length);
    }

    /** Reads instead of mapping: on Windows a mapped file stays locked until it is collected. */
    @Override
    public ByteBuffer map(long address, long length) {
        return readBufferFromAddress(address, Math.toIntExact(length));
    }

    @Override
    public ByteBuffer mapNoOffset(long address, long length) {
        return map(address - getUserBlockSize(), length);
    }

    @Override
    public long getUserBlockSize() {
        return file.getUserBlockSize();
    }

    @Override
    public Superblock getSuperblock() {
        return file.getSuperblock();
    }

    @Override
    public FileChannel getFileChannel() {
        return file.getFileChannel();
    }

    @Override
    public int getSizeOfOffsets() {
        return file.getSizeOfOffsets();
    }

    @Override
    public int getSizeOfLengths() {
        return file.getSizeOfLengths();
    }

    @Override
    public void close() {
        file.close();
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public boolean inMemory() {
        return file.inMemory();
    }
}
