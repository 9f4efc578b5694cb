package viexplorer.problems;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;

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
    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.ofEntries(
            Map.entry("sin", StrictMath::sin),
            Map.entry("cos", StrictMath::cos),
            Map.entry("tan", StrictMath::tan),
            Map.entry("asin", StrictMath::asin),
            Map.entry("acos", StrictMath::acos),
            Map.entry("atan", StrictMath::atan),
            Map.entry("sinh", StrictMath::sinh),
            Map.entry("cosh", StrictMath::cosh),
            Map.entry("tanh", StrictMath::tanh),
            Map.entry("exp", StrictMath::exp),
            Map.entry("ln", StrictMath::log),
            Map.entry("log", StrictMath::log),
            Map.entry("sqrt", Math::sqrt),
            Map.entry("√", Math::sqrt),
            Map.entry("cbrt", StrictMath::cbrt),
            Map.entry("abs", Math::abs),
            Map.entry("sign", Math::signum));
    private static final Map<String, DoubleBinaryOperator> OF_TWO = Map.of("min", Math::min, "max", Math::max);
    private static final Map<String, DoubleBinaryOperator> SYMBOLS = Map.of(
            "x", (x, y) -> x, "y", (x, y) -> y, "pi", (x, y) -> Math.PI, "π", (x, y) -> Math.PI, "e", (x, y) -> Math.E);
    private static final List<String> NAMES_LONGEST_FIRST = Stream.of(FUNCTIONS, OF_TWO, SYMBOLS)
            .flatMap(names -> names.keySet().stream())
            .sorted(Comparator.comparing(String::length).reversed())
            .toList();

    private final String text;
    private int at;
    private int depth;
    private boolean insideBars;
    private int openArgumentLists;

    FormulaParser(String typed) {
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

    DoubleBinaryOperator parse() {
        if (text.isBlank()) {
            throw new BadInputException("The formula is empty.");
        }
        DoubleBinaryOperator formula = sum();
        if (peek() != 0 || at < text.length()) {
            throw unexpected("an operator");
        }
        return formula;
    }

    private DoubleBinaryOperator sum() {
        DoubleBinaryOperator sum = product();
        while (true) {
            if (take("+")) {
                sum = join(sum, product(), Double::sum);
            } else if (take("-")) {
                sum = join(sum, product(), (a, b) -> a - b);
            } else {
                return sum;
            }
        }
    }

    private DoubleBinaryOperator product() {
        DoubleBinaryOperator product = signed();
        while (true) {
            if (take("*")) {
                product = join(product, signed(), (a, b) -> a * b);
            } else if (take("/")) {
                product = join(product, signed(), (a, b) -> a / b);
            } else if (Character.isLetter(peek()) || peek() == '(' || peek() == '√' || (peek() == '|' && !insideBars)) {
                product = join(product, signed(), (a, b) -> a * b);
            } else {
                return product;
            }
        }
    }

    /** Every way down passes through here, so this is where nesting is counted. */
    private DoubleBinaryOperator signed() {
        if (depth++ > DEEPEST) {
            throw new BadInputException("A formula may be nested at most " + DEEPEST + " levels deep.");
        }
        DoubleBinaryOperator value = take("-") ? apply(a -> -a, signed()) : take("+") ? signed() : power();
        depth--;
        return value;
    }

    private DoubleBinaryOperator power() {
        DoubleBinaryOperator base = atom();
        if (take("²")) {
            return apply(a -> a * a, base);
        }
        if (take("³")) {
            return apply(a -> a * a * a, base);
        }
        return take("^") || take("**") ? join(base, signed(), FormulaParser::raise) : base;
    }

    private DoubleBinaryOperator atom() {
        if (take("(")) {
            return enclosed(")");
        }
        if (take("|")) {
            return apply(Math::abs, enclosed("|"));
        }
        Optional<String> digits =
                (openArgumentLists == 0 ? ahead(COMMA_NUMBER) : Optional.<String>empty()).or(() -> ahead(NUMBER));
        if (digits.isPresent()) {
            at += digits.get().length();
            double value = Numbers.parse(digits.get());
            return (x, y) -> value;
        }
        String name = nextName().orElseThrow(() -> unexpected("a number, x, y or a function"));
        at += name.length();
        DoubleUnaryOperator function = FUNCTIONS.get(name);
        if (function != null) {
            return apply(function, take("(") ? enclosed(")") : bareArgument());
        }
        DoubleBinaryOperator ofTwo = OF_TWO.get(name);
        return ofTwo == null ? requireNonNull(SYMBOLS.get(name)) : twoArguments(ofTwo);
    }

    /** The 2x of "sin 2x cos y": it runs up to the next operator or function. */
    private DoubleBinaryOperator bareArgument() {
        DoubleBinaryOperator argument = signed();
        while (nextName().filter(SYMBOLS::containsKey).isPresent()) {
            argument = join(argument, signed(), (a, b) -> a * b);
        }
        return argument;
    }

    private DoubleBinaryOperator twoArguments(DoubleBinaryOperator function) {
        expect("(");
        openArgumentLists++;
        DoubleBinaryOperator value = join(enclosed(","), enclosed(")"), function);
        openArgumentLists--;
        return value;
    }

    private DoubleBinaryOperator enclosed(String end) {
        boolean outer = insideBars;
        insideBars = end.equals("|");
        DoubleBinaryOperator inside = sum();
        insideBars = outer;
        expect(end);
        return inside;
    }

    private Optional<String> nextName() {
        peek();
        return NAMES_LONGEST_FIRST.stream()
                .filter(name -> text.startsWith(name, at))
                .findFirst();
    }

    private Optional<String> ahead(Pattern pattern) {
        peek();
        Matcher matcher = pattern.matcher(text).region(at, text.length());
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

    /** Squares and cubes are common, and StrictMath, which keeps runs the same everywhere, is slow. */
    private static double raise(double base, double exponent) {
        return exponent == 2 ? base * base : exponent == 3 ? base * base * base : StrictMath.pow(base, exponent);
    }

    private static DoubleBinaryOperator apply(DoubleUnaryOperator function, DoubleBinaryOperator argument) {
        return (x, y) -> function.applyAsDouble(argument.applyAsDouble(x, y));
    }

    private static DoubleBinaryOperator join(
            DoubleBinaryOperator left, DoubleBinaryOperator right, DoubleBinaryOperator operator) {
        return (x, y) -> operator.applyAsDouble(left.applyAsDouble(x, y), right.applyAsDouble(x, y));
    }
}
