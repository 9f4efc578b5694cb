package viexplorer.io.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import viexplorer.io.internal.Messages;

/** Counts things of one kind that were left out or assumed, and keeps the first few as examples for a note. */
final class Tally {
    private static final int EXAMPLES = 3;

    private final List<String> examples = new ArrayList<>();
    private long listed;
    private long count;

    void add(String example) {
        add(example, 1);
    }

    /** One example that stands for several things, such as a run of blank lines. */
    void add(String example, int things) {
        count += things;
        if (examples.size() < EXAMPLES) {
            examples.add(example);
            listed += things;
        }
    }

    /** A clause such as "2 rows were left out: line 5, line 9", or none if nothing was counted. */
    Optional<String> clause(String noun, String fate) {
        return count == 0
                ? Optional.empty()
                : Optional.of(Messages.count(count, noun) + (count == 1 ? " was " : " were ") + fate + ": "
                        + String.join(", ", examples) + (count > listed ? " and " + (count - listed) + " more" : ""));
    }
}
