package viexplorer.io.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import viexplorer.io.internal.Messages;

/** Counts things of one kind that were left out or assumed, and keeps the first few as examples for a note. */
final class Tally {
    private static final int EXAMPLES = 3;

    private final List<String> examples = new ArrayList<>();

    private long count;

    void add(String example) {
        if (count++ < EXAMPLES) {
            examples.add(example);
        }
    }

    /** A clause such as "2 rows were left out: line 5, line 9", or none if nothing was counted. */
    Optional<String> clause(String noun, String fate) {
        return count == 0
                ? Optional.empty()
                : Optional.of(Messages.count(count, noun) + (count == 1 ? " was " : " were ") + fate + ": "
                        + String.join(", ", examples)
                        + (count > EXAMPLES ? " and " + (count - EXAMPLES) + " more" : ""));
    }
}
