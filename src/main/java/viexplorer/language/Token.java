package viexplorer.language;

import java.util.List;
import viexplorer.language.internal.Highlighter;

/**
 * A word or sign of a text.
 *
 * @param text its plain spelling: beta for β, and a quoted text without its quotes
 */
public record Token(Kind kind, String text, Place place) {
    public enum Kind {
        COMMENT,
        KEYWORD,
        NUMBER,
        QUOTED,
        NAME,
        /** A value that the text need not define, such as x0 or pi. */
        GIVEN,
        FUNCTION,
        SIGN,
        LINE_END,
        UNKNOWN
    }

    /** The tokens of any text, however broken, in order and without the spaces between them. */
    public static List<Token> scan(String text, Dialect dialect) {
        return Highlighter.tokens(text, dialect);
    }
}
