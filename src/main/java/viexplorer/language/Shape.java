package viexplorer.language;

/**
 * A number, a vector or a matrix, with its size. A vector counts as one column.
 *
 * @param rank 0, 1 or 2, in that order
 */
public record Shape(int rank, int rows, int columns) {
    public static final Shape NUMBER = new Shape(0, 1, 1);

    public static Shape vector(int length) {
        return new Shape(1, length, 1);
    }

    public static Shape matrix(int rows, int columns) {
        return new Shape(2, rows, columns);
    }

    public boolean isNumber() {
        return rank == 0;
    }

    public boolean isVector() {
        return rank == 1;
    }

    public boolean isMatrix() {
        return rank == 2;
    }

    public long entries() {
        return (long) rows * columns;
    }

    /** In words, such as "a vector of length 3". */
    @Override
    public String toString() {
        return isNumber()
                ? "a number"
                : isVector() ? "a vector of length " + rows : "a " + rows + "×" + columns + " matrix";
    }
}
