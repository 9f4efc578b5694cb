package viexplorer.language;

import java.util.Optional;

/** A formula of a {@link Script}, whose names mean what they meant on its line. A {@link Program} gives its value. */
public interface Expression {
    Place place();

    /** The words, if this is a text in quotes. */
    default Optional<String> quoted() {
        return Optional.empty();
    }

    /** The function, if this is the bare name of one that the script defines. Only a {@code show} line has those. */
    default Optional<String> function() {
        return Optional.empty();
    }
}
