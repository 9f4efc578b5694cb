package viexplorer.language.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import viexplorer.language.Expression;
import viexplorer.language.Script;
import viexplorer.language.Statement;

/** Typesets statements as a paper would print them. The layout shows how the text was read: 1/2L is ½ times L. */
public final class Latex {
    /** A longer row or column of a matrix is cut short with dots. */
    private static final int MOST_ENTRIES = 8;

    private static final Map<String, String> SIGNS =
            Map.of("<=", "\\le", ">=", "\\ge", "==", "=", "!=", "\\ne", "and", "\\text{ and }", "or", "\\text{ or }");

    private final Script script;
    private final Symbols symbols;

    private Latex(Script script) {
        this.script = script;
        symbols = new Symbols(script);
    }

    public static List<String> of(Script script) {
        return IntStream.range(0, script.statements().size())
                .mapToObj(new Latex(script)::statement)
                .toList();
    }

    private String statement(int index) {
        Statement line = script.statements().get(index);
        String name = Symbols.plain(line.name());
        String value = line.expressions().isEmpty() ? join(line.clauses(), this::clause) : bare(line.expression());
        return switch (line.kind()) {
            case VALUE -> symbols.of(line.name(), index) + " = " + value;
            case STATE -> symbols.at(line.name(), index, "0") + " = " + firstIteration(value);
            case FUNCTION, REPORT -> name + "(" + join(line.arguments(), Symbols::plain) + ") = " + value;
            case PARAM, INTEGER_PARAM -> name + " = " + value + travel(line);
            case SET -> "C = " + line.clauses().stream().map(this::clause).collect(Collectors.joining(" \\times "));
            case START -> "x^{0} = " + value;
            case SOLUTION -> "x^{*} = " + value;
            case SUGGEST -> "\\text{suggest }" + name + " = " + value;
            case SHOW -> "\\text{show }" + value;
        };
    }

    /** A state's formula runs at k = 0. The user's own powers and indices are written with a space, and so stay. */
    private static String firstIteration(String formula) {
        return formula.replaceAll("(?<=[\\^_])\\{k(-1)?}", "{0}");
    }

    private String travel(Statement param) {
        List<Expression> parts = param.expressions();
        if (parts.size() == 1) {
            return "";
        }
        return param.kind() == Statement.Kind.PARAM
                ? " \\in \\left[" + bare(parts.get(1)) + ", " + bare(parts.get(2)) + "\\right]"
                : " \\in \\left\\{" + bare(parts.get(1)) + ", \\ldots, " + bare(parts.get(2)) + "\\right\\}";
    }

    private String clause(Statement.Clause clause) {
        String arguments = join(
                clause.arguments(),
                argument -> (argument.label().isEmpty() ? "" : Symbols.text(argument.label()) + " = ")
                        + bare(argument.value()));
        return Symbols.text(clause.word())
                + (arguments.isEmpty() ? "" : round(arguments))
                + clause.on().map(range -> "_{ " + range(range) + "}").orElse("");
    }

    private String range(Statement.Range range) {
        return bare(range.first())
                + (range.first().place().equals(range.last().place()) ? "" : ":" + bare(range.last()));
    }

    /** Without the brackets that a fraction bar, an exponent or another bracket makes needless. */
    private String bare(Expression expression) {
        return expression instanceof Expr.Bracketed bracketed ? bare(bracketed.value()) : formula((Expr) expression);
    }

    private String formula(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return number(literal.digits());
        } else if (expr instanceof Expr.Name name) {
            return symbols.of(name.name(), name.statement());
        } else if (expr instanceof Expr.Argument argument) {
            return Symbols.plain(argument.name());
        } else if (expr instanceof Expr.Bracketed) {
            return round(bare(expr));
        } else if (expr instanceof Expr.Sum sum) {
            return sum.terms().stream()
                    .map(term -> (term.sign() + " " + operand(term.value())).strip())
                    .collect(Collectors.joining(" "));
        } else if (expr instanceof Expr.Product product) {
            return product(product.factors());
        } else if (expr instanceof Expr.Binary binary) {
            return binary.sign().equals("^")
                    ? base(binary.left()) + "^{ " + inline(binary.right()) + "}"
                    : formula(binary.left()) + " " + SIGNS.getOrDefault(binary.sign(), binary.sign()) + " "
                            + formula(binary.right());
        } else if (expr instanceof Expr.Transposed transposed) {
            return base(transposed.value()) + "^{\\top}";
        } else if (expr instanceof Expr.Indexed indexed) {
            String whole = formula(indexed.value());
            return (whole.contains("_") && !whole.endsWith(")}") ? round(whole) : whole) + "_{ "
                    + join(indexed.indices(), this::range) + "}";
        } else if (expr instanceof Expr.Rows rows) {
            return rows(rows.rows());
        } else if (expr instanceof Expr.Call call) {
            return call(call);
        }
        return expr.function()
                .map(Symbols::plain)
                .orElseGet(() -> Symbols.text(expr.quoted().orElse("")));
    }

    /** A signed value after an operator needs brackets, though the text may leave them out. */
    private String operand(Expr expr) {
        return expr instanceof Expr.Sum ? round(formula(expr)) : formula(expr);
    }

    private String base(Expr expr) {
        String base = formula(expr);
        boolean closed = base.endsWith("\\right)}") || base.endsWith("\\right\\|") || base.endsWith("\\right|");
        boolean raised = base.contains("^") || base.startsWith("\\sum") || base.startsWith("\\sqrt");
        return raised && (!closed || base.startsWith("\\sum")) ? round(base) : base;
    }

    /** An exponent keeps a plain fraction on one line. */
    private String inline(Expr expr) {
        if (expr instanceof Expr.Bracketed bracketed
                && bracketed.value() instanceof Expr.Product product
                && product.factors().size() == 2
                && product.factors().get(1).sign().equals("/")) {
            return operand(product.factors().get(0).value()) + "/"
                    + operand(product.factors().get(1).value());
        }
        return bare(expr);
    }

    /** A bar goes under the factors since the last bar, so that a long chain of divisions does not grow deep. */
    private String product(List<Expr.Operand> factors) {
        StringBuilder done = new StringBuilder();
        int from = 0;
        for (int i = 0; i < factors.size(); i++) {
            if (factors.get(i).sign().equals("/")) {
                List<Expr.Operand> above = factors.subList(from, i);
                String top = above.isEmpty()
                        ? "1"
                        : above.size() == 1 ? bare(above.get(0).value()) : row(above);
                done.append(from == 0 ? "" : " \\cdot ")
                        .append("\\frac{" + top + "}{" + bare(factors.get(i).value()) + "}");
                from = i + 1;
            }
        }
        String rest = row(factors.subList(from, factors.size()));
        return from == 0 || rest.isEmpty() ? done + rest : done + between(rest) + rest;
    }

    private String row(List<Expr.Operand> factors) {
        StringBuilder row = new StringBuilder();
        for (Expr.Operand factor : factors) {
            String next = operand(factor.value());
            boolean last = factor.value()
                    .place()
                    .equals(factors.get(factors.size() - 1).value().place());
            row.append(row.isEmpty() ? "" : between(next))
                    .append(next.startsWith("\\sum") && !last ? round(next) : next);
        }
        return row.toString();
    }

    private static String between(String next) {
        return next.matches("(?s)([\\d.]|\\\\mathbf).*") ? " \\cdot " : "\\,";
    }

    private String rows(List<List<Expr>> rows) {
        if (rows.size() == 1) {
            return round(shortened(rows.get(0), this::bare, ", ", "\\ldots"));
        }
        return "\\begin{pmatrix}"
                + shortened(rows, row -> shortened(row, this::bare, " & ", "\\cdots"), " \\\\ ", "\\vdots")
                + "\\end{pmatrix}";
    }

    private String call(Expr.Call call) {
        List<Expr> parts = call.arguments();
        String name = call.name();
        if (call.statement() == Expr.BUILT_IN && name.equals("if")) {
            return "\\begin{cases}" + bare(parts.get(1)) + " & \\quad \\text{if } " + bare(parts.get(0)) + " \\\\ "
                    + bare(parts.get(2)) + " & \\quad \\text{otherwise}\\end{cases}";
        }
        String all = join(parts, this::bare);
        if (call.statement() >= 0) {
            return Symbols.plain(name) + round(all);
        }
        return switch (name) {
            case "F" -> "F" + round(all);
            case "P" -> "P_C" + round(all);
            case "norm" -> "\\left\\|" + all + "\\right\\|";
            case "norm1" -> "\\left\\|" + all + "\\right\\|_1";
            case "abs" -> "\\left|" + all + "\\right|";
            case "dot" -> "\\left\\langle " + all + "\\right\\rangle";
            case "floor" -> "\\left\\lfloor " + all + "\\right\\rfloor";
            case "sqrt" -> "\\sqrt{" + all + "}";
            case "cbrt" -> "\\sqrt[3]{" + all + "}";
            case "sum" ->
                "\\sum "
                        + (parts.get(0) instanceof Expr.Name || parts.get(0) instanceof Expr.Argument
                                ? all
                                : round(all));
            case "min", "max" -> "\\" + name + "\\left\\{" + all + "\\right\\}";
            case "zeros" -> "\\mathbf{0}_{ " + all + "}";
            case "ones" -> "\\mathbf{1}_{ " + all + "}";
            case "eye" -> "I_{ " + all + "}";
            case "range" -> round("1, \\ldots, " + all);
            default -> "\\mathrm{" + name + "}" + round(all);
        };
    }

    private static String number(String digits) {
        String[] parts = digits.toLowerCase(Locale.ROOT).split("e", -1);
        if (parts.length == 1) {
            return digits;
        }
        return (parts[0].equals("1") ? "" : parts[0] + " \\cdot ") + "10^{" + parts[1].replace("+", "") + "}";
    }

    /** The braces keep TeX from putting a space between a function and its argument. */
    private static String round(String inside) {
        return "{\\left(" + inside + "\\right)}";
    }

    private static <T> String join(List<T> items, Function<T, String> each) {
        return items.stream().map(each).collect(Collectors.joining(", "));
    }

    private static <T> String shortened(List<T> items, Function<T, String> each, String separator, String dots) {
        String shown = items.stream().limit(MOST_ENTRIES).map(each).collect(Collectors.joining(separator));
        return items.size() > MOST_ENTRIES ? shown + separator + dots : shown;
    }
}
