package viexplorer.io.internal.numpy;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ejml.data.DMatrixRMaj;
import viexplorer.io.internal.BinaryInput;
import viexplorer.io.internal.DamagedFileException;
import viexplorer.io.internal.FileFormat;
import viexplorer.io.internal.MemoryBudget;
import viexplorer.io.internal.NumberType;
import viexplorer.io.internal.UnusableArrayException;

/** One array in NumPy's format, with its header read and its data still to come. */
final class NpyArray {
    private static final int LONGEST_HEADER = 1 << 20;
    private static final Pattern TYPE =
            Pattern.compile("['\"]descr['\"]\\s*:\\s*(?:\\[|['\"]([<>|=]?)(\\w)(\\d{0,9}))");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]*+)\\)");
    private static final Pattern LENGTH = Pattern.compile("\\d+");

    private final BinaryInput in;
    /** NumPy's letter for the kind of value; V stands for records. */
    private final char kind;

    private final int itemSize;
    private final boolean byColumn;
    private final long[] shape;

    NpyArray(BinaryInput in) throws IOException {
        this.in = in;
        String header = header(in);
        Matcher type = find(TYPE, header);
        boolean records = type.group(2) == null;
        kind = records ? 'V' : type.group(2).charAt(0);
        itemSize = records || type.group(3).isEmpty() ? 0 : Integer.parseInt(type.group(3));
        byColumn = find(ORDER, header).group(1).equals("True");
        shape = LENGTH.matcher(find(SHAPE, header).group(1))
                .results()
                .mapToLong(length -> length.group().length() > 18 ? Long.MAX_VALUE : Long.parseLong(length.group()))
                .toArray();
        in.setOrder(">".equals(type.group(1)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    long[] shape() {
        return shape;
    }

    boolean isByColumn() {
        return byColumn;
    }

    DMatrixRMaj matrix(MemoryBudget budget) throws IOException {
        NumberType type = numberType();
        if (shape.length > 2) {
            throw UnusableArrayException.axes(shape.length);
        }
        return in.matrix(type, shape.length > 0 ? shape[0] : 1, shape.length > 1 ? shape[1] : 1, byColumn, budget);
    }

    /** All the numbers, in the order in which they are stored. */
    double[] numbers(MemoryBudget budget) throws IOException {
        return in.numbers(numberType(), Arrays.stream(shape).reduce(1, Math::multiplyExact), budget);
    }

    /** The ASCII word that this array holds, or nothing if it holds something else. */
    String word() throws IOException {
        if ((kind != 'S' && kind != 'U') || shape.length > 0 || in.remaining() > Byte.MAX_VALUE) {
            return "";
        }
        return new String(in.readAllBytes(), StandardCharsets.US_ASCII).replace("\0", "");
    }

    private NumberType numberType() {
        return switch (kind) {
            case 'f' -> NumberType.floating(itemSize);
            case 'i' -> NumberType.integer(itemSize, true);
            case 'u', 'b' -> NumberType.integer(itemSize, false);
            case 'c' -> throw UnusableArrayException.complex();
            case 'O' ->
                throw new UnusableArrayException("holds pickled Python objects, which are never loaded; "
                        + "save a numeric array, or a sparse one with scipy.sparse.save_npz");
            case 'S', 'U' -> throw UnusableArrayException.notNumbers("text");
            case 'M', 'm' -> throw UnusableArrayException.notNumbers("dates or times");
            default -> throw UnusableArrayException.notNumbers("a structured array");
        };
    }

    private static String header(BinaryInput in) throws IOException {
        String start =
                new String(in.bytes(FileFormat.NPY_SIGNATURE.length() + 2).array(), StandardCharsets.ISO_8859_1);
        int version = start.charAt(FileFormat.NPY_SIGNATURE.length());
        if (!start.startsWith(FileFormat.NPY_SIGNATURE) || version < 1 || version > 3) {
            throw unreadable();
        }
        int length = version == 1 ? Short.toUnsignedInt(in.bytes(2).getShort()) : in.int32();
        if (length > LONGEST_HEADER) {
            throw unreadable();
        }
        return in.text(length);
    }

    private static Matcher find(Pattern field, String header) throws DamagedFileException {
        Matcher matcher = field.matcher(header);
        if (!matcher.find()) {
            throw unreadable();
        }
        return matcher;
    }

    private static DamagedFileException unreadable() {
        return new DamagedFileException("the header of a NumPy array is unreadable");
    }
}
