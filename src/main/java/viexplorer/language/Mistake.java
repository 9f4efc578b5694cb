package viexplorer.language;

import java.util.function.Supplier;
import viexplorer.base.BadInputException;

/** A mistake in a text. Its message names the line and the column, and then gives the reason. */
public final class Mistake extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final Place place;
    private final String reason;

    /** The {@code reason} is a whole sentence. */
    public Mistake(Place place, String reason) {
        this("", place, reason);
    }

    private Mistake(String prefix, Place place, String reason) {
        super("In " + prefix + "line " + place.line() + ", column " + place.column() + ": " + continued(reason));
        this.place = place;
        this.reason = reason;
    }

    /** Does the work, and puts at this place any refusal that has none yet. */
    public static <T> T at(Place place, Supplier<T> work) {
        try {
            return work.get();
        } catch (Mistake placed) {
            throw placed;
        } catch (BadInputException refusal) {
            throw new Mistake(place, refusal.sentence());
        }
    }

    /** The same mistake, with a message that also names the file. */
    public Mistake in(String file) {
        return new Mistake(file + ", ", place, reason);
    }

    public Place place() {
        return place;
    }

    /** The sentence without its place, for an editor that marks the place itself. */
    public String reason() {
        return reason;
    }

    private static String continued(String sentence) {
        return sentence.matches("(?s)(A|[A-Z][a-z]+) .*")
                ? Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1)
                : sentence;
    }
}
