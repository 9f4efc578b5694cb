package viexplorer.language.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import viexplorer.base.BadInputException;
import viexplorer.language.Shape;
import viexplorer.language.internal.Node.Degree;
import viexplorer.solver.Vectors;

/** Operations that pick, move and gather entries. */
final class Entries {
    private final Graph graph;

    /** Indices from 1, ends included. A single index takes its axis away. */
    record Span(int first, int last, boolean single) {
        int length() {
            return last - first + 1;
        }
    }

    Entries(Graph graph) {
        this.graph = graph;
    }

    static Node requireNoMatrix(Node node) {
        if (node.shape().isMatrix()) {
            throw new BadInputException("This needs a vector, not " + node.shape() + ".");
        }
        return node;
    }

    Node part(Node node, List<Span> spans) {
        Shape from = node.shape();
        if (spans.size() != from.rank()) {
            throw new BadInputException("This is " + from + ", which takes "
                    + List.of("no index", "one index", "two indices").get(from.rank()) + ".");
        }
        Span rows = within(spans.get(0), from.rows(), from);
        Span columns = from.isMatrix() ? within(spans.get(1), from.columns(), from) : new Span(1, 1, true);
        Shape shape = rows.single && columns.single
                ? Shape.NUMBER
                : rows.single || columns.single
                        ? Shape.vector(rows.length() * columns.length())
                        : Shape.matrix(rows.length(), columns.length());
        int start = (rows.first - 1) * from.columns() + columns.first - 1;
        Kernel kernel = columns.length() == from.columns()
                ? (in, out) -> System.arraycopy(in[0], start, out, 0, out.length)
                : (in, out) -> Arrays.setAll(
                        out, i -> in[0][start + i / columns.length() * from.columns() + i % columns.length()]);
        return graph.operation("part " + spans, List.of(node), shape, node.degree(), shape.entries(), kernel);
    }

    Node joined(List<Node> parts) {
        long length =
                parts.stream().mapToLong(part -> requireNoMatrix(part).length()).sum();
        return gathered(parts, Shape.vector((int) Math.min(length, Integer.MAX_VALUE)));
    }

    /** One row, or one column, is a vector. */
    Node stacked(List<Node> rows) {
        int width = rows.get(0).length();
        for (Node row : rows) {
            if (row.length() != width) {
                throw new BadInputException(
                        "The rows differ in length: one has " + width + " and another " + row.length() + ".");
            }
        }
        return rows.size() == 1
                ? rows.get(0)
                : gathered(rows, width == 1 ? Shape.vector(rows.size()) : Shape.matrix(rows.size(), width));
    }

    Node shifted(Node node, int by) {
        int moved = Math.max(0, requireNoMatrix(node).length() - Math.abs(by));
        int zeros = node.length() - moved;
        return graph.linear("shift " + by, List.of(node), node.shape(), (in, out) -> {
            System.arraycopy(in[0], by < 0 ? zeros : 0, out, by < 0 ? 0 : zeros, moved);
            Arrays.fill(out, by < 0 ? moved : 0, by < 0 ? out.length : zeros, 0);
        });
    }

    Node reversed(Node node) {
        return graph.linear("reverse", List.of(requireNoMatrix(node)), node.shape(), (in, out) -> {
            for (int i = 0; i < out.length; i++) {
                out[i] = in[0][out.length - 1 - i];
            }
        });
    }

    Node runningSum(Node node) {
        return graph.linear("cumsum", List.of(requireNoMatrix(node)), node.shape(), (in, out) -> {
            double sum = 0;
            for (int i = 0; i < out.length; i++) {
                sum += in[0][i];
                out[i] = sum;
            }
        });
    }

    Node sum(Node node) {
        return graph.linear("sum", List.of(node), Shape.NUMBER, (in, out) -> {
            double sum = 0;
            for (double entry : in[0]) {
                sum += entry;
            }
            out[0] = sum;
        });
    }

    Node dot(Node a, Node b) {
        if (!requireNoMatrix(a).shape().equals(b.shape())) {
            throw new BadInputException(
                    "An inner product needs two vectors of one length, not " + a.shape() + " and " + b.shape() + ".");
        }
        return graph.operation(
                "dot",
                List.of(a, b),
                Shape.NUMBER,
                Degree.product(a, b),
                a.length(),
                (in, out) -> out[0] = Vectors.dot(in[0], in[1]));
    }

    /** One number from all the entries, such as a norm. */
    Node measured(String name, Node node, ToDoubleFunction<double[]> measure) {
        List<Node> operands = List.of(node);
        return graph.operation(
                name,
                operands,
                Shape.NUMBER,
                Degree.nonlinear(operands),
                node.length(),
                (in, out) -> out[0] = measure.applyAsDouble(in[0]));
    }

    Node range(int n) {
        return graph.linear("range", List.of(), Shape.vector(n), (in, out) -> Arrays.setAll(out, i -> i + 1));
    }

    private Node gathered(List<Node> parts, Shape shape) {
        return graph.linear("join", parts, shape, (in, out) -> {
            int at = 0;
            for (double[] part : in) {
                System.arraycopy(part, 0, out, at, part.length);
                at += part.length;
            }
        });
    }

    private static Span within(Span span, int size, Shape shape) {
        if (span.first > span.last) {
            throw new BadInputException("The range " + span.first + ":" + span.last + " is empty.");
        }
        if (span.first < 1 || span.last > size) {
            throw new BadInputException("The index " + (span.first < 1 ? span.first : span.last) + " lies outside "
                    + shape + ", whose indices count from 1.");
        }
        return span;
    }
}
