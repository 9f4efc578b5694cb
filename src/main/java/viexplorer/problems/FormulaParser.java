package viexplorer.problems;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.problems.Expression.Binary;
import viexplorer.problems.Expression.Unary;

/**
 * Reads a formula by recursive descent. It is not exp4j, which throws on 1/0, cannot be shared between threads, and
 * does not say where a mistake is.
 */
final class FormulaParser {
    static final int LONGEST = 500;
    static final int DEEPEST = 40;

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern COMMA_NUMBER = Pattern.compile("\\d+,\\d+([eE][+-]?\\d+)?");
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Unary ABS = new Unary(Math::abs, Math::signum);
    private static final Unary LOG = new Unary(StrictMath::log, a -> 1 / a);
    private static final Unary SQRT = new Unary(Math::sqrt, a -> 0.5 / Math.sqrt(a));
    private static final Map<String, Unary> FUNCTIONS = Map.ofEntries(
            Map.entry("sin", new Unary(StrictMath::sin, StrictMath::cos)),
            Map.entry("cos", new Unary(StrictMath::cos, a -> -StrictMath.sin(a))),
            Map.entry("tan", new Unary(StrictMath::tan, a -> StrictMath.pow(StrictMath.cos(a), -2))),
            Map.entry("asin", new Unary(StrictMath::asin, a -> 1 / Math.sqrt(1 - a * a))),
            Map.entry("acos", new Unary(StrictMath::acos, a -> -1 / Math.sqrt(1 - a * a))),
            Map.entry("atan", new Unary(StrictMath::atan, a -> 1 / (1 + a * a))),
            Map.entry("sinh", new Unary(StrictMath::sinh, StrictMath::cosh)),
            Map.entry("cosh", new Unary(StrictMath::cosh, StrictMath::sinh)),
            Map.entry("tanh", new Unary(StrictMath::tanh, a -> StrictMath.pow(StrictMath.cosh(a), -2))),
            Map.entry("exp", new Unary(StrictMath::exp, StrictMath::exp)),
            Map.entry("ln", LOG),
            Map.entry("log", LOG),
            Map.entry("sqrt", SQRT),
            Map.entry("√", SQRT),
            Map.entry("cbrt", new Unary(StrictMath::cbrt, a -> 1 / (3 * StrictMath.cbrt(a * a)))),
            Map.entry("abs", ABS),
            Map.entry("sign", new Unary(Math::signum, a -> 0)));
    private static final Map<String, Binary> OF_TWO = Map.of("min", Binary.MIN, "max", Binary.MAX);
    private static final Map<String, Expression> SYMBOLS = Map.of(
            "x",
            Expression.X,
            "y",
            Expression.Y,
            "pi",
            Expression.constant(Math.PI),
            "π",
            Expression.constant(Math.PI),
            "e",
            Expression.constant(Math.E));
    private static final List<String> NAMES_LONGEST_FIRST = Stream.of(FUNCTIONS, OF_TWO, SYMBOLS)
            .flatMap(names -> names.keySet().stream())
            .sorted(Comparator.comparing(String::length).reversed())
            .toList();

    /** A letter alone or before x and y, as in "a x" and "axy". Any longer word is more likely a misspelt function. */
    private static final Pattern FREE_LETTER = Pattern.compile("(?<![\\p{L}&&[^xy]])[a-zα-ω](?=[xy]*(?!\\p{L}))");

    private final String text;
    private final @Nullable Map<String, Double> values;
    private final Set<String> letters = new LinkedHashSet<>();
    private int at;
    private int depth;
    private boolean insideBars;
    private int openArgumentLists;

    /** {@code values} are those of the free letters, of which any other is NaN; null allows no free letter. */
    FormulaParser(String typed, @Nullable Map<String, Double> values) {
        this.values = values;
        if (typed.length() > LONGEST) {
            throw new BadInputException(
                    "A formula may have at most " + LONGEST + " characters, and this one has " + typed.length() + ".");
        }
        text = typed.toLowerCase(Locale.ROOT)
                .replaceAll("[−–—]", "-")
                .replaceAll("[·×⋅]", "*")
                .replace('÷', '/')
                .replaceAll("[\\h\\v]", " ");
    }

    Expression parse() {
        if (text.isBlank()) {
            throw new BadInputException("The formula is empty.");
        }
        Expression formula = sum();
        if (peek() != 0 || at < text.length()) {
            throw unexpected("an operator");
        }
        return formula;
    }

    /** The free letters that have been read, in their order. */
    List<String> letters() {
        return List.copyOf(letters);
    }

    private Expression sum() {
        Expression sum = product();
        while (true) {
            if (take("+")) {
                sum = Binary.PLUS.of(sum, product());
            } else if (take("-")) {
                sum = Binary.MINUS.of(sum, product());
            } else {
                return sum;
            }
        }
    }

    private Expression product() {
        Expression product = signed();
        while (true) {
            if (take("*")) {
                product = Binary.TIMES.of(product, signed());
            } else if (take("/")) {
                product = Binary.OVER.of(product, signed());
            } else if (Character.isLetter(peek()) || peek() == '(' || peek() == '√' || (peek() == '|' && !insideBars)) {
                product = Binary.TIMES.of(product, signed());
            } else {
                return product;
            }
        }
    }

    /** Every way down passes through here, so this is where nesting is counted. */
    private Expression signed() {
        if (depth++ > DEEPEST) {
            throw new BadInputException("A formula may be nested at most " + DEEPEST + " levels deep.");
        }
        Expression value =
                take("-") ? Binary.TIMES.of(Expression.constant(-1), signed()) : take("+") ? signed() : power();
        depth--;
        return value;
    }

    private Expression power() {
        Expression base = atom();
        if (take("²")) {
            return Binary.POWER.of(base, Expression.constant(2));
        }
        if (take("³")) {
            return Binary.POWER.of(base, Expression.constant(3));
        }
        return take("^") || take("**") ? Binary.POWER.of(base, signed()) : base;
    }

    private Expression atom() {
        if (take("(")) {
            return enclosed(")");
        }
        if (take("|")) {
            return ABS.of(enclosed("|"));
        }
        Optional<String> digits =
                (openArgumentLists == 0 ? ahead(COMMA_NUMBER) : Optional.<String>empty()).or(() -> ahead(NUMBER));
        if (digits.isPresent()) {
            at += digits.get().length();
            return Expression.constant(Numbers.parse(digits.get()));
        }
        Optional<String> letter = nextLetter();
        if (letter.isPresent()) {
            at++;
            letters.add(letter.get());
            return Expression.constant(requireNonNull(values).getOrDefault(letter.get(), Double.NaN));
        }
        String name = nextName().orElseThrow(() -> unexpected("a number, x, y or a function"));
        at += name.length();
        Unary function = FUNCTIONS.get(name);
        if (function != null) {
            return function.of(take("(") ? enclosed(")") : bareArgument());
        }
        Binary ofTwo = OF_TWO.get(name);
        return ofTwo == null ? requireNonNull(SYMBOLS.get(name)) : twoArguments(ofTwo);
    }

    /** The 2x of "sin 2x cos y": it runs up to the next operator or function. */
    private Expression bareArgument() {
        Expression argument = signed();
        while (nextName().filter(SYMBOLS::containsKey).or(this::nextLetter).isPresent()) {
            argument = Binary.TIMES.of(argument, signed());
        }
        return argument;
    }

    private Expression twoArguments(Binary function) {
        expect("(");
        openArgumentLists++;
        Expression value = function.of(enclosed(","), enclosed(")"));
        openArgumentLists--;
        return value;
    }

    private Expression enclosed(String end) {
        boolean outer = insideBars;
        insideBars = end.equals("|");
        Expression inside = sum();
        insideBars = outer;
        expect(end);
        return inside;
    }

    private Optional<String> nextLetter() {
        return values == null || nextName().isPresent() ? Optional.empty() : ahead(FREE_LETTER);
    }

    private Optional<String> nextName() {
        peek();
        return NAMES_LONGEST_FIRST.stream()
                .filter(name -> text.startsWith(name, at))
                .findFirst();
    }

    private Optional<String> ahead(Pattern pattern) {
        peek();
        Matcher matcher = pattern.matcher(text).region(at, text.length()).useTransparentBounds(true);
        return matcher.lookingAt() ? Optional.of(matcher.group()) : Optional.empty();
    }

    private char peek() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private boolean take(String symbol) {
        peek();
        boolean found = text.startsWith(symbol, at);
        at += found ? symbol.length() : 0;
        return found;
    }

    private void expect(String symbol) {
        if (!take(symbol)) {
            throw unexpected('"' + symbol + '"');
        }
    }

    private BadInputException unexpected(String wanted) {
        String formula = "The formula " + BadInputException.quote(text);
        if (at >= text.length()) {
            return new BadInputException(formula + " ends where " + wanted + " should follow.");
        }
        String found = ahead(WORD).orElse(Character.toString(text.codePointAt(at)));
        return new BadInputException(formula + " has " + BadInputException.quote(found) + " at character " + (at + 1)
                + ", where " + wanted + " should be.");
    }
}
