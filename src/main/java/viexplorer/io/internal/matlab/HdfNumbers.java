package viexplorer.io.internal.matlab;

import static viexplorer.base.BadInputException.quote;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.PipelineFilterWithData;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.storage.HdfBackingStorage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.util.Arrays;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.ejml.data.DMatrixRMaj;
import viexplorer.base.Cancellation;
import viexplorer.io.internal.BinaryInput;
import viexplorer.io.internal.DamagedFileException;
import viexplorer.io.internal.MemoryBudget;
import viexplorer.io.internal.NumberType;
import viexplorer.io.internal.UnusableArrayException;

/** Reads an HDF5 dataset a block at a time; jhdf would hold it twice over and unpack chunks without a bound. */
final class HdfNumbers {
    private static final int DEFLATE = 1;
    private static final int SHUFFLE = 2;
    private static final int FLETCHER = 3;
    private static final int CHECKSUM_BYTES = 4;
    private static final int FLETCHER_MODULUS = 65_535;
    private static final int LARGEST_CHUNK = 1 << 28;

    private final HdfBackingStorage storage;
    private final MemoryBudget budget;

    HdfNumbers(HdfBackingStorage storage, MemoryBudget budget) {
        this.storage = storage;
        this.budget = budget;
    }

    /** The dataset with its axes reversed, as MATLAB means it. */
    DMatrixRMaj transposed(Dataset dataset) throws IOException {
        NumberType type = numberType(dataset.getDataType());
        ByteOrder order = ((OrderedDataType) dataset.getDataType()).getByteOrder();
        long[] shape = dataset.getDimensionsAsLong();
        if (shape.length > 2) {
            throw UnusableArrayException.axes(shape.length);
        }
        long rows = shape.length > 0 ? shape[shape.length - 1] : 1;
        long columns = shape.length > 1 ? shape[0] : 1;
        long count = MemoryBudget.checkShape(rows, columns);
        if (dataset instanceof ChunkedDataset chunked) {
            if (count * type.bytes() / MemoryBudget.BEST_COMPRESSION > storage.size()) {
                throw new UnusableArrayException("claims more data than the file holds");
            }
            DMatrixRMaj matrix = DMatrixRMaj.wrap((int) rows, (int) columns, new double[budget.claim(count)]);
            fill(matrix, chunked, type, order);
            return matrix;
        }
        return unchunked(dataset, order).matrix(type, rows, columns, true, budget);
    }

    private BinaryInput unchunked(Dataset dataset, ByteOrder order) throws IOException {
        if (dataset instanceof ContiguousDataset contiguous) {
            if (contiguous.getDataAddress() < 0) {
                throw new UnusableArrayException("has no values stored in this file");
            }
            long start = contiguous.getDataAddress() + storage.getUserBlockSize();
            return new BinaryInput(
                    Channels.newInputStream(storage.getFileChannel().position(start)), storage.size() - start, order);
        }
        byte[] compact = bytes(((DatasetBase) dataset).getDataBuffer());
        return new BinaryInput(new ByteArrayInputStream(compact), compact.length, order);
    }

    private static void fill(DMatrixRMaj matrix, ChunkedDataset dataset, NumberType type, ByteOrder order)
            throws IOException {
        int[] chunkShape = dataset.getChunkDimensions();
        int height = chunkShape[chunkShape.length - 1];
        int width = chunkShape.length > 1 ? chunkShape[0] : 1;
        if (height <= 0 || width <= 0 || (long) height * width > LARGEST_CHUNK / type.bytes()) {
            throw new UnusableArrayException(
                    "is stored in chunks beyond the limit of " + (LARGEST_CHUNK >> 20) + " MB");
        }
        for (int left = 0; left < matrix.numCols; left += width) {
            for (int top = 0; top < matrix.numRows; top += height) {
                int[] corner = chunkShape.length > 1 ? new int[] {left, top} : new int[] {top};
                ByteBuffer chunk = ByteBuffer.wrap(unpack(dataset, corner, height * width * type.bytes()))
                        .order(order);
                for (int column = left; column < Math.min(left + width, matrix.numCols); column++) {
                    chunk.position((column - left) * height * type.bytes());
                    for (int row = top; row < Math.min(top + height, matrix.numRows); row++) {
                        matrix.unsafe_set(row, column, type.next(chunk));
                    }
                }
            }
        }
    }

    private static byte[] unpack(ChunkedDataset dataset, int[] corner, int length) throws IOException {
        byte[] data = stored(dataset, corner);
        List<PipelineFilterWithData> filters = dataset.getFilters();
        for (int i = filters.size() - 1; i >= 0; i--) {
            PipelineFilterWithData filter = filters.get(i);
            data = switch (filter.getId()) {
                case DEFLATE -> inflate(data, length + CHECKSUM_BYTES + 1);
                case SHUFFLE -> new ByteShuffleFilter().decode(data, filter.getFilterData());
                case FLETCHER -> withoutChecksum(data);
                default ->
                    throw new UnusableArrayException(
                            "is compressed with " + quote(filter.getName()) + ", which MATLAB does not write");
            };
        }
        if (data.length != length) {
            throw new DamagedFileException("a chunk of an array does not unpack to its stated size");
        }
        return data;
    }

    private static byte[] stored(ChunkedDataset dataset, int[] corner) {
        try {
            return bytes(dataset.getRawChunkBuffer(corner));
        } catch (HdfException e) {
            Cancellation.check();
            throw new UnusableArrayException("has a part that is damaged or was never written");
        }
    }

    private static byte[] inflate(byte[] packed, int mostBytes) throws IOException {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return in.readNBytes(mostBytes);
        }
    }

    /** Tests and removes a Fletcher-32 checksum; jhdf's filter does neither. */
    private static byte[] withoutChecksum(byte[] data) throws DamagedFileException {
        int length = data.length - CHECKSUM_BYTES;
        int low = 0;
        int high = 0;
        for (int i = 0; i < length; i += 2) {
            int word =
                    (Byte.toUnsignedInt(data[i]) << Byte.SIZE) | (i + 1 < length ? Byte.toUnsignedInt(data[i + 1]) : 0);
            low = (low + word) % FLETCHER_MODULUS;
            high = (high + low) % FLETCHER_MODULUS;
        }
        ByteBuffer stated = ByteBuffer.wrap(data, length, CHECKSUM_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        if (stated.getChar() % FLETCHER_MODULUS != low || stated.getChar() % FLETCHER_MODULUS != high) {
            throw new DamagedFileException("a chunk of an array does not match its checksum");
        }
        return Arrays.copyOf(data, length);
    }

    private static byte[] bytes(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        return bytes;
    }

    private static NumberType numberType(DataType type) {
        if (type instanceof FixedPoint integer) {
            return NumberType.integer(type.getSize(), integer.isSigned());
        }
        if (type instanceof FloatingPoint) {
            return NumberType.floating(type.getSize());
        }
        throw type instanceof CompoundDataType
                ? UnusableArrayException.complex()
                : UnusableArrayException.notNumbers("data of another kind");
    }
}
