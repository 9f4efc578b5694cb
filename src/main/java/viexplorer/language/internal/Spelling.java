package viexplorer.language.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Greek letters and their names, and the known name that a mistyped one most likely means. */
public final class Spelling {
    private static final String LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    private static final List<String> NAMES = List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda"
                    + " mu nu xi pi rho sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
            .split(" "));
    // Other forms of five letters, as text copied from a paper has them.
    private static final String VARIANTS = "ϵϑµϱϕ";
    private static final String USUAL = "εθμρφ";
    private static final int LONGEST_COMPARED = 40;

    private Spelling() {}

    static Optional<String> nameOf(char letter) {
        int variant = VARIANTS.indexOf(letter);
        int index = LETTERS.indexOf(variant < 0 ? letter : USUAL.charAt(variant));
        return index < 0 ? Optional.empty() : Optional.of(NAMES.get(index));
    }

    static boolean isGreek(String name) {
        return NAMES.contains(name);
    }

    /** A name as the screen shows it: β for beta. */
    public static String symbol(String name) {
        return isGreek(name) ? String.valueOf(LETTERS.charAt(NAMES.indexOf(name))) : name;
    }

    /** The end of a refusal of {@code word}. Among equally near names, the first one wins. */
    public static String hint(String word, Collection<String> known) {
        if (word.length() > LONGEST_COMPARED) {
            return ".";
        }
        return known.stream()
                .filter(name -> name.length() <= LONGEST_COMPARED)
                .min(Comparator.<String>comparingInt(name -> distance(lower(word), lower(name)))
                        .thenComparingInt(name -> distance(word, name)))
                .map(name -> "; the nearest known name is " + name + ".")
                .orElse(".");
    }

    private static String lower(String word) {
        return word.toLowerCase(Locale.ROOT);
    }

    /** How many letters must be added, dropped, changed or swapped with a neighbour. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
