package viexplorer.experiment;

import static viexplorer.base.BadInputException.quote;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.language.Dialect;
import viexplorer.language.Token;

/** The values chosen for a problem's own parameters, written as {@code n=50,demand=2000}. */
public record ParamValues(Map<String, Double> byName) {
    public static final ParamValues NONE = new ParamValues(Map.of());

    /** A comma before a name; any other is a decimal comma. */
    private static final Pattern BETWEEN = Pattern.compile("[,;](?=\\s*[\\p{L}_])");

    public ParamValues {
        byName = Collections.unmodifiableMap(new TreeMap<>(byName));
    }

    /** Of two values for one name, the later holds. */
    static ParamValues parse(String text) {
        Map<String, Double> values = new HashMap<>();
        for (String pair : text.isBlank() ? new String[0] : BETWEEN.split(text, -1)) {
            String[] sides = pair.split("=", -1);
            if (sides.length != 2 || sides[0].isBlank()) {
                throw new BadInputException("A param is given as NAME=VALUE, such as n=50, not " + quote(pair) + ".");
            }
            values.put(nameOf(sides[0].strip()), Numbers.parse(sides[1]));
        }
        return new ParamValues(values);
    }

    /** These values, with the later ones in place of any of the same names. */
    public ParamValues and(ParamValues later) {
        Map<String, Double> both = new HashMap<>(byName);
        both.putAll(later.byName);
        return new ParamValues(both);
    }

    public ParamValues keeping(Predicate<String> wanted) {
        Map<String, Double> kept = new HashMap<>(byName);
        kept.keySet().removeIf(wanted.negate());
        return new ParamValues(kept);
    }

    @Override
    public String toString() {
        return byName.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + Numbers.exact(entry.getValue()))
                .collect(Collectors.joining(","));
    }

    /** As the language spells it: beta for β. */
    public static String nameOf(String name) {
        return Token.scan(name, Dialect.PROBLEM).stream()
                .filter(token -> token.place().length() == name.length())
                .map(Token::text)
                .findFirst()
                .orElse(name);
    }
}
