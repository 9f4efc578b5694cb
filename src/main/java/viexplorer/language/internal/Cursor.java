package viexplorer.language.internal;

import static viexplorer.base.BadInputException.quote;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import viexplorer.language.Mistake;
import viexplorer.language.Place;
import viexplorer.language.Token;
import viexplorer.language.Token.Kind;

/** The parser's position among the tokens. It hides comments, and the line ends inside a pair of brackets. */
final class Cursor {
    private static final String OPENING = "([⟨";
    private static final String CLOSING = ")]⟩";

    private final List<Token> tokens = new ArrayList<>();
    private final Map<Integer, String> comments = new HashMap<>();
    private int at;

    /** A bracket that is never closed joins no lines, or the mistake would be blamed on the line after it. */
    Cursor(List<Token> all) {
        boolean[] continued = new boolean[all.size()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < all.size(); i++) {
            Token token = all.get(i);
            if (isOneOf(token, OPENING)) {
                open.push(i);
            } else if (isOneOf(token, CLOSING) && !open.isEmpty()) {
                int opened = open.pop();
                if (token.place().line() > all.get(opened).place().line()) {
                    Arrays.fill(continued, opened, i, true);
                }
            }
        }
        for (int i = 0; i < all.size(); i++) {
            Token token = all.get(i);
            if (token.kind() == Kind.COMMENT) {
                comments.put(token.place().line(), token.text());
            } else if (token.kind() != Kind.LINE_END || !continued[i]) {
                tokens.add(token);
            }
        }
    }

    static boolean isSign(Token token, String sign) {
        return (token.kind() == Kind.SIGN || token.kind() == Kind.KEYWORD)
                && token.text().equals(sign);
    }

    /** Whether the tokens from this name on are {@code name(a, b) =}. */
    static boolean definesFunction(List<Token> tokens, int name) {
        int i = name + 1;
        while (isSign(tokens.get(i), i == name + 1 ? "(" : ",")
                && tokens.get(i + 1).kind() == Kind.NAME) {
            i += 2;
        }
        return i > name + 1 && isSign(tokens.get(i), ")") && isSign(tokens.get(i + 1), "=");
    }

    private static String visible(String character) {
        return character.matches("[\\p{C}\\p{Z}\\p{M}]")
                ? "U+%04X".formatted(character.codePointAt(0))
                : quote(character);
    }

    private static boolean isOneOf(Token token, String signs) {
        return token.kind() == Kind.SIGN && signs.contains(token.text());
    }

    boolean definesFunction() {
        return definesFunction(tokens, at);
    }

    boolean hasMore() {
        return at < tokens.size();
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(at + ahead, tokens.size() - 1));
    }

    Token next() {
        return tokens.get(at++);
    }

    Token last() {
        return tokens.get(at - 1);
    }

    boolean sees(String sign) {
        return isSign(peek(), sign);
    }

    boolean take(String sign) {
        boolean found = sees(sign);
        at += found ? 1 : 0;
        return found;
    }

    void expect(String sign) {
        if (!take(sign)) {
            throw unexpected(quote(sign));
        }
    }

    void close(Token opening, String sign) {
        if (peek().kind() == Kind.LINE_END) {
            throw new Mistake(opening.place(), "This " + quote(opening.text()) + " is never closed.");
        }
        if (sees("=")) {
            throw new Mistake(peek().place(), "A single = names a value; to compare two, write ==.");
        }
        expect(sign);
    }

    Token name() {
        if (peek().kind() != Kind.NAME) {
            throw unexpected("a name");
        }
        return next();
    }

    /** Whether a space stands before the token that far ahead. */
    boolean spaceBefore(int ahead) {
        return peek(ahead).place().offset() > peek(ahead - 1).place().end();
    }

    /** From {@code start} to the last token taken. */
    Place since(Place start) {
        return start.through(last().place());
    }

    String commentOn(int line) {
        return comments.getOrDefault(line, "");
    }

    /** The first line from here on that begins with {@code name =} or declares it; 0 if none does. */
    int lineThatSets(String name) {
        for (int i = at; i < tokens.size() - 1; i++) {
            Token token = tokens.get(i);
            if (token.kind() == Kind.NAME
                    && token.text().equals(name)
                    && (isSign(tokens.get(i + 1), "=") || definesFunction(tokens, i))) {
                return token.place().line();
            }
        }
        return 0;
    }

    Mistake unexpected(String wanted) {
        Token found = peek();
        String reason = switch (found.kind()) {
            case LINE_END -> "The line ends where " + wanted + " should follow.";
            case UNKNOWN ->
                found.text().matches("[\"“„]")
                        ? "This quotation mark is never closed."
                        : "The character " + visible(found.text()) + " has no meaning here.";
            default -> "There is " + quote(found.text()) + " where " + wanted + " should be.";
        };
        return new Mistake(found.place(), reason);
    }
}
