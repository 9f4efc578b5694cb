package viexplorer.io.internal.matlab;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import viexplorer.io.internal.BinaryInput;
import viexplorer.io.internal.DamagedFileException;
import viexplorer.io.internal.MemoryBudget;
import viexplorer.io.internal.NumberType;
import viexplorer.io.internal.ReadResult;
import viexplorer.io.internal.SparseBuilder;
import viexplorer.io.internal.UnusableArrayException;

/** Reads MATLAB files of version 4: a header of five integers, a name and the numbers, for each array in turn. */
public final class Mat4Reader {
    private static final int LONGEST_NAME = 4096;
    private static final int TEXT = 1;
    private static final int SPARSE = 2;
    private static final List<NumberType> TYPES = List.of(
            NumberType.FLOAT64,
            NumberType.FLOAT32,
            NumberType.INT32,
            NumberType.INT16,
            NumberType.UINT16,
            NumberType.UINT8);

    private Mat4Reader() {}

    public static void read(ReadResult result) throws IOException {
        BinaryInput.readFile(result.file().content(), in -> {
            while (in.remaining() > 0) {
                readArray(in, result);
            }
        });
    }

    private static void readArray(BinaryInput in, ReadResult result) throws IOException {
        // The decimal digits of the first integer give the byte order, 0, the number type and the kind of array.
        ByteBuffer header = in.bytes(5 * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        boolean little = header.getInt(0) >= 0 && header.getInt(0) < 1000;
        in.setOrder(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int code = header.order(in.order()).getInt() - (little ? 0 : 1000);
        int rows = header.getInt();
        int columns = header.getInt();
        boolean complex = header.getInt() != 0;
        int nameLength = header.getInt();
        int kind = code % 10;
        if (code < 0
                || code / 10 >= TYPES.size()
                || kind > SPARSE
                || rows < 0
                || columns < 0
                || nameLength > LONGEST_NAME) {
            throw new DamagedFileException("the header of an array is not that of a MATLAB file in IEEE format");
        }
        NumberType type = TYPES.get(code / 10);
        String name = in.text(nameLength);
        BinaryInput data = in.slice(Math.multiplyExact((long) rows * columns, type.bytes() * (complex ? 2 : 1)));
        result.add(name, () -> {
            if (kind == TEXT) {
                throw UnusableArrayException.notNumbers("text");
            }
            if (complex || (kind == SPARSE && columns == 4)) {
                throw UnusableArrayException.complex();
            }
            DMatrixRMaj stored = data.matrix(type, rows, columns, true, result.budget());
            return kind == SPARSE ? sparse(stored, result.budget()) : stored;
        });
        data.skipRest();
    }

    /** Each stored row is a row, a column and a value; the last gives the size. */
    private static DMatrixSparseCSC sparse(DMatrixRMaj stored, MemoryBudget budget) throws DamagedFileException {
        if (stored.numCols != 3) {
            throw SparseBuilder.inconsistent();
        }
        int last = stored.numRows - 1;
        SparseBuilder builder = new SparseBuilder((long) stored.get(last, 0), (long) stored.get(last, 1), last, budget);
        for (int entry = 0; entry < last; entry++) {
            builder.add(stored.get(entry, 0) - 1, stored.get(entry, 1) - 1, stored.get(entry, 2));
        }
        return builder.build();
    }
}
