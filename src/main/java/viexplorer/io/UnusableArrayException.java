package viexplorer.io;

/** One array cannot be used, though the rest of its file may be. The message completes "NAME in FILE …". */
final class UnusableArrayException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnusableArrayException(String predicate) {
        super(predicate);
    }

    static UnusableArrayException complex() {
        return new UnusableArrayException("is complex, and only real numbers can be used");
    }

    static UnusableArrayException empty() {
        return new UnusableArrayException("is empty");
    }

    static UnusableArrayException notNumbers(String kind) {
        return new UnusableArrayException("is " + kind + ", not an array of numbers");
    }

    static UnusableArrayException axes(int count) {
        return new UnusableArrayException(
                "has " + (count == 3 ? "three" : count) + " axes, and only vectors and matrices can be used");
    }
}
