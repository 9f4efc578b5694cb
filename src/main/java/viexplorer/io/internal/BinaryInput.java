package viexplorer.io.internal;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import viexplorer.base.Cancellation;

/** A stretch of a stream whose length is known, so that a claimed size is checked before it is believed. */
public final class BinaryInput extends InputStream {
    private static final int BLOCK = 1 << 16;

    private final InputStream source;
    private ByteOrder order;
    private long remaining;

    public BinaryInput(InputStream source, long length, ByteOrder order) {
        this.source = source;
        this.remaining = length;
        this.order = order;
    }

    /** Hands a whole file to {@code reader}, and closes it afterwards. */
    public static void readFile(Path file, Reader reader) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file), BLOCK)) {
            reader.read(new BinaryInput(in, Files.size(file), ByteOrder.LITTLE_ENDIAN));
        }
    }

    @FunctionalInterface
    public interface Reader {
        void read(BinaryInput in) throws IOException;
    }

    public long remaining() {
        return remaining;
    }

    public ByteOrder order() {
        return order;
    }

    public void setOrder(ByteOrder order) {
        this.order = order;
    }

    /** The next bytes as an input of their own; reading it advances this one. */
    public BinaryInput slice(long length) throws DamagedFileException {
        require(length, 1);
        return new BinaryInput(this, length, order);
    }

    public ByteBuffer bytes(int length) throws IOException {
        require(length, 1);
        byte[] bytes = readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(order);
    }

    public int int32() throws IOException {
        return bytes(Integer.BYTES).getInt();
    }

    /** Text in a field of fixed length, up to its first NUL. */
    public String text(int length) throws IOException {
        String padded = new String(bytes(length).array(), StandardCharsets.UTF_8);
        int end = padded.indexOf('\0');
        return end < 0 ? padded : padded.substring(0, end);
    }

    public double[] numbers(NumberType type, long count, MemoryBudget budget) throws IOException {
        require(count, type.bytes());
        double[] values = new double[budget.claim(count)];
        fill(type, values, IntUnaryOperator.identity());
        return values;
    }

    public DMatrixRMaj matrix(NumberType type, long rows, long columns, boolean byColumn, MemoryBudget budget)
            throws IOException {
        long count = MemoryBudget.checkShape(rows, columns);
        require(count, type.bytes());
        double[] values = new double[budget.claim(count)];
        int height = (int) rows;
        int width = (int) columns;
        fill(type, values, byColumn ? i -> (i % height) * width + i / height : IntUnaryOperator.identity());
        return DMatrixRMaj.wrap(height, width, values);
    }

    public void skipRest() throws IOException {
        while (remaining > 0) {
            bytes((int) Math.min(remaining, BLOCK));
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        Cancellation.check();
        if (length == 0) {
            return 0;
        }
        int count = remaining == 0 ? -1 : source.read(target, offset, (int) Math.min(length, remaining));
        remaining -= Math.max(count, 0);
        return count;
    }

    private void fill(NumberType type, double[] values, IntUnaryOperator place) throws IOException {
        int done = 0;
        while (done < values.length) {
            ByteBuffer block = bytes(Math.min(values.length - done, BLOCK / type.bytes()) * type.bytes());
            while (block.hasRemaining()) {
                values[place.applyAsInt(done++)] = type.next(block);
            }
        }
    }

    private void require(long count, int bytesEach) throws DamagedFileException {
        if (count < 0 || count > remaining / bytesEach) {
            throw new DamagedFileException("it is cut short, or claims more data than it holds");
        }
    }
}
