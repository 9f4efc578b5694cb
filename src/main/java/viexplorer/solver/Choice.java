package viexplorer.solver;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import viexplorer.base.BadInputException;

/** One of a fixed list that the user picks from. Implemented by enums. */
public interface Choice {
    /** The constant with this id; {@code what} names the list in the refusal. */
    static <E extends Enum<E> & Choice> E parse(Class<E> type, String what, String id) {
        List<E> choices = List.of(type.getEnumConstants());
        return choices.stream()
                .filter(choice -> choice.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("The " + what + " must be one of " + ids(choices, ", ")
                        + ", not " + BadInputException.quote(id) + "."));
    }

    static String ids(Collection<? extends Choice> choices, String separator) {
        return choices.stream().map(Choice::id).collect(Collectors.joining(separator));
    }

    String name();

    /** The name on the command line and in saved files. */
    default String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The name on the screen. */
    default String label() {
        return id().replace('-', ' ');
    }
}
