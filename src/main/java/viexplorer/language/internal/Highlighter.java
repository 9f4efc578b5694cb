package viexplorer.language.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import viexplorer.language.Dialect;
import viexplorer.language.Token;
import viexplorer.language.Token.Kind;

/** Tells keywords, functions and given values from other names, by each line's beginning alone. */
public final class Highlighter {
    private Highlighter() {}

    public static List<Token> tokens(String text, Dialect dialect) {
        Set<String> functions = new HashSet<>(Library.names());
        functions.addAll(dialect.functions().keySet());
        Set<String> given = new HashSet<>(dialect.values());
        given.addAll(Names.CONSTANTS.keySet());
        List<Token> plain = Lexer.tokens(text);
        List<Token> marked = new ArrayList<>();
        for (int i = 0; i < plain.size() - 1; i++) {
            Token token = plain.get(i);
            if (token.kind() != Kind.NAME) {
                marked.add(token);
                continue;
            }
            String name = token.text();
            boolean first = i == 0 || plain.get(i - 1).kind() == Kind.LINE_END;
            boolean afterKeyword = i > 0
                    && marked.get(i - 1).kind() == Kind.KEYWORD
                    && (dialect.keywords().contains(plain.get(i - 1).text())
                            || plain.get(i - 1).text().equals("integer"));
            boolean keyword = first ? dialect.keywords().contains(name) : afterKeyword && name.equals("integer");
            if (!keyword && (first || afterKeyword)) {
                if (Cursor.definesFunction(plain, i)) {
                    functions.add(name);
                } else if (Cursor.isSign(plain.get(i + 1), "=") && !name.equals("x")) {
                    functions.remove(name);
                    given.remove(name);
                }
            }
            Kind kind = functions.contains(name) ? Kind.FUNCTION : given.contains(name) ? Kind.GIVEN : Kind.NAME;
            marked.add(new Token(keyword ? Kind.KEYWORD : kind, name, token.place()));
        }
        return marked;
    }
}
