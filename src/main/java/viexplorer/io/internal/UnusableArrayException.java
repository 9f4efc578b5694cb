package viexplorer.io.internal;

/** One array cannot be used, though the rest of its file may be. The message completes "NAME in FILE …". */
public final class UnusableArrayException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean badValues;

    public UnusableArrayException(String predicate) {
        this(predicate, false);
    }

    private UnusableArrayException(String predicate, boolean badValues) {
        super(predicate);
        this.badValues = badValues;
    }

    static UnusableArrayException notFinite(double value, int row, int column) {
        return new UnusableArrayException(
                "holds " + (Double.isNaN(value) ? "a missing value (NaN)" : "an infinite value") + " at row "
                        + (row + 1) + ", column " + (column + 1),
                true);
    }

    public static UnusableArrayException complex() {
        return new UnusableArrayException("is complex, and only real numbers can be used", true);
    }

    public static UnusableArrayException empty() {
        return new UnusableArrayException("is empty");
    }

    public static UnusableArrayException notNumbers(String kind) {
        return new UnusableArrayException("is " + kind + ", not an array of numbers");
    }

    public static UnusableArrayException axes(int count) {
        return new UnusableArrayException(
                "has " + (count == 3 ? "three" : count) + " axes, and only vectors and matrices can be used");
    }

    /** Whether this is an array of numbers, and only its values are at fault. */
    boolean hasBadValues() {
        return badValues;
    }
}
