package viexplorer.io.internal.matlab;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import viexplorer.io.internal.BinaryInput;
import viexplorer.io.internal.DamagedFileException;
import viexplorer.io.internal.MemoryBudget;
import viexplorer.io.internal.NumberType;
import viexplorer.io.internal.ReadResult;
import viexplorer.io.internal.SparseBuilder;
import viexplorer.io.internal.UnusableArrayException;

/** Reads MATLAB files of versions 5 to 7 as a stream, so that each size is checked before anything is allocated. */
public final class Mat5Reader {
    private static final int HEADER = 128;
    private static final int TAG = 8;
    private static final int LONGEST_LABELS = 1 << 20;

    private static final int MATRIX_ELEMENT = 14;
    private static final int COMPRESSED_ELEMENT = 15;

    private static final int CELL_CLASS = 1;
    private static final int STRUCT_CLASS = 2;
    private static final int CHAR_CLASS = 4;
    private static final int SPARSE_CLASS = 5;
    private static final int LAST_NUMERIC_CLASS = 15;
    private static final int OPAQUE_CLASS = 17;
    private static final int LOGICAL_FLAG = 0x200;
    private static final int COMPLEX_FLAG = 0x800;

    private final ReadResult result;
    private final MemoryBudget budget;

    /** A tagged piece of the file, and the bytes that pad it to a multiple of eight. */
    private record Element(int type, BinaryInput data, BinaryInput padding) {
        static Element next(BinaryInput in) throws IOException {
            int tag = in.int32();
            // Up to four bytes of data share their eight with the tag.
            boolean small = tag >>> 16 != 0;
            long length = small ? tag >>> 16 : Integer.toUnsignedLong(in.int32());
            int type = tag & 0xFFFF;
            BinaryInput data = in.slice(length);
            long padding = type == COMPRESSED_ELEMENT ? 0 : (small ? 4 - length : -length & 7);
            return new Element(type, data, in.slice(Math.min(padding, in.remaining() - length)));
        }

        void finish() throws IOException {
            data.skipRest();
            padding.skipRest();
        }

        NumberType numberType() throws DamagedFileException {
            return switch (type) {
                case 1 -> NumberType.INT8;
                case 2 -> NumberType.UINT8;
                case 3 -> NumberType.INT16;
                case 4 -> NumberType.UINT16;
                case 5 -> NumberType.INT32;
                case 6 -> NumberType.UINT32;
                case 7 -> NumberType.FLOAT32;
                case 9 -> NumberType.FLOAT64;
                case 12 -> NumberType.INT64;
                case 13 -> NumberType.UINT64;
                default -> throw malformed();
            };
        }
    }

    private record Header(int flags, int[] shape, String name) {
        static Header read(BinaryInput in) throws IOException {
            int flags = labels(in).int32();
            int[] shape = {1, 1};
            if ((flags & 0xFF) != OPAQUE_CLASS) {
                BinaryInput lengths = labels(in);
                shape = new int[(int) lengths.remaining() / Integer.BYTES];
                lengths.bytes(shape.length * Integer.BYTES).asIntBuffer().get(shape);
            }
            if (shape.length < 2) {
                throw malformed();
            }
            BinaryInput name = labels(in);
            return new Header(flags, shape, name.text((int) name.remaining()));
        }

        int arrayClass() {
            return flags & 0xFF;
        }
    }

    private Mat5Reader(ReadResult result) {
        this.result = result;
        this.budget = result.budget();
    }

    public static void read(ReadResult result) throws IOException {
        BinaryInput.readFile(result.file().content(), new Mat5Reader(result)::readVariables);
    }

    private void readVariables(BinaryInput in) throws IOException {
        in.setOrder(in.bytes(HEADER).get(HEADER - 1) == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        while (in.remaining() > 0) {
            Element element = Element.next(in);
            if (element.type() == COMPRESSED_ELEMENT) {
                readCompressed(element.data());
            } else {
                readVariable(element);
            }
            element.finish();
        }
    }

    private void readCompressed(BinaryInput packed) throws IOException {
        long mostBytes = packed.remaining() * MemoryBudget.BEST_COMPRESSION;
        try (InputStream unpacked = new BufferedInputStream(new InflaterInputStream(packed))) {
            BinaryInput in = new BinaryInput(unpacked, mostBytes, packed.order());
            if (readVariable(Element.next(in))) {
                // The checksum is tested only at the end of the block.
                in.transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    /** Returns whether the variable gave any array. */
    private boolean readVariable(Element element) throws IOException {
        if (element.type() != MATRIX_ELEMENT) {
            throw malformed();
        }
        int before = result.arrayCount();
        Header header = Header.read(element.data());
        // MATLAB keeps the insides of objects in a variable without a name.
        if (!header.name().isEmpty()) {
            result.visit(header.name(), () -> readValue(header.name(), header, element.data(), 0));
        }
        return result.arrayCount() > before;
    }

    private void readValue(String name, Header header, BinaryInput in, int depth) throws IOException {
        int arrayClass = header.arrayClass();
        if (arrayClass == STRUCT_CLASS) {
            readStruct(name, header, in, depth);
            return;
        }
        if (arrayClass < SPARSE_CLASS || arrayClass > LAST_NUMERIC_CLASS) {
            throw UnusableArrayException.notNumbers(
                    switch (arrayClass) {
                        case CELL_CLASS -> "a cell array";
                        case CHAR_CLASS -> "text";
                        default -> "a MATLAB object such as a string, table or function";
                    });
        }
        if ((header.flags() & COMPLEX_FLAG) != 0) {
            throw UnusableArrayException.complex();
        }
        if (header.shape().length > 2) {
            throw UnusableArrayException.axes(header.shape().length);
        }
        result.accept(name, arrayClass == SPARSE_CLASS ? sparse(header, in) : dense(header, in));
    }

    private void readStruct(String name, Header header, BinaryInput in, int depth) throws IOException {
        MemoryBudget.checkDepth(depth);
        if (Arrays.stream(header.shape()).anyMatch(length -> length != 1)) {
            throw UnusableArrayException.notNumbers("an array of structs");
        }
        int nameLength = labels(in).int32();
        BinaryInput fieldNames = labels(in);
        if (fieldNames.remaining() == 0) {
            throw UnusableArrayException.empty();
        }
        if (nameLength <= 0) {
            throw malformed();
        }
        while (fieldNames.remaining() > 0) {
            String path = name + "." + fieldNames.text(nameLength);
            Element field = Element.next(in);
            result.visit(path, () -> {
                if (field.data().remaining() < TAG) {
                    throw UnusableArrayException.empty();
                }
                readValue(path, Header.read(field.data()), field.data(), depth + 1);
            });
            field.finish();
        }
    }

    private DMatrixRMaj dense(Header header, BinaryInput in) throws IOException {
        long count = MemoryBudget.checkShape(header.shape()[0], header.shape()[1]);
        Element values = Element.next(in);
        NumberType type = values.numberType();
        if (values.data().remaining() != count * type.bytes()) {
            throw new DamagedFileException("an array's size does not match its data");
        }
        return values.data().matrix(type, header.shape()[0], header.shape()[1], true, budget);
    }

    private DMatrixSparseCSC sparse(Header header, BinaryInput in) throws IOException {
        MemoryBudget.checkShape(header.shape()[0], header.shape()[1]);
        double[] rowIndices = numbers(Element.next(in));
        double[] starts = numbers(Element.next(in));
        if (starts.length - 1 != header.shape()[1]) {
            throw SparseBuilder.inconsistent();
        }
        Element stored = Element.next(in);
        long length = stored.data().remaining();
        // MATLAB stores a sparse logical in single bytes, but tags them as doubles.
        boolean bytes = (header.flags() & LOGICAL_FLAG) != 0 && length <= rowIndices.length;
        double[] values = bytes ? stored.data().numbers(NumberType.UINT8, length, budget) : numbers(stored);
        return SparseBuilder.ofColumns(header.shape()[0], starts, rowIndices, values, budget);
    }

    private double[] numbers(Element element) throws IOException {
        NumberType type = element.numberType();
        double[] values = element.data().numbers(type, element.data().remaining() / type.bytes(), budget);
        element.finish();
        return values;
    }

    /** The next element, which describes an array and so must be short. */
    private static BinaryInput labels(BinaryInput in) throws IOException {
        Element element = Element.next(in);
        if (element.data().remaining() > LONGEST_LABELS) {
            throw malformed();
        }
        byte[] bytes = element.data().readAllBytes();
        element.finish();
        return new BinaryInput(new ByteArrayInputStream(bytes), bytes.length, in.order());
    }

    private static DamagedFileException malformed() {
        return new DamagedFileException("the header of a MATLAB array is unreadable");
    }
}
