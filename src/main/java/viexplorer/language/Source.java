package viexplorer.language;

/**
 * A given function that makes data before the run, such as {@code uniform} or {@code load}. Each call in the text is
 * made once, in the order of the text. A refusal that it throws is put at the call's place.
 */
@FunctionalInterface
public interface Source {
    Value make(Call call);

    /** One call's arguments, counted from 0. Asking for one of the wrong kind refuses the text. */
    interface Call {
        int count();

        double number(int index);

        /** A whole number of at least 1. */
        int size(int index);

        String quoted(int index);

        /** Zeros to fill in. A shape past the limits is refused first. */
        double[] allocate(Shape shape);
    }
}
