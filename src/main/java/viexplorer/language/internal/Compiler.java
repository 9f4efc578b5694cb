package viexplorer.language.internal;

import static java.util.Objects.requireNonNull;
import static viexplorer.base.BadInputException.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;
import viexplorer.base.Numbers;
import viexplorer.language.Expression;
import viexplorer.language.Mistake;
import viexplorer.language.Param;
import viexplorer.language.Script;
import viexplorer.language.Source;
import viexplorer.language.Statement;

/** Turns formulas into nodes, which checks their shapes. A call of the text's own function is written out in place. */
public final class Compiler {
    private final Script script;
    private final Graph graph;
    private final Library library;
    private final Map<String, Double> chosen;
    private final Map<String, Function<List<Node>, Node>> given = new HashMap<>();
    private final Map<String, Source> sources = new HashMap<>();
    private final IdentityHashMap<Statement, Node> declared = new IdentityHashMap<>();
    private final IdentityHashMap<Expr.Call, Node> made = new IdentityHashMap<>();
    private final Map<List<Object>, Node> inlined = new HashMap<>();
    private int parts;
    private int depth;

    /** {@code chosen} has values for some of the params. */
    public Compiler(Script script, Graph graph, Map<String, Double> chosen) {
        this.script = script;
        this.graph = graph;
        this.chosen = chosen;
        library = new Library(graph);
        List<String> params = script.params().stream().map(Statement::name).toList();
        chosen.keySet().stream()
                .filter(name -> !params.contains(name))
                .sorted()
                .findFirst()
                .ifPresent(name -> {
                    throw new BadInputException("This " + script.dialect().noun() + " has no param " + quote(name)
                            + Spelling.hint(name, params));
                });
    }

    /** Supplies a given function, or with no arguments a given value. It is asked only if the text needs it. */
    public void give(String name, Function<List<Node>, Node> maker) {
        given.put(name, maker);
    }

    public void giveSource(String name, Source source) {
        sources.put(name, source);
    }

    /** Lets later lines see this node in place of the statement's formula. */
    public void bind(Statement statement, Node node) {
        declared.put(statement, node);
    }

    /** The node of a statement that names a value. Declaring them in order keeps the recursion shallow. */
    public Node declare(Statement statement) {
        Node node = declared.get(statement);
        if (node == null) {
            node = statement.isParam() ? graph.number(valueOf(statement)) : compile(statement.expression());
            declared.put(statement, node);
        }
        return node;
    }

    public Node compile(Expression expression) {
        return compile((Expr) expression, List.of());
    }

    public double number(Expression expression) {
        return Mistake.at(expression.place(), () -> graph.number(compile(expression)));
    }

    public int whole(Expression expression) {
        return Mistake.at(expression.place(), () -> graph.whole(compile(expression)));
    }

    /** A param with no range travels from 0 to twice its default. */
    public Param param(Statement line) {
        double standard = finite(line.expression());
        boolean ranged = line.expressions().size() > 1;
        double low = ranged ? finite(line.expressions().get(1)) : Math.min(0, 2 * standard);
        double high = ranged ? finite(line.expressions().get(2)) : standard == 0 ? 1 : Math.max(0, 2 * standard);
        if (low > high) {
            throw new Mistake(
                    line.expressions().get(1).place().through(line.place()),
                    "The range is empty: " + Numbers.brief(low, 6) + " is above " + Numbers.brief(high, 6) + ".");
        }
        return new Param(
                line.name(),
                valueOf(line),
                standard,
                low,
                high,
                line.kind() == Statement.Kind.INTEGER_PARAM,
                line.comment());
    }

    public Node inline(Statement function, List<Node> arguments) {
        List<Object> key = List.of(function.place(), arguments);
        Node node = inlined.get(key);
        if (node == null) {
            node = compile((Expr) function.expression(), arguments);
            inlined.put(key, node);
        }
        return node;
    }

    private double valueOf(Statement param) {
        Double choice = chosen.get(param.name());
        double value = choice == null ? finite(param.expression()) : choice;
        if (!Double.isFinite(value) || (param.kind() == Statement.Kind.INTEGER_PARAM && value != Math.rint(value))) {
            throw new Mistake(
                    param.place(),
                    "The param " + param.name() + " must be a " + (Double.isFinite(value) ? "whole" : "finite")
                            + " number, not " + Numbers.exact(value) + ".");
        }
        return value;
    }

    private double finite(Expression expression) {
        double number = number(expression);
        if (Double.isInfinite(number)) {
            throw new Mistake(expression.place(), "A param's default and range must be finite, and this is infinite.");
        }
        return number;
    }

    /** The arguments are those of the function whose formula this is part of. */
    private Node compile(Expr expr, List<Node> arguments) {
        Cancellation.check();
        depth++;
        try {
            return Mistake.at(expr.place(), () -> {
                Limits.requireParts(++parts);
                if (depth > Limits.NESTING_THROUGH_CALLS) {
                    throw new BadInputException("Through its functions, the formula is nested past the limit of "
                            + Limits.NESTING_THROUGH_CALLS + " levels.");
                }
                return translate(expr, arguments);
            });
        } finally {
            depth--;
        }
    }

    private Node translate(Expr expr, List<Node> arguments) {
        if (expr instanceof Expr.Literal literal) {
            return graph.number(literal.value());
        } else if (expr instanceof Expr.Argument argument) {
            return arguments.get(argument.index());
        } else if (expr instanceof Expr.Name name) {
            return named(name);
        } else if (expr instanceof Expr.Bracketed bracketed) {
            return compile(bracketed.value(), arguments);
        } else if (expr instanceof Expr.Sum sum) {
            List<Entrywise.Term> terms = new ArrayList<>();
            for (Expr.Operand term : sum.terms()) {
                terms.add(new Entrywise.Term(term.sign().equals("-"), compile(term.value(), arguments)));
            }
            return library.entrywise.sum(terms);
        } else if (expr instanceof Expr.Product product) {
            return product(product.factors(), arguments);
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary.sign(), compile(binary.left(), arguments), compile(binary.right(), arguments));
        } else if (expr instanceof Expr.Transposed transposed) {
            return library.matrices.transposed(compile(transposed.value(), arguments));
        } else if (expr instanceof Expr.Rows rows) {
            List<Node> joined = new ArrayList<>();
            for (List<Expr> row : rows.rows()) {
                joined.add(library.entries.joined(all(row, arguments)));
            }
            return library.entries.stacked(joined);
        } else if (expr instanceof Expr.Indexed indexed) {
            return part(indexed, arguments);
        } else if (expr instanceof Expr.Call call) {
            return call(call, arguments);
        }
        throw new BadInputException("This must be a number, a vector or a matrix, not a text or a function.");
    }

    private Node named(Expr.Name name) {
        return switch (name.statement()) {
            case Expr.BUILT_IN -> graph.number(requireNonNull(Names.CONSTANTS.get(name.name())));
            case Expr.GIVEN -> supplied(name.name(), List.of());
            default -> declare(script.statements().get(name.statement()));
        };
    }

    /** What the host gave under this name. */
    public Node supplied(String name, List<Node> operands) {
        Function<List<Node>, Node> maker = given.get(name);
        if (maker == null) {
            throw new BadInputException("The name " + quote(name) + " cannot be used here.");
        }
        return maker.apply(operands);
    }

    private Node product(List<Expr.Operand> factors, List<Node> arguments) {
        Node product = compile(factors.get(0).value(), arguments);
        for (Expr.Operand factor : factors.subList(1, factors.size())) {
            Node next = compile(factor.value(), arguments);
            product =
                    factor.sign().equals("/") ? library.entrywise.divided(product, next) : library.times(product, next);
        }
        return product;
    }

    /** The right side of {@code and} and {@code or} runs only where it decides. */
    private Node binary(String sign, Node left, Node right) {
        Entrywise entrywise = library.entrywise;
        return switch (sign) {
            case "^" -> entrywise.power(left, right);
            case "and" -> entrywise.chosen(left, entrywise.compared("!=", right, graph.number(0)), graph.number(0));
            case "or" -> entrywise.chosen(left, graph.number(1), entrywise.compared("!=", right, graph.number(0)));
            default -> entrywise.compared(sign, left, right);
        };
    }

    private Node part(Expr.Indexed indexed, List<Node> arguments) {
        Node whole = compile(indexed.value(), arguments);
        List<Entries.Span> spans = new ArrayList<>();
        for (Statement.Range range : indexed.indices()) {
            int first = index(range.first(), arguments);
            boolean single = range.first().place().equals(range.last().place());
            spans.add(new Entries.Span(first, single ? first : index(range.last(), arguments), single));
        }
        return library.entries.part(whole, spans);
    }

    private int index(Expression index, List<Node> arguments) {
        return Mistake.at(index.place(), () -> graph.whole(compile((Expr) index, arguments)));
    }

    private Node call(Expr.Call call, List<Node> arguments) {
        if (call.statement() >= 0) {
            return inline(script.statements().get(call.statement()), all(call.arguments(), arguments));
        }
        if (call.statement() == Expr.GIVEN) {
            Source source = sources.get(call.name());
            return source == null
                    ? supplied(call.name(), all(call.arguments(), arguments))
                    : data(source, call, arguments);
        }
        if (!call.name().equals("if")) {
            return library.call(call.name(), all(call.arguments(), arguments));
        }
        Node condition = compile(call.arguments().get(0), arguments);
        if (condition.isConstant() && condition.shape().isNumber()) {
            // The other branch need not even fit, as in if(n > 1, x[2], 0).
            return compile(call.arguments().get(graph.number(condition) != 0 ? 1 : 2), arguments);
        }
        List<Node> branches = all(call.arguments().subList(1, 3), arguments);
        return library.call("if", List.of(condition, branches.get(0), branches.get(1)));
    }

    private Node data(Source source, Expr.Call call, List<Node> arguments) {
        if (!arguments.isEmpty()) {
            throw new BadInputException("The function " + quote(call.name())
                    + " makes its data once, so give that a name on an earlier line.");
        }
        Node node = made.get(call);
        if (node == null) {
            node = graph.constant(source.make(new SourceCall(call.arguments(), this, graph)));
            made.put(call, node);
        }
        return node;
    }

    private List<Node> all(List<Expr> exprs, List<Node> arguments) {
        List<Node> nodes = new ArrayList<>();
        for (Expr expr : exprs) {
            nodes.add(compile(expr, arguments));
        }
        return nodes;
    }
}
