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

    /** The share of the room that is left to arrays which nobody asked for, once it has run out. */
    private static final int SPARE_SHARE = 16;

    private final long total;
    private long claimed;
    private long spare;
    private boolean sparing;
    private boolean exceeded;

    /** A third of the heap, because a table is held twice while it becomes an array. */
    public MemoryBudget() {
        this(Math.min(MOST_NUMBERS, Runtime.getRuntime().maxMemory() / 3 / Double.BYTES));
    }

    MemoryBudget(long total) {
        this.total = total;
        spare = total / SPARE_SHARE;
    }

    public int claim(long numbers) {
        if (numbers < 0 || numbers > total - claimed) {
            exceeded |= numbers <= total;
            throw new UnusableArrayException("is too large: one file may take the room of " + count(total, "number")
                    + (total < MOST_NUMBERS ? " unless Java is started with a larger -Xmx" : ""));
        }
        if (sparing && numbers > spare) {
            throw new UnusableArrayException("was not read, to leave room for the other arrays; name it to use it");
        }
        spare -= sparing ? numbers : 0;
        claimed += numbers;
        return (int) numbers;
    }

    /** Whether the claims that follow must fit into the spare share. */
    void setSparing(boolean sparing) {
        this.sparing = sparing;
    }

    /** Whether a claim failed only because of earlier ones. */
    boolean wasExceeded() {
        return exceeded;
    }

    MemoryBudget renewed() {
        return new MemoryBudget(total);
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
