package viexplorer.language.internal;

import static viexplorer.base.BadInputException.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import viexplorer.language.Dialect;
import viexplorer.language.Dialect.Arity;
import viexplorer.language.Mistake;
import viexplorer.language.Statement.Kind;
import viexplorer.language.Token;

/** What each name means at the parser's line. */
final class Names {
    static final Map<String, Double> CONSTANTS = Map.of("pi", Math.PI, "inf", Double.POSITIVE_INFINITY);

    /** The arity is null for a value. */
    record Meaning(int statement, Kind kind, @Nullable Arity arity) {}

    private final Dialect dialect;
    private final Map<String, Meaning> meanings = new LinkedHashMap<>();
    private final Set<String> givenInUse = new HashSet<>();
    private List<String> arguments = List.of();
    private String defining = "";

    Names(Dialect dialect) {
        this.dialect = dialect;
        dialect.values().forEach(name -> meanings.put(name, new Meaning(Expr.GIVEN, Kind.VALUE, null)));
        dialect.functions().keySet().stream()
                .sorted()
                .forEach(name -> meanings.put(
                        name,
                        new Meaning(
                                Expr.GIVEN, Kind.FUNCTION, dialect.functions().get(name))));
        CONSTANTS.keySet().stream()
                .sorted()
                .forEach(name -> meanings.put(name, new Meaning(Expr.BUILT_IN, Kind.VALUE, null)));
        Library.names()
                .forEach(name -> meanings.put(name, new Meaning(Expr.BUILT_IN, Kind.FUNCTION, Library.arity(name))));
    }

    /** Begins the formula of a statement, which has arguments if it defines a function. */
    void enter(String name, List<String> itsArguments) {
        defining = name;
        arguments = itsArguments;
    }

    int argumentIndex(String name) {
        return arguments.indexOf(name);
    }

    Meaning use(Token name, Cursor cursor) {
        Meaning meaning = meanings.get(name.text());
        if (meaning == null) {
            throw new Mistake(name.place(), whyUnknown(name.text(), cursor));
        }
        if (meaning.statement == Expr.GIVEN) {
            givenInUse.add(name.text());
        }
        return meaning;
    }

    boolean isOwnFunction(String name) {
        Meaning meaning = meanings.get(name);
        return meaning != null && meaning.arity != null && meaning.statement >= 0;
    }

    void define(Token name, Kind kind, int statement) {
        Meaning old = meanings.get(name.text());
        if (old != null) {
            whyNot(name.text(), old, kind).ifPresent(reason -> {
                throw new Mistake(name.place(), "The name " + quote(name.text()) + " " + reason + ".");
            });
        }
        Arity arity = arguments.isEmpty() ? null : new Arity(arguments.size(), arguments.size());
        meanings.put(name.text(), new Meaning(statement, kind, arity));
    }

    Set<String> givenInUse() {
        return Set.copyOf(givenInUse);
    }

    private Optional<String> whyNot(String name, Meaning old, Kind kind) {
        if (old.statement == Expr.GIVEN) {
            boolean fixed =
                    old.arity != null || dialect.reserved().contains(name) || (name.equals("x") && kind != Kind.VALUE);
            return fixed ? Optional.of("is given to a " + dialect.noun() + ", so choose another") : Optional.empty();
        }
        if (old.statement == Expr.BUILT_IN) {
            return name.equals("if") || name.equals("inf") ? Optional.of("belongs to the language") : Optional.empty();
        }
        if (kind == Kind.VALUE && (old.kind == Kind.PARAM || old.kind == Kind.INTEGER_PARAM)) {
            return Optional.of("is a param, which its slider sets" + (keepsState() ? "; a state can change" : ""));
        }
        return kind == Kind.VALUE && old.arity == null ? Optional.empty() : Optional.of("is defined already");
    }

    private String whyUnknown(String name, Cursor cursor) {
        String start = "The name " + quote(name);
        if (name.equals(defining) && !arguments.isEmpty()) {
            return start + " is this function's own, and a function may use only earlier lines.";
        }
        int later = name.equals(defining) ? cursor.last().place().line() : cursor.lineThatSets(name);
        if (later > 0) {
            return start + " has no value until line " + later + " has run"
                    + (keepsState()
                            ? "; to carry it over from the last iteration, begin with state " + name + " = …."
                            : ".");
        }
        for (Dialect other : List.of(Dialect.METHOD, Dialect.PROBLEM)) {
            if (name.length() > 1 && other.functions().containsKey(name)) {
                return start + " is known only in a " + other.noun() + ".";
            }
        }
        List<String> known = new ArrayList<>(arguments);
        meanings.forEach((word, meaning) -> known.add(meaning.statement >= 0 ? 0 : known.size(), word));
        String hint = Spelling.hint(name, known);
        return start + " is unknown"
                + known.stream()
                        .filter(first -> name.startsWith(first) && known.contains(name.substring(first.length())))
                        .findFirst()
                        .map(first -> " (a product needs a space, as in " + first + " " + name.substring(first.length())
                                + ")")
                        .orElse("")
                + hint;
    }

    private boolean keepsState() {
        return dialect.keywords().contains("state");
    }
}
