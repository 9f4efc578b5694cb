package viexplorer.io.internal;

/** One array cannot be used, though the rest of its file may be. The message completes "NAME in FILE …". */
public final class UnusableArrayException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnusableArrayException(String predicate) {
        super(predicate);
    }

    public static UnusableArrayException complex() {
        return new UnusableArrayException("is complex, and only real numbers can be used");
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
}
