package viexplorer;

import java.util.List;
import java.util.Random;

/** Small random damage to valid input. */
public final class Mutations {
    private Mutations() {}

    /** A few cuts, repeats and insertions, with the insertions drawn from {@code pieces}. */
    public static String of(String text, List<String> pieces, Random random) {
        StringBuilder changed = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int from = random.nextInt(changed.length() + 1);
            int to = Math.min(changed.length(), from + random.nextInt(4));
            switch (random.nextInt(4)) {
                case 0 -> changed.delete(from, to);
                case 1 -> changed.insert(from, changed.substring(from, to).repeat(random.nextInt(60)));
                case 2 -> changed.insert(from, oneOf(pieces, random));
                default -> changed.replace(from, to, oneOf(pieces, random));
            }
        }
        return changed.toString();
    }

    public static <T> T oneOf(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
