package viexplorer.language;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A kind of file: the statements that it may hold, and the names that its host supplies.
 *
 * @param noun what a message calls such a file
 * @param keywords the words that may begin a statement
 * @param values the given values
 * @param reserved those given values that the text may not define anew
 * @param functions the given functions
 */
public record Dialect(
        String noun, Set<String> keywords, List<String> values, Set<String> reserved, Map<String, Arity> functions) {

    public static final Dialect METHOD = new Dialect(
            "method",
            Set.of("param", "state", "suggest"),
            List.of("x", "x_prev", "x0", "k", "L", "gamma", "nu", "alpha", "alpha1", "alpha2"),
            Set.of("x_prev", "x0", "k"),
            Map.of("F", new Arity(1, 1), "P", new Arity(1, 1), "search", new Arity(1, 2), "cap", new Arity(1, 1)));

    public static final Dialect PROBLEM = new Dialect(
            "problem",
            Set.of("param", "set", "start", "solution", "report", "suggest", "show"),
            List.of(),
            Set.of(),
            Map.of("uniform", new Arity(3, 4), "normal", new Arity(1, 2), "load", new Arity(1, 1)));

    /** How many arguments a function takes. */
    public record Arity(int least, int most) {}
}
