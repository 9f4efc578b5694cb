package viexplorer.language.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import viexplorer.language.Script;
import viexplorer.language.Statement;
import viexplorer.language.Statement.Kind;

/** Names in LaTeX. What a method carries between iterations gets its k: above for a vector, below for a number. */
final class Symbols {
    private static final Pattern PARTS = Pattern.compile("([A-Za-z]+)(?:_?(\\d+)|_([A-Za-z0-9]+))?");
    private static final Set<String> ACCENTS = Set.of("bar", "hat", "tilde");
    private static final Set<String> GIVE_NUMBERS = Set.of("dot", "norm", "norm1", "sum", "search", "cap", "length");
    private static final Set<String> GIVEN_VECTORS = Set.of("x", "x_prev", "x0");

    private final Script script;
    private final List<Boolean> numbers = new ArrayList<>();

    Symbols(Script script) {
        this.script = script;
        for (Statement line : script.statements()) {
            numbers.add(!line.expressions().isEmpty() && isNumber((Expr) line.expression()));
        }
    }

    static String plain(String name) {
        Matcher parts = PARTS.matcher(name);
        if (!parts.matches()) {
            return "\\mathrm{" + name.replace("_", "\\_") + "}";
        }
        String stem = word(parts.group(1));
        String suffix = parts.group(2) == null ? parts.group(3) : parts.group(2);
        if (suffix == null) {
            return stem;
        }
        return ACCENTS.contains(suffix) ? "\\" + suffix + "{" + stem + "}" : stem + "_{" + word(suffix) + "}";
    }

    /** A user's words, with nothing left in them that LaTeX would obey. */
    static String text(String words) {
        return "\\text{" + words.replaceAll("[^A-Za-z0-9 .,:;!?()/+=*#_-]", "?").replaceAll("[#_]", "\\\\$0") + "}";
    }

    /** The name with the meaning that this statement gave it. */
    String of(String name, int statement) {
        if (statement == Expr.BUILT_IN) {
            return name.equals("inf") ? "\\infty" : plain(name);
        }
        if (statement == Expr.GIVEN) {
            return switch (name) {
                case "x" -> "x^{k}";
                case "x_prev" -> "x^{k-1}";
                case "x0" -> "x^{0}";
                default -> plain(name);
            };
        }
        Statement line = script.statements().get(statement);
        if (line.kind() == Kind.STATE) {
            return at(name, statement, "k");
        }
        boolean carried = (name.equals("x") && script.dialect().values().contains(name))
                || script.statements(Kind.STATE).stream()
                        .anyMatch(state -> state.name().equals(name));
        boolean last = carried && script.definition(name).orElseThrow().place().equals(line.place());
        return last ? at(name, statement, "k+1") : plain(name);
    }

    String at(String name, int statement, String iteration) {
        String symbol = plain(name);
        return numbers.get(statement)
                ? (symbol.contains("_") ? "{" + symbol + "}" : symbol) + "_{" + iteration + "}"
                : symbol + "^{" + iteration + "}";
    }

    private static String word(String word) {
        if (Spelling.isGreek(word)) {
            return word.equals("epsilon") || word.equals("phi") ? "\\var" + word : "\\" + word;
        }
        return word.length() == 1 || word.matches("\\d+") ? word : "\\mathrm{" + word + "}";
    }

    /** A guess from the formula alone, since typesetting knows no problem. A wrong one only moves an index. */
    private boolean isNumber(Expr expr) {
        if (expr instanceof Expr.Name name) {
            return name.statement() >= 0 ? numbers.get(name.statement()) : !GIVEN_VECTORS.contains(name.name());
        } else if (expr instanceof Expr.Call call) {
            return GIVE_NUMBERS.contains(call.name())
                    || (call.statement() >= 0 && numbers.get(call.statement()))
                    || (call.name().matches("min|max") && call.arguments().size() == 1)
                    || (!call.name().matches("zeros|ones|range|join|eye")
                            && call.arguments().stream().allMatch(this::isNumber));
        } else if (expr instanceof Expr.Sum sum) {
            return sum.terms().stream().allMatch(term -> isNumber(term.value()));
        } else if (expr instanceof Expr.Product product) {
            return product.factors().stream().allMatch(factor -> isNumber(factor.value()));
        } else if (expr instanceof Expr.Binary binary) {
            return isNumber(binary.left()) && isNumber(binary.right());
        } else if (expr instanceof Expr.Bracketed bracketed) {
            return isNumber(bracketed.value());
        }
        return expr instanceof Expr.Literal || expr instanceof Expr.Indexed;
    }
}
