package viexplorer.lessons;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setup;
import viexplorer.experiment.TypedTexts;

/**
 * Something that a step's text says, in a form that can be checked: two terms and a comparison, such as
 * {@code pc2.iterations < 0.6 * pc1.iterations}, perhaps followed by {@code with} and options to try.
 */
public record Claim(String text, Term left, String comparison, Term right, Map<String, String> changes) {
    private static final Pattern FORM = Pattern.compile("([^<>=~!]+?) *(<|>|=|!=|~) *([^<>=~!]+?)(?: with (.*))?");
    private static final double NEAR = 1e-4;

    static Claim parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (text.length() > 300 || !parts.matches()) {
            throw new BadInputException("A claim is two terms with <, >, =, != or ~ between them, not "
                    + BadInputException.quote(text) + ".");
        }
        return new Claim(
                text,
                Term.parse(parts.group(1)),
                parts.group(2),
                Term.parse(parts.group(3)),
                LessonParser.options(Objects.requireNonNullElse(parts.group(4), "")));
    }

    /** Solves the step's setup. Empty if the claim holds, and otherwise a sentence on what was found. */
    Optional<String> refute(Setup setup, Function<Setup, Outcome> solver) {
        Outcome outcome = solver.apply(setup.withTexts(changes, TypedTexts.of(setup.typedTexts())));
        Object first = left.valueIn(outcome);
        Object second = right.valueIn(outcome);
        return holds(first, second)
                ? Optional.empty()
                : Optional.of("The claim “" + text + "” fails: its sides are " + first + " and " + second + ".");
    }

    private boolean holds(Object first, Object second) {
        if (first instanceof Double a && second instanceof Double b) {
            return switch (comparison) {
                case "<" -> a < b;
                case ">" -> a > b;
                case "~" -> Math.abs(a - b) <= NEAR;
                default -> (a.doubleValue() == b.doubleValue()) == comparison.equals("=");
            };
        }
        return first instanceof String
                && second instanceof String
                && comparison.equals(first.equals(second) ? "=" : "!=");
    }
}
