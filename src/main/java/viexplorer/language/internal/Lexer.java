package viexplorer.language.internal;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import viexplorer.language.Place;
import viexplorer.language.Token;
import viexplorer.language.Token.Kind;

/** Cuts any text into tokens. What it cannot read becomes an UNKNOWN token, which the parser refuses. */
final class Lexer {
    private static final Set<String> JOINING_WORDS = Set.of("in", "on", "and", "or");
    private static final Pattern SPACE = Pattern.compile("[\\h\\f\\uFEFF\\u200B\\u2060\\u001A]++");
    private static final Pattern LINE_END = Pattern.compile("\\r\\n|[\\n\\r\\u0085\\u2028\\u2029]");
    private static final Pattern COMMENT = Pattern.compile("#.*+");
    private static final Pattern QUOTED = Pattern.compile("[\"“„](.*?)[\"”“]");
    /** The point in 0..1 belongs to the range. */
    private static final Pattern NUMBER = Pattern.compile("(\\d++(\\.(?!\\.)\\d*+)?|\\.\\d++)([eE][+−-]?\\d++)?");

    private static final Pattern WORD = Pattern.compile("[A-Za-z][A-Za-z0-9_₀-₉]*+");
    /** A Greek letter takes only an index, so that βF(w) is a product. */
    private static final Pattern INDEX = Pattern.compile("[0-9₀-₉]*+(_[A-Za-z0-9_]*+)?");

    private static final Pattern SIGN = Pattern.compile("\\.\\.|\\*\\*|[<>=!]=|\\|\\||[-+*/^'()\\[\\],;:=<>|‖⟨⟩²³√]");
    private static final Map<String, String> OTHER_SPELLINGS = Map.ofEntries(
            entry("−", "-"),
            entry("–", "-"),
            entry("—", "-"),
            entry("·", "*"),
            entry("×", "*"),
            entry("⋅", "*"),
            entry("∗", "*"),
            entry("÷", "/"),
            entry("**", "^"),
            entry("≤", "<="),
            entry("≥", ">="),
            entry("≠", "!="),
            entry("’", "'"),
            entry("′", "'"),
            entry("ᵀ", "'"),
            entry("||", "‖"),
            entry("∥", "‖"),
            entry("←", "="),
            entry("…", ".."));

    private final String text;
    private final Matcher matcher;
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private int line = 1;
    private int lineStart;

    private Lexer(String text) {
        this.text = text;
        matcher = SPACE.matcher(text);
    }

    /** The last token is an empty LINE_END. */
    static List<Token> tokens(String text) {
        Lexer lexer = new Lexer(text);
        while (lexer.at < text.length()) {
            lexer.next();
        }
        lexer.add(Kind.LINE_END, "", lexer.at);
        return lexer.tokens;
    }

    private void next() {
        Optional<String> greek = Spelling.nameOf(text.charAt(at));
        if (sees(SPACE, at)) {
            at = matcher.end();
        } else if (sees(LINE_END, at)) {
            add(Kind.LINE_END, "", matcher.end());
            line++;
            lineStart = at;
        } else if (sees(COMMENT, at)) {
            add(
                    Kind.COMMENT,
                    matcher.group().replaceAll("^#+|[\\h\\p{Cntrl}]", " ").strip(),
                    matcher.end());
        } else if (sees(QUOTED, at)) {
            add(Kind.QUOTED, matcher.group(1), matcher.end());
        } else if (sees(NUMBER, at)) {
            add(Kind.NUMBER, matcher.group().replace('−', '-'), matcher.end());
        } else if (sees(WORD, at)) {
            add(JOINING_WORDS.contains(matcher.group()) ? Kind.KEYWORD : Kind.NAME, plain(), matcher.end());
        } else if (greek.isPresent() && sees(INDEX, at + 1)) {
            add(Kind.NAME, greek.get() + plain(), matcher.end());
        } else if (text.charAt(at) == '∞') {
            add(Kind.NAME, "inf", at + 1);
        } else if (sees(SIGN, at)) {
            add(Kind.SIGN, OTHER_SPELLINGS.getOrDefault(matcher.group(), matcher.group()), matcher.end());
        } else {
            String character = Character.toString(text.codePointAt(at));
            Kind kind = OTHER_SPELLINGS.containsKey(character) ? Kind.SIGN : Kind.UNKNOWN;
            add(kind, OTHER_SPELLINGS.getOrDefault(character, character), at + character.length());
        }
    }

    /** The match with its subscripts as digits. */
    private String plain() {
        return Normalizer.normalize(matcher.group(), Normalizer.Form.NFKC);
    }

    private boolean sees(Pattern pattern, int from) {
        return matcher.usePattern(pattern).region(from, text.length()).lookingAt();
    }

    private void add(Kind kind, String spelling, int end) {
        tokens.add(new Token(kind, spelling, new Place(at, end - at, line, at - lineStart + 1)));
        at = end;
    }
}
