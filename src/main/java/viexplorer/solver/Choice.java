package viexplorer.solver;

import java.util.Locale;

/** One of a fixed list that the user picks from. Implemented by enums. */
public interface Choice {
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
