package viexplorer.io.internal;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import viexplorer.base.BadInputException;

/** Pieces of the messages that the readers share. */
public final class Messages {
    private static final int MOST_NAMES = 30;

    private Messages() {}

    public static String list(List<String> names) {
        String shown =
                names.stream().limit(MOST_NAMES).map(BadInputException::quote).collect(Collectors.joining(", "));
        return names.size() > MOST_NAMES ? shown + " and " + (names.size() - MOST_NAMES) + " more" : shown;
    }

    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** One sentence that stands for all the reasons why nothing in a file can be used. */
    public static String firstOf(Collection<String> reasons, String ifNone) {
        String first = reasons.stream().findFirst().orElse(ifNone);
        return reasons.size() < 2
                ? first
                : first.substring(0, first.length() - 1) + "; nothing else in the file can be used either.";
    }
}
