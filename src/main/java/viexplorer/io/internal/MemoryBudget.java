package viexplorer.io.internal;

import static viexplorer.io.internal.Messages.count;

/** The memory that the arrays of one file may take, counted in numbers and claimed before it is allocated. */
public final class MemoryBudget {
    static final int LONGEST_AXIS = 50_000_000;
    static final int DEEPEST_STRUCT = 16;
    static final int MOST_ITEMS = 10_000;
    /** Deflate cannot shrink anything by more than this factor. */
    public static final int BEST_COMPRESSION = 1032;

    private static final long MOST_NUMBERS = 1_000_000_000;

    // A third of the heap, because a table is held twice while it becomes an array.
    private final long total = Math.min(MOST_NUMBERS, Runtime.getRuntime().maxMemory() / 3 / Double.BYTES);
    private long claimed;

    public int claim(long numbers) {
        if (numbers < 0 || numbers > total - claimed) {
            throw new UnusableArrayException("is too large: one file may take the room of " + count(total, "number")
                    + (total < MOST_NUMBERS ? " unless Java is started with a larger -Xmx" : ""));
        }
        claimed += numbers;
        return (int) numbers;
    }

    /** The number of entries of a shape that is neither empty nor beyond the limit. */
    public static long checkShape(long rows, long columns) throws DamagedFileException {
        if (rows < 0 || columns < 0) {
            throw new DamagedFileException("an array has a negative size");
        }
        if (rows == 0 || columns == 0) {
            throw UnusableArrayException.empty();
        }
        if (rows > LONGEST_AXIS || columns > LONGEST_AXIS) {
            throw new UnusableArrayException("is too large: it claims to be " + rows + "×" + columns
                    + ", and the limit is " + count(LONGEST_AXIS, "row") + " or columns");
        }
        return rows * columns;
    }

    public static void checkDepth(int depth) {
        if (depth >= DEEPEST_STRUCT) {
            throw new UnusableArrayException("nests structs more than " + DEEPEST_STRUCT + " deep");
        }
    }
}
