package viexplorer.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import viexplorer.base.BadInputException;
import viexplorer.problems.Point;
import viexplorer.solver.Choice;
import viexplorer.solver.Method;

/**
 * The user drags a curve's iterate xᵏ away: a one-off shift at step k.
 *
 * @param curve a {@linkplain Variant#key key}
 */
public record Kick(String curve, int k, Point by) {
    public static final int MOST = 100;

    public Kick(Method method, int k, Point by) {
        this(method.id(), k, by);
    }

    /** The built-in method of the curve. */
    public Method method() {
        return Choice.parse(Method.class, "method", curve.replaceFirst("#.*", ""));
    }

    static List<Kick> parseAll(String text) {
        List<String> parts =
                Arrays.stream(text.split(";")).filter(part -> !part.isBlank()).toList();
        if (parts.size() > MOST) {
            throw new BadInputException("A setup may hold at most " + MOST + " kicks.");
        }
        return parts.stream().map(Kick::parse).toList();
    }

    static String formatAll(List<Kick> kicks) {
        return kicks.stream()
                .map(kick -> kick.curve + " " + kick.k + " " + kick.by)
                .collect(Collectors.joining("; "));
    }

    private static Kick parse(String text) {
        // A file's name may hold spaces.
        String[] words = text.strip().split("(?i)\\s+(?!.*\\.method)", 3);
        if (words.length < 3 || !words[1].matches("\\d{1,8}")) {
            throw new BadInputException("A kick is a method, an iteration and a move, such as \"pc2 5 0.5 -1\", not "
                    + BadInputException.quote(text) + ".");
        }
        return new Kick(VariantSyntax.key(words[0]), Integer.parseInt(words[1]), Point.parse(words[2]));
    }
}
