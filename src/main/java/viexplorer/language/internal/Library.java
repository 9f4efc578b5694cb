package viexplorer.language.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import viexplorer.language.Dialect.Arity;
import viexplorer.language.Shape;
import viexplorer.solver.Vectors;

/** The language's own functions. A new one is a line here. */
final class Library {
    private static final int ANY = Integer.MAX_VALUE;
    private static final Map<String, Function> FUNCTIONS = new LinkedHashMap<>();

    private record Function(Arity arity, BiFunction<Library, List<Node>, Node> make) {}

    static {
        add("norm", 1, 1, (on, a) -> on.entries.measured("norm", Entries.requireNoMatrix(a.get(0)), Vectors::norm));
        add("norm1", 1, 1, (on, a) -> on.entries.measured("norm1", Entries.requireNoMatrix(a.get(0)), Vectors::norm1));
        add("dot", 2, 2, (on, a) -> on.entries.dot(a.get(0), a.get(1)));
        add("sum", 1, 1, (on, a) -> on.entries.sum(a.get(0)));
        add("min", 1, ANY, (on, a) -> on.extreme("min", a, Math::min));
        add("max", 1, ANY, (on, a) -> on.extreme("max", a, Math::max));
        add("if", 3, 3, (on, a) -> on.entrywise.chosen(a.get(0), a.get(1), a.get(2)));
        add("cumsum", 1, 1, (on, a) -> on.entries.runningSum(a.get(0)));
        add("reverse", 1, 1, (on, a) -> on.entries.reversed(a.get(0)));
        add("join", 1, ANY, (on, a) -> on.entries.joined(a));
        add("shift", 2, 2, (on, a) -> on.entries.shifted(a.get(0), on.graph.whole(a.get(1))));
        add("zeros", 1, 2, (on, a) -> on.filled(0, a));
        add("ones", 1, 2, (on, a) -> on.filled(1, a));
        add("range", 1, 1, (on, a) -> on.entries.range(on.graph.size(a.get(0))));
        add("eye", 1, 1, (on, a) -> on.matrices.diagonal(on.filled(1, a)));
        add("diag", 1, 1, (on, a) -> on.matrices.diagonal(a.get(0)));
        add("triu", 1, 2, (on, a) -> on.matrices.upper(a.get(0), a.size() == 1 ? 0 : on.graph.whole(a.get(1))));
        add(
                "length",
                1,
                1,
                (on, a) -> on.graph.number(Entries.requireNoMatrix(a.get(0)).length()));
        add("rows", 1, 1, (on, a) -> on.graph.number(a.get(0).shape().rows()));
        add("columns", 1, 1, (on, a) -> on.graph.number(a.get(0).shape().columns()));
        add("sqrt", Math::sqrt);
        add("cbrt", StrictMath::cbrt);
        add("abs", Math::abs);
        add("sign", Math::signum);
        add("floor", Math::floor);
        add("exp", StrictMath::exp);
        add("ln", StrictMath::log);
        add("log", StrictMath::log);
        add("sin", StrictMath::sin);
        add("cos", StrictMath::cos);
        add("tan", StrictMath::tan);
        add("asin", StrictMath::asin);
        add("acos", StrictMath::acos);
        add("atan", StrictMath::atan);
        add("sinh", StrictMath::sinh);
        add("cosh", StrictMath::cosh);
        add("tanh", StrictMath::tanh);
    }

    final Entrywise entrywise;
    final Matrices matrices;
    final Entries entries;
    private final Graph graph;

    Library(Graph graph) {
        this.graph = graph;
        entrywise = new Entrywise(graph);
        matrices = new Matrices(graph);
        entries = new Entries(graph);
    }

    static Set<String> names() {
        return FUNCTIONS.keySet();
    }

    static Arity arity(String name) {
        return requireNonNull(FUNCTIONS.get(name)).arity;
    }

    Node call(String name, List<Node> arguments) {
        return requireNonNull(FUNCTIONS.get(name)).make.apply(this, arguments);
    }

    /** A matrix on the left makes the matrix product, and so does a vector times a row. */
    Node times(Node left, Node right) {
        boolean entryByEntry = left.shape().isNumber()
                || right.shape().isNumber()
                || (left.shape().isVector() && right.shape().isVector());
        return entryByEntry ? entrywise.times(left, right) : matrices.product(left, right);
    }

    private Node filled(double entry, List<Node> sizes) {
        int rows = graph.size(sizes.get(0));
        return entrywise.spread(
                graph.number(entry),
                sizes.size() == 1 ? Shape.vector(rows) : Shape.matrix(rows, graph.size(sizes.get(1))));
    }

    private Node extreme(String name, List<Node> values, DoubleBinaryOperator better) {
        return values.size() == 1
                ? entries.measured(
                        name, values.get(0), all -> Arrays.stream(all).reduce(all[0], better))
                : values.stream()
                        .reduce((a, b) -> entrywise.of(name, a, b, better))
                        .orElseThrow();
    }

    private static void add(String name, int least, int most, BiFunction<Library, List<Node>, Node> make) {
        FUNCTIONS.put(name, new Function(new Arity(least, most), make));
    }

    private static void add(String name, DoubleUnaryOperator function) {
        add(name, 1, 1, (on, a) -> on.entrywise.of(name, a.get(0), function));
    }
}
