package viexplorer.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import viexplorer.base.BadInputException;
import viexplorer.problems.Point;
import viexplorer.solver.Choice;
import viexplorer.solver.Method;

/** The user drags a method's iterate xᵏ away: a one-off shift at step k. */
public record Kick(Method method, int k, Point by) {
    public static final int MOST = 100;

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
                .map(kick -> kick.method.id() + " " + kick.k + " " + kick.by)
                .collect(Collectors.joining("; "));
    }

    private static Kick parse(String text) {
        String[] words = text.strip().split("\\s+", 3);
        if (words.length < 3 || !words[1].matches("\\d{1,8}")) {
            throw new BadInputException("A kick is a method, an iteration and a move, such as \"pc2 5 0.5 -1\", not "
                    + BadInputException.quote(text) + ".");
        }
        return new Kick(
                Choice.parse(Method.class, "method", words[0]), Integer.parseInt(words[1]), Point.parse(words[2]));
    }
}
