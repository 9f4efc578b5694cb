package viexplorer.language.internal;

import static viexplorer.base.BadInputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import viexplorer.language.Dialect;
import viexplorer.language.Expression;
import viexplorer.language.Mistake;
import viexplorer.language.Place;
import viexplorer.language.Statement;
import viexplorer.language.Statement.Argument;
import viexplorer.language.Statement.Clause;
import viexplorer.language.Statement.Kind;
import viexplorer.language.Token;

/** Reads a whole text, line by line. */
public final class StatementParser {
    private final Dialect dialect;
    private final List<Token> tokens;
    private final Cursor cursor;
    private final Names names;
    private final ExpressionParser formulas;
    private final List<Statement> statements = new ArrayList<>();

    public StatementParser(String text, Dialect dialect) {
        if (text.length() > Limits.CHARACTERS) {
            List<Token> allowed = Lexer.tokens(text.substring(0, Limits.CHARACTERS));
            throw Limits.tooLong(allowed.get(allowed.size() - 1).place());
        }
        this.dialect = dialect;
        tokens = Lexer.tokens(text);
        cursor = new Cursor(tokens);
        names = new Names(dialect);
        formulas = new ExpressionParser(cursor, names);
        while (cursor.hasMore()) {
            if (cursor.peek().kind() != Token.Kind.LINE_END) {
                statements.add(statement());
                cursor.take(";");
                if (cursor.peek().kind() != Token.Kind.LINE_END) {
                    throw leftOver();
                }
            }
            cursor.next();
        }
    }

    public List<Statement> statements() {
        return List.copyOf(statements);
    }

    /** The comments on consecutive lines at the top. */
    public List<String> heading() {
        List<String> heading = new ArrayList<>();
        int line = 0;
        for (Token token : tokens) {
            if (token.kind() == Token.Kind.LINE_END
                    || (heading.isEmpty() && token.text().isEmpty())) {
                continue;
            }
            if (token.kind() != Token.Kind.COMMENT
                    || (!heading.isEmpty() && token.place().line() > line + 1)) {
                break;
            }
            heading.add(token.text());
            line = token.place().line();
        }
        return List.copyOf(heading);
    }

    public Set<String> givenInUse() {
        return names.givenInUse();
    }

    private Mistake leftOver() {
        return cursor.sees(",")
                        && cursor.last().kind() == Token.Kind.NUMBER
                        && cursor.peek(1).kind() == Token.Kind.NUMBER
                ? new Mistake(
                        cursor.peek().place(), "A number takes a decimal point here, since commas part the entries.")
                : cursor.unexpected("an operator or the line's end");
    }

    private Statement statement() {
        Token first = cursor.peek();
        names.enter("", List.of());
        if (first.kind() != Token.Kind.NAME || !dialect.keywords().contains(first.text())) {
            refuseUnknownKeyword(first);
            return definition(
                    first.kind() == Token.Kind.NAME && cursor.definesFunction() ? Kind.FUNCTION : Kind.VALUE, first);
        }
        Kind kind = Kind.valueOf(cursor.next().text().toUpperCase(Locale.ROOT));
        return switch (kind) {
            case SET, SHOW -> made(kind, "", List.of(), List.of(), formulas.separated(",", () -> clause(kind)), first);
            case START, SOLUTION -> {
                cursor.take("=");
                yield made(kind, "", List.of(), List.of(formulas.expression()), List.of(), first);
            }
            default -> {
                boolean whole = kind == Kind.PARAM
                        && cursor.peek().text().equals("integer")
                        && cursor.peek(1).kind() == Token.Kind.NAME;
                if (whole) {
                    cursor.next();
                }
                yield definition(whole ? Kind.INTEGER_PARAM : kind, first);
            }
        };
    }

    private void refuseUnknownKeyword(Token first) {
        Token.Kind second = cursor.peek(1).kind();
        if (first.kind() != Token.Kind.NAME || second == Token.Kind.SIGN || second == Token.Kind.UNKNOWN) {
            return;
        }
        for (Dialect other : List.of(Dialect.METHOD, Dialect.PROBLEM)) {
            if (other.keywords().contains(first.text())) {
                throw new Mistake(first.place(), "A " + first.text() + " line belongs in a " + other.noun() + ".");
            }
        }
        throw new Mistake(
                first.place(),
                "A line begins with a name and =, or with one of "
                        + String.join(", ", dialect.keywords().stream().sorted().toList()) + ", not with "
                        + quote(first.text()) + ".");
    }

    private Statement definition(Kind kind, Token first) {
        Token name = cursor.name();
        List<String> arguments = kind == Kind.FUNCTION || kind == Kind.REPORT ? argumentNames() : List.of();
        cursor.expect("=");
        names.enter(name.text(), arguments);
        List<Expression> expressions = new ArrayList<>(List.of(formulas.expression()));
        if ((kind == Kind.PARAM || kind == Kind.INTEGER_PARAM) && cursor.take("in")) {
            expressions.add(formulas.expression());
            cursor.expect("..");
            expressions.add(formulas.expression());
        }
        if (kind != Kind.SUGGEST) {
            names.define(name, kind, statements.size());
        }
        return made(kind, name.text(), arguments, List.copyOf(expressions), List.of(), first);
    }

    private List<String> argumentNames() {
        Place start = cursor.peek().place();
        cursor.expect("(");
        List<String> arguments = formulas.separated(",", () -> cursor.name().text());
        cursor.expect(")");
        if (Set.copyOf(arguments).size() < arguments.size()) {
            throw new Mistake(cursor.since(start), "Two of these arguments have the same name.");
        }
        return arguments;
    }

    private Clause clause(Kind kind) {
        Token word = cursor.name();
        List<Argument> arguments = cursor.sees("(")
                ? formulas.enclosed(")", () -> formulas.separated(",", () -> argument(kind)))
                : List.of();
        Optional<Statement.Range> on = cursor.take("on") ? Optional.of(formulas.range()) : Optional.empty();
        return new Clause(word.text(), arguments, on, cursor.since(word.place()));
    }

    private Argument argument(Kind kind) {
        String label = "";
        if (kind == Kind.SHOW && Cursor.isSign(cursor.peek(1), "=")) {
            label = (cursor.peek().kind() == Token.Kind.QUOTED ? cursor.next() : cursor.name()).text();
            cursor.next();
        }
        Token next = cursor.peek();
        boolean bareFunction = kind == Kind.SHOW
                && next.kind() == Token.Kind.NAME
                && names.isOwnFunction(next.text())
                && !Cursor.isSign(cursor.peek(1), "(");
        return new Argument(
                label,
                bareFunction ? new Expr.FunctionName(cursor.next().text(), next.place()) : formulas.expression());
    }

    private Statement made(
            Kind kind,
            String name,
            List<String> arguments,
            List<Expression> expressions,
            List<Clause> clauses,
            Token first) {
        String comment = cursor.commentOn(cursor.last().place().line());
        return new Statement(kind, name, arguments, expressions, clauses, comment, cursor.since(first.place()));
    }
}
