package viexplorer.kinds.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import viexplorer.base.BadInputException;

/** The problems that ship. A new one is a file beside the others, and its id here. */
public final class Gallery {
    private static final List<String> IDS = List.of(
            "cournot",
            "obstacle",
            "rock-paper-scissors",
            "rocket",
            "game",
            "oscillator",
            "hphard",
            "kojima-shindo",
            "sun",
            "fathi",
            "bump",
            "volterra",
            "antidiagonal");

    private static final Map<String, ProblemText> READ = new ConcurrentHashMap<>();

    private Gallery() {}

    public static List<ProblemText> all() {
        return IDS.stream().map(Gallery::named).toList();
    }

    /** Refuses an id that no problem has. */
    public static ProblemText named(String id) {
        String wanted = id.toLowerCase(Locale.ROOT);
        if (!IDS.contains(wanted)) {
            throw new BadInputException("The problem must be a file that ends in " + ProblemText.EXTENSION
                    + " or one of " + ids() + ", not " + BadInputException.quote(id) + ".");
        }
        return READ.computeIfAbsent(wanted, Gallery::read);
    }

    static String ids() {
        return String.join(", ", IDS);
    }

    private static ProblemText read(String id) {
        try (InputStream in = Objects.requireNonNull(Gallery.class.getResourceAsStream(id + ProblemText.EXTENSION))) {
            return ProblemText.shipped(id, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
