package viexplorer.language.internal;

import java.util.Locale;
import viexplorer.base.BadInputException;
import viexplorer.language.Mistake;
import viexplorer.language.Place;
import viexplorer.language.Shape;

/** What a text may ask for. A picture can carry a text, so opening one must be safe whatever it says. */
public final class Limits {
    public static final int CHARACTERS = 20_000;
    /** Brackets, signs and powers inside one another. */
    static final int NESTING = 40;
    /** The same, through the functions that a formula calls. */
    static final int NESTING_THROUGH_CALLS = 400;
    /** Operations of which each needs the result of the last. */
    static final int CHAIN = 1000;
    /** Numbers, names and operations, once every call of a function is written out. */
    static final int PARTS = 100_000;

    static final long ENTRIES_OF_A_VALUE = 25_000_000;
    static final long ENTRIES_IN_ALL = 100_000_000;
    /** Arithmetic steps for all constants together, enough for the product of two 2500×2500 matrices. */
    static final long WORK_BEFORE_THE_RUN = 20_000_000_000L;

    static final long WORK_OF_AN_EVALUATION = 1_000_000_000;

    private Limits() {}

    public static Mistake tooLong(Place place) {
        return new Mistake(place, "The text is past the limit of " + count(CHARACTERS) + " characters.");
    }

    public static void requireSize(Shape shape) {
        if (shape.entries() > ENTRIES_OF_A_VALUE) {
            throw new BadInputException(
                    "This is " + shape + ", past the limit of " + count(ENTRIES_OF_A_VALUE) + " entries in a value.");
        }
    }

    static void requireRoom(long entries) {
        if (entries > ENTRIES_IN_ALL) {
            throw new BadInputException(
                    "The values are past the limit of " + count(ENTRIES_IN_ALL) + " entries in all.");
        }
        if (entries * Double.BYTES > Runtime.getRuntime().maxMemory() / 3) {
            throw BadInputException.outOfMemory();
        }
    }

    static void requireWork(long work, long limit, String when) {
        if (work > limit) {
            throw new BadInputException(
                    "This is past the limit of " + count(limit) + " arithmetic steps " + when + ".");
        }
    }

    static void requireParts(int parts) {
        if (parts > PARTS) {
            throw new BadInputException(
                    "With its functions written out, the text is past the limit of " + count(PARTS) + " parts.");
        }
    }

    static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
