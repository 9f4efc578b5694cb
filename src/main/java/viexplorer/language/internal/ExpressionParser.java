package viexplorer.language.internal;

import static viexplorer.base.BadInputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import viexplorer.base.Numbers;
import viexplorer.language.Dialect.Arity;
import viexplorer.language.Mistake;
import viexplorer.language.Place;
import viexplorer.language.Statement.Range;
import viexplorer.language.Token;
import viexplorer.language.Token.Kind;
import viexplorer.language.internal.Expr.Operand;

/** Reads one formula by recursive descent. It needs the names, since only a function's name takes arguments. */
final class ExpressionParser {
    private static final Set<String> COMPARISONS = Set.of("<", ">", "<=", ">=", "==", "!=");
    private static final Set<String> OPENERS = Set.of("(", "[", "⟨", "√", "|", "‖");

    private final Cursor cursor;
    private final Names names;
    private int depth;
    /** The sign that ends the innermost bracket. */
    private String closing = "";

    ExpressionParser(Cursor cursor, Names names) {
        this.cursor = cursor;
        this.names = names;
    }

    Expr expression() {
        return joined("or", () -> joined("and", this::comparison));
    }

    Range range() {
        Expr first = expression();
        return new Range(first, cursor.take(":") ? expression() : first);
    }

    <T> List<T> separated(String separator, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (cursor.take(separator));
        return List.copyOf(items);
    }

    /** What stands between the opening bracket at the cursor and {@code end}. */
    <T> T enclosed(String end, Supplier<T> inside) {
        Token opening = cursor.next();
        String outer = closing;
        closing = end;
        T result = inside.get();
        closing = outer;
        cursor.close(opening, end);
        return result;
    }

    private Expr joined(String word, Supplier<Expr> part) {
        Expr left = part.get();
        if (!cursor.take(word)) {
            return left;
        }
        Expr right = nested(() -> joined(word, part));
        return new Expr.Binary(word, left, right, cursor.since(left.place()));
    }

    private Expr comparison() {
        Expr left = sum();
        if (!seesComparison()) {
            return left;
        }
        String sign = cursor.next().text();
        Expr right = sum();
        if (seesComparison()) {
            throw new Mistake(cursor.peek().place(), "Compare two values at a time, as in a < b and b < c.");
        }
        return new Expr.Binary(sign, left, right, cursor.since(left.place()));
    }

    private boolean seesComparison() {
        return COMPARISONS.stream().anyMatch(cursor::sees);
    }

    private boolean seesPlusOrMinus() {
        return cursor.sees("+") || cursor.sees("-");
    }

    private Expr sum() {
        Place start = cursor.peek().place();
        List<Operand> terms = new ArrayList<>();
        do {
            if (!terms.isEmpty() && closing.equals("]") && cursor.spaceBefore(0) && !cursor.spaceBefore(1)) {
                throw new Mistake(
                        cursor.peek().place(), "Put a comma before this sign to begin an entry, or a space after it.");
            }
            terms.add(new Operand(seesPlusOrMinus() ? cursor.next().text() : "", product()));
        } while (seesPlusOrMinus());
        boolean single = terms.size() == 1 && terms.get(0).sign().isEmpty();
        return single ? terms.get(0).value() : new Expr.Sum(List.copyOf(terms), cursor.since(start));
    }

    private Expr product() {
        Expr first = signed();
        List<Operand> factors = new ArrayList<>(List.of(new Operand("", first)));
        while (cursor.sees("*") || cursor.sees("/") || seesFactor()) {
            factors.add(new Operand(seesFactor() ? "" : cursor.next().text(), signed()));
        }
        if (cursor.peek().kind() == Kind.NUMBER) {
            throw new Mistake(cursor.peek().place(), "A comma or an operator is missing before this number.");
        }
        return factors.size() == 1 ? first : new Expr.Product(List.copyOf(factors), cursor.since(first.place()));
    }

    private boolean seesFactor() {
        Token next = cursor.peek();
        return next.kind() == Kind.NAME
                || (next.kind() == Kind.SIGN && OPENERS.contains(next.text()) && !cursor.sees(closing));
    }

    private Expr signed() {
        return nested(() -> {
            if (!seesPlusOrMinus()) {
                return power();
            }
            Token sign = cursor.next();
            return new Expr.Sum(List.of(new Operand(sign.text(), signed())), cursor.since(sign.place()));
        });
    }

    private Expr nested(Supplier<Expr> inner) {
        if (depth++ > Limits.NESTING) {
            throw new Mistake(
                    cursor.peek().place(), "The formula is nested past the limit of " + Limits.NESTING + " levels.");
        }
        Expr value = inner.get();
        depth--;
        return value;
    }

    private Expr power() {
        Expr base = suffixed(atom());
        if (cursor.take("²") || cursor.take("³")) {
            int exponent = cursor.last().text().equals("²") ? 2 : 3;
            Expr literal = new Expr.Literal(
                    exponent, String.valueOf(exponent), cursor.last().place());
            return new Expr.Binary("^", base, literal, cursor.since(base.place()));
        }
        return cursor.take("^") ? new Expr.Binary("^", base, signed(), cursor.since(base.place())) : base;
    }

    /** After a space or a number, a square bracket begins a factor and not an index. */
    private Expr suffixed(Expr value) {
        if (cursor.take("'")) {
            return nested(() -> suffixed(new Expr.Transposed(value, cursor.since(value.place()))));
        }
        if (cursor.sees("[") && !cursor.spaceBefore(0) && !(value instanceof Expr.Literal)) {
            List<Range> indices = enclosed("]", () -> separated(",", this::range));
            return nested(() -> suffixed(new Expr.Indexed(value, indices, cursor.since(value.place()))));
        }
        return value;
    }

    private Expr atom() {
        Token token = cursor.peek();
        Place start = token.place();
        if (token.kind() == Kind.NUMBER) {
            return new Expr.Literal(
                    Mistake.at(start, () -> Numbers.parse(cursor.next().text())), token.text(), start);
        }
        if (token.kind() == Kind.QUOTED) {
            return new Expr.Quoted(cursor.next().text(), start);
        }
        if (token.kind() == Kind.NAME) {
            return named(cursor.next());
        }
        return switch (token.kind() == Kind.SIGN ? token.text() : "") {
            case "(" -> new Expr.Bracketed(enclosed(")", this::expression), cursor.since(start));
            case "[" -> new Expr.Rows(enclosed("]", () -> separated(";", this::list)), cursor.since(start));
            case "|" -> builtIn("abs", List.of(enclosed("|", this::sum)), start);
            case "‖" -> builtIn("norm", List.of(enclosed("‖", this::sum)), start);
            case "⟨" -> builtIn("dot", enclosed("⟩", this::list), start);
            case "√" -> {
                cursor.next();
                yield builtIn("sqrt", List.of(signed()), start);
            }
            default -> throw cursor.unexpected("a number, a name or a bracket");
        };
    }

    private List<Expr> list() {
        return separated(",", this::expression);
    }

    private Expr builtIn(String name, List<Expr> arguments, Place start) {
        return call(name, Expr.BUILT_IN, Library.arity(name), arguments, start);
    }

    private Expr named(Token token) {
        String name = token.text();
        if (names.argumentIndex(name) >= 0) {
            return new Expr.Argument(name, names.argumentIndex(name), token.place());
        }
        Names.Meaning meaning = names.use(token, cursor);
        Arity arity = meaning.arity();
        if (arity == null) {
            return new Expr.Name(name, meaning.statement(), token.place());
        }
        if (!cursor.sees("(")) {
            throw new Mistake(token.place(), "The function " + quote(name) + " needs its argument in round brackets.");
        }
        return call(name, meaning.statement(), arity, enclosed(")", this::list), token.place());
    }

    private Expr call(String name, int statement, Arity arity, List<Expr> arguments, Place start) {
        if (arguments.size() < arity.least() || arguments.size() > arity.most()) {
            String wanted = arity.least() == arity.most() ? "" + arity.least() : arity.least() + " or " + arity.most();
            throw new Mistake(
                    cursor.since(start),
                    "The function " + quote(name) + " takes " + wanted
                            + (arity.most() == 1 ? " argument" : " arguments") + ", not " + arguments.size() + ".");
        }
        return new Expr.Call(name, statement, arguments, cursor.since(start));
    }
}
